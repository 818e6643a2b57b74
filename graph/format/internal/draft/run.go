package draft

import (
	"encoding/json"
	"slices"

	"larkspur/graph"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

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

// Findings is what a result says of each node. All but the membership may be absent.
type Findings struct {
	Membership graph.Partition
	Scales     []Scale
	Cover      graph.Cover
	Confidence []float64
	// Second holds each node's second-best community, or −1.
	Second []int32
}

// Scale is one of a result's partitions, which run from coarse to fine.
type Scale struct{ Membership graph.Partition }

// DamagedRun refuses a saved run for a fault in one of its keys.
func DamagedRun(part string) error {
	return report.Refuse(0, "the saved run is damaged in its %q", part)
}

// FindingsOf checks that a run's result is one of the graph. A run that is nil or has no result gives none.
func FindingsOf(run *Run, g *graph.Graph) (Findings, error) {
	if run == nil || run.Result == nil || string(run.Result) == "null" {
		return Findings{}, nil
	}
	var result struct {
		Names []string
		Findings
	}
	if json.Unmarshal(run.Result, &result) != nil {
		return Findings{}, DamagedRun("result")
	}
	if !slices.Equal(result.Names, g.Names()) || !IsPartition(result.Membership, g) {
		return Findings{}, report.Refuse(0, "the saved run's result does not fit its network: it must give each of the %s a community",
			report.Counted(g.Nodes(), "node"))
	}
	if part := result.misfit(g); part != "" {
		return Findings{}, DamagedRun(part)
	}
	return result.Findings, nil
}

// misfit names a part that does not suit the graph, or is empty.
func (f Findings) misfit(g *graph.Graph) string {
	n := g.Nodes()
	isCommunity := func(members []int32) bool {
		return len(members) > 0 && slices.Min(members) >= 0 && int(slices.Max(members)) < n &&
			len(slices.Compact(slices.Sorted(slices.Values(members)))) == len(members)
	}
	switch {
	case !scan.All(f.Scales, func(s Scale) bool { return IsPartition(s.Membership, g) }):
		return "scales"
	case !scan.All(f.Cover, isCommunity):
		return "cover"
	case f.Confidence != nil && (len(f.Confidence) != n || !scan.All(f.Confidence, func(x float64) bool { return x >= 0 && x <= 1 })):
		return "confidence"
	case f.Second != nil && (len(f.Second) != n || !scan.All(f.Second, func(c int32) bool { return c >= -1 && int(c) < max(n, len(f.Cover)) })):
		return "second"
	}
	return ""
}

// IsPartition reports whether p gives each node of g a community.
func IsPartition(p graph.Partition, g *graph.Graph) bool {
	return len(p) == g.Nodes() && !slices.ContainsFunc(p, func(c int32) bool { return c < 0 || int(c) >= len(p) })
}
