// Package lgl reads igraph's LGL: a line "# node" above a line "neighbour [weight]" for each edge.
package lgl

import (
	"cmp"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/scan"
)

// Sniff recognises the format by the text's start, after any comments.
func Sniff(d *draft.Draft, _ string) bool {
	heads := 0
	for number, line := range scan.NumberedLines(scan.Head(d.Text, 1<<12)) {
		words := strings.Fields(line)
		if len(words) == 2 && words[0] == "#" {
			heads++
		} else if number == 1 || len(words) > 2 || len(words) == 2 && !scan.IsNumeric(words[1]) {
			return false
		}
	}
	return d.Hinted("lgl") || heads > 2 && strings.Contains(scan.AfterComments(scan.Head(d.Text, 1<<12)), "\n# ") && d.Extension == ""
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	from := ""
	s := scan.Rows(d.Text, scan.Spaced, scan.Row{})
	for d.Err == nil && s.Next() {
		if s.Cells[0] == "#" {
			from = scan.CellAt(s.Cells, 1)
			d.Node(cmp.Or(from, "#"))
		} else {
			d.Connect(from, s.Cells[0], []draft.Field{{Name: "weight", Value: scan.CellAt(s.Cells, 1)}}, s.Line)
		}
	}
	return s.Err
}
