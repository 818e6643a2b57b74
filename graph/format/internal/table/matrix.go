package table

import (
	"slices"
	"strconv"

	"larkspur/graph/format/internal/draft"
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
	m.numberedTwice = m.twoMode && (overlaps(m.columns, columnOf(t.rows[m.first:], 0)) || !m.rowLabels && mostlyNumeric(m.columns))
	if m.twoMode = m.twoMode || t.Choices.Modes == report.ModesTwo; m.twoMode {
		m.byPlace, t.Headings = false, draft.RowsAndColumns
	}
	t.noteMatrix(m)
	columns := t.columnNodes(m)
	var missing report.Tally
	s := t.scan(t.rows[m.first])
	for i := 0; t.Err == nil && s.Next(); {
		if s.Marked && !slices.Contains(m.columns, s.Cells[0]) || t.isRule(s.Row) {
			continue
		}
		if s.At > len(t.Text) && s.Span < t.rows[m.first].Span && s.Span > 1 && t.Mark != ' ' {
			return report.Refuse(s.Line, "the last row is short, so the file may have been cut short")
		}
		t.matrixRow(m, columns, i, s.Row, &missing)
		i++
	}
	t.NoteTally(missing, "cell", "Read %s marked as missing as no edge")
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
	for i := range nodes {
		label := plainName(scan.CellAt(m.columns, i))
		if label == "" {
			label = strconv.Itoa(i + 1)
		}
		switch {
		case i == m.width-1 && m.hasTotals():
			nodes[i] = -1
		case m.numberedTwice, m.twoMode && m.columns == nil:
			nodes[i] = t.NodeIn(1, "column "+label)
		case m.twoMode:
			nodes[i] = t.NodeIn(1, label)
		default:
			nodes[i] = t.Node(label)
		}
	}
	return nodes
}

func (t *table) matrixRow(m matrixPlan, columns []int32, i int, r scan.Row, missing *report.Tally) {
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
	case heading.TotalWords.Has(label) && !t.Knows(label) && t.isAtEnd(r):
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
	case m.twoMode:
		from = t.NodeIn(0, label)
	default:
		from = t.Node(label)
	}
	for j, cell := range cells {
		switch plain := cell == "" || scan.IsDigit(cell[len(cell)-1]); {
		case columns[j] < 0, cell == "-", columns[j] == from && !scan.IsNumeric(cell): // people mark the diagonal in many ways
		case !plain && isTick(cell):
			t.Cell(from, columns[j], "1", r.Line)
		case !plain && isMissing(cell) && !isInfinite(cell):
			missing.Add(r.Line, cell)
		default:
			t.Cell(from, columns[j], cell, r.Line)
		}
	}
	t.Matrix = !m.twoMode
}
