package dl

import (
	"slices"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
)

// span returns the columns that a row of a DL matrix has cells for.
func (t *dlData) span(row int) (first, end int) {
	diagonal := 1
	if t.noDiagonal {
		diagonal = 0
	}
	switch {
	case row < 0:
		return 0, t.columns
	case t.layout == "lowerhalf":
		return 0, min(row+diagonal, t.columns)
	case t.layout == "upperhalf":
		return row + 1 - diagonal, t.columns
	}
	return 0, t.columns
}

func (t *dlData) startSheet() {
	if t.row, t.column = -1, -1; !t.embedded[1] {
		t.column = t.columns
	}
	t.advance()
}

// advance moves to the next place for which the file has a word.
func (t *dlData) advance() {
	for t.row < t.rows {
		first, end := t.span(t.row)
		if t.column = max(t.column+1, first); t.noDiagonal && t.column == t.row {
			t.column++
		}
		if t.column < end {
			return
		}
		if t.row, t.column = t.row+1, -1; t.embedded[0] {
			return
		}
	}
}

func (t *dlData) matrixWord(word string, line int) {
	if t.row >= t.rows && t.sheet+1 < t.matrices {
		t.endSheet()
		t.sheet++
		t.startSheet()
	}
	switch {
	case t.Err != nil:
		return
	case t.row >= t.rows:
		t.Fail(report.Refuse(line, "the matrix has more than %d by %d cells", t.rows, t.columns))
	case t.row < 0:
		t.place(1, t.column, word)
	case t.column < 0:
		t.place(0, t.row, word)
	case word != "0" && t.Within(len(t.pending), report.MaxEdges, "edge"):
		t.pending = append(t.pending, dlCell{t.row, t.column, word, line})
	}
	t.advance()
}

// dlCell waits until the labels of all rows are known.
type dlCell struct {
	row, column int
	word        string
	line        int
}

func (t *dlData) place(side, i int, label string) {
	*draft.GrownTo(&t.nodes[side], int32(i)) = t.node(side, label)
}

func (t *dlData) close(line int) {
	if !t.isMatrix() {
		if missing := t.rows - len(t.IDs.Names); missing > 0 && !t.twoMode {
			t.Note("The header counts %s more than the data name; they are left out.", report.Counted(missing, "node"))
		}
		return
	}
	if t.row < t.rows || t.sheet+1 < t.matrices {
		t.Fail(report.Refuse(line, "the matrix ends before its %d by %d cells; the file may have been cut short", t.rows, t.columns))
		return
	}
	t.endSheet()
}

// endSheet adds the cells of a matrix that is complete.
func (t *dlData) endSheet() {
	cells := t.pending
	if t.pending = t.pending[:0]; t.Err != nil || !t.wanted() {
		return
	}
	for side := range t.nodes {
		if !t.twoMode && t.embedded[1-side] && !t.embedded[side] {
			t.nodes[side] = t.nodes[1-side]
		}
	}
	for _, c := range cells {
		t.Cell(t.nodes[0][c.row], t.nodes[1][c.column], c.word, c.line)
	}
	if t.Matrix = !t.twoMode && !t.declareSidesApart(); t.Matrix {
		t.EndMatrix()
	}
}

// declareSidesApart finds two modes in a square matrix whose rows and columns share no label.
func (t *dlData) declareSidesApart() bool {
	isRow := make([]bool, len(t.IDs.Names))
	for _, node := range t.nodes[0] {
		isRow[node] = true
	}
	if slices.ContainsFunc(t.nodes[1], func(node int32) bool { return isRow[node] }) {
		return false
	}
	for side, nodes := range t.nodes {
		for _, node := range nodes {
			t.SetMode(node, uint8(side))
		}
	}
	return true
}
