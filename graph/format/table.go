package format

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/internal/csvtext"
)

// table is a text of rows and cells, with the sample from which its kind and
// its columns are guessed.
type table struct {
	*draft
	dialect
	// rows are the first rows that are not comments; comments are those among them.
	rows, comments []row
	// complete is set where rows are all that there is.
	complete bool
	// width is the usual number of cells in a row.
	width int
}

func newTable(d *draft) (*table, error) {
	t := &table{draft: d, dialect: d.findDialect()}
	d.reading.Used.Separator = t.name
	if err := t.sample(); err != nil {
		return nil, err
	}
	indent := maxNodes
	for _, r := range t.rows {
		if filled(r.cells) > 1 {
			indent = min(indent, leadingEmpty(r.cells))
		}
	}
	if indent > 0 && indent < maxNodes {
		t.indent = indent
		return t, t.sample()
	}
	return t, nil
}

func (t *table) scan(from row) *rowScanner { return scanRows(t.text, t.dialect, from) }

func (t *table) sample() error {
	t.rows, t.comments, t.reading.Preview, t.complete = nil, nil, nil, true
	s, cells := t.scan(row{}), 0
	for t.complete && s.next() {
		if s.marked && len(t.comments) == sampleRows || t.isRule(s.row) {
			continue
		}
		r := s.row
		r.cells, cells = slices.Clone(r.cells), cells+len(r.cells)
		if r.marked {
			t.comments = append(t.comments, r)
		} else {
			t.rows = append(t.rows, r)
		}
		t.complete = len(t.rows) < sampleRows && cells < sampleBytes
	}
	// Where nearly every row starts with a hashtag, those rows are the table.
	tagged := slices.DeleteFunc(slices.Clone(t.comments), func(r row) bool { return isSpacedComment(r.cells[0]) || len(r.cells) < 2 })
	if len(t.rows) == 0 || len(t.rows) == 1 && len(tagged) > 0 && t.rows[0].line < tagged[0].line {
		t.rows = append(t.rows, tagged...)
	}
	t.width = usualWidth(t.rows)
	t.preview()
	return s.err
}

func (t *table) isRule(r row) bool {
	return r.cells[0] != "" && !isLetter(r.cells[0][0]) && isRule(firstLine(t.text[r.offset:])) ||
		r.cells[0] == "" && t.mark == '|' && isRule(firstLine(t.text[r.offset:]))
}

func usualWidth(rows []row) int {
	var widths []int
	for _, r := range rows {
		if filled(r.cells) > 1 {
			widths = append(widths, len(r.cells))
		}
	}
	width, _ := mode(widths)
	return width
}

func (t *table) preview() { t.previewFrom(t.rows) }

func (t *table) previewFrom(rows []row) {
	t.reading.Preview = nil
	for _, r := range rows[:min(len(rows), previewRows)] {
		t.reading.Preview = append(t.reading.Preview, shortened(r.cells[:min(len(r.cells), previewColumns)]))
	}
}

func shortened(cells []string) []string {
	copies := make([]string, len(cells))
	for i, cell := range cells {
		copies[i] = shorten(cell, previewWidth)
	}
	return copies
}

// readTable tells the kinds of table apart, unless one was chosen.
func readTable(d *draft) error {
	// Counting lines is much faster than reading them up to the limit of edges.
	const mostRows = maxEdges + maxNodes
	if len(d.text) > 2*mostRows && !d.within(filledLines(d.text, mostRows+1), mostRows, "row") {
		return nil
	}
	chosen := d.choices.Format
	if (chosen == "" || chosen == adjacencyList) && d.choices.Separator == "" && hasColonHeads(d.text) {
		return readColonLists(d)
	}
	t, err := newTable(d)
	if err != nil || len(t.rows) == 0 {
		return err
	}
	if d.choices.Source != "" || d.choices.Target != "" {
		chosen = cmp.Or(chosen, edgeList)
	}
	if (chosen == "" || chosen == adjacencyList) && isMultiline(t.rows) {
		return t.readMultiline()
	}
	if chosen == "" && d.extension != adjacencyList || chosen == adjacencyMatrix {
		if m, found := t.findMatrix(chosen != ""); found {
			return t.readMatrix(m)
		}
	}
	if chosen == "" && d.hinted(sif) && !namesEnds(t.rows[0].cells) || chosen == sif {
		return t.readLists(sif, 0)
	}
	top := t.findTop()
	if (chosen == "" || chosen == adjacencyList) && (d.choices.Weight == "" || d.choices.Weight == none) {
		if n, found := t.findNominations(top); found {
			return t.readNominations(top, n)
		}
	}
	if chosen == "" && top.header == nil {
		if chosen, err = t.guessLists(t.rows[top.body:]); err != nil {
			return err
		}
	}
	if chosen == sif || chosen == adjacencyList {
		return t.readLists(chosen, top.listsStart(t))
	}
	if d.hinted("ncol") && chosen == "" {
		d.reading.Used.Format = "ncol"
	}
	return t.readEdges(top)
}

// findColumn finds a column by its name, else by its number from 1, or returns -1.
func findColumn(names []string, wanted string) int {
	wanted = trim(wanted)
	if i := slices.Index(names, wanted); i >= 0 {
		return i
	}
	if i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(cleanName(name), cleanName(wanted)) }); i >= 0 {
		return i
	}
	if number, whole := wholeNumber(wanted); whole && number <= len(names) {
		return number - 1
	}
	return -1
}

func quoteAll(names []string) string {
	var quoted []string
	for _, name := range names[:min(len(names), previewColumns)] {
		quoted = append(quoted, quote(name))
	}
	return strings.Join(quoted, ", ")
}

// plainName takes off what keeps a spreadsheet from reading a name as a
// formula or a number: '=x and ="007".
func plainName(cell string) string {
	switch {
	case cell == "":
	case cell[0] == '\'':
		return csvtext.Unguard(cell)
	case cell[0] == '=' && len(cell) > 3 && cell[1] == '"' && strings.IndexByte(cell[2:], '"') == len(cell)-3:
		return cell[2 : len(cell)-1]
	}
	return cell
}

// isAtEnd reports whether a row is the file's last.
func (t *table) isAtEnd(r row) bool {
	s := t.scan(r)
	return s.next() && !s.next()
}
