package table

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// hasColonHeads recognises lists typed as "ann: bob, cat".
func hasColonHeads(text string) bool {
	lines := sampleLines(text)
	var heads []string
	for _, line := range lines {
		if name, _, found := strings.Cut(line+" ", ": "); found && !strings.ContainsAny(name, ",;\t{\"") {
			heads = append(heads, name)
		}
	}
	// In "ann bob: 3" the colon comes before a weight.
	return len(heads) > 1 && len(heads) == len(lines) && !scan.All(lines, func(line string) bool {
		name, rest, _ := strings.Cut(line, ":")
		return scan.IsNumeric(scan.Trim(rest)) && strings.Contains(scan.Trim(name), " ")
	})
}

func readColonLists(d *draft.Draft) error {
	d.Reading.Used.Format, d.Mirrored = report.AdjacencyList, d.Choices.Repeats == ""
	d.Note("Each line is read as a node, a colon and the node's neighbours.")
	lines := sampleLines(d.Text)
	spelling := scan.Dialect{Separator: scan.BySpace, Quote: '"'}
	if !isOneColumn(lines) || slices.ContainsFunc(lines, func(line string) bool {
		name, _, _ := strings.Cut(line, ":")
		return strings.Contains(scan.Trim(name), " ")
	}) {
		spelling.Separator = scan.ByComma
	}
	for number, line := range scan.NumberedLines(d.Text) {
		if name, rest, _ := strings.Cut(line+" ", ": "); line != "" && !scan.IsMarked(line) && d.Err == nil {
			addList(d, scan.Trim(name), scan.SplitLine(strings.Trim(rest, "[]{} "), spelling), number)
		}
	}
	return nil
}

// isMultiline recognises NetworkX's multi-line adjacency list: a row "node count"
// above a row "neighbour {attributes}" for each of that many edges.
func isMultiline(rows []scan.Row) bool {
	rows = rows[max(0, slices.IndexFunc(rows, func(r scan.Row) bool { return scan.CellAt(r.Cells, 1) != "0" })):]
	return len(rows) > 1 && len(rows[0].Cells) == 2 && scan.IsWhole(rows[0].Cells[1]) && strings.HasPrefix(scan.CellAt(rows[1].Cells, 1), "{")
}

func (t *table) readMultiline() error {
	t.Reading.Used.Format, t.Reading.Columns = report.AdjacencyList, nil
	var from string
	var fields []draft.Field
	s := t.scan(scan.Row{})
	for waiting := 0; t.Err == nil && s.Next(); {
		switch {
		case waiting > 0:
			_, attributes, _ := strings.Cut(scan.FirstLine(t.Text[s.Offset:]), "{")
			fields = dictionaryFields(fields[:0], scan.Trim(attributes))
			t.Connect(from, s.Cells[0], fields, s.Line)
			waiting--
		case s.Marked:
		case len(s.Cells) != 2 || !scan.IsWhole(s.Cells[1]):
			return report.Refuse(s.Line, "a node and its number of neighbours should stand here")
		default:
			from, waiting = s.Cells[0], scan.DeclaredCount(s.Cells[1])
			t.Node(from)
		}
	}
	t.NoteUnusedNumbers(t.Reading.Columns)
	return s.Err
}
