package format

import (
	"slices"
	"strings"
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
	return len(heads) > 1 && len(heads) == len(lines) && !all(lines, func(line string) bool {
		name, rest, _ := strings.Cut(line, ":")
		return isNumeric(trim(rest)) && strings.Contains(trim(name), " ")
	})
}

func readColonLists(d *draft) error {
	d.reading.Used.Format, d.mirrored = adjacencyList, d.choices.Repeats == ""
	d.note("Each line is read as a node, a colon and the node's neighbours.")
	lines := sampleLines(d.text)
	spelling := dialect{separator: bySpace, quote: '"'}
	if !isOneColumn(lines) || slices.ContainsFunc(lines, func(line string) bool {
		name, _, _ := strings.Cut(line, ":")
		return strings.Contains(trim(name), " ")
	}) {
		spelling.separator = byComma
	}
	for number, line := range numberedLines(d.text) {
		if name, rest, _ := strings.Cut(line+" ", ": "); line != "" && !isMarked(line) && d.err == nil {
			d.addList(trim(name), splitLine(strings.Trim(rest, "[]{} "), spelling), number)
		}
	}
	return nil
}

// isMultiline recognises NetworkX's multi-line adjacency list: a row "node count"
// above a row "neighbour {attributes}" for each of that many edges.
func isMultiline(rows []row) bool {
	rows = rows[max(0, slices.IndexFunc(rows, func(r row) bool { return cellAt(r.cells, 1) != "0" })):]
	return len(rows) > 1 && len(rows[0].cells) == 2 && isWhole(rows[0].cells[1]) && strings.HasPrefix(cellAt(rows[1].cells, 1), "{")
}

func (t *table) readMultiline() error {
	t.reading.Used.Format, t.reading.Columns = adjacencyList, nil
	var from string
	var fields []field
	s := t.scan(row{})
	for waiting := 0; t.err == nil && s.next(); {
		switch {
		case waiting > 0:
			_, attributes, _ := strings.Cut(firstLine(t.text[s.offset:]), "{")
			fields = dictionaryFields(fields[:0], trim(attributes))
			t.connect(from, s.cells[0], fields, s.line)
			waiting--
		case s.marked:
		case len(s.cells) != 2 || !isWhole(s.cells[1]):
			return refuse(s.line, "a node and its number of neighbours should stand here")
		default:
			from, waiting = s.cells[0], declaredCount(s.cells[1])
			t.node(from)
		}
	}
	t.noteUnusedNumbers(t.reading.Columns)
	return s.err
}
