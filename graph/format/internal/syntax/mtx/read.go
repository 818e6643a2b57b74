// Package mtx reads Matrix Market files, sparse and dense.
package mtx

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

type reader struct {
	*draft.Draft
	size
	dense, complex, symmetric, skew bool
	// sized is false for a sparse file that does not give its size.
	sized bool
	// row and column are the place of a dense file's next value.
	row, column int
}

func hasBanner(text string) bool {
	return scan.HasPrefixFold(strings.TrimLeft(scan.Head(text, 100), "% \n"), "MatrixMarket")
}

// Sniff recognises the format by its banner, or else by its line of sizes.
func Sniff(d *draft.Draft, start string) bool {
	return hasBanner(d.Text) || d.Choices.Header == "" && lacksOnlyBanner(start, d.Hinted("mtx"))
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	r := &reader{Draft: d}
	if err := r.readBanner(); err != nil {
		return err
	}
	start := scan.AfterComments(d.Text)
	awaitsSize := r.dense || startsWithSize(start)
	if !awaitsSize {
		r.doWithoutSize(strings.TrimSuffix(d.Text, start), start)
	}
	s, read := scan.Rows(d.Text, scan.Spaced, scan.Row{}), 0
	for d.Err == nil && s.Next() {
		switch {
		case s.Marked:
		case awaitsSize:
			r.readSize(strings.Join(s.Cells, " "), s.Line)
			awaitsSize = false
		case r.dense:
			read += r.denseValues(s.Cells, s.Line)
		default:
			r.entry(s.Cells, s.Line)
			read++
		}
	}
	if read < r.entries {
		d.Fail(report.Refuse(s.Line, "the file ends after %d of its %d entries; it may have been cut short", read, r.entries))
	} else if read > r.entries && r.sized {
		d.Note("The file declares %d entries and has %d; all are read.", r.entries, read)
	}
	d.Matrix = r.rows == r.columns
	return s.Err
}

func (r *reader) readBanner() error {
	if !hasBanner(r.Text) {
		r.Note("The file has no Matrix Market banner, and is read as a sparse matrix whose first line gives its size.")
		return nil
	}
	words := strings.Fields(strings.ToLower(scan.Head(scan.FirstLine(scan.Trim(r.Text)), 200)))
	is := func(word string) bool { return slices.Contains(words, word) }
	r.dense, r.complex, r.symmetric, r.skew = is("array"), is("complex"), is("symmetric") || is("hermitian"), is("skew-symmetric")
	switch {
	case is("vector"):
		return report.Refuse(1, "the file holds a vector, and a network needs a matrix")
	case r.complex && r.Choices.Weight != report.None:
		return report.Refuse(1, "the matrix has complex values, which cannot be weights").Offer(report.IgnoreWeights)
	case r.skew:
		r.Note("The matrix is skew-symmetric, so each pair is read as one edge, in the direction in which its weight is positive.")
		r.DeclareDirected(true)
	case r.symmetric:
		r.DeclareDirected(false)
	}
	return nil
}

func (r *reader) doWithoutSize(comments, entries string) {
	if s, found := commentedSize(comments, entries); found {
		r.Note("The size of the matrix is taken from a comment.")
		r.declare(s)
	} else {
		r.Note("The file does not give the size of its matrix, so its nodes are those that have an entry.")
	}
}

func (r *reader) readSize(text string, line int) {
	s, numbers := parseSize(text)
	if numbers == 0 {
		r.Fail(report.Refuse(line, "the numbers of rows and columns should stand here, not %s", report.Quote(text)))
		return
	}
	if r.declare(s); !r.dense {
		r.Within(s.entries/2, report.MaxEdges, "edge")
		return
	}
	switch r.row = r.firstRow(); {
	case r.skew:
		r.entries = s.rows * (s.rows - 1) / 2
	case r.symmetric:
		r.entries = s.rows * (s.rows + 1) / 2
	default:
		r.entries = s.rows * s.columns
	}
}

func (r *reader) declare(s size) {
	if r.size, r.sized = s, true; s.rows == s.columns {
		r.DeclareNumbered(s.rows)
	} else if r.Within(s.rows+s.columns, report.MaxNodes, "node") {
		r.Note(`The matrix is not square, so its rows and columns are two kinds of node, named "row 1" and "column 1".`)
		r.DeclareTwoModes(s.rows, s.columns)
		r.DeclareDirected(false)
	}
}

// put takes a row and a column that count from 0.
func (r *reader) put(row, column int, value string, line int) {
	if r.rows != r.columns {
		column += r.rows
	}
	if positive, negative := strings.CutPrefix(value, "-"); negative && r.skew {
		row, column, value = column, row, positive
	}
	r.Cell(int32(row), int32(column), value, line)
}

func (r *reader) entry(cells []string, line int) {
	value := scan.CellAt(cells, 2)
	if value == "" || r.complex {
		value = "1"
	}
	switch row, column := scan.DeclaredCount(cells[0]), scan.DeclaredCount(scan.CellAt(cells, 1)); {
	case r.has(row, column):
		r.put(row-1, column-1, value, line)
	case r.sized:
		r.Fail(report.Refuse(line, "%s is not an entry of a %d by %d matrix, whose rows and columns count from 1",
			report.Quote(strings.Join(cells, " ")), r.rows, r.columns))
	case len(cells) < 2 || !scan.All(cells[:2], scan.IsWhole):
		r.Fail(report.Refuse(line, "the numbers of a row and of a column should stand here, not %s", report.Quote(strings.Join(cells, " "))))
	default:
		r.put(int(r.Node(cells[0])), int(r.Node(cells[1])), value, line)
	}
}

// firstRow is where a dense file's column starts: a symmetric one has only the lower triangle, and a skew one not its diagonal.
func (r *reader) firstRow() int {
	switch {
	case r.skew:
		return r.column + 1
	case r.symmetric:
		return r.column
	}
	return 0
}

// denseValues reads column by column.
func (r *reader) denseValues(cells []string, line int) int {
	if r.complex {
		cells = cells[:1]
	}
	for _, value := range cells {
		if r.column >= r.columns || r.row >= r.rows {
			r.Fail(report.Refuse(line, "the matrix has more than %d values", r.entries))
			break
		}
		r.put(r.row, r.column, value, line)
		if r.row++; r.row == r.rows {
			r.column++
			r.row = r.firstRow()
		}
	}
	return len(cells)
}
