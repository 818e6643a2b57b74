package draft

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// edgeValues holds the attributes of edges by their ends, since edges are
// sorted, merged and dropped before they become a graph's.
type edgeValues struct {
	names  NameTable
	values []edgeValue
	// tooMany is set once the values have been let go for their number.
	tooMany bool
}

type edgeValue struct {
	from, to, column int32
	bothWays         bool
	text             string
}

// SetEdgeAttribute leaves out a value that is empty.
func (d *Draft) SetEdgeAttribute(from, to int32, name, value string) {
	table := &d.edgeValues
	name, value = scan.CleanName(name), scan.Trim(value)
	if name == "" || value == "" || table.tooMany {
		return
	}
	column := table.names.find(name)
	if column < 0 {
		column = table.names.add(name)
	}
	if table.tooMany = !d.holdsEdgeValues(len(d.Edges), len(table.names.Names)); table.tooMany {
		table.values = nil
		return
	}
	table.values = append(table.values, edgeValue{from, to, column, d.BothWays, value})
}

func (d *Draft) holdsEdgeValues(edges, columns int) bool {
	return d.Choices.Limits == report.LimitsOff ||
		edges <= report.MaxEdgesWithValues && max(edges*columns, len(d.edgeValues.values)) <= report.MaxEdgeValues
}

// edgeAttributes puts the values in the graph's order of edges. Names holds the name of each node of the draft.
func (d *Draft) edgeAttributes(g *graph.Graph, names []string) []Attribute {
	table := &d.edgeValues
	// Exports call the weight "weight", so an attribute of another name that gave it would be lost.
	weight := cmp.Or(d.Choices.Weight, d.weightField.name)
	renamed := slices.Contains(d.Reading.Columns, weight) && d.weightField.used && !strings.EqualFold(weight, "weight")
	if table.tooMany || !d.holdsEdgeValues(g.Edges(), len(table.names.Names)) {
		if len(table.names.Names) > 0 {
			d.Note("The network is too large to keep the attributes of its edges, so exports lack %s; in the terminal, --limits off keeps them.",
				report.QuoteAll(table.names.Names))
		}
		return nil
	}
	if len(table.values) == 0 && !renamed {
		return nil
	}
	edges := slices.Collect(g.EachEdge)
	attributes := d.placeEdgeValues(g, edges, names)
	if renamed && !table.names.Has(weight) {
		values := make([]string, len(edges))
		for i, e := range edges {
			values[i] = scan.FormatNumber(e.Weight)
		}
		attributes = append(attributes, Attribute{strings.Clone(weight), values})
	}
	return attributes
}

// placeEdgeValues keeps the first of the values that a pair is given for one attribute.
func (d *Draft) placeEdgeValues(g *graph.Graph, edges []graph.Edge, names []string) (attributes []Attribute) {
	for _, name := range d.edgeValues.names.Names {
		attributes = append(attributes, Attribute{name, make([]string, len(edges))})
	}
	lost, losers := 0, []string{}
	place := func(from, to int32, v edgeValue) {
		i, found := slices.BinarySearchFunc(edges, graph.Edge{From: from, To: to}, byEnds)
		switch a := attributes[v.column]; {
		case !found:
		case a.Values[i] == "":
			a.Values[i] = strings.Clone(v.text)
		case a.Values[i] != v.text:
			if lost++; len(losers) < report.PreviewColumns && !slices.Contains(losers, a.Name) {
				losers = append(losers, a.Name)
			}
		}
	}
	rank := ranks(g, names)
	for _, v := range d.edgeValues.values {
		from, to := rank[v.from], rank[v.to]
		if !g.Directed() {
			from, to = min(from, to), max(from, to)
		}
		place(from, to, v)
		if g.Directed() && v.bothWays && from != to {
			place(to, from, v)
		}
	}
	if lost > 0 {
		d.Note("A repeated pair keeps the first value of each attribute, which left out %s of %s.", report.Counted(lost, "other value"), report.QuoteAll(losers))
	}
	return slices.DeleteFunc(attributes, func(a Attribute) bool { return slices.Max(a.Values) == "" })
}

// ranks returns the graph's number for each node of the draft.
func ranks(g *graph.Graph, names []string) []int32 {
	rank := make([]int32, len(names))
	for node, name := range names {
		rank[node], _ = g.Index(name)
	}
	return rank
}
