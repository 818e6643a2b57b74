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
	// lead is the evidence that the header, or else the first row of data, is a header.
	lead float64
}

// sureHeader is the evidence at which a header is not called a guess.
const sureHeader = 12

// findTop takes the likeliest header that has only titles above it, or that names the ends wherever it stands.
func (t *table) findTop() tableTop {
	const mostTitles = 60
	var top tableTop
	inTitles := true
	for i, r := range t.rows[:min(len(t.rows), mostTitles)] {
		if !inTitles && !heading.NamesEnds(r.Cells) && !t.namesChosenColumn(r.Cells) && (i > 4 || !t.hasTwins(i)) {
			continue
		}
		lead := t.headerEvidence(i, inTitles).total()
		switch {
		case t.Choices.Header != report.No && lead > 0 && (top.header == nil || lead > top.lead && top.lead < sureHeader):
			top = t.headerAt(i, lead)
		case inTitles && top.lead < sureHeader && i+1 < len(t.rows) && t.isTitle(i, top):
			top = tableTop{body: i + 1, lead: -1}
		case inTitles && top.header == nil:
			top.lead, inTitles = lead, false
		default:
			inTitles = false
		}
	}
	if top.header == nil && t.Choices.Header == report.Yes {
		return t.headerAt(top.body, sureHeader)
	}
	if cells, line := t.commentHeader(t.rows[min(top.body, len(t.rows)-1)]); (top.header == nil || top.lead < sureHeader && line > top.headerLine) && t.Choices.Header == "" && cells != nil {
		top.header, top.headerLine, top.lead = cells, line, sureHeader
	}
	return top
}

func (t *table) headerAt(i int, lead float64) tableTop {
	r := t.rows[i]
	// Columns with no name still count, if the header's separators show them.
	return tableTop{append(slices.Clone(r.Cells), make([]string, r.Span-len(r.Cells))...), r.Line, i + 1, lead}
}

// headerEvidence weighs a row as the header. Its being anything else scores 0.
func (t *table) headerEvidence(i int, belowTitles bool) evidence {
	r, below := t.rows[i], t.rows[i+1:]
	cells := r.Cells[:min(len(r.Cells), report.PreviewColumns)]
	var recurring, known, words, numbers, overWords, outliers int
	endWord := false
	for at, cell := range cells {
		values := slices.DeleteFunc(columnOf(below, at), isMissing)
		kind, _ := kindOf(cell)
		overNumbers := len(values) > 0 && scan.All(values, func(value string) bool { kind, _ := kindOf(value); return kind != texts })
		switch {
		case isMissing(cell):
		case kind != texts && kind != flags:
			overNumbers = overNumbers || mostlyNumeric(values)
			numbers, overWords = numbers+int(is(overNumbers)), overWords+int(is(!overNumbers && len(values) > 0))
		case t.recurs(r, at):
			recurring, words = recurring+1, words+int(is(overNumbers && at < 2 && len(cells) > 2))
		default:
			meaning := heading.Of(cell)
			known += int(is(meaning.IsKnown() && len(cell) > 1 && !hasDigit(cell)))
			words += int(is(overNumbers || meaning.Role == heading.Weight && mostlyNumeric(values)))
			endWord = endWord || len(cell) > 3 && max(meaning.Source, meaning.Target) == heading.Exactly
			outliers += int(is(isOutlier(cell, values, 4)))
		}
	}
	corner := cells[0] == "" && len(cells) > 2 && len(below) > 0 && below[0].Cells[0] != ""
	counting := len(cells) > 1 && cells[0] == "0" && scan.IsSequence(cells) && len(below) > 0
	pointed := counting && len(cells) > 2 && len(cells) == len(below[0].Cells) && scan.All(columnOf(below, len(cells)-1), func(cell string) bool { return strings.Contains(cell, ".") })
	strangers := len(cells) > 1 && len(below) > 0 && recurring+numbers == 0 && !slices.ContainsFunc(cells[:2], hasDigit) && !t.hasLonePair(i+1)
	return evidence{
		{-1, "most rows are no header", 1},
		{-99, "it has one cell", is(filled(r.Cells) < 2)},
		{40, "it names a chosen column", is(t.namesChosenColumn(r.Cells))},
		{14, "it names both ends", is(heading.NamesEnds(r.Cells))},
		{6, "it has twin headings", is((len(below) > 0 || known > 0) && t.hasTwins(i))},
		{4, "it has words that headings have", share(known, 2)},
		{9, "it has nothing else, and a word for an end that is no node", is(endWord && scan.All(cells, func(cell string) bool { return heading.Of(cell).IsKnown() }))},
		{8, "it has words above numbers", is(words > 0)},
		{12, "it has an empty corner above the rows' names", is(corner)},
		{12, "it counts the columns, above other values", is(counting && (overWords > 1 || pointed))},
		{4, "two of its cells are unlike all below them", is(outliers > 1)},
		{1.5, "its names occur nowhere else, in a long table", is(strangers && t.Mark != ' ' && len(below) >= 30)},
		{0.5, "its names occur nowhere else", is(strangers)},
		{-1.5, "a lone word is weak among other names", is(known == 1 && !endWord && (t.Mark == ' ' || !strangers) && !heading.IDWords.Has(cells[0]))},
		{-8, "it has numbers above numbers", is(numbers > 0)},
		{-9, "its cells recur in the table", float64(min(recurring, 2)) * (1 - share(known+words-1, 3)) * is(words < 2)},
		{-20, "it is too long for the table", is(t.Mark == ' ' && len(r.Cells) > t.width+2 && len(below) > 0)},
		{-7, "it follows what may be data", is(!belowTitles && len(t.rows[i-1].Cells) == len(r.Cells) && t.recurs(t.rows[i-1], 0))},
	}
}

// hasTwins finds "gene1" and "gene2" in a row, but not "n1 n2" above "n3 n4", nor the genes "gata1 gata2" above others.
func (t *table) hasTwins(i int) bool {
	cells := t.rows[i].Cells
	var meanings []heading.Meaning
	for _, cell := range cells[:min(len(cells), report.PreviewColumns)] {
		second := heading.Of(cell)
		for at, first := range meanings {
			if stem, order := heading.Twins(first, second); order != 0 && cell != cells[at] && !scan.IsNumeric(cell) && !hasDigit(stem) && !t.recurs(t.rows[i], at) {
				return !slices.ContainsFunc(columnOf(t.rows[i+1:], at), func(name string) bool {
					rest, cut := strings.CutPrefix(heading.Key(name), stem)
					return cut && (len(rest) == 1 || scan.IsWhole(rest)) && (stem != "" || !scan.IsWhole(rest)) || stem != "" && !first.IsKnown() && hasDigit(cell) && hasDigit(name) && !scan.IsNumeric(name)
				})
			}
		}
		meanings = append(meanings, second)
	}
	return false
}

func (t *table) namesChosenColumn(cells []string) bool {
	return filled(cells) > 1 && slices.ContainsFunc([]string{t.Choices.Source, t.Choices.Target, t.Choices.Weight}, func(name string) bool {
		return name != "" && name != report.None && !scan.IsWhole(name) && scan.FindColumn(cells, name) >= 0
	})
}

// recurs reports whether a row's cell is in another row. Copies of the row, as where files were joined, do not count.
func (t *table) recurs(r scan.Row, cell int) bool {
	name := scan.CellAt(r.Cells, cell)
	holds := func(other scan.Row) bool {
		return slices.Contains(other.Cells, name) && !slices.Equal(other.Cells, r.Cells)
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

// isTitle judges a row that is no header, below what is known of the top.
func (t *table) isTitle(i int, top tableTop) bool {
	r, below := t.rows[i], t.rows[i+1:]
	name, last, lone := r.Cells[0], below[len(below)-1], filled(r.Cells) == 1
	adjacent := below[0].Line == r.Line+1
	keyword := len(r.Cells) <= 2 && (heading.CountWords.Has(name) || strings.HasSuffix(name, ":")) && scan.All(r.Cells[1:], scan.IsNumeric)
	return evidence{
		{-1, "most rows are no title", 1},
		{9, "it gives a count or a keyword", is(keyword)},
		{2, "it has one cell", is(lone)},
		{3, "it has one cell, above a header", is(lone && t.headerEvidence(i+1, true).total() > 0)},
		{-2, "that is like the names below", is(lone && name != "" && adjacent && !isOutlier(name, columnOf(below, 0), 1) &&
			(t.Mark == ' ' || r.Span > 1 && !strings.Contains(name, " ") || slices.ContainsFunc(below[len(below)/2:], func(r scan.Row) bool { return len(r.Cells) == 1 })))},
		{2, "it has more words than the table", is(t.Mark == ' ' && len(r.Cells) > max(2, t.width) && !scan.IsNumeric(r.Cells[2]))},
		{2, "an empty row sets it apart from a table that has no others", is(!adjacent && len(below) > 2 && last.Line-below[0].Line == len(below)-1 && len(t.comments) == 0)},
		{-5, "it follows a header of the table's width", is(len(top.header) == t.width)},
		{-5, "it holds numbers", is(scan.All(r.Cells, scan.IsNumeric))},
		{-20, "its cells recur in the table", is(t.recurs(r, 0) || t.recurs(r, 1) && !keyword)},
	}.total() > 0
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
		line := strings.TrimLeft(scan.FirstLine(t.Text[r.Offset:]), "#%/ ")
		if _, after, found := strings.Cut(line, ": "); found && !strings.Contains(line, "\t") {
			line = after
		}
		r.Cells = scan.SplitLine(line, t.Dialect)
		if r.Line > first.Line || len(r.Cells) == 0 || len(r.Cells) != max(t.width, first.Span) && len(r.Cells) != t.width {
			continue
		}
		known := scan.CountFunc(r.Cells, func(cell string) bool { return heading.Of(cell).IsKnown() })
		with := &table{Draft: t.Draft, Dialect: t.Dialect, rows: append([]scan.Row{r}, t.rows...), complete: true, width: t.width}
		if (3*known >= 2*len(r.Cells) || heading.NamesEnds(r.Cells) || with.hasTwins(0)) && with.headerEvidence(0, true).total() > 0 {
			return r.Cells, r.Line
		}
	}
	return nil, 0
}

// listsStart is the first row of a file of lists, whose rows have no one shape.
func (top tableTop) listsStart() int { return top.body * int(is(top.lead >= sureHeader)) }
