// Package csv writes the tables of membership, communities and edges. Package table reads tables.
package csv

import (
	"bufio"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"larkspur/graph"
	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/scan"
	"larkspur/graph/measure"
	"larkspur/internal/csvtext"
)

// field is a column of a table whose rows are of type Row.
type field[Row any] struct {
	heading string
	cell    func(Row) string
}

// writeTable starts with the byte-order mark, without which Excel takes UTF-8
// for a code page, unless the user's texts are plain ASCII.
func writeTable[Row any](w *bufio.Writer, fields []field[Row], rows func(func(Row) bool), texts ...[]string) {
	cells := make([]string, len(fields))
	for i, f := range fields {
		cells[i] = csvtext.Cell(f.heading)
	}
	isUnicode := func(text string) bool { return utf8.RuneCountInString(text) != len(text) }
	if slices.ContainsFunc(append(texts, cells), func(list []string) bool { return slices.ContainsFunc(list, isUnicode) }) {
		document.Put(w, "\ufeff")
	}
	document.Put(w, strings.Join(cells, ","), "\n")
	for row := range rows {
		for i, f := range fields {
			cells[i] = f.cell(row)
		}
		document.Put(w, strings.Join(cells, ","), "\n")
	}
}

// membership is a node in a community, or with −1 in none.
type membership struct {
	node      int
	community int32
}

// WriteMembership writes a row for each node, or for each of its communities in a cover.
func WriteMembership(w *bufio.Writer, doc *document.Export) error {
	fields := []field[membership]{
		{"node", func(m membership) string { return csvtext.Cell(doc.Graph.Names()[m.node]) }},
		{"community", func(m membership) string { return document.Number(m.community) }},
	}
	if doc.HasCommunityNames() {
		fields = append(fields, field[membership]{"community_name", func(m membership) string { return csvtext.Cell(doc.CommunityName(m.community)) }})
	}
	for _, c := range doc.FurtherColumns("mode") {
		fields = append(fields, field[membership]{c.Name, func(m membership) string { return c.Values[m.node] }})
	}
	writeTable(w, fields, slices.Values(memberships(doc)), doc.Graph.Names(), doc.Run.CommunityNames)
	return nil
}

func memberships(doc *document.Export) (rows []membership) {
	if doc.Found.Cover == nil {
		for node, community := range doc.Membership {
			rows = append(rows, membership{node, community})
		}
		return rows
	}
	for node, communities := range doc.Found.Cover.ByNode(doc.Graph.Nodes()) {
		if len(communities) == 0 {
			rows = append(rows, membership{node, -1})
		}
		for _, community := range communities {
			rows = append(rows, membership{node, community})
		}
	}
	return rows
}

// WriteCommunities writes a row for each community, with the figures that fit the kind of network.
func WriteCommunities(w *bufio.Writer, doc *document.Export) error {
	g := doc.Graph
	var all []measure.Community
	if cover := doc.Found.Cover; cover != nil {
		all = measure.CoverCommunities(g, cover, doc.Resolution)
	} else {
		all = measure.Communities(g, doc.Membership, doc.Resolution)
	}
	fields := []field[int]{
		{"community", strconv.Itoa},
		{"name", func(c int) string { return csvtext.Cell(doc.CommunityName(int32(c))) }},
		{"size", func(c int) string { return strconv.Itoa(all[c].Size) }},
		{"inner_edges", func(c int) string { return strconv.Itoa(all[c].Inner) }},
		{"outer_edges", func(c int) string { return strconv.Itoa(all[c].Outer) }},
		{"density", func(c int) string { return scan.FormatNumber(all[c].Density) }},
		{"conductance", func(c int) string { return scan.FormatNumber(all[c].Conductance) }},
		{"share_of_q", func(c int) string { return scan.FormatNumber(all[c].Modularity) }},
	}
	if g.Directed() {
		fields = append(fields,
			field[int]{"incoming_edges", func(c int) string { return strconv.Itoa(all[c].Incoming) }},
			field[int]{"outgoing_edges", func(c int) string { return strconv.Itoa(all[c].Outer - all[c].Incoming) }})
	}
	if g.Modes() != nil {
		fields = append(fields,
			field[int]{"size_mode_0", func(c int) string { return strconv.Itoa(all[c].Size - all[c].SecondMode) }},
			field[int]{"size_mode_1", func(c int) string { return strconv.Itoa(all[c].SecondMode) }})
	}
	if g.Negative() > 0 {
		fields = append(fields,
			field[int]{"inner_positive_weight", func(c int) string { return scan.FormatNumber(all[c].Positive) }},
			field[int]{"inner_negative_weight", func(c int) string { return scan.FormatNumber(all[c].Negative) }})
	}
	writeTable(w, fields, func(yield func(int) bool) {
		for number, c := range all {
			if c.Size > 0 && !yield(number) {
				return
			}
		}
	}, doc.Run.CommunityNames)
	return nil
}

// edgeRow is an edge at its place among the graph's, or with −1 a node that has none.
type edgeRow struct {
	graph.Edge
	place int
}

// WriteEdgeTable marks direction as Gephi does, and else starts each edge of a
// two-mode network in the first mode. A node with no edge has a row with an empty target.
func WriteEdgeTable(w *bufio.Writer, doc *document.Export) error {
	g := doc.Graph
	fields := []field[edgeRow]{{"source", func(e edgeRow) string { return csvtext.Cell(g.Names()[e.From]) }}}
	add := func(heading string, cell func(edgeRow) string) {
		fields = append(fields, field[edgeRow]{heading, func(e edgeRow) string {
			if e.place < 0 {
				return ""
			}
			return cell(e)
		}})
	}
	add("target", func(e edgeRow) string { return csvtext.Cell(g.Names()[e.To]) })
	// Without this column, a reader would take the weights from an attribute.
	if g.Weighted() || len(doc.EdgeAttributes) > 0 {
		add("weight", func(e edgeRow) string { return scan.FormatNumber(e.Weight) })
	}
	var reserved []string
	if g.Directed() {
		reserved = []string{"type"}
		add("type", func(edgeRow) string { return "Directed" })
	}
	texts := [][]string{g.Names()}
	for _, c := range doc.EdgeColumns(nil, reserved...) {
		texts = append(texts, c.Values)
		add(c.Name, func(e edgeRow) string { return c.Spelled(e.place, csvtext.Cell) })
	}
	writeTable(w, fields, func(yield func(edgeRow) bool) { edgeRows(doc, yield) }, texts...)
	return nil
}

func edgeRows(doc *document.Export, yield func(edgeRow) bool) {
	g := doc.Graph
	joined := make([]bool, g.Nodes())
	for place, e := range doc.Edges {
		if g.Modes() != nil && !g.Directed() && g.Modes()[e.From] == 1 {
			e.From, e.To = e.To, e.From
		}
		joined[e.From], joined[e.To] = true, true
		if !yield(edgeRow{e, place}) {
			return
		}
	}
	for node, hasEdge := range joined {
		if !hasEdge && !yield(edgeRow{graph.Edge{From: int32(node)}, -1}) {
			return
		}
	}
}
