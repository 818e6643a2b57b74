package format

import (
	"larkspur/graph"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/table"
)

// ReadAttributes reads a table with a row for each node of g, and returns the
// known attributes with the table's added. The nodes may be in any column.
func ReadAttributes(data []byte, name string, g *graph.Graph, known []draft.Attribute) (attributes []draft.Attribute, notes []string, err error) {
	file, c, err := sideFile(data, name)
	if err != nil {
		return nil, nil, err
	}
	return table.ReadAttributes(file, c, g, known)
}
