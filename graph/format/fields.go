package format

import (
	"cmp"
	"slices"
	"strings"
)

// field is a named value on a node or an edge of a structured file.
type field struct{ name, value string }

// lookup returns the value of the first field with a name, in any letter case.
func lookup(fields []field, name string) string {
	if i := fieldIndex(fields, name); i >= 0 {
		return fields[i].value
	}
	return ""
}

// fieldIndex prefers the exact spelling.
func fieldIndex(fields []field, name string) int {
	if i := slices.IndexFunc(fields, func(f field) bool { return f.name == name }); i >= 0 {
		return i
	}
	return slices.IndexFunc(fields, func(f field) bool { return strings.EqualFold(f.name, name) })
}

// take removes and returns the first of the named fields that has a value.
func take(fields *[]field, names ...string) string {
	for _, name := range names {
		if i := fieldIndex(*fields, name); i >= 0 && (*fields)[i].value != "" {
			value := (*fields)[i].value
			*fields = slices.Delete(*fields, i, i+1)
			return value
		}
	}
	return ""
}

// describe gives a node its label, its position and its attributes.
func (d *draft) describe(node int32, fields []field) {
	d.setLabel(node, take(&fields, "label", "name"))
	if d.setPosition(node, lookup(fields, "x"), lookup(fields, "y"), 1) {
		take(&fields, "x")
		take(&fields, "y")
	}
	for _, f := range fields {
		d.setAttribute(node, f.name, f.value)
	}
}

// attributeTable holds the nodes' attributes in the order of their arrival.
type attributeTable struct {
	names  nameTable
	values [][]string
}

func (d *draft) setAttribute(node int32, name, value string) {
	name, value = cleanName(name), trim(value)
	if name == "" || value == "" {
		return
	}
	table := &d.attributes
	column := table.names.find(name)
	if column < 0 {
		column = table.names.add(name)
	}
	if d.within(len(table.names.names)*len(d.ids.names), maxValues, "attribute value") {
		*grownTo(grownTo(&table.values, column), node) = strings.Clone(value)
	}
}

// weightField is the edge attribute that serves as the weight.
type weightField struct {
	name string
	rank int
}

// betterWeight stops a reading that took its weights from one attribute, such
// as "value", on meeting a likelier one. The file is then read again.
type betterWeight struct{ name string }

func (b betterWeight) Error() string { return "the weights are in " + quote(b.name) }

// connect adds an edge between two ids, with the weight among its fields.
func (d *draft) connect(source, target string, fields []field, line int) {
	if trim(source) == "" || trim(target) == "" {
		d.fail(refuse(line, "an edge lacks its source or its target"))
		return
	}
	d.connectNodes(d.node(source), d.node(target), fields, line)
}

func (d *draft) connectNodes(from, to int32, fields []field, line int) {
	for _, f := range fields {
		d.considerAsWeight(f)
	}
	weight := ""
	if name := cmp.Or(d.choices.Weight, d.weightField.name); name != "" {
		weight = trim(lookup(fields, name))
		if weight != "" && d.weightSource == "" && name != none {
			d.weightSource, d.reading.Used.Weight = "attribute "+quote(name), strings.Clone(name)
		}
	}
	d.weighted(from, to, weight, line)
}

// considerAsWeight looks at each attribute of edges once, when it first has a value.
func (d *draft) considerAsWeight(f field) {
	const mostColumns = 50
	if f.value == "" || len(d.reading.Columns) == mostColumns || slices.Contains(d.reading.Columns, f.name) {
		return
	}
	_, numeric := parseNumber(trim(f.value))
	if !numeric && !strings.EqualFold(f.name, "weight") {
		return
	}
	d.reading.Columns = append(d.reading.Columns, strings.Clone(f.name))
	rank := weightRank(f.name)
	if d.choices.Weight != "" || rank <= d.weightField.rank {
		return
	}
	if d.weightSource != "" {
		d.fail(betterWeight{f.name})
	}
	d.weightField = weightField{f.name, rank}
}

// noteUnusedNumbers makes sure that no weight is ignored in silence.
func (d *draft) noteUnusedNumbers(names []string) {
	names = slices.DeleteFunc(slices.Clone(names), isNeverWeight)
	if len(names) == 0 || d.weightSource != "" || d.choices.Weight != "" {
		return
	}
	names = names[:min(len(names), 3)]
	for i, name := range names {
		d.alternative("take weights from "+name, Choices{Weight: name})
		names[i] = quote(name)
	}
	d.note("The numbers in %s are not used as weights; choose a weight to use them.", strings.Join(names, " and "))
}
