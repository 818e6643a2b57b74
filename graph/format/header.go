package format

import (
	"slices"
	"strings"
	"unicode"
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
	if t.choices.Header != no {
		if top, found := t.namedHeader(); found {
			return top
		}
	}
	top := t.skipTitles()
	if top.header == nil && t.choices.Header == yes && top.body < len(t.rows) {
		return t.headerAt(top.body)
	}
	if top.header == nil && t.choices.Header == "" && top.body < len(t.rows) {
		top.header, top.headerLine = t.commentHeader(t.rows[top.body])
	}
	return top
}

func (t *table) headerAt(i int) tableTop {
	r := t.rows[i]
	// Columns with no name still count, if the header's separators show them.
	header := append(slices.Clone(r.cells), make([]string, r.span-len(r.cells))...)
	return tableTop{header: header, headerLine: r.line, body: i + 1}
}

// namedHeader looks for the row that has words for both ends, or the chosen columns' names.
func (t *table) namedHeader() (tableTop, bool) {
	for i, r := range t.rows[:min(len(t.rows), mostTitles)] {
		if t.namesChosenColumn(r.cells) {
			return t.headerAt(i), true
		}
		source, target, sure := findEnds(r.cells)
		if min(source, target) < 0 || t.mark == ' ' && len(r.cells) > t.width+2 && len(t.rows) > i+1 {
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
	return i > 0 && len(t.rows[i-1].cells) == len(t.rows[i].cells) && t.recurs(t.rows[i-1], 0, 0, 1)
}

func (t *table) namesChosenColumn(cells []string) bool {
	return filled(cells) > 1 && slices.ContainsFunc([]string{t.choices.Source, t.choices.Target, t.choices.Weight}, func(name string) bool {
		return name != "" && name != none && !isWhole(name) && findColumn(cells, name) >= 0
	})
}

// recurs reports whether a row's cell is in one of two columns of another row.
// Copies of the row, as where files were joined, do not count.
func (t *table) recurs(r row, cell, first, second int) bool {
	name := cellAt(r.cells, cell)
	holds := func(other row) bool {
		return (cellAt(other.cells, first) == name || cellAt(other.cells, second) == name) && !slices.Equal(other.cells, r.cells)
	}
	if name == "" || slices.ContainsFunc(t.rows, holds) {
		return name != ""
	}
	if t.complete {
		return false
	}
	// Beyond the sample, only lines that hold the name's text are split.
	at := t.rows[len(t.rows)-1].offset
	const mostTries = 1000
	for range mostTries {
		i := strings.Index(t.text[at:], name)
		if i < 0 {
			return false
		}
		s := t.scan(row{offset: strings.LastIndexByte(t.text[:at+i], '\n') + 1})
		if s.next() && holds(s.row) {
			return true
		}
		at = min(len(t.text), max(s.at, at+i+1))
	}
	return false
}

// skipTitles passes the rows that are not of the table's shape, and the last
// of which may be a header in words that we do not know.
func (t *table) skipTitles() tableTop {
	var top tableTop
	for i, r := range t.rows[:min(len(t.rows)-1, mostTitles)] {
		header := t.choices.Header != no
		switch {
		case header && r.cells[0] == "" && len(r.cells) > 2 && t.rows[i+1].cells[0] != "", header && t.isHeaderByNumbers(i):
			top = t.headerAt(i) // the first case is the corner above a column of row names
		case len(r.cells) <= 2 && (countWords.has(r.cells[0]) || strings.HasSuffix(r.cells[0], ":")) &&
			all(r.cells[1:], isNumeric) && !t.recurs(r, 0, 0, 1):
			top = tableTop{body: i + 1}
		case len(r.cells) == 2 && t.width == 2 && isNumeric(r.cells[0]) != isNumeric(r.cells[1]) && t.rows[i+1].line == r.line+1 &&
			all(t.rows[i+1].cells, isNumeric):
			return top // one name among numbered nodes
		case t.recurs(r, 0, 0, 1) || t.recurs(r, 1, 0, 1) || filled(r.cells) > 1 && all(r.cells, isNumeric) && !t.isStrange(i):
			return top
		case top.header != nil && len(top.header) == t.width && len(r.cells) == t.width && !t.isStrange(i):
			return top
		case filled(r.cells) == 1 && t.isLoneNode(i, top):
			return top
		case filled(r.cells) == 1:
			top = tableTop{body: i + 1}
		case header && t.isLikelyHeader(i):
			top = t.headerAt(i)
		case t.mark == ' ' && len(r.cells) > t.width && !isNumeric(r.cells[2]), t.rows[i+1].line > r.line+1 && t.isFollowedByGap(i):
			top = tableTop{body: i + 1}
		default:
			top.stranger = top.header == nil && header && !t.hasLonePair(i+1) && !slices.ContainsFunc(r.cells[:2], hasDigit)
			return top
		}
		top.guessed = true
	}
	return top
}

// isFollowedByGap reports whether an empty row sets a row apart from a table that has no others.
func (t *table) isFollowedByGap(i int) bool {
	last := len(t.rows) - 1
	return last > i+2 && t.rows[last].line-t.rows[i+1].line == last-i-1 && len(t.comments) == 0
}

// isLoneNode tells a first row with one cell from a title.
func (t *table) isLoneNode(i int, top tableTop) bool {
	name, below := t.rows[i].cells[0], t.rows[i+1:]
	if top.header != nil && len(top.header) == t.width || isNumeric(name) {
		return true
	}
	if len(below) > 1 && len(below[0].cells) > 1 && (t.isHeaderByNumbers(i+1) || !t.recurs(below[0], 0, 0, 1) && t.isLikelyHeader(i+1)) {
		return false
	}
	names := columnOf(below, 0)
	return name != "" && below[0].line == t.rows[i].line+1 && !isOutlier(name, names, 1) &&
		(t.mark == ' ' || t.rows[i].span > 1 && !strings.Contains(name, " ") || slices.ContainsFunc(below[len(below)/2:], func(r row) bool { return len(r.cells) == 1 }))
}

// isHeaderByNumbers reports whether a row has a word for a weight above a column of numbers.
func (t *table) isHeaderByNumbers(i int) bool {
	for column, cell := range t.rows[i].cells[:min(len(t.rows[i].cells), previewColumns)] {
		if column > 1 && weightRank(cell) > 0 && mostlyNumeric(columnOf(t.rows[i+1:], column)) {
			return true
		}
	}
	return false
}

// isLikelyHeader judges a row whose first two cells occur nowhere else.
func (t *table) isLikelyHeader(i int) bool {
	cells, below := t.rows[i].cells, t.rows[i+1:]
	// "gata1 gata2" above other such names is a pair of genes.
	if first, _, stem := findPair(cells); first >= 0 && !hasDigit(stem) &&
		(stem == "" || nodeWords.hasWithAffix(stem) || !slices.ContainsFunc(columnOf(below, first), hasDigit)) {
		// "n1 n2" above "n3 n4" is data, and so is "a b" above "c d".
		return !slices.ContainsFunc(columnOf(below, first), func(name string) bool {
			rest, cut := strings.CutPrefix(headerKey(name), stem)
			return cut && (len(rest) == 1 || isWhole(rest)) && (stem != "" || !isWhole(rest))
		})
	}
	isKnown := func(cell string) bool {
		return nodeWords.hasWithAffix(cell) || groupWords.has(cell) || sourceWords[0].hasWithAffix(cell) || targetWords[0].hasWithAffix(cell)
	}
	const enoughToBeSure = 30
	return isKnown(cells[0]) && isKnown(cells[1]) || t.isStrange(i) || t.mark != ' ' && idWords.has(cells[0]) ||
		t.mark != ' ' && (isKnown(cells[0]) || isKnown(cells[1]) || len(below) >= enoughToBeSure) &&
			!t.hasLonePair(i+1) && !slices.ContainsFunc(cells[:2], hasDigit)
}

// isStrange reports whether a row has a word above numbers, or two first cells unlike all below.
func (t *table) isStrange(i int) bool {
	cells, below := t.rows[i].cells, t.rows[i+1:]
	for column, cell := range cells[:min(len(cells), previewColumns)] {
		values := columnOf(below, column)
		if !isNumeric(cell) && !isMissing(cell) && len(values) > 0 && all(values, isNumeric) {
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
	traits := []func(string) bool{isNumeric, hasDigit, hasSpace, hasUpper, hasLower, hasAt}
	return len(names) >= enough && slices.ContainsFunc(traits, func(trait func(string) bool) bool {
		own := trait(name)
		return all(names, func(other string) bool { return trait(other) != own })
	})
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// hasLonePair reports whether some edge from a row on joins two nodes that have no other.
func (t *table) hasLonePair(from int) bool {
	uses := map[string]int{}
	for _, r := range t.rows[from:] {
		uses[r.cells[0]]++
		uses[cellAt(r.cells, 1)]++
	}
	return slices.ContainsFunc(t.rows[from:], func(r row) bool { return uses[r.cells[0]] == 1 && uses[cellAt(r.cells, 1)] == 1 })
}

// commentHeader finds a header such as "# source target weight" above the first row.
func (t *table) commentHeader(first row) ([]string, int) {
	for _, r := range slices.Backward(t.comments) {
		cells := splitLine(strings.TrimLeft(firstLine(t.text[r.offset:]), "#%/ "), t.dialect)
		pair, _, _ := findPair(cells)
		if r.line < first.line && len(cells) == t.width && (namesEnds(cells) || pair >= 0) && !t.recurs(r, 0, 0, 1) && !t.recurs(r, 1, 0, 1) {
			return cells, r.line
		}
	}
	return nil, 0
}

// listsStart is the first row of a file of lists, whose rows have no one shape.
func (top tableTop) listsStart(t *table) int {
	if top.header != nil && (!top.guessed || t.choices.Header == yes) {
		return top.body
	}
	return 0
}
