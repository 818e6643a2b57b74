package format

import "strings"

// separator is what stands between cells. A space stands for any run of spaces and tabs.
type separator struct {
	name string
	mark byte
}

var (
	byTab       = separator{"tab", '\t'}
	bySemicolon = separator{"semicolon", ';'}
	byComma     = separator{"comma", ','}
	bySpace     = separator{"space", ' '}
	byAlignment = separator{"aligned", ' '}
	byColon     = separator{"colon", ':'}
	// separators has first those that names are least likely to hold.
	separators = []separator{byTab, bySemicolon, {"pipe", '|'}, byComma, bySpace, byAlignment, byColon}
)

func separatorNames() []string {
	var names []string
	for _, s := range separators {
		names = append(names, s.name)
	}
	return names
}

// dialect is how a table is spelled.
type dialect struct {
	separator
	quote byte
	// indent counts the empty columns to the left of the table.
	indent int
}

// row is a table's row. Its cells are trimmed, and it has no empty ones at its end.
type row struct {
	cells []string
	// span counts the cells with the empty ones at the end.
	span         int
	line, offset int
	// marked is set where the row starts as a comment does.
	marked bool
}

// rowScanner yields the rows that are not empty. A row's cells are pieces of
// the text, in a list that the next row reuses, so scanning allocates nothing.
type rowScanner struct {
	dialect
	row
	text           string
	at, linesAbove int
	err            error
}

func scanRows(text string, spelling dialect, from row) *rowScanner {
	return &rowScanner{dialect: spelling, text: text, at: from.offset, linesAbove: max(0, from.line-1)}
}

func (s *rowScanner) next() bool {
	for s.at < len(s.text) && s.err == nil {
		s.linesAbove++
		if s.text[s.at] == '\n' {
			s.at++
			continue
		}
		s.cells, s.line, s.offset = s.cells[:0], s.linesAbove, s.at
		s.skipPadding()
		s.marked = isMarked(s.text[s.at:])
		s.split()
		s.span = len(s.cells)
		for len(s.cells) > 0 && s.cells[len(s.cells)-1] == "" {
			s.cells = s.cells[:len(s.cells)-1]
		}
		if len(s.cells) > 0 && s.err == nil {
			s.outdent()
			return true
		}
	}
	return false
}

func (s *rowScanner) outdent() {
	if s.indent > 0 && leadingEmpty(s.cells) >= s.indent {
		s.cells, s.span = append(s.cells[:0], s.cells[s.indent:]...), s.span-s.indent
	}
}

func leadingEmpty(cells []string) int {
	for i, cell := range cells {
		if cell != "" {
			return i
		}
	}
	return len(cells)
}

func (s *rowScanner) skipPadding() {
	for s.at < len(s.text) && (s.text[s.at] == ' ' || s.text[s.at] == '\t' && s.mark != '\t') {
		s.at++
	}
}

// split reads cells up to and past the end of the row.
func (s *rowScanner) split() {
	for {
		s.cells = append(s.cells, s.cell())
		if s.at++; s.at > len(s.text) || s.text[s.at-1] == '\n' {
			return
		}
		if len(s.cells) > maxNodes {
			s.err = refuse(s.line, "the row has more than %s, which is the limit", counted(maxNodes, "cell"))
			return
		}
		s.skipPadding()
	}
}

// cell reads a cell and stops at the separator or line end after it.
func (s *rowScanner) cell() string {
	start := s.at
	if start < len(s.text) {
		switch first := s.text[start]; {
		case first == s.quote:
			if cell, quoted := s.quotedCell(); quoted {
				return cell
			}
		case first == '{' && len(s.cells) == 2: // the dictionary that NetworkX writes
			s.at += len(firstLine(s.text[start:]))
			if cell := trim(s.text[start:s.at]); strings.HasSuffix(cell, "}") {
				return cell
			}
		case first == '#' && s.mark == ' ' && len(s.cells) >= 2: // a comment after the edge
			s.at += len(firstLine(s.text[start:]))
			return ""
		}
	}
	s.at = s.cellEnd(start)
	return trim(s.text[start:s.at])
}

func (s *rowScanner) cellEnd(i int) int {
	text, mark := s.text, s.mark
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

func (s *rowScanner) spaceSeparates(i int) bool {
	return s.separator != byAlignment || i+1 == len(s.text) || s.text[i+1] <= ' '
}

// quotedCell reads a cell in which a quote is doubled, as spreadsheets have
// it, or else follows a backslash, as in R. It reports false for a cell that
// only starts with a quote, such as `"Big" Joe`.
func (s *rowScanner) quotedCell() (string, bool) {
	mark := string(s.quote)
	closing, escaped := s.closingQuote(s.quote)
	escapes := [...]byte{s.quote, '\\'}
	if closing > 0 && s.text[closing-1] == '\\' {
		escapes = [...]byte{'\\', s.quote}
	}
	for i, escape := range escapes {
		if i > 0 || escape != s.quote {
			closing, escaped = s.closingQuote(escape)
		}
		end, ends := s.endAfterQuote(closing)
		if !ends {
			continue
		}
		cell := s.text[s.at+1 : closing]
		if escaped {
			cell = strings.ReplaceAll(cell, string(escape)+mark, mark)
		}
		s.at, s.linesAbove = end, s.linesAbove+strings.Count(cell, "\n")
		return trim(cell), true
	}
	if s.quote == '"' && !s.marked && s.mark != ' ' && !strings.Contains(s.text[s.at+1:s.cellEnd(s.at)], mark) {
		s.err = refuse(s.linesAbove, "a quote opens at %s and is not closed at the end of a cell; close it or remove it",
			quote(firstLine(s.text[s.at:])))
	}
	return "", false
}

// closingQuote returns -1 where there is none. Only between true separators
// may a cell run over several lines.
func (s *rowScanner) closingQuote(escape byte) (at int, escaped bool) {
	oneLine := s.marked || s.mark == ' ' || s.quote != '"' || escape != s.quote
	for i := s.at + 1; i < len(s.text); i++ {
		switch c := s.text[i]; {
		case c == escape && i+1 < len(s.text) && s.text[i+1] == s.quote:
			i, escaped = i+1, true
		case c == s.quote:
			return i, escaped
		case c == '\n' && oneLine:
			return -1, false
		}
	}
	return -1, false
}

// endAfterQuote reports whether the cell ends after a quote, and where.
func (s *rowScanner) endAfterQuote(closing int) (int, bool) {
	if closing < 0 {
		return 0, false
	}
	for i := closing + 1; i < len(s.text); i++ {
		if c := s.text[i]; c == s.mark || c == '\n' || c == '\t' && s.mark == ' ' {
			return i, true
		} else if c != ' ' && c != '\t' {
			return 0, false
		}
	}
	return len(s.text), true
}

// splitLine returns the cells of a single line.
func splitLine(line string, spelling dialect) []string {
	s := scanRows(line, spelling, row{})
	s.next()
	return s.cells
}
