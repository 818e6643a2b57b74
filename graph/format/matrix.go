package format

import (
	"slices"
	"strconv"
	"strings"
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
	// twoMode is set where rows and columns are different nodes.
	twoMode bool
}

// findMatrix recognises a matrix by its labels or, without them, by being square.
func (t *table) findMatrix(chosen bool) (matrixPlan, bool) {
	start := slices.IndexFunc(t.rows, func(r row) bool { return filled(r.cells) > 1 })
	if start < 0 || !chosen && namesEnds(t.rows[start].cells) && t.rows[start].cells[0] != "" && len(t.rows)-start != len(t.rows[start].cells) {
		return matrixPlan{}, chosen
	}
	// Between spaces, a title has several cells too.
	for first := start; first < min(len(t.rows)-1, start+3) && t.choices.Header != no; first++ {
		if m, found := t.labelledMatrix(first); found {
			return m, true
		}
		if t.mark != ' ' {
			break
		}
	}
	if m, found := t.bareMatrix(start); found || !chosen {
		return m, found
	}
	return t.assumedMatrix(start), true
}

// rowCount counts the rows from one on, if there may be about as many as expected.
func (t *table) rowCount(from, expected int) int {
	count := len(t.rows) - from
	if t.complete || count > expected {
		return count
	}
	count = 0
	for s := t.scan(t.rows[from]); count <= expected+1 && s.next(); {
		if !s.marked {
			count++
		}
	}
	return count
}

// cellsOf gathers the cells of rows from a column on.
func cellsOf(rows []row, from int) []string {
	var cells []string
	for _, r := range rows {
		cells = append(cells, r.cells[min(from, len(r.cells)):]...)
	}
	return cells
}

func isBlank(cell string) bool {
	x, ok := parseNumber(strings.Replace(cell, ",", ".", 1))
	return cell == "" || cell == "-" || ok && x == 0
}

func areMatrixCells(cells []string) bool {
	fitting := countFunc(cells, func(cell string) bool { return isNumeric(cell) || isMissing(cell) || isTick(cell) })
	return len(cells) > 0 && 10*fitting >= 9*len(cells)
}

func isTick(cell string) bool { return cell == "x" || cell == "X" }

func (t *table) labelledMatrix(at int) (matrixPlan, bool) {
	top, body := t.rows[at].cells, t.rows[at+1:]
	labels, cells := columnOf(body, 0), cellsOf(body, 1)
	if !areMatrixCells(cells) || !distinct(labels) || len(top) < 2 {
		return matrixPlan{}, false
	}
	m := matrixPlan{first: at + 1, columns: top[1:], rowLabels: true}
	// R and aligned text leave out the corner.
	if top[0] != "" && (slices.ContainsFunc(body, func(r row) bool { return len(r.cells) > len(top) }) || top[0] == cellAt(labels, 0)) {
		m.columns = top
	}
	m.width = len(m.columns)
	isColumn := setOf(m.columns)
	shared := countFunc(labels, func(label string) bool { return isColumn[label] })
	square, plainCorner := t.rowCount(m.first, m.width) == m.width, !isNumeric(top[0]) && (top[0] == "" || !isNumeric(top[1]) || m.width > 2)
	switch {
	case m.width < 2 || !distinct(m.columns):
		return m, false
	case square && shared == len(labels):
		return m, plainCorner || m.width > 3
	case square && plainCorner && m.width > 2 && areSameLabels(labels, m.columns):
		m.byPlace = true
		return m, true
	case plainCorner && !mostlyNumeric(labels) && 2*shared > len(labels) && shared > 1:
		return m, true
	}
	m.twoMode = shared == 0 || mostlyNumeric(labels)
	blanks := countFunc(cells, isBlank) + len(body)*m.width - len(cells)
	return m, plainCorner && !namesEnds(top) && m.width > 2 && 5*blanks >= len(body)*m.width &&
		(!mostlyNumeric(labels) && (top[0] == "" || !isNumeric(top[1])) && (top[0] == "" || !t.isHeaderByNumbers(at)) ||
			top[0] == "" && m.width > 3 && all(cells, func(cell string) bool { return cell == "" || isBit(cell) }))
}

// areSameLabels allows for the column names that R makes ("New.York", "X1", "V1"),
// and for one side that is only numbered.
func areSameLabels(rows, columns []string) bool {
	same := true
	for i, label := range rows {
		key := headerKey(cellAt(columns, i))
		same = same && (key == headerKey(label) || key == "x"+headerKey(label) || key == "v"+headerKey(label))
	}
	pair, _, _ := findPair(columns[:2])
	return same || isSequence(columns) || isSequence(rows) && len(columns) > 3 && !namesEnds(columns) && pair < 0
}

// bareMatrix recognises a square of numbers with labels on one side at most.
func (t *table) bareMatrix(start int) (matrixPlan, bool) {
	top := t.rows[start].cells
	width := max(len(top), t.rows[start].span)
	if t.mark == ' ' || !slices.Contains(top, "") && all(t.rows[start:], func(r row) bool { return len(r.cells) == len(top) }) {
		width = len(top)
	}
	m := matrixPlan{first: start, width: width, byPlace: true}
	switch rows := t.rowCount(start, width+1); {
	case rows == width+1 && distinct(top) && (!slices.ContainsFunc(top, isNumeric) || isSequence(top)) && !namesEnds(top):
		m.first, m.columns = start+1, top
	case rows == width-1 && !isNumeric(top[0]) && distinct(columnOf(t.rows[start:], 0)):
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
	symmetric, hollow := true, true
	for i, r := range body {
		hollow = hollow && isBlank(cellAt(r.cells, skip+i))
		for j := range i {
			symmetric = symmetric && cellAt(r.cells, skip+j) == cellAt(body[j].cells, skip+i)
		}
	}
	const tooWideForEdges = 8
	return areMatrixCells(cells) && (symmetric || hollow || m.width >= tooWideForEdges ||
		all(cells, func(cell string) bool { return cell == "" || isBit(cell) }) || m.width > 3 && countFunc(cells, isBlank) > m.width)
}

// assumedMatrix is the plan for a table that the user calls a matrix.
func (t *table) assumedMatrix(start int) matrixPlan {
	top := t.rows[start].cells
	m := matrixPlan{first: start}
	if t.choices.Header == yes || t.choices.Header == "" && (top[0] == "" || !areMatrixCells(top[1:])) {
		m.first, m.columns = start+1, top
	}
	m.rowLabels = top[0] == "" && m.columns != nil || !mostlyNumeric(columnOf(t.rows[m.first:], 0))
	for _, r := range t.rows[start:] {
		m.width = max(m.width, len(r.cells))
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
	var from int32
	switch {
	case m.hasTotals() && (totalWords.has(label) || m.byPlace && i == m.width-1):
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
