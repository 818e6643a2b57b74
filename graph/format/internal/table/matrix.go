package table

import (
	"slices"
	"strconv"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

func (t *table) readMatrix(m matrixPlan) error {
	t.Reading.Used.Format = report.AdjacencyMatrix
	if m.first >= len(t.rows) || m.width == 0 {
		return nil
	}
	if err := t.findDecimalMark(t.rows[m.first], 0, m.width); err != nil {
		return err
	}
	t.noteMatrix(m)
	columns := t.columnNodes(m)
	s := t.scan(t.rows[m.first])
	for i := 0; t.Err == nil && s.Next(); {
		if s.Marked && !slices.Contains(m.columns, s.Cells[0]) || t.isRule(s.Row) {
			continue
		}
		if s.At > len(t.Text) && s.Span < t.rows[m.first].Span && s.Span > 1 && t.Mark != ' ' {
			return report.Refuse(s.Line, "the last row is short, so the file may have been cut short")
		}
		t.matrixRow(m, columns, i, s.Row)
		i++
	}
	return s.Err
}

func (t *table) noteMatrix(m matrixPlan) {
	switch {
	case m.twoMode:
		t.Note("The table is read as a matrix whose rows and columns are two kinds of node.")
	case m.columns == nil && !m.rowLabels:
		t.Note("The table is read as an adjacency matrix, with nodes numbered from 1.")
	default:
		t.Note("The table is read as an adjacency matrix.")
	}
	if t.Choices.Format == "" && (m.twoMode || m.byPlace) {
		t.Alternative("read as an edge table", report.Choices{Format: report.EdgeList})
	}
	if m.remarks {
		t.Note("The columns after the matrix are not read.")
	}
	if m.hasTotals() {
		t.Note("The row and the column of totals are skipped.")
	}
}

func (m matrixPlan) hasTotals() bool {
	return len(m.columns) > 2 && heading.TotalWords.Has(m.columns[len(m.columns)-1])
}

// columnNodes returns each column's node, or -1 for a column of totals.
func (t *table) columnNodes(m matrixPlan) []int32 {
	nodes := make([]int32, m.width)
	numberedTwice := m.twoMode && (m.columns == nil || overlaps(m.columns, columnOf(t.rows[m.first:], 0)) || !m.rowLabels && mostlyNumeric(m.columns))
	for i := range nodes {
		label := plainName(scan.CellAt(m.columns, i))
		if label == "" {
			label = strconv.Itoa(i + 1)
		}
		switch {
		case i == m.width-1 && m.hasTotals():
			nodes[i] = -1
		case numberedTwice:
			nodes[i] = t.Node("column " + label)
		default:
			nodes[i] = t.Node(label)
		}
	}
	return nodes
}

func (t *table) matrixRow(m matrixPlan, columns []int32, i int, r scan.Row) {
	label, cells := "row "+strconv.Itoa(i+1), r.Cells
	if m.rowLabels {
		label, cells = plainName(cells[0]), cells[1:]
	}
	if m.remarks {
		cells = cells[:min(len(cells), len(columns))]
	}
	var from int32
	switch {
	case m.hasTotals() && (heading.TotalWords.Has(label) || m.byPlace && i == m.width-1):
		return
	case heading.TotalWords.Has(label) && !t.IDs.Has(label) && t.isAtEnd(r):
		t.Note("Skipped the totals on line %d.", r.Line)
		return
	case len(cells) == 0 && !m.twoMode && !m.byPlace && !t.IDs.Has(label):
		t.Note("Skipped line %d, which is no row of the matrix: %s.", r.Line, report.Quote(label))
		return
	case len(cells) > len(columns) || m.byPlace && i >= len(columns) || label == "" || t.Mark == ' ' && len(cells) < len(columns) && len(cells) != i && len(cells) != i+1:
		t.Fail(report.Refuse(r.Line, "the row does not fit a matrix of %s", report.Counted(len(columns), "column")))
		return
	case m.byPlace:
		if from = columns[i]; m.rowLabels && (m.columns == nil || !scan.IsWhole(label) || hasDigit(m.columns[i])) {
			t.SetLabel(from, label)
		}
	default:
		from = t.Node(label)
	}
	for j, cell := range cells {
		if isTick(cell) && columns[j] != from {
			cell = "1"
		}
		// People mark the diagonal, where a node meets itself, in many ways.
		if columns[j] >= 0 && cell != "-" && (columns[j] != from || scan.IsNumeric(cell)) {
			t.Cell(from, columns[j], cell, r.Line)
		}
	}
	t.Matrix = !m.twoMode
}
