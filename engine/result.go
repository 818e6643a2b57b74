package engine

import (
	"slices"

	"larkspur/graph"
)

// Result is a run's answer. It holds no timing, so equal runs give equal results.
type Result struct {
	Version int    `json:"version"`
	Method  string `json:"method"`
	// Engine is the method's revision, which is raised whenever a seed gives
	// another result than before. Where it is missing, it is 1.
	Engine int    `json:"engine"`
	Seed   uint64 `json:"seed"`
	// Options holds the options that were given; the others had their defaults.
	Options     map[string]any `json:"options"`
	Resolution  float64        `json:"resolution"`
	Generations int            `json:"generations"`
	Nodes       int            `json:"nodes"`
	Edges       int            `json:"edges"`
	Modularity  float64        `json:"modularity"`
	Communities int            `json:"communities"`
	Names       []string       `json:"names"`
	// Membership[i] is the community of Names[i], numbered from 0, largest first.
	Membership graph.Partition `json:"membership"`
	// Scores compares the partition with known groups, where a caller has them.
	Scores map[string]float64 `json:"scores,omitempty"`
}

// Result returns the best partition so far.
func (r *Run) Result() Result {
	given := map[string]any{}
	for name := range r.settings.Options {
		given[name] = r.values[name]
	}
	membership := r.best.Canonical()
	return Result{
		Version: 1, Method: r.settings.Method, Engine: r.method.Engine, Seed: r.settings.Seed, Options: given,
		Resolution: r.settings.Resolution, Generations: r.generation,
		Nodes: r.graph.Nodes(), Edges: r.graph.Edges(),
		Modularity:  r.graph.Modularity(membership, r.settings.Resolution),
		Communities: membership.Communities(),
		Names:       slices.Clone(r.graph.Names()), Membership: membership,
	}
}

// Best returns the best partition so far and its modularity, without the cost
// of a Result. The partition is the run's own, and holds until the next Step.
func (r *Run) Best() (graph.Partition, float64) { return r.best, r.modularity }
