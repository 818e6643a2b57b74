package draft

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// weightField is the edge attribute that serves as the weight.
type weightField struct {
	name string
	rank int
	used bool
}

// BetterWeight stops a reading that took its weights from one attribute, such
// as "value", on meeting a likelier one. The file is then read again.
type BetterWeight struct{ Name string }

func (b BetterWeight) Error() string { return "the weights are in " + report.Quote(b.Name) }

// Connect adds an edge between two ids, as ConnectNodes does.
func (d *Draft) Connect(source, target string, fields []Field, line int) {
	if scan.Trim(source) == "" || scan.Trim(target) == "" {
		d.Fail(report.Refuse(line, "an edge lacks its source or its target"))
		return
	}
	d.ConnectNodes(d.Node(source), d.Node(target), fields, line)
}

// ConnectNodes adds an edge of a structured file. Its fields may give its
// weight, its layer and a direction of its own, and are kept as its attributes.
func (d *Draft) ConnectNodes(from, to int32, fields []Field, line int) {
	if layer := layerAmong(fields); (layer != "" || d.Choices.Layer != "") && !d.Layer(layer) {
		return
	}
	usual := d.BothWays
	for _, f := range fields {
		if directed, says := f.direction(); says {
			d.DeclareDirected(directed)
		} else {
			d.considerAsWeight(f)
		}
	}
	weight, at := "", -1
	if name := cmp.Or(d.Choices.Weight, d.weightField.name); name != "" && name != report.None {
		if at = FieldIndex(fields, name); at >= 0 {
			weight = scan.Trim(fields[at].Value)
		}
		if weight != "" && d.WeightSource == "" {
			d.WeightSource, d.Reading.Used.Weight, d.weightField.used = "attribute "+report.Quote(name), strings.Clone(name), true
		}
	}
	before := len(d.Edges)
	d.Weighted(from, to, weight, line)
	for i, f := range fields {
		if i != at && len(d.Edges) > before && !d.edgeValues.tooMany && !f.isDirection() {
			d.SetEdgeAttribute(from, to, f.Name, f.Value)
		}
	}
	d.BothWays = usual
}

// direction reads such fields as directed=true, undirected=true and type=mutual.
func (f Field) direction() (directed, says bool) {
	isOneOf := func(words ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return strings.EqualFold(f.Value, word) })
	}
	switch {
	case f.is("directed"):
		return isOneOf("true", "1"), isOneOf("true", "1", "false", "0")
	case f.is("undirected"):
		return isOneOf("false"), isOneOf("true", "false")
	case f.is("type"):
		return isOneOf("directed"), isOneOf("directed", "undirected", "mutual")
	}
	return false, false
}

func (f Field) isDirection() bool {
	_, says := f.direction()
	return says
}

// is compares lengths first, since every field of every edge is asked several times.
func (f Field) is(name string) bool {
	return len(f.Name) == len(name) && strings.EqualFold(f.Name, name)
}

// layerFields are the names of an edge's relation, the surest first.
var layerFields = []string{"layer", "relation", "relationship", "interaction", "kind", "edge_type", "type"}

func layerAmong(fields []Field) (layer string) {
	names := layerFields
	for _, f := range fields {
		for i, name := range names {
			if !f.is(name) || f.Value == "" {
				continue
			}
			if !f.isDirection() {
				layer, names = f.Value, names[:i]
			}
			break
		}
	}
	return layer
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
	d.weightField = weightField{name: f.Name, rank: rank}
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
