package format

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
		t.sheet++
		t.startSheet()
	}
	switch {
	case t.err != nil:
		return
	case t.row >= t.rows:
		t.fail(refuse(line, "the matrix has more than %d by %d cells", t.rows, t.columns))
	case t.row < 0:
		t.place(1, t.column, word)
	case t.column < 0:
		t.place(0, t.row, word)
	case word != "0" && t.within(len(t.pending), maxEdges, "edge"):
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
	*grownTo(&t.nodes[side], int32(i)) = t.node(label)
}

func (t *dlData) close(line int) {
	if !t.isMatrix() {
		if missing := t.rows - len(t.ids.names); missing > 0 && !t.twoMode {
			t.note("The header counts %s more than the data name; they are left out.", counted(missing, "node"))
		}
		return
	}
	if t.row < t.rows || t.sheet+1 < t.matrices {
		t.fail(refuse(line, "the matrix ends before its %d by %d cells; the file may have been cut short", t.rows, t.columns))
		return
	}
	for side := range t.nodes {
		if !t.twoMode && t.embedded[1-side] && !t.embedded[side] {
			t.nodes[side] = t.nodes[1-side]
		}
	}
	for _, c := range t.pending {
		t.cell(t.nodes[0][c.row], t.nodes[1][c.column], c.word, c.line)
	}
	t.matrix = !t.twoMode
}
