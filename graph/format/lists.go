package format

import "slices"

// guessLists tells whether rows with no header are an adjacency list or SIF.
// It returns "" for an edge table.
func (t *table) guessLists(rows []row) (string, error) {
	var later []string // the cells after the second
	widths := map[int]bool{}
	for _, r := range rows {
		widths[len(r.cells)] = true
		later = append(later, r.cells[min(2, len(r.cells)):]...)
	}
	switch {
	case len(later) == 0 || hasDictionaries(rows) || t.choices.Weight != "" && t.choices.Weight != none:
		return "", nil
	case t.separator == bySpace && hasSplitNames(rows):
		return "", refuse(rows[0].line, "the names seem to hold spaces, which also separate the columns; put tabs or commas between the names").
			offer(Fix{"read columns 1 and 2 as edges", Choices{Source: "1", Target: "2"}})
	case t.hinted(adjacencyList), !isSIF(rows, later) && t.isAdjacencyList(rows, later, widths):
		t.note("Each row is read as a node and its neighbours.")
		t.alternative("read as an edge table", Choices{Format: edgeList})
		return adjacencyList, nil
	case isSIF(rows, later):
		t.note("Each row is read as SIF: a node, a kind of interaction, and its partners.")
		t.alternative("read as an edge table", Choices{Format: edgeList})
		return sif, nil
	case len(later) > 2*len(rows) && isOblongMatrix(rows, later):
		return "", refuse(0, "the table looks like a matrix but is not square; it may have been cut short").
			offer(Fix{"join rows to columns", Choices{Format: adjacencyMatrix}})
	}
	return "", nil
}

// isOblongMatrix recognises rows of numbers whose first two cells make no sense as an edge's ends.
func isOblongMatrix(rows []row, later []string) bool {
	hollow, empty := len(rows) > 2, 0
	for i, r := range rows {
		hollow = hollow && i < len(r.cells) && isBlank(r.cells[i])
		if isBlank(r.cells[0]) && isBlank(cellAt(r.cells, 1)) {
			empty++
		}
	}
	return all(later, isNumeric) && (hollow || 4*empty > len(rows) || all(cellsOf(rows, 0), isBit))
}

func isBit(cell string) bool { return cell == "0" || cell == "1" }

func (t *table) isAdjacencyList(rows []row, later []string, widths map[int]bool) bool {
	heads := columnOf(rows, 0)
	if !distinct(heads) || slices.ContainsFunc(rows, func(r row) bool { return !distinct(r.cells[1:]) && all(r.cells, isNumeric) }) {
		return false
	}
	isHead, isEnd := setOf(heads), setOf(slices.Concat(heads, columnOf(rows, 1)))
	known := countFunc(later, func(cell string) bool { return isEnd[cell] })
	hasLone := widths[1]
	delete(widths, 1)
	ragged, long := len(widths) > 1, len(later) > len(columnOf(rows, 2))
	if !mostlyNumeric(later) {
		endsInNumbers := all(rows, func(r row) bool { return isNumeric(r.cells[len(r.cells)-1]) })
		return !endsInNumbers && overlaps(heads, cellsOf(rows, 1)) && (2*known >= len(later) || len(widths) > 2)
	}
	if !all(later, isWhole) || !mostlyNumeric(heads) {
		return false
	}
	allHeads := all(slices.Concat(later, columnOf(rows, 1)), func(cell string) bool { return isHead[cell] })
	return ragged && long && (known > 0 || !t.complete) || allHeads && (ragged || hasLone) || len(rows) > 3 && isMutual(rows)
}

// isMutual reports whether every row's neighbours list its node in turn.
func isMutual(rows []row) bool {
	listed := map[[2]string]bool{}
	for _, r := range rows {
		for _, cell := range r.cells[1:] {
			listed[[2]string{r.cells[0], cell}] = true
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
func isSIF(rows []row, later []string) bool {
	kinds, heads := columnOf(rows, 1), columnOf(rows, 0)
	isNode := setOf(slices.Concat(heads, later))
	few := len(setOf(kinds))
	return !mostlyNumeric(kinds) && 2*few <= len(kinds) && few <= 20 && overlaps(heads, later) &&
		mostlyNumeric(heads) == mostlyNumeric(later) && mostlyNumeric(heads) == mostlyNumeric(columnOf(rows, 2)) &&
		(len(columnOf(rows, 3)) == 0 || overlaps(slices.Concat(heads, columnOf(rows, 2)), columnOf(rows, 3)) && !mostlyNumeric(columnOf(rows, 3))) &&
		!slices.ContainsFunc(kinds, func(kind string) bool { return isNode[kind] }) &&
		!slices.ContainsFunc(rows, func(r row) bool { return len(r.cells) == 2 })
}

// hasSplitNames recognises "New York San Juan" above "San Juan La Paz".
func hasSplitNames(rows []row) bool {
	var first, second, seconds []string
	for _, r := range rows {
		if len(r.cells) >= 4 && !isNumeric(r.cells[0]) && !isNumeric(r.cells[2]) {
			first, second = append(first, r.cells[0]+" "+r.cells[1]), append(second, r.cells[2]+" "+r.cells[3])
			seconds = append(seconds, r.cells[1])
		}
	}
	return overlaps(first, second) && !overlaps(columnOf(rows, 0), seconds)
}

// readLists reads rows of a node and its neighbours; in SIF a word stands between them.
func (t *table) readLists(kind string, start int) error {
	t.reading.Used.Format = kind
	if start >= len(t.rows) {
		return nil
	}
	skip := 1
	if kind == sif {
		skip = 2
	}
	var comments []row
	s := t.scan(row{})
	for t.err == nil && s.next() {
		switch {
		case s.marked && !isSpacedComment(s.cells[0]) && len(comments) < maxNodes:
			comments = append(comments, row{line: s.line, offset: s.offset})
		case s.marked || s.line < t.rows[start].line:
		case kind == sif && len(s.cells) == 2:
			return refuse(s.line, "%s has an interaction but no partner", quote(s.cells[0])).
				offer(Fix{"read as an edge table", Choices{Format: edgeList}})
		default:
			t.addList(s.cells[0], s.cells[min(skip, len(s.cells)):], s.line)
		}
	}
	for _, r := range comments {
		if again := t.scan(r); again.next() && t.ids.has(again.cells[0]) {
			t.addList(again.cells[0], again.cells[min(skip, len(again.cells)):], r.line)
		}
	}
	t.mirrored = kind == adjacencyList && t.choices.Repeats == ""
	return s.err
}

func (d *draft) addList(name string, neighbours []string, line int) {
	if name == "" {
		d.fail(refuse(line, "the row lists neighbours but no node"))
	}
	from := d.node(plainName(name))
	for _, neighbour := range neighbours {
		if neighbour != "" {
			d.link(from, d.node(plainName(neighbour)), 1)
		}
	}
}
