package document

import (
	"slices"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/scan"
)

// Style is what a format asks of the columns of its nodes.
type Style struct {
	// Spell gives a column a name that the format allows; nil allows any.
	Spell func(string) string
	// YSign is set for the formats that have no place of their own for colours
	// and positions, and says which way their y runs.
	YSign float32
}

// NodeColumns lists the communities, the original attributes, and then all
// else that is known of the nodes. The modes are under NetworkX's name.
func (doc *Export) NodeColumns(style Style) []Column {
	var first, last []Column
	if doc.Communities != nil {
		first = append(first, column("community", Whole, doc.Communities, Number))
		if doc.HasCommunityNames() {
			first = append(first, column("community_name", Text, doc.Communities, doc.CommunityName))
		}
		if style.YSign != 0 && len(doc.Colours) > 0 {
			first = append(first, column("color", Text, doc.Communities, doc.colour))
		}
	}
	reserved := []string{"id", "label", "graphics"}
	if doc.Positions != nil {
		reserved = append(reserved, "x", "y")
		if style.YSign != 0 {
			last = doc.positionColumns(style.YSign)
		}
	}
	for _, c := range doc.FurtherColumns("bipartite") {
		if !slices.ContainsFunc(doc.Attributes, func(a draft.Attribute) bool { return a.Name == c.Name && slices.Equal(a.Values, c.Values) }) {
			last = append(last, c)
		}
	}
	if cover := doc.Found.Cover; cover != nil {
		last = append(last, column("communities", Text, cover.ByNode(doc.Graph.Nodes()), numbers))
	}
	for _, c := range slices.Concat(first, last) {
		reserved = append(reserved, c.Name)
	}
	return slices.Concat(first, originals(doc.Attributes, style.Spell, reserved), last)
}

// FurtherColumns lists the modes, under a heading, and the scales and the confidence, where there are any.
func (doc *Export) FurtherColumns(modeHeading string) (columns []Column) {
	if modes := doc.Graph.Modes(); modes != nil {
		columns = append(columns, column(modeHeading, Whole, modes, func(mode uint8) string { return Number(int32(mode)) }))
	}
	for i, scale := range doc.Found.Scales {
		columns = append(columns, column("scale_"+strconv.Itoa(i+1), Whole, scale.Membership, Number))
	}
	if doc.Found.Confidence != nil {
		columns = append(columns, column("confidence", Real, doc.Found.Confidence, scan.FormatNumber))
	}
	if doc.Found.Second != nil {
		columns = append(columns, column("second_community", Whole, doc.Found.Second, Number))
	}
	return columns
}

// EdgeColumns lists the attributes of edges, clear of the names that formats give a meaning.
func (doc *Export) EdgeColumns(spell func(string) string, reserved ...string) []Column {
	return originals(doc.EdgeAttributes, spell, append(reserved, "source", "target", "weight"))
}

func (doc *Export) positionColumns(ySign float32) []Column {
	xs, ys := make([]string, doc.Graph.Nodes()), make([]string, doc.Graph.Nodes())
	for node := range xs {
		xs[node], ys[node] = doc.Position(node, ySign)
	}
	return []Column{{"x", xs, Real}, {"y", ys, Real}}
}

// originals numbers an attribute whose name is taken: a file's own "community" becomes "community_2".
func originals(attributes []draft.Attribute, spell func(string) string, reserved []string) (columns []Column) {
	taken := scan.SetOf(reserved)
	for _, a := range attributes {
		if spell != nil {
			a.Name = spell(a.Name)
		}
		name := a.Name
		for i := 2; taken[strings.ToLower(name)]; i++ {
			name = a.Name + "_" + strconv.Itoa(i)
		}
		taken[strings.ToLower(name)] = true
		columns = append(columns, Column{name, a.Values, kindOf(a.Values)})
	}
	return columns
}

func column[T any](name string, kind Kind, items []T, spell func(T) string) Column {
	values := make([]string, len(items))
	for i, item := range items {
		values[i] = spell(item)
	}
	return Column{name, values, kind}
}

// Number spells a community, of which −1 stands for none.
func Number(community int32) string {
	if community < 0 {
		return ""
	}
	return strconv.Itoa(int(community))
}

func numbers(communities []int32) string {
	return strings.Join(column("", Whole, communities, Number).Values, " ")
}
