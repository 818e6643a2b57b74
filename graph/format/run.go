package format

import (
	"encoding/json"
	"slices"
	"strings"

	"larkspur/graph"
)

const (
	savedRunMark    = "larkspur-run"
	savedRunVersion = 1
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

// savedRun reads what a saved run adds to node-link JSON.
func (r *jsonReader) savedRun(root jsonValue) error {
	version := root.get("version").text
	if number, _ := wholeNumber(version); number != savedRunVersion {
		return refuse(0, "this saved run has version %s, and this Larkspur reads version %d; open it with a newer one",
			quote(version), savedRunVersion)
	}
	r.reading.Used.Format, r.run = "run", &Run{}
	parts := []any{&r.run.Settings, &r.run.Result, &r.run.CommunityNames, &r.run.Groups}
	for i, key := range []string{"settings", "result", "communityNames", "groups"} {
		part := root.get(key)
		if part.scalar() == "" {
			continue
		}
		if json.Unmarshal([]byte(part.text), parts[i]) != nil || i < 2 && !part.isObject() {
			return refuse(r.line(part), "the saved run's %q is damaged", key)
		}
	}
	return nil
}

// fit checks that the result is a partition of the graph. A nil run fits.
func (run *Run) fit(g *graph.Graph) error {
	if run == nil || run.Result == nil {
		return nil
	}
	var result struct {
		Names      []string        `json:"names"`
		Membership graph.Partition `json:"membership"`
	}
	if err := json.Unmarshal(run.Result, &result); err != nil {
		return refuse(0, "the saved run's result is damaged: %s", strings.TrimPrefix(err.Error(), "json: "))
	}
	if !slices.Equal(result.Names, g.Names()) || !isPartition(result.Membership, g) {
		return refuse(0, "the saved run's result does not fit its network: it must give each of the %s a community",
			counted(g.Nodes(), "node"))
	}
	return nil
}

func isPartition(p graph.Partition, g *graph.Graph) bool {
	return len(p) == g.Nodes() && !slices.ContainsFunc(p, func(c int32) bool { return c < 0 || int(c) >= len(p) })
}
