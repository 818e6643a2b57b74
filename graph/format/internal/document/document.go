// Package document holds what all writers share: a network with its
// communities, and its nodes' properties as columns.
package document

import (
	"bufio"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/scan"
)

// Document is what Write writes. All but the Graph may be left out.
type Document struct {
	Graph      *graph.Graph
	Attributes []draft.Attribute
	// Positions holds x and y for each node, with y downwards.
	Positions  []float32
	Membership graph.Partition
	// Resolution is that of each community's share of the modularity.
	Resolution float64
	// Colours holds each community's colour, as "#rrggbb".
	Colours []string
	// Run gives all formats the communities' names, and a saved run the rest.
	Run draft.Run
}

// IsNotFinite picks out infinities and NaN.
func IsNotFinite(x float32) bool { return x*0 != 0 }

// Column is a property of the nodes as the graph formats write it.
type Column struct {
	draft.Attribute
	Kind ColumnKind
}

// ColumnKind is the type that a format declares for a column.
type ColumnKind int

// The kinds of column.
const (
	wholeColumn ColumnKind = iota
	realColumn
	TextColumn
)

// XMLType names the kind in GraphML and GEXF.
func (k ColumnKind) XMLType() string { return [...]string{"int", "double", "string"}[k] }

// kindOf calls values numbers only if they would be spelled the same again.
func kindOf(values []string) ColumnKind {
	kind := wholeColumn
	for _, value := range values {
		x, number := scan.ParseNumber(value)
		switch {
		case value == "":
		case !number || scan.FormatNumber(x) != strings.TrimSuffix(value, ".0") || x-x != 0:
			return TextColumn
		case strings.Contains(value, ".") || x != float64(int32(x)):
			kind = realColumn
		}
	}
	return kind
}

// Columns lists the communities, their names and colours, and then the original
// attributes. Those are spelled as the format allows, and numbered if their
// name is taken: a file's own "community" becomes "community_2".
func (doc *Document) Columns(spell func(string) string, withColour bool) []Column {
	var columns []Column
	if doc.Membership != nil {
		numbers := doc.byCommunity(func(c int32) string { return strconv.Itoa(int(c)) })
		columns = append(columns, Column{draft.Attribute{Name: "community", Values: numbers}, wholeColumn})
		if doc.HasCommunityNames() {
			columns = append(columns, Column{draft.Attribute{Name: "community_name", Values: doc.byCommunity(doc.CommunityName)}, TextColumn})
		}
		if withColour && len(doc.Colours) > 0 {
			columns = append(columns, Column{draft.Attribute{Name: "color", Values: doc.byCommunity(doc.colour)}, TextColumn})
		}
	}
	taken := map[string]bool{"id": true, "label": true, "graphics": true, "x": doc.Positions != nil, "y": doc.Positions != nil}
	for _, c := range columns {
		taken[c.Name] = true
	}
	for _, a := range doc.Attributes {
		name := spell(a.Name)
		for i := 2; taken[strings.ToLower(name)]; i++ {
			name = spell(a.Name) + "_" + strconv.Itoa(i)
		}
		taken[strings.ToLower(name)] = true
		columns = append(columns, Column{draft.Attribute{Name: name, Values: a.Values}, kindOf(a.Values)})
	}
	return columns
}

// AsSpelled is the spelling of the formats that allow any name.
func AsSpelled(name string) string { return name }

func (doc *Document) byCommunity(value func(community int32) string) []string {
	values := make([]string, len(doc.Membership))
	for node, community := range doc.Membership {
		values[node] = value(community)
	}
	return values
}

// HasCommunityNames reports whether any community has a name.
func (doc *Document) HasCommunityNames() bool {
	return slices.ContainsFunc(doc.Run.CommunityNames, func(name string) bool { return name != "" })
}

// CommunityName returns "" for a community without one.
func (doc *Document) CommunityName(community int32) string {
	return scan.CellAt(doc.Run.CommunityNames, int(community))
}

func (doc *Document) colour(community int32) string { return scan.CellAt(doc.Colours, int(community)) }

// RGB returns a node's colour, if it has one.
func (doc *Document) RGB(node int) (rgb [3]uint8, known bool) {
	if doc.Membership == nil {
		return rgb, false
	}
	hex, marked := strings.CutPrefix(doc.colour(doc.Membership[node]), "#")
	value, err := strconv.ParseUint(hex, 16, 24)
	return [3]uint8{uint8(value >> 16), uint8(value >> 8), uint8(value)}, marked && len(hex) == 6 && err == nil
}

// Position spells a node's x and y, with y pointing down or, for ySign -1, up.
func (doc *Document) Position(node int, ySign float32) (x, y string) {
	return formatCoordinate(doc.Positions[2*node]), formatCoordinate(ySign * doc.Positions[2*node+1])
}

func formatCoordinate(x float32) string { return strconv.FormatFloat(float64(x), 'f', -1, 32) }

// Put leaves errors to the writer's Flush.
func Put(w *bufio.Writer, pieces ...string) {
	for _, piece := range pieces {
		_, _ = w.WriteString(piece)
	}
}

// Spelled returns a node's value, in quotes unless it is a number or missing.
func (c Column) Spelled(node int, quoted func(string) string) string {
	if c.Kind == TextColumn && c.Values[node] != "" {
		return quoted(c.Values[node])
	}
	return c.Values[node]
}

// FlatColumns adds x and y, for the formats that have no place of their own for them.
func (doc *Document) FlatColumns() []Column {
	columns := doc.Columns(AsSpelled, true)
	if doc.Positions == nil {
		return columns
	}
	xs, ys := make([]string, doc.Graph.Nodes()), make([]string, doc.Graph.Nodes())
	for node := range xs {
		xs[node], ys[node] = doc.Position(node, 1)
	}
	return append(columns, Column{draft.Attribute{Name: "x", Values: xs}, realColumn}, Column{draft.Attribute{Name: "y", Values: ys}, realColumn})
}
