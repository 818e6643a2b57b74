package table

import (
	"slices"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// columnPlan says what the columns of an edge table are for.
type columnPlan struct {
	// names has a name for each column that a row may have, which may be empty.
	names                  []string
	source, target, weight int
	// dictionary is set where the third cell is a dictionary from NetworkX.
	dictionary bool
}

// title names a column in a note.
func (p *columnPlan) title(i int) string {
	if p.names[i] == "" {
		return "column " + strconv.Itoa(i+1)
	}
	return "column " + report.Quote(p.names[i])
}

// handle is how a choice would name a column.
func (p *columnPlan) handle(i int) string {
	if name := p.names[i]; name != "" && scan.FindColumn(p.names, name) == i && name != report.None {
		return strings.Clone(name)
	}
	return strconv.Itoa(i + 1)
}

func (p *columnPlan) ends(source, target int) report.Choices {
	return report.Choices{Source: p.handle(source), Target: p.handle(target)}
}

func (t *table) planColumns(top tableTop) (*columnPlan, error) {
	body := t.rows[top.body:]
	p := &columnPlan{names: t.columnNames(top, body), source: -1, target: -1, weight: -1}
	t.Reading.Columns = shortened(p.names[:min(len(p.names), 100)])
	roles := []*int{&p.source, &p.target, &p.weight}
	for i, chosen := range []string{t.Choices.Source, t.Choices.Target, t.Choices.Weight} {
		if chosen == "" || chosen == report.None && i == 2 {
			continue
		}
		if *roles[i] = scan.FindColumn(p.names, chosen); *roles[i] < 0 && (i < 2 || !hasDictionaries(body)) {
			return nil, p.noSuchColumn(chosen)
		}
	}
	if err := t.planEnds(p, body); err != nil {
		return nil, err
	}
	if p.source == p.target || p.weight == p.source || p.weight == p.target {
		return nil, report.Refuse(0, "source, target and weight must be different columns")
	}
	t.Reading.Used.Source, t.Reading.Used.Target = p.handle(p.source), p.handle(p.target)
	if p.dictionary = hasDictionaries(body) && max(p.source, p.target) == 1; p.dictionary {
		p.weight = -1
	} else if t.Choices.Weight == "" {
		t.planWeight(p, body)
	}
	if p.weight >= 0 {
		t.WeightSource, t.Reading.Used.Weight = p.title(p.weight), p.handle(p.weight)
	}
	return p, nil
}

func (p *columnPlan) noSuchColumn(chosen string) error {
	if filled(p.names) == 0 {
		return report.Refuse(0, "there is no column %s; the table has no header, and columns 1 to %d", report.Quote(chosen), len(p.names))
	}
	return report.Refuse(0, "there is no column %s; the columns are %s", report.Quote(chosen), report.QuoteAll(p.names))
}

func hasDictionaries(body []scan.Row) bool {
	third := columnOf(body, 2)
	return len(third) > 0 && scan.All(third, func(cell string) bool { return cell[0] == '{' })
}

// columnNames fits the header to the rows.
func (t *table) columnNames(top tableTop, body []scan.Row) []string {
	width, names := max(2, usualWidth(body)), top.header
	switch {
	case names == nil, t.Separator == scan.BySpace && len(names) > width && !scan.All(names[width:], func(n string) bool { return heading.WeightRank(n) > 0 || n == "" }):
		// The second case is a header whose names hold spaces.
		return make([]string, t.unnamedWidth(body, width))
	case len(names) == width-1 && hasRowNames(body):
		return append([]string{""}, names...)
	case len(names) == 2 && width == 3 && scan.All(body, func(r scan.Row) bool { return len(r.Cells) < 3 || scan.IsNumeric(r.Cells[2]) }):
		return append(names, "")
	}
	return append(names, make([]string, max(0, 2-len(names)))...)
}

// unnamedWidth allows for weights that only some rows have. It does not allow
// for "a,b,2,5" beside "a,c,1", where a decimal comma has split the weight.
func (t *table) unnamedWidth(body []scan.Row, width int) int {
	third, fourth := columnOf(body, 2), columnOf(body, 3)
	switch {
	case !mostlyNumeric(third):
		return width
	case t.Separator == scan.ByComma && len(fourth) < len(third) && scan.All(fourth, scan.IsWhole) && scan.All(third, scan.IsWhole):
		return 3
	}
	return max(width, 3)
}

// hasRowNames recognises R's write.table, whose header has no cell for the first column.
func hasRowNames(body []scan.Row) bool {
	first, last := columnOf(body, 0), columnOf(body, usualWidth(body)-1)
	second := scan.SetOf(columnOf(body, 1))
	return distinct(first) && (scan.IsSequence(first) || scan.All(first, scan.IsWhole) && usualWidth(body) > 3 && len(last) == len(first) || scan.All(first, scan.IsWhole) && !scan.All(columnOf(body, 1), scan.IsWhole) ||
		!mostlyNumeric(last) && !slices.ContainsFunc(first, func(name string) bool { return second[name] }))
}

func (t *table) planEnds(p *columnPlan, body []scan.Row) error {
	source, target, _ := heading.FindEnds(p.names)
	// After "person1" and "person2", "from" and "to" are dates.
	first, second, stem := heading.FindPair(p.names)
	if first >= 0 && (min(source, target) < 0 || first < min(source, target) && len(stem) > 1 && heading.NodeWords.Has(stem)) {
		source, target = first, second
	}
	if p.source < 0 && source != p.target && source != p.weight {
		p.source = source
	}
	if p.target < 0 && target != p.source && target != p.weight {
		p.target = target
	}
	if min(p.source, p.target) >= 0 {
		return nil
	}
	if other := otherKindOfTable(p.names, body); other != "" && t.Choices.Source == "" && t.Choices.Target == "" {
		return report.Refuse(0, "the file has no edges: it looks like %s", other).
			Offer(report.Fix{Label: "read columns 1 and 2 as edges", Choices: report.Choices{Source: "1", Target: "2"}})
	}
	free := t.endCandidates(p, body)
	if p.source < 0 && p.target < 0 {
		free = likeliestPair(free, body)
	}
	for _, role := range []*int{&p.source, &p.target} {
		if *role < 0 && len(free) == 0 {
			return report.Refuse(0, "the table has too few columns for a source, a target and a weight")
		} else if *role < 0 {
			*role, free = free[0], free[1:]
		}
	}
	if len(p.names) > 3 || p.source != 0 || p.target != 1 {
		t.Note("Edges are read from %s to %s.", p.title(p.source), p.title(p.target))
	}
	t.offerIndex(p, body)
	return nil
}

// otherKindOfTable says what a table is, if reading it as edges would give nonsense.
func otherKindOfTable(names []string, body []scan.Row) string {
	first, second := columnOf(body, 0), columnOf(body, 1)
	if describesNodes(names, body) ||
		len(names) == 2 && !mostlyNumeric(first) && scan.All(second, scan.IsNumeric) && slices.ContainsFunc(second, isFractional) {
		return "a table of nodes, which can be added to a network as attributes or known groups"
	}
	isName := scan.SetOf(names)
	for i := range min(len(names), scan.SampleRows) {
		if cells := columnOf(body, i); len(cells) > 2 && distinct(cells) && !mostlyNumeric(cells) && scan.All(cells, func(cell string) bool { return isName[cell] }) {
			return "a matrix, which needs its rows' labels in the first column and numbers in the others"
		}
	}
	return ""
}

func describesNodes(names []string, body []scan.Row) bool {
	describes := func(name string) bool {
		return heading.GroupWords.Has(name) || slices.Contains([]string{"label", "name"}, heading.Key(name))
	}
	return heading.IDWords.Has(names[0]) && describes(names[1]) && distinct(columnOf(body, 0)) &&
		!overlaps(columnOf(body, 1), columnOf(body, 2))
}

// endCandidates lists the columns that have no role yet, those last that are
// more likely an index, a weight or a date.
func (t *table) endCandidates(p *columnPlan, body []scan.Row) []int {
	var likely, unlikely []int
	for i, name := range p.names[:min(len(p.names), 50)] {
		cells := columnOf(body, i)
		fractional := scan.All(cells, scan.IsNumeric) && slices.ContainsFunc(cells, isFractional)
		switch {
		case i == p.source || i == p.target || i == p.weight:
		case len(p.names) == 2:
			likely = append(likely, i)
		case len(cells) == 0, fractional, heading.WeightRank(name) > 0, i == 0 && isIndex(p.names, body),
			name != "" && heading.NeverWeightWords.Has(name) && !heading.NodeWords.Has(name):
			unlikely = append(unlikely, i)
		default:
			likely = append(likely, i)
		}
	}
	if len(likely) >= 2 {
		return likely
	}
	return slices.Sorted(slices.Values(append(likely, unlikely[:min(len(unlikely), 2-len(likely))]...)))
}

func isFractional(cell string) bool {
	x, ok := scan.ParseNumber(strings.Replace(cell, ",", ".", 1))
	return ok && x != float64(int64(x))
}

// isIndex reports whether the first of three or more columns only numbers the rows.
func isIndex(names []string, body []scan.Row) bool {
	first := columnOf(body, 0)
	if filled(names) > 0 {
		return names[0] == "" || heading.IndexWords.Has(names[0]) && distinct(first) && heading.WeightRank(names[2]) == 0
	}
	third := columnOf(body, 2)
	return scan.IsSequence(first) && len(third) > 0 && !mostlyNumeric(third) && !mostlyNumeric(columnOf(body, 1))
}

// offerIndex tells of a first column of numbers that could as well be an index.
func (t *table) offerIndex(p *columnPlan, body []scan.Row) {
	if first := columnOf(body, 0); p.source == 0 && len(p.names) > 2 && len(first) > 3 && scan.IsSequence(first) && scan.All(columnOf(body, 2), scan.IsWhole) {
		t.Note("Column 1 counts up like an index, but is read as the source.")
		t.Alternative("read column 1 as an index", p.ends(1, 2))
	}
}

// likeliestPair keeps the first two columns, unless they share no names while two others do.
func likeliestPair(free []int, body []scan.Row) []int {
	free = free[:min(len(free), 8)]
	if len(free) < 3 || overlaps(columnOf(body, free[0]), columnOf(body, free[1])) {
		return free
	}
	for i, a := range free {
		for _, b := range free[i+1:] {
			first, second := columnOf(body, a), columnOf(body, b)
			if overlaps(first, second) && (!mostlyNumeric(first) || b == free[2] && !mostlyNumeric(columnOf(body, free[1])) && a == free[0]) {
				return []int{a, b}
			}
		}
	}
	return free
}

// overlaps reports whether two columns draw on one set of names.
func overlaps(a, b []string) bool {
	first, second, shared := scan.SetOf(a), scan.SetOf(b), 0
	for name := range first {
		if second[name] {
			shared++
		}
	}
	return shared > 0 && 10*shared >= min(len(first), len(second)) && max(len(first), len(second)) > 1
}
