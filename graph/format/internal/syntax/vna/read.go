// Package vna reads NetDraw's format: tables of nodes and of ties, each under a line such as "*Tie data".
package vna

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

const nodeData, nodeProperties, tieData, tieProperties = "*node data", "*node properties", "*tie data", "*tie properties"

var sections = []string{nodeData, nodeProperties, tieData, tieProperties}

// Sniff recognises the format by the text's start, after any comments.
func Sniff(_ *draft.Draft, start string) bool {
	return slices.ContainsFunc(sections, func(section string) bool { return scan.HasPrefixFold(start, section) })
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	var section string
	var names []string
	var fields []draft.Field
	d.DeclareDirected(true)
	s := scan.Rows(d.Text, dialect(d.Text), scan.Row{})
	for d.Err == nil && s.Next() {
		fields = fields[:0]
		for i, cell := range s.Cells[:min(len(s.Cells), len(names))] {
			fields = append(fields, draft.Field{Name: names[i], Value: cell})
		}
		switch {
		case strings.HasPrefix(d.Text[s.Offset:], "*"):
			if section, names = strings.ToLower(strings.Join(s.Cells, " ")), nil; !slices.Contains(sections, section) {
				return report.Refuse(s.Line, "NetDraw's VNA has no section %s", report.Quote(section))
			}
		case names == nil:
			names = slices.Clone(s.Cells)
		case section == nodeData:
			d.Describe(d.Declare(s.Cells[0], s.Line), fields[1:])
		case section == nodeProperties:
			d.SetPosition(d.Node(s.Cells[0]), draft.Lookup(fields, "x"), draft.Lookup(fields, "y"))
		case section == tieData:
			d.Connect(s.Cells[0], scan.CellAt(s.Cells, 1), fields[min(2, len(fields)):], s.Line)
		}
	}
	d.NoteUnusedNumbers(d.Reading.Columns)
	return s.Err
}

// dialect goes by the first headings, which have spaces or commas between them.
func dialect(text string) scan.Dialect {
	_, rest, _ := strings.Cut(scan.AfterComments(text), "\n")
	if strings.Contains(scan.FirstLine(rest), ",") {
		return scan.Dialect{Separator: scan.ByComma, Quote: '"'}
	}
	return scan.Spaced
}
