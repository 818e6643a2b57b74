package draft

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// Field is a named value on a node or an edge of a structured file.
type Field struct{ Name, Value string }

// Lookup returns the value of the first field with a name, in any letter case.
func Lookup(fields []Field, name string) string {
	if i := FieldIndex(fields, name); i >= 0 {
		return fields[i].Value
	}
	return ""
}

// FieldIndex prefers the exact spelling.
func FieldIndex(fields []Field, name string) int {
	if i := slices.IndexFunc(fields, func(f Field) bool { return f.Name == name }); i >= 0 {
		return i
	}
	return slices.IndexFunc(fields, func(f Field) bool { return strings.EqualFold(f.Name, name) })
}

// Take removes and returns the first of the named fields that has a value.
func Take(fields *[]Field, names ...string) string {
	for _, name := range names {
		if i := FieldIndex(*fields, name); i >= 0 && (*fields)[i].Value != "" {
			value := (*fields)[i].Value
			*fields = slices.Delete(*fields, i, i+1)
			return value
		}
	}
	return ""
}

// Describe gives a node its label, its position and its attributes.
func (d *Draft) Describe(node int32, fields []Field) {
	d.SetLabel(node, Take(&fields, "label", "name"))
	if d.SetPosition(node, Lookup(fields, "x"), Lookup(fields, "y"), 1) {
		Take(&fields, "x")
		Take(&fields, "y")
	}
	for _, f := range fields {
		d.SetAttribute(node, f.Name, f.Value)
	}
}

// attributeTable holds the nodes' attributes in the order of their arrival.
type attributeTable struct {
	Names  NameTable
	Values [][]string
}

// SetAttribute leaves out a value that is empty.
func (d *Draft) SetAttribute(node int32, name, value string) {
	name, value = scan.CleanName(name), scan.Trim(value)
	if name == "" || value == "" {
		return
	}
	table := &d.Attributes
	column := table.Names.find(name)
	if column < 0 {
		column = table.Names.add(name)
	}
	if d.Within(len(table.Names.Names)*len(d.IDs.Names), report.MaxValues, "attribute value") {
		*GrownTo(GrownTo(&table.Values, column), node) = strings.Clone(value)
	}
}

// weightField is the edge attribute that serves as the weight.
type weightField struct {
	name string
	rank int
}

// BetterWeight stops a reading that took its weights from one attribute, such
// as "value", on meeting a likelier one. The file is then read again.
type BetterWeight struct{ Name string }

func (b BetterWeight) Error() string { return "the weights are in " + report.Quote(b.Name) }

// Connect adds an edge between two ids, with the weight among its fields.
func (d *Draft) Connect(source, target string, fields []Field, line int) {
	if scan.Trim(source) == "" || scan.Trim(target) == "" {
		d.Fail(report.Refuse(line, "an edge lacks its source or its target"))
		return
	}
	d.ConnectNodes(d.Node(source), d.Node(target), fields, line)
}

// ConnectNodes adds an edge between two nodes, with the weight among its fields.
func (d *Draft) ConnectNodes(from, to int32, fields []Field, line int) {
	for _, f := range fields {
		d.considerAsWeight(f)
	}
	weight := ""
	if name := cmp.Or(d.Choices.Weight, d.weightField.name); name != "" {
		weight = scan.Trim(Lookup(fields, name))
		if weight != "" && d.WeightSource == "" && name != report.None {
			d.WeightSource, d.Reading.Used.Weight = "attribute "+report.Quote(name), strings.Clone(name)
		}
	}
	d.Weighted(from, to, weight, line)
}

// considerAsWeight looks at each attribute of edges once, when it first has a value.
func (d *Draft) considerAsWeight(f Field) {
	const mostColumns = 50
	if f.Value == "" || len(d.Reading.Columns) == mostColumns || slices.Contains(d.Reading.Columns, f.Name) {
		return
	}
	_, numeric := scan.ParseNumber(scan.Trim(f.Value))
	if !numeric && !strings.EqualFold(f.Name, "weight") {
		return
	}
	d.Reading.Columns = append(d.Reading.Columns, strings.Clone(f.Name))
	rank := heading.WeightRank(f.Name)
	if d.Choices.Weight != "" || rank <= d.weightField.rank {
		return
	}
	if d.WeightSource != "" {
		d.Fail(BetterWeight{f.Name})
	}
	d.weightField = weightField{f.Name, rank}
}

// NoteUnusedNumbers makes sure that no weight is ignored in silence.
func (d *Draft) NoteUnusedNumbers(names []string) {
	names = slices.DeleteFunc(slices.Clone(names), heading.IsNeverWeight)
	if len(names) == 0 || d.WeightSource != "" || d.Choices.Weight != "" {
		return
	}
	names = names[:min(len(names), 3)]
	for i, name := range names {
		d.Alternative("take weights from "+name, report.Choices{Weight: name})
		names[i] = report.Quote(name)
	}
	d.Note("The numbers in %s are not used as weights; choose a weight to use them.", strings.Join(names, " and "))
}
