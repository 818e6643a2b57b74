package table

import (
	"slices"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// The first mostColumns are profiled, and mostCandidates of those are tried as ends.
const mostColumns, mostCandidates = 200, 12

// sample is the profile of a table's columns.
type sample struct {
	// names has a name for each column that a row may have, which may be empty.
	names   []string
	columns []*column
	layout  layout
	// headed is set where there is a header, and whole where every row is profiled.
	headed, whole bool
}

// columnPlan is the reading that won. A column that the table lacks is nil.
type columnPlan struct {
	*sample
	source, target, weight, layer, direction *column
	// dictionary is set where the third cell is a dictionary from NetworkX.
	dictionary, twoKinds bool
	splitter             *splitter
}

// handle is how a choice would name a column.
func (s *sample) handle(c *column) string {
	if c.name != "" && scan.FindColumn(s.names, c.name) == c.index && c.name != report.None {
		return strings.Clone(c.name)
	}
	return strconv.Itoa(c.index + 1)
}

// planColumns profiles the columns, ranks their readings and says which won.
func (t *table) planColumns(top tableTop) (*columnPlan, error) {
	body := t.rows[top.body:]
	rows, whole := t.spread(body)
	s := &sample{names: t.columnNames(top.header, body), whole: whole}
	s.layout, s.headed = findLayout(t.Text, s.names), filled(s.names) > 0
	p := &columnPlan{sample: s}
	if p.splitJoinedEnds(rows) {
		t.previewFrom(rows)
	}
	t.Reading.Columns = shortened(s.names[:min(len(s.names), mostColumns)])
	for i, name := range s.names[:min(len(s.names), mostColumns)] {
		s.columns = append(s.columns, profile(rows, i, name))
	}
	roles := []**column{&p.source, &p.target, &p.weight}
	for i, chosen := range []string{t.Choices.Source, t.Choices.Target, t.Choices.Weight} {
		switch at := scan.FindColumn(s.names, chosen); {
		case chosen == "" || i == 2 && (chosen == report.None || hasDictionaries(body)):
		case at < 0 && !s.headed:
			return nil, report.Refuse(0, "there is no column %s; the table has no header, and columns 1 to %d", report.Quote(chosen), len(s.names))
		case at < 0:
			return nil, report.Refuse(0, "there is no column %s; the columns are %s", report.Quote(chosen), report.QuoteAll(s.names))
		case slices.ContainsFunc(roles, func(role **column) bool { return *role != nil && (*role).index == at }):
			return nil, report.Refuse(0, "source, target and weight must be different columns")
		case at < mostColumns:
			*roles[i] = s.columns[at]
		default:
			*roles[i] = profile(rows, at, s.names[at])
		}
	}
	ends, err := t.chooseEnds(p)
	if err != nil {
		return nil, err
	}
	p.dictionary = hasDictionaries(body) && max(p.source.index, p.target.index) == 1
	if t.Choices.Weight == "" && !p.dictionary {
		t.chooseWeight(p, ends)
	}
	t.chooseKinds(p, ends)
	t.chooseLayer(p, ends)
	return p, nil
}

// splitJoinedEnds adds two columns to the rows, where a layout has both ends in one and no others name them.
func (p *columnPlan) splitJoinedEnds(rows []scan.Row) bool {
	find := func(key string) int {
		return slices.IndexFunc(p.names, func(name string) bool { return key != "" && heading.Key(name) == key })
	}
	s := &splitter{find(p.layout.joined), find(p.layout.layer), len(p.names)}
	splits := func(r scan.Row) bool { return s.split(slices.Clone(r.Cells))[s.width+1] != "" }
	if p.layout.joined == "" || heading.NamesEnds(p.names) || !scan.All(rows, splits) {
		return false
	}
	for i := range rows {
		rows[i].Cells = s.split(rows[i].Cells)
	}
	p.splitter, p.names = s, append(p.names, p.names[s.joined]+" (source)", p.names[s.joined]+" (target)")
	p.layout.source, p.layout.target = strconv.Itoa(s.width+1), strconv.Itoa(s.width+2)
	return true
}

func hasDictionaries(body []scan.Row) bool {
	third := columnOf(body, 2)
	return len(third) > 0 && scan.All(third, func(cell string) bool { return cell[0] == '{' })
}

// columnNames fits the header to the rows.
func (t *table) columnNames(names []string, body []scan.Row) []string {
	width, third, fourth := max(2, usualWidth(body)), columnOf(body, 2), columnOf(body, 3)
	switch {
	case names == nil, t.Separator == scan.BySpace && len(names) > width && !scan.All(names[width:], func(n string) bool { return heading.WeightRank(n) > 0 || n == "" }):
		// The second case is a header whose names hold spaces. Some rows alone may have a
		// weight, but in "a,b,2,5" beside "a,c,1" a decimal comma has split it.
		if mostlyNumeric(third) && (width < 3 || t.Separator == scan.ByComma && width == 4 && len(fourth) < len(third) && scan.All(slices.Concat(third, fourth), scan.IsWhole)) {
			width = 3
		}
		return make([]string, width)
	case len(names) == width-1 && hasRowNames(body):
		return append([]string{""}, names...)
	case len(names) == 2 && width == 3 && scan.All(third, scan.IsNumeric):
		return append(names, "")
	}
	return append(names, make([]string, max(0, 2-len(names)))...)
}

// hasRowNames recognises R's write.table, whose header has no cell for the first column.
func hasRowNames(body []scan.Row) bool {
	first, second, last := columnOf(body, 0), columnOf(body, 1), columnOf(body, usualWidth(body)-1)
	if scan.All(first, scan.IsWhole) && (scan.IsSequence(first) || usualWidth(body) > 3 && len(last) == len(first) || !scan.All(second, scan.IsWhole)) {
		return distinct(first)
	}
	return !mostlyNumeric(last) && distinct(slices.Concat(first, slices.Compact(slices.Sorted(slices.Values(second)))))
}
