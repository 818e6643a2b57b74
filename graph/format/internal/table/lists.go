package table

import (
	"slices"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// guessLists tells whether rows with no header are an adjacency list or SIF.
// It returns "" for an edge table.
func (t *table) guessLists(rows []scan.Row) (string, error) {
	var later []string // the cells after the second
	widths := map[int]bool{}
	for _, r := range rows {
		widths[len(r.Cells)] = true
		later = append(later, r.Cells[min(2, len(r.Cells)):]...)
	}
	switch {
	case len(later) == 0 || hasDictionaries(rows) || t.Choices.Weight != "" && t.Choices.Weight != report.None:
		return "", nil
	case t.Separator == scan.BySpace && hasSplitNames(rows):
		return "", report.Refuse(rows[0].Line, "the names seem to hold spaces, which also separate the columns; put tabs or commas between the names").
			Offer(report.Fix{Label: "read columns 1 and 2 as edges", Choices: report.Choices{Source: "1", Target: "2"}})
	case t.Hinted(report.AdjacencyList), !isSIF(rows, later) && t.isAdjacencyList(rows, later, widths):
		t.Note("Each row is read as a node and its neighbours.")
		t.Alternative("read as an edge table", report.Choices{Format: report.EdgeList})
		return report.AdjacencyList, nil
	case isSIF(rows, later):
		t.Note("Each row is read as SIF: a node, a kind of interaction, and its partners.")
		t.Alternative("read as an edge table", report.Choices{Format: report.EdgeList})
		return report.SIF, nil
	case len(later) > 2*len(rows) && isOblongMatrix(rows, later):
		return "", report.Refuse(0, "the table looks like a matrix but is not square; it may have been cut short").
			Offer(report.Fix{Label: "join rows to columns", Choices: report.Choices{Format: report.AdjacencyMatrix}})
	}
	return "", nil
}

// isOblongMatrix recognises rows of numbers whose first two cells make no sense as an edge's ends.
func isOblongMatrix(rows []scan.Row, later []string) bool {
	hollow, empty := len(rows) > 2, 0
	for i, r := range rows {
		hollow = hollow && i < len(r.Cells) && scan.IsBlank(r.Cells[i])
		if scan.IsBlank(r.Cells[0]) && scan.IsBlank(scan.CellAt(r.Cells, 1)) {
			empty++
		}
	}
	return scan.All(later, scan.IsNumeric) && (hollow || 4*empty > len(rows) && 4*scan.CountFunc(later, scan.IsBlank) > len(later) || scan.All(cellsOf(rows, 0), isBit))
}

func isBit(cell string) bool { return cell == "0" || cell == "1" }

func (t *table) isAdjacencyList(rows []scan.Row, later []string, widths map[int]bool) bool {
	heads := columnOf(rows, 0)
	if !distinct(heads) || slices.ContainsFunc(rows, func(r scan.Row) bool { return !distinct(r.Cells[1:]) && scan.All(r.Cells, scan.IsNumeric) }) {
		return false
	}
	isHead, isEnd := scan.SetOf(heads), scan.SetOf(slices.Concat(heads, columnOf(rows, 1)))
	known := scan.CountFunc(later, func(cell string) bool { return isEnd[cell] })
	hasLone := widths[1]
	delete(widths, 1)
	ragged, long := len(widths) > 1, len(later) > len(columnOf(rows, 2))
	if !mostlyNumeric(later) {
		endsInNumbers := scan.All(rows, func(r scan.Row) bool { return scan.IsNumeric(r.Cells[len(r.Cells)-1]) })
		return !endsInNumbers && overlaps(heads, cellsOf(rows, 1)) && (2*known >= len(later) || len(widths) > 2)
	}
	if !scan.All(later, scan.IsWhole) || !mostlyNumeric(heads) {
		return false
	}
	allHeads := scan.All(slices.Concat(later, columnOf(rows, 1)), func(cell string) bool { return isHead[cell] })
	return ragged && long && (known > 0 || !t.complete) || allHeads && (ragged || hasLone) || len(rows) > 3 && isMutual(rows)
}

// isMutual reports whether every row's neighbours list its node in turn.
func isMutual(rows []scan.Row) bool {
	listed := map[[2]string]bool{}
	for _, r := range rows {
		for _, cell := range r.Cells[1:] {
			listed[[2]string{r.Cells[0], cell}] = true
		}
	}
	for pair := range listed {
		if !listed[[2]string{pair[1], pair[0]}] {
			return false
		}
	}
	return true
}

// isSIF recognises a few words in the second column that are never nodes.
func isSIF(rows []scan.Row, later []string) bool {
	kinds, heads := columnOf(rows, 1), columnOf(rows, 0)
	isNode := scan.SetOf(slices.Concat(heads, later))
	few := len(scan.SetOf(kinds))
	return !mostlyNumeric(kinds) && 2*few <= len(kinds) && few <= 20 && (few <= 3 || !mostlyNumeric(heads)) && overlaps(heads, later) &&
		mostlyNumeric(heads) == mostlyNumeric(later) && mostlyNumeric(heads) == mostlyNumeric(columnOf(rows, 2)) &&
		(len(columnOf(rows, 3)) == 0 || len(columnOf(rows, 4)) < len(rows) && overlaps(slices.Concat(heads, columnOf(rows, 2)), columnOf(rows, 3)) && !mostlyNumeric(columnOf(rows, 3))) &&
		!slices.ContainsFunc(kinds, func(kind string) bool { return isNode[kind] }) &&
		!slices.ContainsFunc(rows, func(r scan.Row) bool { return len(r.Cells) == 2 })
}

// hasSplitNames recognises "New York San Juan" above "San Juan La Paz".
func hasSplitNames(rows []scan.Row) bool {
	var first, second, seconds []string
	for _, r := range rows {
		if len(r.Cells) >= 4 && !scan.IsNumeric(r.Cells[0]) && !scan.IsNumeric(r.Cells[2]) {
			first, second = append(first, r.Cells[0]+" "+r.Cells[1]), append(second, r.Cells[2]+" "+r.Cells[3])
			seconds = append(seconds, r.Cells[1])
		}
	}
	return overlaps(first, second) && !overlaps(columnOf(rows, 0), seconds) && !mostlyNumeric(seconds) &&
		5*len(scan.SetOf(seconds)) > 3*len(scan.SetOf(first))
}

// readLists reads rows of a node and its neighbours; in SIF a word stands between them.
func (t *table) readLists(kind string, start int) error {
	t.Reading.Used.Format = kind
	if start >= len(t.rows) {
		return nil
	}
	skip := 1
	if kind == report.SIF {
		skip = 2
	}
	var comments []scan.Row
	s := t.scan(scan.Row{})
	for t.Err == nil && s.Next() {
		switch {
		case s.Marked && !isSpacedComment(s.Cells[0]) && len(comments) < report.MaxNodes:
			comments = append(comments, scan.Row{Line: s.Line, Offset: s.Offset})
		case s.Marked || s.Line < t.rows[start].Line:
		case kind == report.SIF && len(s.Cells) == 2:
			return report.Refuse(s.Line, "%s has an interaction but no partner", report.Quote(s.Cells[0])).
				Offer(report.Fix{Label: "read as an edge table", Choices: report.Choices{Format: report.EdgeList}})
		case kind != report.SIF || len(s.Cells) == 1 || t.Layer(s.Cells[1]):
			addList(t.Draft, s.Cells[0], s.Cells[min(skip, len(s.Cells)):], s.Line)
		}
	}
	for _, r := range comments {
		if again := t.scan(r); again.Next() && t.IDs.Has(again.Cells[0]) {
			addList(t.Draft, again.Cells[0], again.Cells[min(skip, len(again.Cells)):], r.Line)
		}
	}
	t.Mirrored = kind == report.AdjacencyList && t.Choices.Repeats == ""
	return s.Err
}

func addList(d *draft.Draft, name string, neighbours []string, line int) {
	if name == "" {
		d.Fail(report.Refuse(line, "the row lists neighbours but no node"))
	}
	from := d.Node(plainName(name))
	for _, neighbour := range neighbours {
		if neighbour != "" {
			d.Link(from, d.Node(plainName(neighbour)), 1)
		}
	}
}
