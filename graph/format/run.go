package format

import (
	"bufio"
	"encoding/json"
	"slices"
	"strconv"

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

// savedRun is the file, but for its edges, which are too many to pass through reflection.
type savedRun struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	Run
	Nodes      []string    `json:"nodes"`
	Attributes []Attribute `json:"attributes,omitempty"`
	Positions  []float32   `json:"positions,omitempty"`
}

func writeSavedRun(w *bufio.Writer, doc *Document) error {
	if err := doc.Run.fit(doc.Graph); err != nil {
		return err
	}
	text, err := json.Marshal(savedRun{savedRunMark, savedRunVersion, doc.Run, doc.Graph.Names(), doc.Attributes, doc.Positions})
	if err != nil {
		return err
	}
	put(w, string(text[:len(text)-1]), `,"edges":[`)
	opener := "["
	for e := range doc.Graph.EachEdge {
		put(w, opener, strconv.Itoa(int(e.From)), ",", strconv.Itoa(int(e.To)))
		if doc.Graph.Weighted() {
			put(w, ",", formatNumber(e.Weight))
		}
		put(w, "]")
		opener = ",["
	}
	put(w, "]}\n")
	return nil
}

func (r *jsonReader) savedRun(root jsonValue) error {
	version := root.get("version").text
	if number, _ := wholeNumber(version); number != savedRunVersion {
		return refuse(0, "this saved run has version %s, and this Larkspur reads version %d; open it with a newer one",
			quote(version), savedRunVersion)
	}
	var saved savedRun
	parts := map[string]any{
		"settings": &saved.Settings, "result": &saved.Result, "communityNames": &saved.CommunityNames,
		"groups": &saved.Groups, "attributes": &saved.Attributes, "positions": &saved.Positions,
	}
	for key, part := range root.each {
		if into := parts[key]; into != nil && part.text != "null" && json.Unmarshal([]byte(part.text), into) != nil {
			return damagedRun(key)
		}
	}
	if saved.Settings != nil && saved.Settings[0] != '{' {
		return damagedRun("settings")
	}
	r.reading.Used.Format, r.run = "run", &saved.Run
	r.nodes(root.get("nodes"))
	if err := r.restoreNodes(&saved); err != nil {
		return err
	}
	return r.restoreEdges(root.get("edges"))
}

func damagedRun(part string) error { return refuse(0, "the saved run is damaged in its %q", part) }

func (r *jsonReader) restoreNodes(saved *savedRun) error {
	for _, a := range saved.Attributes {
		if len(a.Values) != len(r.listed) {
			return damagedRun("attributes")
		}
		for i, value := range a.Values {
			r.setAttribute(r.listed[i], a.Name, value)
		}
	}
	if saved.Positions == nil {
		return nil
	}
	if len(saved.Positions) != 2*len(r.listed) {
		return damagedRun("positions")
	}
	for i, node := range r.listed {
		*grownTo(&r.positions, node) = place{saved.Positions[2*i], saved.Positions[2*i+1], true}
	}
	return nil
}

func (r *jsonReader) restoreEdges(edges jsonValue) error {
	var cells []string
	for _, edge := range edges.each {
		cells = cells[:0]
		for _, cell := range edge.each {
			cells = append(cells, cell.text)
		}
		from, fromOK := wholeNumber(cellAt(cells, 0))
		to, toOK := wholeNumber(cellAt(cells, 1))
		if !fromOK || !toOK || max(from, to) >= len(r.listed) {
			return damagedRun("edges")
		}
		if r.weighted(r.listed[from], r.listed[to], cellAt(cells, 2), 0); r.err != nil {
			break
		}
	}
	return nil
}

// fit checks that the result is a partition of the graph. A nil run fits.
func (run *Run) fit(g *graph.Graph) error {
	if run == nil || run.Result == nil || string(run.Result) == "null" {
		return nil
	}
	var result struct {
		Names      []string        `json:"names"`
		Membership graph.Partition `json:"membership"`
	}
	if json.Unmarshal(run.Result, &result) != nil {
		return damagedRun("result")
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
