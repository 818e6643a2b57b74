// Package gdf reads the format of GUESS and Gephi: a table of nodes above a table of edges.
package gdf

import (
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/scan"
)

// Sniff recognises the format by the text's start, after any comments.
func Sniff(_ *draft.Draft, start string) bool { return scan.HasPrefixFold(start, "nodedef>") }

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	spelling := scan.Dialect{Separator: scan.ByComma, Quote: '"'}
	if strings.Count(d.Text, ",'") > strings.Count(d.Text, `,"`) {
		spelling.Quote = '\''
	}
	d.YUp = true // as in Gephi
	var names []string
	var fields []draft.Field
	inEdges := false
	s := scan.Rows(d.Text, spelling, scan.Row{})
	for d.Err == nil && s.Next() {
		if scan.HasPrefixFold(s.Cells[0], "nodedef>") || scan.HasPrefixFold(s.Cells[0], "edgedef>") {
			inEdges, names = scan.HasPrefixFold(s.Cells[0], "edge"), nil
			for _, cell := range s.Cells {
				name, _, _ := strings.Cut(scan.Trim(cell[strings.IndexByte(cell, '>')+1:]), " ")
				names = append(names, name)
			}
			continue
		}
		fields = fields[:0]
		for i, cell := range s.Cells[:min(len(s.Cells), len(names))] {
			fields = append(fields, draft.Field{Name: names[i], Value: cell})
		}
		if inEdges {
			d.Connect(s.Cells[0], scan.CellAt(s.Cells, 1), fields[min(2, len(fields)):], s.Line)
		} else if len(fields) > 0 {
			d.Describe(d.Declare(s.Cells[0], s.Line), fields[1:])
		}
	}
	d.NoteUnusedNumbers(d.Reading.Columns)
	return s.Err
}
