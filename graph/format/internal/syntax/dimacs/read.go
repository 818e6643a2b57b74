// Package dimacs reads a line "p edge 5 7", and then lines "e 1 2" or "a 1 2 10".
package dimacs

import (
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// Sniff recognises the format by the text's start, after any comments.
func Sniff(_ *draft.Draft, start string) bool {
	for _, line := range scan.NumberedLines(scan.Head(start, 1<<16)) {
		if words := strings.Fields(line); len(words) > 0 && words[0] != "c" {
			return len(words) == 4 && words[0] == "p" && !scan.IsWhole(words[1]) && scan.All(words[2:], scan.IsWhole)
		}
	}
	return false
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	s := scan.Rows(d.Text, scan.Spaced, scan.Row{})
	for d.Err == nil && s.Next() {
		switch kind := s.Cells[0]; {
		case kind == "p":
			d.DeclareNumbered(scan.DeclaredCount(scan.CellAt(s.Cells, 2)))
		case (kind == "e" || kind == "a") && len(s.Cells) > 2:
			d.DeclareDirected(kind == "a")
			d.Weighted(d.Node(s.Cells[1]), d.Node(s.Cells[2]), scan.CellAt(s.Cells, 3), s.Line)
		case kind != "c" && kind != "n" && !s.Marked:
			return report.Refuse(s.Line, `a line of DIMACS is "e", "a", "p", "n" or "c" and its numbers, not %s`, report.Quote(strings.Join(s.Cells, " ")))
		}
	}
	return s.Err
}
