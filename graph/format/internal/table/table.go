// Package table reads rows and cells: edge tables, matrices, adjacency lists and tables of nodes.
package table

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
	"larkspur/internal/csvtext"
)

// table is a text of rows and cells, with the sample from which its kind and
// its columns are guessed.
type table struct {
	*draft.Draft
	scan.Dialect
	// rows are the first rows that are not comments; comments are those among them.
	rows, comments []scan.Row
	// complete is set where rows are all that there is.
	complete bool
	// width is the usual number of cells in a row.
	width int
}

func newTable(d *draft.Draft) (*table, error) {
	t := &table{Draft: d, Dialect: findDialect(d)}
	d.Reading.Used.Separator = t.Name
	if err := t.sample(); err != nil {
		return nil, err
	}
	indent := report.MaxNodes
	for _, r := range t.rows {
		if filled(r.Cells) > 1 {
			indent = min(indent, scan.LeadingEmpty(r.Cells))
		}
	}
	if indent > 0 && indent < report.MaxNodes {
		t.Indent = indent
		return t, t.sample()
	}
	return t, nil
}

func (t *table) scan(from scan.Row) *scan.RowScanner { return scan.Rows(t.Text, t.Dialect, from) }

func (t *table) sample() error {
	t.rows, t.comments, t.Reading.Preview, t.complete = nil, nil, nil, true
	s, cells := t.scan(scan.Row{}), 0
	for t.complete && s.Next() {
		if s.Marked && len(t.comments) == scan.SampleRows || t.isRule(s.Row) {
			continue
		}
		r := s.Row
		r.Cells, cells = slices.Clone(r.Cells), cells+len(r.Cells)
		if r.Marked {
			t.comments = append(t.comments, r)
		} else {
			t.rows = append(t.rows, r)
		}
		t.complete = len(t.rows) < scan.SampleRows && cells < scan.SampleBytes
	}
	// Where nearly every row starts with a hashtag, those rows are the table.
	tagged := slices.DeleteFunc(slices.Clone(t.comments), func(r scan.Row) bool { return isSpacedComment(r.Cells[0]) || len(r.Cells) < 2 })
	if len(t.rows) == 0 || len(t.rows) == 1 && len(tagged) > 0 && t.rows[0].Line < tagged[0].Line {
		t.rows = append(t.rows, tagged...)
	}
	t.width = usualWidth(t.rows)
	t.preview()
	return s.Err
}

func (t *table) isRule(r scan.Row) bool {
	return r.Cells[0] != "" && !scan.IsLetter(r.Cells[0][0]) && isRule(scan.FirstLine(t.Text[r.Offset:])) ||
		r.Cells[0] == "" && t.Mark == '|' && isRule(scan.FirstLine(t.Text[r.Offset:]))
}

func usualWidth(rows []scan.Row) int {
	var widths []int
	for _, r := range rows {
		if filled(r.Cells) > 1 {
			widths = append(widths, len(r.Cells))
		}
	}
	width, _ := mode(widths)
	return width
}

func (t *table) preview() { t.previewFrom(t.rows) }

func (t *table) previewFrom(rows []scan.Row) {
	const mostShown = 40
	t.Reading.Preview = nil
	for _, r := range rows[:min(len(rows), report.PreviewRows)] {
		t.Reading.Preview = append(t.Reading.Preview, shortened(r.Cells[:min(len(r.Cells), mostShown)]))
	}
}

func shortened(cells []string) []string {
	copies := make([]string, len(cells))
	for i, cell := range cells {
		copies[i] = report.Shorten(cell, report.PreviewWidth)
	}
	return copies
}

// Read tells the kinds of table apart, unless one was chosen.
func Read(d *draft.Draft) error {
	// Counting lines is much faster than reading them up to the limit of edges.
	const mostRows = report.MaxEdges + report.MaxNodes
	if len(d.Text) > 2*mostRows && !d.Within(scan.FilledLines(d.Text, mostRows+1), mostRows, "row") {
		return nil
	}
	chosen := d.Choices.Format
	if (chosen == "" || chosen == report.AdjacencyList) && d.Choices.Separator == "" && hasColonHeads(d.Text) {
		return readColonLists(d)
	}
	t, err := newTable(d)
	if err != nil || len(t.rows) == 0 {
		return err
	}
	if d.Choices.Source != "" || d.Choices.Target != "" {
		chosen = cmp.Or(chosen, report.EdgeList)
	}
	if (chosen == "" || chosen == report.AdjacencyList) && isMultiline(t.rows) {
		return t.readMultiline()
	}
	if chosen == "" && d.Extension != report.AdjacencyList || chosen == report.AdjacencyMatrix {
		if m, found := t.findMatrix(chosen != ""); found {
			return t.readMatrix(m)
		}
	}
	if chosen == "" && d.Hinted(report.SIF) && !heading.NamesEnds(t.rows[0].Cells) || chosen == report.SIF {
		return t.readLists(report.SIF, 0)
	}
	top := t.findTop()
	if (chosen == "" || chosen == report.AdjacencyList) && (d.Choices.Weight == "" || d.Choices.Weight == report.None) {
		if n, found := t.findNominations(top); found {
			return t.readNominations(top, n)
		}
	}
	if chosen == "" && top.header == nil {
		if chosen, err = t.guessLists(t.rows[top.body:]); err != nil {
			return err
		}
	}
	if chosen == report.SIF || chosen == report.AdjacencyList {
		return t.readLists(chosen, top.listsStart())
	}
	if d.Hinted("ncol") && chosen == "" {
		d.Reading.Used.Format = "ncol"
	}
	return t.readEdges(top)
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
func (t *table) isAtEnd(r scan.Row) bool {
	s := t.scan(r)
	return s.Next() && !s.Next()
}

// HasEdgeHeader reports whether one of a table's first rows names the two ends of an edge.
func HasEdgeHeader(d *draft.Draft) bool {
	t, err := newTable(d)
	return err == nil && slices.ContainsFunc(t.rows, func(r scan.Row) bool { return heading.NamesEnds(r.Cells) })
}
