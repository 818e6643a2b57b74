package format

import (
	"bufio"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"larkspur/graph/measure"
)

// isFormula reports whether a spreadsheet would evaluate a cell. Apostrophes
// are looked past, so that adding one can always be undone.
func isFormula(text string) bool {
	text = strings.TrimLeft(text, "'")
	return text != "" && strings.IndexByte("=+-@\t\r", text[0]) >= 0
}

// unguard takes off the apostrophe that csvText adds.
func unguard(cell string) string {
	if isFormula(cell) {
		return strings.TrimPrefix(cell, "'")
	}
	return cell
}

// csvText spells a user's text as a cell that stays text.
func csvText(text string) string {
	if isFormula(text) {
		text = "'" + text
	}
	// A semicolon or a tab ends a cell in the spreadsheets of many countries.
	if strings.ContainsAny(text, ",;\t\"\r\n") || strings.IndexAny(text, "#%/'") == 0 && !isFormula(text) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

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
		writeRow(w, []string{csvText(name), strconv.Itoa(int(community)), csvText(doc.communityName(community))}[:width]...)
	}
	return nil
}

func writeCommunities(w *bufio.Writer, doc *Document) error {
	markIfUnicode(w, doc.Run.CommunityNames)
	writeRow(w, "community", "name", "size", "inner_edges", "outer_edges", "density", "conductance", "share_of_q")
	for number, c := range measure.Communities(doc.Graph, doc.Membership, doc.Resolution) {
		if c.Size > 0 {
			writeRow(w, strconv.Itoa(number), csvText(doc.communityName(int32(number))),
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
		writeRow(w, []string{csvText(g.Names()[e.From]), csvText(g.Names()[e.To]), formatNumber(e.Weight)}[:width]...)
	}
	for node, degree := range g.Degrees() {
		if degree == 0 {
			writeRow(w, []string{csvText(g.Names()[node]), "", ""}[:width]...)
		}
	}
	return nil
}
