package draft

import (
	"slices"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format/internal/scan"
)

// modeAttributes are where NetworkX, igraph, Neo4j and others keep a node's kind.
var modeAttributes = []string{"bipartite", "type", "mode", "labels", "kind", "node_type", "nodetype"}

// DeclareModesByAttribute takes the modes from an attribute that has one of two
// values for every node, if every edge joins the two.
func (d *Draft) DeclareModesByAttribute() {
	for _, wanted := range modeAttributes {
		column := slices.IndexFunc(d.Attributes.Names.Names, func(name string) bool { return strings.EqualFold(name, wanted) })
		if d.modes != nil || d.restored != nil || column < 0 || column >= len(d.Attributes.Values) {
			continue
		}
		values := d.Attributes.Values[column]
		if len(values) < len(d.IDs.Names) {
			continue
		}
		first, second := slices.Min(values), slices.Max(values) // 0 before 1, and false before true
		if first != "" && scan.All(values, func(v string) bool { return v == first || v == second }) &&
			scan.All(d.Edges, func(e graph.Edge) bool { return values[e.From] != values[e.To] }) {
			for node, value := range values {
				d.SetMode(int32(node), uint8(strings.Compare(value, first)))
			}
		}
	}
}
