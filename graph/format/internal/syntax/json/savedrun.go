package json

import (
	"bufio"
	"encoding/json"
	"strconv"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

const (
	savedRunMark    = "larkspur-run"
	savedRunVersion = 1
)

// savedRun is the file, but for its edges, which are too many to pass through reflection.
type savedRun struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	draft.Run
	Nodes      []string          `json:"nodes"`
	Attributes []draft.Attribute `json:"attributes,omitempty"`
	Positions  []float32         `json:"positions,omitempty"`
}

// WriteSavedRun writes all that the document holds.
func WriteSavedRun(w *bufio.Writer, doc *document.Document) error {
	if err := doc.Run.Fit(doc.Graph); err != nil {
		return err
	}
	text, err := json.Marshal(savedRun{savedRunMark, savedRunVersion, doc.Run, doc.Graph.Names(), doc.Attributes, doc.Positions})
	if err != nil {
		return err
	}
	document.Put(w, string(text[:len(text)-1]), `,"edges":[`)
	opener := "["
	for e := range doc.Graph.EachEdge {
		document.Put(w, opener, strconv.Itoa(int(e.From)), ",", strconv.Itoa(int(e.To)))
		if doc.Graph.Weighted() {
			document.Put(w, ",", scan.FormatNumber(e.Weight))
		}
		document.Put(w, "]")
		opener = ",["
	}
	document.Put(w, "]}\n")
	return nil
}

func (r *jsonReader) savedRun(root jsonValue) error {
	version := root.get("version").text
	if number, _ := scan.WholeNumber(version); number != savedRunVersion {
		return report.Refuse(0, "this saved run has version %s, and this Larkspur reads version %d; open it with a newer one",
			report.Quote(version), savedRunVersion)
	}
	var saved savedRun
	parts := map[string]any{
		"settings": &saved.Settings, "result": &saved.Result, "communityNames": &saved.CommunityNames,
		"groups": &saved.Groups, "attributes": &saved.Attributes, "positions": &saved.Positions,
	}
	for key, part := range root.each {
		if into := parts[key]; into != nil && part.text != "null" && json.Unmarshal([]byte(part.text), into) != nil {
			return draft.DamagedRun(key)
		}
	}
	if saved.Settings != nil && saved.Settings[0] != '{' {
		return draft.DamagedRun("settings")
	}
	r.Reading.Used.Format, r.Run = "run", &saved.Run
	r.nodes(root.get("nodes"))
	if err := r.restoreNodes(&saved); err != nil {
		return err
	}
	return r.restoreEdges(root.get("edges"))
}

func (r *jsonReader) restoreNodes(saved *savedRun) error {
	for _, a := range saved.Attributes {
		if len(a.Values) != len(r.listed) {
			return draft.DamagedRun("attributes")
		}
		for i, value := range a.Values {
			r.SetAttribute(r.listed[i], a.Name, value)
		}
	}
	if saved.Positions == nil {
		return nil
	}
	if len(saved.Positions) != 2*len(r.listed) {
		return draft.DamagedRun("positions")
	}
	for i, node := range r.listed {
		*draft.GrownTo(&r.Positions, node) = draft.Place{X: saved.Positions[2*i], Y: saved.Positions[2*i+1], Known: true}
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
		from, fromOK := scan.WholeNumber(scan.CellAt(cells, 0))
		to, toOK := scan.WholeNumber(scan.CellAt(cells, 1))
		if !fromOK || !toOK || max(from, to) >= len(r.listed) {
			return draft.DamagedRun("edges")
		}
		if r.Weighted(r.listed[from], r.listed[to], scan.CellAt(cells, 2), 0); r.Err != nil {
			break
		}
	}
	return nil
}
