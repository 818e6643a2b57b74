package format

import (
	"slices"
	"strconv"
	"strings"
)

// marketReader reads Matrix Market files, sparse and dense.
type marketReader struct {
	*draft
	banner                 []string
	rows, columns, entries int
	// row and column are the place of a dense file's next value.
	row, column int
}

func sniffMatrixMarket(d *draft, _ string) bool {
	return hasPrefixFold(strings.TrimLeft(head(d.text, 100), "% \n"), "MatrixMarket")
}

func (m *marketReader) is(word string) bool { return slices.Contains(m.banner, word) }

func readMatrixMarket(d *draft) error {
	m := &marketReader{draft: d, banner: strings.Fields(strings.ToLower(head(firstLine(trim(d.text)), 200)))}
	if m.is("complex") && d.choices.Weight != none {
		return refuse(1, "the matrix has complex values, which cannot be weights").offer(ignoreWeights)
	}
	s := scanRows(d.text, spaced, row{})
	read, sized := 0, false
	for d.err == nil && s.next() {
		switch {
		case s.marked:
		case !sized:
			m.readSize(s.cells, s.line)
			sized = true
		case m.is("array"):
			read += m.denseValues(s.cells, s.line)
		default:
			m.entry(s.cells, s.line)
			read++
		}
	}
	if read < m.entries {
		d.fail(refuse(s.line, "the file ends after %d of its %d entries; it may have been cut short", read, m.entries))
	} else if read > m.entries {
		d.note("The file declares %d entries and has %d; all are read.", m.entries, read)
	}
	d.matrix = m.rows == m.columns
	return s.err
}

func (m *marketReader) readSize(cells []string, line int) {
	if len(cells) < 2 || !all(cells, isWhole) {
		m.fail(refuse(line, "the numbers of rows, columns and entries should stand here, not %s", quote(strings.Join(cells, " "))))
		return
	}
	m.rows, m.columns, m.entries = declaredCount(cells[0]), declaredCount(cells[1]), declaredCount(cellAt(cells, 2))
	if m.rows == m.columns {
		m.declareNumbered(m.rows)
	} else if m.within(m.rows+m.columns, maxNodes, "node") {
		m.note(`The matrix is not square, so its rows and columns are two kinds of node, named "row 1" and "column 1".`)
		m.declareTwoModes(m.rows, m.columns)
	}
	if !m.is("array") {
		m.within(m.entries/2, maxEdges, "edge")
		return
	}
	if m.entries = m.rows * m.columns; m.is("symmetric") {
		m.entries = m.rows * (m.rows + 1) / 2
	}
}

func (d *draft) declareTwoModes(rows, columns int) {
	for i := range rows {
		d.declare("row "+strconv.Itoa(i+1), 0)
	}
	for i := range columns {
		d.declare("column "+strconv.Itoa(i+1), 0)
	}
}

func (m *marketReader) put(row, column int, value string, line int) {
	if m.rows != m.columns {
		column += m.rows
	}
	m.cell(int32(row), int32(column), value, line)
}

func (m *marketReader) entry(cells []string, line int) {
	row, column := declaredCount(cells[0]), declaredCount(cellAt(cells, 1))
	if row < 1 || row > m.rows || column < 1 || column > m.columns {
		m.fail(refuse(line, "%s is not an entry of a %d by %d matrix, whose rows and columns count from 1",
			quote(strings.Join(cells, " ")), m.rows, m.columns))
		return
	}
	value := cellAt(cells, 2)
	if value == "" || m.is("complex") {
		value = "1"
	}
	m.put(row-1, column-1, value, line)
}

// denseValues reads column by column; a symmetric file has only the lower triangle.
func (m *marketReader) denseValues(cells []string, line int) int {
	if m.is("complex") {
		cells = cells[:1]
	}
	for _, value := range cells {
		if m.column >= m.columns || m.row >= m.rows {
			m.fail(refuse(line, "the matrix has more than %d values", m.entries))
			break
		}
		m.put(m.row, m.column, value, line)
		if m.row++; m.row == m.rows {
			if m.row, m.column = 0, m.column+1; m.is("symmetric") {
				m.row = m.column
			}
		}
	}
	return len(cells)
}
