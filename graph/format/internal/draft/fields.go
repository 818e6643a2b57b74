package draft

import (
	"slices"
	"strings"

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

// WithDefaults adds the defaults for which there is no field.
func WithDefaults(fields, defaults []Field) []Field {
	for _, usual := range defaults {
		if FieldIndex(fields, usual.Name) < 0 {
			fields = append(fields, usual)
		}
	}
	return fields
}

// Describe gives a node its label, its position and its attributes.
func (d *Draft) Describe(node int32, fields []Field) {
	d.SetLabel(node, Take(&fields, "label", "name"))
	if d.SetPosition(node, Lookup(fields, "x"), Lookup(fields, "y")) {
		Take(&fields, "x")
		Take(&fields, "y")
	}
	for _, f := range fields {
		d.SetAttribute(node, f.Name, f.Value)
	}
}

// DescribeBeside keeps all fields as attributes where the format has its own place for the label.
func (d *Draft) DescribeBeside(node int32, label string, fields []Field) {
	if label == "" {
		d.Describe(node, fields)
		return
	}
	d.SetLabel(node, label)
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
