package format

import (
	"bufio"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"larkspur/graph/measure"
	"larkspur/internal/csvtext"
)

func writeRow(w *bufio.Writer, cells ...string) { put(w, strings.Join(cells, ","), "\n") }

// put leaves errors to the writer's Flush.
func put(w *bufio.Writer, pieces ...string) {
	for _, piece := range pieces {
		_, _ = w.WriteString(piece)
	}
}

// markIfUnicode writes the byte-order mark without which Excel takes UTF-8 for
// a code page. Plain ASCII goes without, to suit simpler readers.
func markIfUnicode(w *bufio.Writer, texts ...[]string) {
	isUnicode := func(text string) bool { return utf8.RuneCountInString(text) != len(text) }
	if slices.ContainsFunc(slices.Concat(texts...), isUnicode) {
		put(w, "\ufeff")
	}
}

func writeMembership(w *bufio.Writer, doc *Document) error {
	width := 2
	if doc.hasCommunityNames() {
		width++
	}
	markIfUnicode(w, doc.Graph.Names(), doc.Run.CommunityNames)
	writeRow(w, []string{"node", "community", "community_name"}[:width]...)
	for node, name := range doc.Graph.Names() {
		community := doc.Membership[node]
		writeRow(w, []string{csvtext.Cell(name), strconv.Itoa(int(community)), csvtext.Cell(doc.communityName(community))}[:width]...)
	}
	return nil
}

func writeCommunities(w *bufio.Writer, doc *Document) error {
	markIfUnicode(w, doc.Run.CommunityNames)
	writeRow(w, "community", "name", "size", "inner_edges", "outer_edges", "density", "conductance", "share_of_q")
	for number, c := range measure.Communities(doc.Graph, doc.Membership, doc.Resolution) {
		if c.Size > 0 {
			writeRow(w, strconv.Itoa(number), csvtext.Cell(doc.communityName(int32(number))),
				strconv.Itoa(c.Size), strconv.Itoa(c.Inner), strconv.Itoa(c.Outer),
				formatNumber(c.Density), formatNumber(c.Conductance), formatNumber(c.Modularity))
		}
	}
	return nil
}

// writeEdgeTable gives a node with no edge a row with an empty target.
func writeEdgeTable(w *bufio.Writer, doc *Document) error {
	g, width := doc.Graph, 2
	if g.Weighted() {
		width++
	}
	markIfUnicode(w, g.Names())
	writeRow(w, []string{"source", "target", "weight"}[:width]...)
	for e := range g.EachEdge {
		writeRow(w, []string{csvtext.Cell(g.Names()[e.From]), csvtext.Cell(g.Names()[e.To]), formatNumber(e.Weight)}[:width]...)
	}
	for node, degree := range g.Degrees() {
		if degree == 0 {
			writeRow(w, []string{csvtext.Cell(g.Names()[node]), "", ""}[:width]...)
		}
	}
	return nil
}
