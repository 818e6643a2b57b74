package table

import (
	"math"
	"slices"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// matrixPlan says where a matrix's labels are.
type matrixPlan struct {
	// first is the place of the first row of numbers among the sampled rows.
	first int
	// columns holds the columns' labels, or is nil.
	columns   []string
	rowLabels bool
	width     int
	// byPlace is set where row i and column i are one node, whatever they are called.
	byPlace bool
	// twoMode is set where rows and columns are different nodes, numberedTwice where their labels meet.
	twoMode, numberedTwice bool
	// remarks is set where columns of text follow the matrix.
	remarks bool
}

// findMatrix recognises a matrix by its labels or, without them, by being square.
func (t *table) findMatrix(chosen bool) (matrixPlan, bool) {
	start := slices.IndexFunc(t.rows, func(r scan.Row) bool { return filled(r.Cells) > 1 })
	if start < 0 || !chosen && heading.NamesEnds(t.rows[start].Cells) && t.rows[start].Cells[0] != "" && len(t.rows)-start != len(t.rows[start].Cells) {
		return matrixPlan{}, chosen
	}
	if !chosen && scan.IsNumeric(t.rows[start].Cells[0]) && isRagged(t.rows[start:]) {
		return matrixPlan{}, false
	}
	// A title may have several cells too.
	for first := start; first < min(len(t.rows)-1, start+3) && t.Choices.Header != report.No; first++ {
		if m, found := t.labelledMatrix(first); found && (first == start || t.rows[first].Cells[0] == "" || t.Mark == ' ' && !m.twoMode) {
			return m, true
		}
	}
	if m, found := t.bareMatrix(start); found || !chosen {
		return m, found
	}
	return t.assumedMatrix(start), true
}

// isRagged picks out lists of neighbours, in which a row that is not the last is shorter than one above.
func isRagged(rows []scan.Row) bool {
	hasGaps := slices.ContainsFunc(rows, func(r scan.Row) bool { return slices.Contains(r.Cells, "") })
	for i := 1; i < len(rows)-1 && !hasGaps; i++ {
		if rows[i].Span < rows[i-1].Span {
			return true
		}
	}
	return false
}

// rowCount counts the rows from one on, if there may be about as many as expected.
func (t *table) rowCount(from, expected int) int {
	count := len(t.rows) - from
	if t.complete || count > expected {
		return count
	}
	count = 0
	for s := t.scan(t.rows[from]); count <= expected+1 && s.Next(); {
		if !s.Marked {
			count++
		}
	}
	return count
}

// cellsOf gathers the cells of rows from a column on.
func cellsOf(rows []scan.Row, from int) []string {
	var cells []string
	for _, r := range rows {
		cells = append(cells, r.Cells[min(from, len(r.Cells)):]...)
	}
	return cells
}

func areMatrixCells(cells []string) bool {
	fitting := scan.CountFunc(cells, func(cell string) bool { return scan.IsNumeric(cell) || scan.IsMissing(cell) || isTick(cell) })
	return len(cells) > 0 && 10*fitting >= 9*len(cells)
}

func isTick(cell string) bool { return cell == "x" || cell == "X" }

// withoutRemarks cuts off the columns after those that the rows' labels name, if the next holds text.
func withoutRemarks(top []string, body []scan.Row) ([]string, []scan.Row, bool) {
	end := len(body) + 1
	if end < 4 || len(top) <= end || !slices.Equal(top[1:end], columnOf(body, 0)) || areMatrixCells(columnOf(body, end)) {
		return top, body, false
	}
	body = slices.Clone(body)
	for i := range body {
		body[i].Cells = body[i].Cells[:min(end, len(body[i].Cells))]
	}
	return top[:end], body, true
}

func (t *table) labelledMatrix(at int) (matrixPlan, bool) {
	top, body, remarks := withoutRemarks(t.rows[at].Cells, t.rows[at+1:])
	labels, cells := columnOf(body, 0), cellsOf(body, 1)
	if !areMatrixCells(cells) || !distinct(labels) || len(top) < 2 {
		return matrixPlan{}, false
	}
	m := matrixPlan{first: at + 1, columns: top[1:], rowLabels: true, remarks: remarks}
	// R and aligned text leave out the corner.
	if top[0] != "" && (slices.ContainsFunc(body, func(r scan.Row) bool { return len(r.Cells) > len(top) }) || top[0] == scan.CellAt(labels, 0)) {
		m.columns = top
	}
	m.width = len(m.columns)
	isColumn := scan.SetOf(m.columns)
	shared := scan.CountFunc(labels, func(label string) bool { return isColumn[label] })
	square, plainCorner := t.rowCount(m.first, m.width) == m.width, !scan.IsNumeric(top[0]) && (top[0] == "" || !scan.IsNumeric(top[1]) || m.width > 2)
	switch {
	case m.width < 2 || !distinct(m.columns):
		return m, false
	case square && shared == len(labels):
		return m, m.width > 3 || plainCorner && (!mostlyNumeric(labels) || t.looksLikeMatrix(m))
	case square && plainCorner && m.width > 2 && (areSameLabels(labels, m.columns) || scan.IsSequence(labels) && !heading.NamesEnds(top) && t.looksLikeMatrix(m)):
		m.byPlace = true
		return m, true
	case plainCorner && !mostlyNumeric(labels) && 2*shared > len(labels) && shared > 1:
		return m, true
	}
	m.twoMode = shared == 0 || mostlyNumeric(labels)
	return m, plainCorner && !heading.NamesEnds(top) && t.looksLikeCrossTable(at, labels, cells)
}

// looksLikeCrossTable recognises a matrix whose rows and columns have different labels by its many zeros.
func (t *table) looksLikeCrossTable(at int, labels, cells []string) bool {
	top := t.rows[at].Cells
	width, emptyCorner := len(top)-1, top[0] == ""
	if emptyCorner && scan.All(cells, func(cell string) bool { return cell == "" || isBit(cell) }) {
		return width > 3 || !mostlyNumeric(labels)
	}
	blanks := scan.CountFunc(cells, scan.IsBlank) + len(labels)*width - len(cells)
	return width > 2 && 5*blanks >= len(labels)*width && !mostlyNumeric(labels) &&
		(emptyCorner || !scan.IsNumeric(top[1]) && !slices.ContainsFunc(top[2:], func(name string) bool { return heading.WeightRank(name) > 0 }))
}

// areSameLabels allows for the column names that R makes ("New.York", "X1", "V1"),
// and for columns that are only numbered.
func areSameLabels(rows, columns []string) bool {
	same := true
	for i, label := range rows {
		key := heading.Key(scan.CellAt(columns, i))
		same = same && (key == heading.Key(label) || key == "x"+heading.Key(label) || key == "v"+heading.Key(label))
	}
	return same || scan.IsSequence(columns) && !scan.IsSequence(rows)
}

// bareMatrix recognises a square of numbers with labels on one side at most.
func (t *table) bareMatrix(start int) (matrixPlan, bool) {
	top := t.rows[start].Cells
	width := max(len(top), t.rows[start].Span)
	if t.Mark == ' ' || !slices.Contains(top, "") && scan.All(t.rows[start:], func(r scan.Row) bool { return len(r.Cells) == len(top) }) {
		width = len(top)
	}
	m := matrixPlan{first: start, width: width, byPlace: true}
	switch rows := t.rowCount(start, width+1); {
	case rows == width+1 && distinct(top) && (!slices.ContainsFunc(top, scan.IsNumeric) || scan.IsSequence(top)) && !heading.NamesEnds(top):
		m.first, m.columns = start+1, top
	case rows == width-1 && !scan.IsNumeric(top[0]) && distinct(columnOf(t.rows[start:], 0)):
		m.rowLabels, m.width = true, width-1
	case rows != width:
		return m, false
	}
	return m, m.width > 2 && t.looksLikeMatrix(m)
}

// looksLikeMatrix tells a square of numbers from an edge table that happens to be as long as wide.
func (t *table) looksLikeMatrix(m matrixPlan) bool {
	body, skip := t.rows[m.first:], 0
	if m.rowLabels {
		skip = 1
	}
	cells := cellsOf(body, skip)
	symmetric, hollow, ones := true, true, !scan.All(cells, scan.IsWhole)
	for i, r := range body {
		diagonal, _ := scan.ParseNumber(scan.CellAt(r.Cells, skip+i))
		hollow, ones = hollow && scan.IsBlank(scan.CellAt(r.Cells, skip+i)), ones && math.Abs(diagonal-1) < 1e-6
		for j := range i {
			symmetric = symmetric && scan.CellAt(r.Cells, skip+j) == scan.CellAt(body[j].Cells, skip+i)
		}
	}
	const tooWideForEdges = 8
	return areMatrixCells(cells) && (symmetric && (m.width > 3 || slices.ContainsFunc(cells, scan.IsBlank)) || hollow || ones || m.width >= tooWideForEdges ||
		scan.All(cells, func(cell string) bool { return cell == "" || isBit(cell) }) || m.width > 3 && scan.CountFunc(cells, scan.IsBlank) > m.width)
}

// assumedMatrix is the plan for a table that the user calls a matrix.
func (t *table) assumedMatrix(start int) matrixPlan {
	top := t.rows[start].Cells
	m := matrixPlan{first: start}
	if t.Choices.Header == report.Yes || t.Choices.Header == "" && (top[0] == "" || !areMatrixCells(top[1:])) {
		m.first, m.columns = start+1, top
	}
	m.rowLabels = top[0] == "" && m.columns != nil || !mostlyNumeric(columnOf(t.rows[m.first:], 0))
	for _, r := range t.rows[start:] {
		m.width = max(m.width, len(r.Cells))
	}
	if m.rowLabels {
		m.width--
	}
	if len(m.columns) > m.width {
		m.columns = m.columns[1:]
	}
	if m.columns != nil {
		m.width = len(m.columns)
	}
	if m.columns != nil && m.rowLabels {
		m.twoMode = !overlaps(m.columns, columnOf(t.rows[m.first:], 0))
	} else {
		m.byPlace = t.rowCount(m.first, m.width) == m.width
		m.twoMode = !m.byPlace
	}
	return m
}
