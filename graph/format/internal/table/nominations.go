package table

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// nominations is the table of a survey: a row for each person, with those whom
// they name in several columns, or as a list in one cell.
type nominations struct {
	source  int
	targets []int
	// mark separates the names within a cell, or is empty.
	mark string
}

// findNominations looks for a column of distinct names on which later columns draw.
func (t *table) findNominations(top tableTop) (nominations, bool) {
	body := t.rows[top.body:]
	width := 0
	for _, r := range body {
		width = max(width, min(len(r.Cells), 50))
	}
	for source := range min(width, 4) {
		names := columnOf(body, source)
		if len(names) < 3 || !distinct(names) || scan.CellAt(top.header, source) == "" && source > 0 {
			continue
		}
		n := nominations{source: source}
		for column := source + 1; column < width; column++ {
			if mark, draws := t.drawsOn(columnOf(body, column), names); draws && isNaming(top.header, source, column, names) {
				n.targets, n.mark = append(n.targets, column), max(n.mark, mark)
			}
		}
		// Under a header that calls a column the target, a name with a comma is likelier than a list.
		if n.mark != "" && (!heading.NamesEnds(top.header) || hasLists(columnOf(body, n.targets[0]), names, n.mark)) ||
			len(n.targets) > 1 && top.header != nil && !isEdgeHeader(top.header) {
			return n, true
		}
	}
	return nominations{}, false
}

// hasLists reports whether several cells each hold several of the names.
func hasLists(cells, names []string, mark string) bool {
	isName := scan.SetOf(names)
	return scan.CountFunc(cells, func(cell string) bool {
		pieces := namesIn(cell, mark)
		return len(pieces) > 1 && scan.All(pieces, func(name string) bool { return isName[name] })
	}) > 1
}

// isEdgeHeader reports whether a header has words for an edge's two ends or its weight.
func isEdgeHeader(header []string) bool {
	twins := func(name string) bool {
		_, order := heading.Twins(heading.Of(header[0]), heading.Of(name))
		return order != 0
	}
	return heading.NamesEnds(header) || slices.ContainsFunc(header[1:], twins) ||
		slices.ContainsFunc(header, func(name string) bool { return heading.WeightRank(name) > 1 })
}

// isNaming asks more of numbered nodes, since any column of small numbers draws on them.
func isNaming(header []string, source, column int, names []string) bool {
	if !mostlyNumeric(names) {
		return true
	}
	return heading.NamingWords.HasAsPart(scan.CellAt(header, min(column, len(header)-1))) && scan.CellAt(header, source) != ""
}

// drawsOn reports whether most cells are among the names, whole or once they are split at a mark.
func (t *table) drawsOn(cells, names []string) (mark string, draws bool) {
	isName, best := scan.SetOf(names), 0
	for _, candidate := range []string{"", ",", ";", "|", " "} {
		withinNames := slices.ContainsFunc(names, func(name string) bool { return strings.Contains(name, candidate) })
		if candidate != "" && withinNames {
			continue
		}
		var pieces []string
		for _, cell := range cells {
			pieces = append(pieces, namesIn(cell, candidate)...)
		}
		// Rows beyond the sample have the other names.
		known := scan.CountFunc(pieces, func(name string) bool { return isName[name] })
		if known > best && (2*known >= len(pieces) || !t.complete && candidate != " " && 20*known >= len(pieces)) {
			mark, best = candidate, known
		}
	}
	return mark, best > 0
}

func namesIn(cell, mark string) []string {
	if mark == "" {
		return []string{cell}
	}
	names := strings.Split(strings.Trim(cell, "[]{}"), mark)
	for i, name := range names {
		names[i] = strings.Trim(name, ` '"`)
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

func (t *table) readNominations(top tableTop, n nominations) error {
	t.Reading.Used.Format, t.Directed = report.AdjacencyList, true
	t.Note("Each row is read as a node, in column %d, and the nodes that it names, from column %d on.", n.source+1, n.targets[0]+1)
	t.Alternative("read as an edge table", report.Choices{Format: report.EdgeList})
	s := t.scan(t.rows[top.body])
	for t.Err == nil && s.Next() {
		if s.Marked && isSpacedComment(s.Cells[0]) {
			continue
		}
		var named []string
		for column, cell := range s.Cells {
			// A row may name more than any row of the sample did.
			if slices.Contains(n.targets, column) || column >= len(top.header) && column > n.targets[0] && top.header != nil {
				named = append(named, namesIn(cell, n.mark)...)
			}
		}
		addList(t.Draft, scan.CellAt(s.Cells, n.source), named, s.Line)
	}
	return s.Err
}
