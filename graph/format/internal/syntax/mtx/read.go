// Package mtx reads Matrix Market files.
package mtx

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// marketReader reads Matrix Market files, sparse and dense.
type marketReader struct {
	*draft.Draft
	banner                 []string
	rows, columns, entries int
	// row and column are the place of a dense file's next value.
	row, column int
}

// Sniff recognises the format by the text's start, after any comments.
func Sniff(d *draft.Draft, _ string) bool {
	return scan.HasPrefixFold(strings.TrimLeft(scan.Head(d.Text, 100), "% \n"), "MatrixMarket")
}

func (m *marketReader) is(word string) bool { return slices.Contains(m.banner, word) }

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	m := &marketReader{Draft: d, banner: strings.Fields(strings.ToLower(scan.Head(scan.FirstLine(scan.Trim(d.Text)), 200)))}
	if m.is("complex") && d.Choices.Weight != report.None {
		return report.Refuse(1, "the matrix has complex values, which cannot be weights").Offer(report.IgnoreWeights)
	}
	s := scan.Rows(d.Text, scan.Spaced, scan.Row{})
	read, sized := 0, false
	for d.Err == nil && s.Next() {
		switch {
		case s.Marked:
		case !sized:
			m.readSize(s.Cells, s.Line)
			sized = true
		case m.is("array"):
			read += m.denseValues(s.Cells, s.Line)
		default:
			m.entry(s.Cells, s.Line)
			read++
		}
	}
	if read < m.entries {
		d.Fail(report.Refuse(s.Line, "the file ends after %d of its %d entries; it may have been cut short", read, m.entries))
	} else if read > m.entries {
		d.Note("The file declares %d entries and has %d; all are read.", m.entries, read)
	}
	d.Matrix = m.rows == m.columns
	return s.Err
}

func (m *marketReader) readSize(cells []string, line int) {
	if len(cells) < 2 || !scan.All(cells, scan.IsWhole) {
		m.Fail(report.Refuse(line, "the numbers of rows, columns and entries should stand here, not %s", report.Quote(strings.Join(cells, " "))))
		return
	}
	m.rows, m.columns, m.entries = scan.DeclaredCount(cells[0]), scan.DeclaredCount(cells[1]), scan.DeclaredCount(scan.CellAt(cells, 2))
	if m.rows == m.columns {
		m.DeclareNumbered(m.rows)
	} else if m.Within(m.rows+m.columns, report.MaxNodes, "node") {
		m.Note(`The matrix is not square, so its rows and columns are two kinds of node, named "row 1" and "column 1".`)
		m.DeclareTwoModes(m.rows, m.columns)
	}
	if !m.is("array") {
		m.Within(m.entries/2, report.MaxEdges, "edge")
		return
	}
	if m.entries = m.rows * m.columns; m.is("symmetric") {
		m.entries = m.rows * (m.rows + 1) / 2
	}
}

func (m *marketReader) put(row, column int, value string, line int) {
	if m.rows != m.columns {
		column += m.rows
	}
	m.Cell(int32(row), int32(column), value, line)
}

func (m *marketReader) entry(cells []string, line int) {
	row, column := scan.DeclaredCount(cells[0]), scan.DeclaredCount(scan.CellAt(cells, 1))
	if row < 1 || row > m.rows || column < 1 || column > m.columns {
		m.Fail(report.Refuse(line, "%s is not an entry of a %d by %d matrix, whose rows and columns count from 1",
			report.Quote(strings.Join(cells, " ")), m.rows, m.columns))
		return
	}
	value := scan.CellAt(cells, 2)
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
			m.Fail(report.Refuse(line, "the matrix has more than %d values", m.entries))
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
