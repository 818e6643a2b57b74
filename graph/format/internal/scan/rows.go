package scan

import (
	"strings"

	"larkspur/graph/format/internal/report"
)

// Spaced is the dialect of the formats whose words stand between spaces.
var Spaced = Dialect{Separator: BySpace, Quote: '"'}

// Separator is what stands between cells. A space stands for any run of spaces and tabs.
type Separator struct {
	Name string
	Mark byte
}

// The separators.
var (
	ByTab       = Separator{"tab", '\t'}
	BySemicolon = Separator{"semicolon", ';'}
	ByComma     = Separator{"comma", ','}
	BySpace     = Separator{"space", ' '}
	ByAlignment = Separator{"aligned", ' '}
	ByColon     = Separator{"colon", ':'}
	// Separators has first those that names are least likely to hold.
	Separators = []Separator{ByTab, BySemicolon, {"pipe", '|'}, ByComma, BySpace, ByAlignment, ByColon}
)

// Dialect is how a table is spelled.
type Dialect struct {
	Separator
	Quote byte
	// Indent counts the empty columns to the left of the table.
	Indent int
}

// Row is a table's row. Its cells are trimmed, and it has no empty ones at its end.
type Row struct {
	Cells []string
	// Span counts the cells with the empty ones at the end.
	Span         int
	Line, Offset int
	// Marked is set where the row starts as a comment does.
	Marked bool
}

// RowScanner yields the rows that are not empty. A row's cells are pieces of
// the text, in a list that the next row reuses, so scanning allocates nothing.
type RowScanner struct {
	Dialect
	Row
	text           string
	At, LinesAbove int
	Err            error
}

// Rows scans a text from a row on; the zero Row is its start.
func Rows(text string, spelling Dialect, from Row) *RowScanner {
	return &RowScanner{Dialect: spelling, text: text, At: from.Offset, LinesAbove: max(0, from.Line-1)}
}

// Next moves to the next row, and reports false at the end or at a fault.
func (s *RowScanner) Next() bool {
	for s.At < len(s.text) && s.Err == nil {
		s.LinesAbove++
		if s.text[s.At] == '\n' {
			s.At++
			continue
		}
		s.Cells, s.Line, s.Offset = s.Cells[:0], s.LinesAbove, s.At
		s.skipPadding()
		s.Marked = IsMarked(s.text[s.At:])
		s.split()
		s.Span = len(s.Cells)
		for len(s.Cells) > 0 && s.Cells[len(s.Cells)-1] == "" {
			s.Cells = s.Cells[:len(s.Cells)-1]
		}
		if len(s.Cells) > 0 && s.Err == nil {
			s.outdent()
			return true
		}
	}
	return false
}

func (s *RowScanner) outdent() {
	if s.Indent > 0 && LeadingEmpty(s.Cells) >= s.Indent {
		s.Cells, s.Span = append(s.Cells[:0], s.Cells[s.Indent:]...), s.Span-s.Indent
	}
}

// LeadingEmpty counts the empty cells with which a row starts.
func LeadingEmpty(cells []string) int {
	for i, cell := range cells {
		if cell != "" {
			return i
		}
	}
	return len(cells)
}

func (s *RowScanner) skipPadding() {
	for s.At < len(s.text) && (s.text[s.At] == ' ' || s.text[s.At] == '\t' && s.Mark != '\t') {
		s.At++
	}
}

// split reads cells up to and past the end of the row.
func (s *RowScanner) split() {
	for {
		s.Cells = append(s.Cells, s.cell())
		if s.At++; s.At > len(s.text) || s.text[s.At-1] == '\n' {
			return
		}
		if len(s.Cells) > report.MaxNodes {
			s.Err = report.Refuse(s.Line, "the row has more than %s, which is the limit", report.Counted(report.MaxNodes, "cell"))
			return
		}
		s.skipPadding()
	}
}

// cell reads a cell and stops at the separator or line end after it.
func (s *RowScanner) cell() string {
	start := s.At
	if start < len(s.text) {
		switch first := s.text[start]; {
		case first == s.Quote:
			if cell, quoted := s.quotedCell(); quoted {
				return cell
			}
		case first == '{' && len(s.Cells) == 2: // the dictionary that NetworkX writes
			s.At += len(FirstLine(s.text[start:]))
			if cell := Trim(s.text[start:s.At]); strings.HasSuffix(cell, "}") {
				return cell
			}
		case first == '#' && s.Mark == ' ' && len(s.Cells) >= 2: // a comment after the edge
			s.At += len(FirstLine(s.text[start:]))
			return ""
		}
	}
	s.At = s.cellEnd(start)
	return Trim(s.text[start:s.At])
}

func (s *RowScanner) cellEnd(i int) int {
	text, mark := s.text, s.Mark
	if mark != ' ' {
		for i < len(text) && text[i] != mark && text[i] != '\n' {
			i++
		}
		return i
	}
	for ; i < len(text); i++ {
		if c := text[i]; c <= ' ' && (c == '\t' || c == '\n' || c == ' ' && s.spaceSeparates(i)) {
			break
		}
	}
	return i
}

func (s *RowScanner) spaceSeparates(i int) bool {
	return s.Separator != ByAlignment || i+1 == len(s.text) || s.text[i+1] <= ' '
}

// quotedCell reads a cell in which a quote is doubled, as spreadsheets have
// it, or else follows a backslash, as in R. It reports false for a cell that
// only starts with a quote, such as `"Big" Joe`.
func (s *RowScanner) quotedCell() (string, bool) {
	mark := string(s.Quote)
	closing, escaped := s.closingQuote(s.Quote)
	escapes := [...]byte{s.Quote, '\\'}
	if closing > 0 && s.text[closing-1] == '\\' {
		escapes = [...]byte{'\\', s.Quote}
	}
	for i, escape := range escapes {
		if i > 0 || escape != s.Quote {
			closing, escaped = s.closingQuote(escape)
		}
		end, ends := s.endAfterQuote(closing)
		if !ends {
			continue
		}
		cell := s.text[s.At+1 : closing]
		if escaped {
			cell = strings.ReplaceAll(cell, string(escape)+mark, mark)
		}
		s.At, s.LinesAbove = end, s.LinesAbove+strings.Count(cell, "\n")
		return Trim(cell), true
	}
	if s.Quote == '"' && !s.Marked && s.Mark != ' ' && !strings.Contains(s.text[s.At+1:s.cellEnd(s.At)], mark) {
		s.Err = report.Refuse(s.LinesAbove, "a quote opens at %s and is not closed at the end of a cell; close it or remove it",
			report.Quote(FirstLine(s.text[s.At:])))
	}
	return "", false
}

// closingQuote returns -1 where there is none. Only between true separators
// may a cell run over several lines.
func (s *RowScanner) closingQuote(escape byte) (at int, escaped bool) {
	oneLine := s.Marked || s.Mark == ' ' || s.Quote != '"' || escape != s.Quote
	for i := s.At + 1; i < len(s.text); i++ {
		switch c := s.text[i]; {
		case c == escape && i+1 < len(s.text) && s.text[i+1] == s.Quote:
			i, escaped = i+1, true
		case c == s.Quote:
			return i, escaped
		case c == '\n' && oneLine:
			return -1, false
		}
	}
	return -1, false
}

// endAfterQuote reports whether the cell ends after a quote, and where.
func (s *RowScanner) endAfterQuote(closing int) (int, bool) {
	if closing < 0 {
		return 0, false
	}
	for i := closing + 1; i < len(s.text); i++ {
		if c := s.text[i]; c == s.Mark || c == '\n' || c == '\t' && s.Mark == ' ' {
			return i, true
		} else if c != ' ' && c != '\t' {
			return 0, false
		}
	}
	return len(s.text), true
}

// SplitLine returns the cells of a single line.
func SplitLine(line string, spelling Dialect) []string {
	s := Rows(line, spelling, Row{})
	s.Next()
	return s.Cells
}
