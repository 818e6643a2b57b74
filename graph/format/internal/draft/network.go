package draft

import (
	"encoding/json"
	"slices"

	"larkspur/graph"
	"larkspur/graph/format/internal/report"
)

// Network is a graph with all else that its file held.
type Network struct {
	Graph      *graph.Graph `json:"-"`
	Info       report.Info  `json:"info"`
	Attributes []Attribute  `json:"attributes"`
	// Positions holds x and y for each node, with y downwards, or is nil.
	Positions []float32      `json:"-"`
	Reading   report.Reading `json:"reading"`
	// Run is set where the file was a saved run.
	Run *Run `json:"run,omitempty"`
}

// Attribute is a property of nodes, with a value for each node of the graph.
// An empty value is a missing one.
type Attribute struct {
	Name   string   `json:"name"`
	Values []string `json:"values"`
}

// Run is what a saved run holds beside its network.
type Run struct {
	// Settings and Result are the engine's, in their JSON forms. Either may be absent.
	Settings json.RawMessage `json:"settings,omitempty"`
	Result   json.RawMessage `json:"result,omitempty"`
	// CommunityNames holds the user's name for each community, or "".
	CommunityNames []string `json:"communityNames,omitempty"`
	// Groups holds the known groups, as pairs of node and group.
	Groups [][2]string `json:"groups,omitempty"`
}

// DamagedRun refuses a saved run for a fault in one of its keys.
func DamagedRun(part string) error {
	return report.Refuse(0, "the saved run is damaged in its %q", part)
}

// Fit checks that the result is a partition of the graph. A nil run fits.
func (run *Run) Fit(g *graph.Graph) error {
	if run == nil || run.Result == nil || string(run.Result) == "null" {
		return nil
	}
	var result struct {
		Names      []string        `json:"names"`
		Membership graph.Partition `json:"membership"`
	}
	if json.Unmarshal(run.Result, &result) != nil {
		return DamagedRun("result")
	}
	if !slices.Equal(result.Names, g.Names()) || !IsPartition(result.Membership, g) {
		return report.Refuse(0, "the saved run's result does not fit its network: it must give each of the %s a community",
			report.Counted(g.Nodes(), "node"))
	}
	return nil
}

// IsPartition reports whether p gives each node of g a community.
func IsPartition(p graph.Partition, g *graph.Graph) bool {
	return len(p) == g.Nodes() && !slices.ContainsFunc(p, func(c int32) bool { return c < 0 || int(c) >= len(p) })
}
