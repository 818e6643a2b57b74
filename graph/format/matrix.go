package format

import (
	"slices"
	"strconv"
)

func (t *table) readMatrix(m matrixPlan) error {
	t.reading.Used.Format = adjacencyMatrix
	if m.first >= len(t.rows) || m.width == 0 {
		return nil
	}
	if err := t.findDecimalMark(t.rows[m.first], 0, m.width); err != nil {
		return err
	}
	t.noteMatrix(m)
	columns := t.columnNodes(m)
	s := t.scan(t.rows[m.first])
	for i := 0; t.err == nil && s.next(); {
		if s.marked && !slices.Contains(m.columns, s.cells[0]) || t.isRule(s.row) {
			continue
		}
		if s.at > len(t.text) && s.span < t.rows[m.first].span && s.span > 1 && t.mark != ' ' {
			return refuse(s.line, "the last row is short, so the file may have been cut short")
		}
		t.matrixRow(m, columns, i, s.row)
		i++
	}
	return s.err
}

func (t *table) noteMatrix(m matrixPlan) {
	switch {
	case m.twoMode:
		t.note("The table is read as a matrix whose rows and columns are two kinds of node.")
	case m.columns == nil && !m.rowLabels:
		t.note("The table is read as an adjacency matrix, with nodes numbered from 1.")
	default:
		t.note("The table is read as an adjacency matrix.")
	}
	if t.choices.Format == "" && (m.twoMode || m.byPlace) {
		t.alternative("read as an edge table", Choices{Format: edgeList})
	}
	if m.remarks {
		t.note("The columns after the matrix are not read.")
	}
	if m.hasTotals() {
		t.note("The row and the column of totals are skipped.")
	}
}

func (m matrixPlan) hasTotals() bool {
	return len(m.columns) > 2 && totalWords.has(m.columns[len(m.columns)-1])
}

// columnNodes returns each column's node, or -1 for a column of totals.
func (t *table) columnNodes(m matrixPlan) []int32 {
	nodes := make([]int32, m.width)
	numberedTwice := m.twoMode && (m.columns == nil || overlaps(m.columns, columnOf(t.rows[m.first:], 0)) || !m.rowLabels && mostlyNumeric(m.columns))
	for i := range nodes {
		label := plainName(cellAt(m.columns, i))
		if label == "" {
			label = strconv.Itoa(i + 1)
		}
		switch {
		case i == m.width-1 && m.hasTotals():
			nodes[i] = -1
		case numberedTwice:
			nodes[i] = t.node("column " + label)
		default:
			nodes[i] = t.node(label)
		}
	}
	return nodes
}

func (t *table) matrixRow(m matrixPlan, columns []int32, i int, r row) {
	label, cells := "row "+strconv.Itoa(i+1), r.cells
	if m.rowLabels {
		label, cells = plainName(cells[0]), cells[1:]
	}
	if m.remarks {
		cells = cells[:min(len(cells), len(columns))]
	}
	var from int32
	switch {
	case m.hasTotals() && (totalWords.has(label) || m.byPlace && i == m.width-1):
		return
	case totalWords.has(label) && !t.ids.has(label) && t.isAtEnd(r):
		t.note("Skipped the totals on line %d.", r.line)
		return
	case len(cells) == 0 && !m.twoMode && !m.byPlace && !t.ids.has(label):
		t.note("Skipped line %d, which is no row of the matrix: %s.", r.line, quote(label))
		return
	case len(cells) > len(columns) || m.byPlace && i >= len(columns) || label == "" || t.mark == ' ' && len(cells) < len(columns) && len(cells) != i && len(cells) != i+1:
		t.fail(refuse(r.line, "the row does not fit a matrix of %s", counted(len(columns), "column")))
		return
	case m.byPlace:
		if from = columns[i]; m.rowLabels && (m.columns == nil || !isWhole(label) || hasDigit(m.columns[i])) {
			t.setLabel(from, label)
		}
	default:
		from = t.node(label)
	}
	for j, cell := range cells {
		if isTick(cell) && columns[j] != from {
			cell = "1"
		}
		// People mark the diagonal, where a node meets itself, in many ways.
		if columns[j] >= 0 && cell != "-" && (columns[j] != from || isNumeric(cell)) {
			t.cell(from, columns[j], cell, r.line)
		}
	}
	t.matrix = !m.twoMode
}
