package json

import (
	"bufio"
	"cmp"
	"encoding/json"
	"strconv"

	"larkspur/graph"
	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

const savedRunMark = "larkspur-run"

// Only a network with direction, modes or signs has the later version, so that
// a reader of the first refuses just the files that it would misread.
const plainVersion, kindsVersion = 1, 2

// savedRun is the file, but for its edges, which are too many to pass through reflection.
type savedRun struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	draft.Run
	Nodes      []string          `json:"nodes"`
	Attributes []draft.Attribute `json:"attributes,omitempty"`
	Positions  []float32         `json:"positions,omitempty"`
	Directed   bool              `json:"directed,omitempty"`
	// Modes is no list of bytes, which would be written in base64.
	Modes          []uint16          `json:"modes,omitempty"`
	Correlations   bool              `json:"correlations,omitempty"`
	EdgeAttributes []draft.Attribute `json:"edgeAttributes,omitempty"`
}

// WriteSavedRun writes all that the document holds.
func WriteSavedRun(w *bufio.Writer, doc *document.Export) error {
	g := doc.Graph
	if _, err := draft.FindingsOf(&doc.Run, g); err != nil {
		return err
	}
	saved := savedRun{
		Format: savedRunMark, Version: plainVersion, Run: doc.Run, Nodes: g.Names(), Attributes: doc.Attributes, Positions: doc.Positions,
		Directed: g.Directed(), Correlations: g.Kind().Correlations, EdgeAttributes: doc.EdgeAttributes,
	}
	for _, mode := range g.Modes() {
		saved.Modes = append(saved.Modes, uint16(mode))
	}
	if !g.Plain() {
		saved.Version = kindsVersion
	}
	text, err := json.Marshal(saved)
	if err != nil {
		return err
	}
	document.Put(w, string(text[:len(text)-1]), `,"edges":[`)
	opener := "["
	for e := range g.EachEdge {
		document.Put(w, opener, strconv.Itoa(int(e.From)), ",", strconv.Itoa(int(e.To)))
		if g.Weighted() {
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
	if number, _ := scan.WholeNumber(version); number != plainVersion && number != kindsVersion {
		return report.Refuse(0, "this saved run has version %s, and this Larkspur reads up to version %d; open it with a newer one",
			report.Quote(version), kindsVersion)
	}
	var saved savedRun
	parts := map[string]any{
		"settings": &saved.Settings, "result": &saved.Result, "communityNames": &saved.CommunityNames,
		"groups": &saved.Groups, "attributes": &saved.Attributes, "positions": &saved.Positions,
		"directed": &saved.Directed, "modes": &saved.Modes, "correlations": &saved.Correlations, "edgeAttributes": &saved.EdgeAttributes,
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
	if err := cmp.Or(r.Err, r.restoreNodes(&saved), r.restoreKind(&saved)); err != nil {
		return err
	}
	return r.restoreEdges(root.get("edges"), saved.EdgeAttributes)
}

func (r *jsonReader) restoreKind(saved *savedRun) error {
	kind := graph.Kind{Directed: saved.Directed, Correlations: saved.Correlations}
	if saved.Modes != nil {
		if len(saved.Modes) != len(r.listed) || !scan.All(saved.Modes, func(mode uint16) bool { return mode <= 1 }) {
			return draft.DamagedRun("modes")
		}
		kind.Modes = make([]uint8, len(r.IDs.Names))
		for i, mode := range saved.Modes {
			kind.Modes[r.listed[i]] = uint8(mode)
		}
	}
	r.Restore(kind)
	return nil
}

func (r *jsonReader) restoreNodes(saved *savedRun) error {
	if !document.HaveValues(saved.Attributes, len(r.listed)) {
		return draft.DamagedRun("attributes")
	}
	for _, a := range saved.Attributes {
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

func (r *jsonReader) restoreEdges(edges jsonValue, attributes []draft.Attribute) error {
	var cells []string
	count := 0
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
			return nil
		}
		for _, a := range attributes {
			r.SetEdgeAttribute(r.listed[from], r.listed[to], a.Name, scan.CellAt(a.Values, count))
		}
		count++
	}
	if !document.HaveValues(attributes, count) {
		return draft.DamagedRun("edgeAttributes")
	}
	return nil
}
