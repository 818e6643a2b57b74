// Package csv writes the tables of membership, communities and edges. Package table reads tables.
package csv

import (
	"bufio"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/scan"
	"larkspur/graph/measure"
	"larkspur/internal/csvtext"
)

func writeRow(w *bufio.Writer, cells ...string) { document.Put(w, strings.Join(cells, ","), "\n") }

// markIfUnicode writes the byte-order mark without which Excel takes UTF-8 for
// a code page. Plain ASCII goes without, to suit simpler readers.
func markIfUnicode(w *bufio.Writer, texts ...[]string) {
	isUnicode := func(text string) bool { return utf8.RuneCountInString(text) != len(text) }
	if slices.ContainsFunc(slices.Concat(texts...), isUnicode) {
		document.Put(w, "\ufeff")
	}
}

// WriteMembership writes a row for each node.
func WriteMembership(w *bufio.Writer, doc *document.Document) error {
	width := 2
	if doc.HasCommunityNames() {
		width++
	}
	markIfUnicode(w, doc.Graph.Names(), doc.Run.CommunityNames)
	writeRow(w, []string{"node", "community", "community_name"}[:width]...)
	for node, name := range doc.Graph.Names() {
		community := doc.Membership[node]
		writeRow(w, []string{csvtext.Cell(name), strconv.Itoa(int(community)), csvtext.Cell(doc.CommunityName(community))}[:width]...)
	}
	return nil
}

// WriteCommunities writes a row for each community.
func WriteCommunities(w *bufio.Writer, doc *document.Document) error {
	markIfUnicode(w, doc.Run.CommunityNames)
	writeRow(w, "community", "name", "size", "inner_edges", "outer_edges", "density", "conductance", "share_of_q")
	for number, c := range measure.Communities(doc.Graph, doc.Membership, doc.Resolution) {
		if c.Size > 0 {
			writeRow(w, strconv.Itoa(number), csvtext.Cell(doc.CommunityName(int32(number))),
				strconv.Itoa(c.Size), strconv.Itoa(c.Inner), strconv.Itoa(c.Outer),
				scan.FormatNumber(c.Density), scan.FormatNumber(c.Conductance), scan.FormatNumber(c.Modularity))
		}
	}
	return nil
}

// WriteEdgeTable gives a node with no edge a row with an empty target.
func WriteEdgeTable(w *bufio.Writer, doc *document.Document) error {
	g, width := doc.Graph, 2
	if g.Weighted() {
		width++
	}
	markIfUnicode(w, g.Names())
	writeRow(w, []string{"source", "target", "weight"}[:width]...)
	for e := range g.EachEdge {
		writeRow(w, []string{csvtext.Cell(g.Names()[e.From]), csvtext.Cell(g.Names()[e.To]), scan.FormatNumber(e.Weight)}[:width]...)
	}
	for node, degree := range g.Degrees() {
		if degree == 0 {
			writeRow(w, []string{csvtext.Cell(g.Names()[node]), "", ""}[:width]...)
		}
	}
	return nil
}
