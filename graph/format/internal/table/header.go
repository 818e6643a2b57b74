package table

import (
	"slices"
	"strings"
	"unicode"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// tableTop says where a table's titles end and its body starts.
type tableTop struct {
	// header holds the columns' names, or is nil.
	header     []string
	headerLine int
	// body is the place of the first row of data among the sampled rows.
	body int
	// guessed is set where the header has no words that leave no doubt.
	guessed bool
	// stranger is set where the first row is taken for data though its names occur nowhere else.
	stranger bool
}

const mostTitles = 60

func (t *table) findTop() tableTop {
	if t.Choices.Header != report.No {
		if top, found := t.namedHeader(); found {
			return top
		}
	}
	top := t.skipTitles()
	if top.header == nil && t.Choices.Header == report.Yes && top.body < len(t.rows) {
		return t.headerAt(top.body)
	}
	if top.header == nil && t.Choices.Header == "" && top.body < len(t.rows) {
		top.header, top.headerLine = t.commentHeader(t.rows[top.body])
	}
	return top
}

func (t *table) headerAt(i int) tableTop {
	r := t.rows[i]
	// Columns with no name still count, if the header's separators show them.
	header := append(slices.Clone(r.Cells), make([]string, r.Span-len(r.Cells))...)
	return tableTop{header: header, headerLine: r.Line, body: i + 1}
}

// namedHeader looks for the row that has words for both ends, or the chosen columns' names.
func (t *table) namedHeader() (tableTop, bool) {
	for i, r := range t.rows[:min(len(t.rows), mostTitles)] {
		if t.namesChosenColumn(r.Cells) {
			return t.headerAt(i), true
		}
		source, target, sure := heading.FindEnds(r.Cells)
		if min(source, target) < 0 || t.Mark == ' ' && len(r.Cells) > t.width+2 && len(t.rows) > i+1 {
			continue
		}
		a, b := t.recurs(r, source, source, target), t.recurs(r, target, source, target)
		if !a && !b && (sure || !t.followsData(i)) || sure && i == 0 && (!a || !b || t.isHeaderByNumbers(i)) {
			return t.headerAt(i), true
		}
	}
	return tableTop{}, false
}

func (t *table) followsData(i int) bool {
	return i > 0 && len(t.rows[i-1].Cells) == len(t.rows[i].Cells) && t.recurs(t.rows[i-1], 0, 0, 1)
}

func (t *table) namesChosenColumn(cells []string) bool {
	return filled(cells) > 1 && slices.ContainsFunc([]string{t.Choices.Source, t.Choices.Target, t.Choices.Weight}, func(name string) bool {
		return name != "" && name != report.None && !scan.IsWhole(name) && scan.FindColumn(cells, name) >= 0
	})
}

// recurs reports whether a row's cell is in one of two columns of another row.
// Copies of the row, as where files were joined, do not count.
func (t *table) recurs(r scan.Row, cell, first, second int) bool {
	name := scan.CellAt(r.Cells, cell)
	holds := func(other scan.Row) bool {
		return (scan.CellAt(other.Cells, first) == name || scan.CellAt(other.Cells, second) == name) && !slices.Equal(other.Cells, r.Cells)
	}
	if name == "" || slices.ContainsFunc(t.rows, holds) {
		return name != ""
	}
	if t.complete {
		return false
	}
	// Beyond the sample, only lines that hold the name's text are split.
	at := t.rows[len(t.rows)-1].Offset
	const mostTries = 1000
	for range mostTries {
		i := strings.Index(t.Text[at:], name)
		if i < 0 {
			return false
		}
		s := t.scan(scan.Row{Offset: strings.LastIndexByte(t.Text[:at+i], '\n') + 1})
		if s.Next() && holds(s.Row) {
			return true
		}
		at = min(len(t.Text), max(s.At, at+i+1))
	}
	return false
}

// skipTitles passes the rows that are not of the table's shape, and the last
// of which may be a header in words that we do not know.
func (t *table) skipTitles() tableTop {
	var top tableTop
	for i, r := range t.rows[:min(len(t.rows)-1, mostTitles)] {
		header := t.Choices.Header != report.No
		switch {
		case header && r.Cells[0] == "" && len(r.Cells) > 2 && t.rows[i+1].Cells[0] != "", header && t.isHeaderByNumbers(i):
			top = t.headerAt(i) // the first case is the corner above a column of row names
		case len(r.Cells) <= 2 && (heading.CountWords.Has(r.Cells[0]) || strings.HasSuffix(r.Cells[0], ":")) &&
			scan.All(r.Cells[1:], scan.IsNumeric) && !t.recurs(r, 0, 0, 1):
			top = tableTop{body: i + 1}
		case len(r.Cells) == 2 && t.width == 2 && scan.IsNumeric(r.Cells[0]) != scan.IsNumeric(r.Cells[1]) && t.rows[i+1].Line == r.Line+1 &&
			scan.All(t.rows[i+1].Cells, scan.IsNumeric):
			return top // one name among numbered nodes
		case t.recurs(r, 0, 0, 1) || t.recurs(r, 1, 0, 1) || filled(r.Cells) > 1 && scan.All(r.Cells, scan.IsNumeric) && !t.isStrange(i):
			return top
		case top.header != nil && len(top.header) == t.width && len(r.Cells) == t.width && !t.isStrange(i):
			return top
		case filled(r.Cells) == 1 && t.isLoneNode(i, top):
			return top
		case filled(r.Cells) == 1:
			top = tableTop{body: i + 1}
		case header && t.isLikelyHeader(i):
			top = t.headerAt(i)
		case t.Mark == ' ' && len(r.Cells) > t.width && !scan.IsNumeric(r.Cells[2]), t.rows[i+1].Line > r.Line+1 && t.isFollowedByGap(i):
			top = tableTop{body: i + 1}
		default:
			top.stranger = top.header == nil && header && !t.hasLonePair(i+1) && !slices.ContainsFunc(r.Cells[:2], hasDigit)
			return top
		}
		top.guessed = true
	}
	return top
}

// isFollowedByGap reports whether an empty row sets a row apart from a table that has no others.
func (t *table) isFollowedByGap(i int) bool {
	last := len(t.rows) - 1
	return last > i+2 && t.rows[last].Line-t.rows[i+1].Line == last-i-1 && len(t.comments) == 0
}

// isLoneNode tells a first row with one cell from a title.
func (t *table) isLoneNode(i int, top tableTop) bool {
	name, below := t.rows[i].Cells[0], t.rows[i+1:]
	if top.header != nil && len(top.header) == t.width || scan.IsNumeric(name) {
		return true
	}
	if len(below) > 1 && len(below[0].Cells) > 1 && (t.isHeaderByNumbers(i+1) || !t.recurs(below[0], 0, 0, 1) && t.isLikelyHeader(i+1)) {
		return false
	}
	names := columnOf(below, 0)
	return name != "" && below[0].Line == t.rows[i].Line+1 && !isOutlier(name, names, 1) &&
		(t.Mark == ' ' || t.rows[i].Span > 1 && !strings.Contains(name, " ") || slices.ContainsFunc(below[len(below)/2:], func(r scan.Row) bool { return len(r.Cells) == 1 }))
}

// isHeaderByNumbers reports whether a row has a word for a weight above a column of numbers.
func (t *table) isHeaderByNumbers(i int) bool {
	for column, cell := range t.rows[i].Cells[:min(len(t.rows[i].Cells), report.PreviewColumns)] {
		if column > 1 && heading.WeightRank(cell) > 0 && mostlyNumeric(columnOf(t.rows[i+1:], column)) {
			return true
		}
	}
	return false
}

// isLikelyHeader judges a row whose first two cells occur nowhere else.
func (t *table) isLikelyHeader(i int) bool {
	cells, below := t.rows[i].Cells, t.rows[i+1:]
	// "gata1 gata2" above other such names is a pair of genes.
	if first, _, stem := heading.FindPair(cells); first >= 0 && !hasDigit(stem) &&
		(stem == "" || heading.NodeWords.HasWithAffix(stem) || !slices.ContainsFunc(columnOf(below, first), hasDigit)) {
		// "n1 n2" above "n3 n4" is data, and so is "a b" above "c d".
		return !slices.ContainsFunc(columnOf(below, first), func(name string) bool {
			rest, cut := strings.CutPrefix(heading.Key(name), stem)
			return cut && (len(rest) == 1 || scan.IsWhole(rest)) && (stem != "" || !scan.IsWhole(rest))
		})
	}
	isKnown := func(cell string) bool {
		return heading.NodeWords.HasWithAffix(cell) || heading.GroupWords.Has(cell) || heading.SourceWords[0].HasWithAffix(cell) || heading.TargetWords[0].HasWithAffix(cell)
	}
	const enoughToBeSure = 30
	return isKnown(cells[0]) && isKnown(cells[1]) || t.isStrange(i) || t.Mark != ' ' && heading.IDWords.Has(cells[0]) ||
		t.Mark != ' ' && (isKnown(cells[0]) || isKnown(cells[1]) || len(below) >= enoughToBeSure) &&
			!t.hasLonePair(i+1) && !slices.ContainsFunc(cells[:2], hasDigit)
}

// isStrange reports whether a row has a word above numbers, or two first cells unlike all below.
func (t *table) isStrange(i int) bool {
	cells, below := t.rows[i].Cells, t.rows[i+1:]
	for column, cell := range cells[:min(len(cells), report.PreviewColumns)] {
		values := columnOf(below, column)
		if !scan.IsNumeric(cell) && !scan.IsMissing(cell) && len(values) > 0 && scan.All(values, scan.IsNumeric) {
			return true
		}
	}
	const enough = 4
	return len(cells) > 1 && isOutlier(cells[0], columnOf(below, 0), enough) && isOutlier(cells[1], columnOf(below, 1), enough)
}

// isOutlier reports whether enough names all share a trait that one name does not.
func isOutlier(name string, names []string, enough int) bool {
	hasSpace := func(s string) bool { return strings.Contains(s, " ") }
	hasUpper := func(s string) bool { return strings.ContainsFunc(s, unicode.IsUpper) }
	hasLower := func(s string) bool { return strings.ContainsFunc(s, unicode.IsLower) }
	hasAt := func(s string) bool { return strings.Contains(s, "@") }
	traits := []func(string) bool{scan.IsNumeric, hasDigit, hasSpace, hasUpper, hasLower, hasAt}
	return len(names) >= enough && slices.ContainsFunc(traits, func(trait func(string) bool) bool {
		own := trait(name)
		return scan.All(names, func(other string) bool { return trait(other) != own })
	})
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// hasLonePair reports whether some edge from a row on joins two nodes that have no other.
func (t *table) hasLonePair(from int) bool {
	uses := map[string]int{}
	for _, r := range t.rows[from:] {
		uses[r.Cells[0]]++
		uses[scan.CellAt(r.Cells, 1)]++
	}
	return slices.ContainsFunc(t.rows[from:], func(r scan.Row) bool { return uses[r.Cells[0]] == 1 && uses[scan.CellAt(r.Cells, 1)] == 1 })
}

// commentHeader finds a header such as "# source target weight" above the first row.
func (t *table) commentHeader(first scan.Row) ([]string, int) {
	for _, r := range slices.Backward(t.comments) {
		cells := scan.SplitLine(strings.TrimLeft(scan.FirstLine(t.Text[r.Offset:]), "#%/ "), t.Dialect)
		pair, _, _ := heading.FindPair(cells)
		if r.Line < first.Line && len(cells) == t.width && (heading.NamesEnds(cells) || pair >= 0) && !t.recurs(r, 0, 0, 1) && !t.recurs(r, 1, 0, 1) {
			return cells, r.Line
		}
	}
	return nil, 0
}

// listsStart is the first row of a file of lists, whose rows have no one shape.
func (top tableTop) listsStart(t *table) int {
	if top.header != nil && (!top.guessed || t.Choices.Header == report.Yes) {
		return top.body
	}
	return 0
}
