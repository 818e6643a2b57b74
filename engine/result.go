package engine

import (
	"slices"

	"larkspur/engine/internal/search"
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
	Options    map[string]any `json:"options"`
	Objective  string         `json:"objective"`
	Resolution float64        `json:"resolution"`
	// Density is the γ that "cpm" used, and nil under other objectives.
	Density     *float64 `json:"density,omitempty"`
	Generations int      `json:"generations"`
	Nodes       int      `json:"nodes"`
	Edges       int      `json:"edges"`
	// Modularity is Q in the form that fits the kind of graph.
	Modularity float64 `json:"modularity"`
	// Score is the objective's figure for Membership.
	Score       float64  `json:"score"`
	Communities int      `json:"communities"`
	Names       []string `json:"names"`
	// Membership[i] is the community of Names[i], numbered from 0, largest first.
	Membership graph.Partition `json:"membership"`
	// Labels is by community where there was a start or a pin: the label that it
	// carries on, or "". No two communities have the same.
	Labels []string `json:"labels,omitempty"`
	// Modes gives each node of a two-mode graph 0 or 1.
	Modes []int `json:"modes,omitempty"`
	// Scales are those of "auto", coarse to fine. The chosen one is Membership.
	Scales []Scale `json:"scales,omitempty"`
	// Chance is the verdict of TestChance, which Detect calls.
	Chance *Chance `json:"chance,omitempty"`
	// Notes are sentences that a reader of the result should know.
	Notes []string `json:"notes,omitempty"`
	// Cover lists the members of each community, largest first, where they may
	// overlap or leave nodes out. Membership then gives each node its largest
	// community, or one of its own.
	Cover graph.Cover `json:"cover,omitzero"`
	// Confidence is the share of further runs that put a node with a fellow member
	// of its community, on average; see Repeats. Second is the community with
	// the next best claim on it, or −1. Where there is a Cover, it is a place in that.
	Confidence []float64 `json:"confidence,omitempty"`
	Second     []int32   `json:"second,omitempty"`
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
	result := Result{
		Version: 1, Method: r.settings.Method, Engine: r.method.Engine, Seed: r.settings.Seed, Options: given,
		Objective: r.objective.Name, Resolution: r.settings.Resolution, Generations: r.generation,
		Nodes: r.graph.Nodes(), Edges: r.graph.Edges(),
		Modularity:  r.graph.Modularity(membership, r.settings.Resolution),
		Communities: membership.Communities(),
		Names:       slices.Clone(r.graph.Names()), Membership: membership, Notes: slices.Clone(r.notes),
		Scales: r.Scales(), Cover: cloneCover(r.cover),
	}
	result.Score = result.Modularity
	if r.objective.Name != search.Modularity {
		result.Score = r.Score()
	}
	if r.objective.Name == search.CPM {
		result.Density = new(r.density)
	}
	r.steering.describe(r.graph, &result)
	for _, mode := range r.graph.Modes() {
		result.Modes = append(result.Modes, int(mode))
	}
	return result
}

// Best returns the best partition so far and its modularity, without the cost
// of a Result. The partition is the run's own, and holds until the next Step.
func (r *Run) Best() (graph.Partition, float64) {
	if r.objective.Name == search.Modularity && r.searched == r.graph {
		return r.best, r.value
	}
	return r.best, r.graph.Modularity(r.best, r.settings.Resolution)
}

// Score returns the objective's figure for the best partition so far.
func (r *Run) Score() float64 {
	if r.searched != r.graph {
		return r.graph.Modularity(r.best, r.settings.Resolution)
	}
	return r.objective.score(r.value)
}
