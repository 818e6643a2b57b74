package memetic

import (
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
)

const effortOption = "effort"

// Options describes the method's parameters.
func Options() []option.Option {
	return []option.Option{
		option.Int(search.PopulationOption, "Population", 32, 2, 1000,
			"The population grows with the run, up to this many individuals."),
		option.Int(effortOption, "Repair effort", 4, 0, 1000,
			"The work spent on kicks and repairs for each child, in passes over the edges."),
		search.Patience(),
	}
}

// Bytes estimates the memory that a search needs on one thread.
func Bytes(g *graph.Graph, values option.Values) int64 {
	nodes, edges := int64(g.Nodes()), int64(g.Edges())
	individuals := int64(values.Int(search.PopulationOption) + maxLookahead)
	return breederBytes(nodes, edges) + individuals*(4*nodes+edges/8)
}

// breederBytes allows for the core, two levels and an overlay, at 24 bytes an edge.
func breederBytes(nodes, edges int64) int64 { return 4*24*edges + 200*nodes }
