package memetic

import (
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
)

const effortOption = "effort"

// Method is the entry in the table of methods.
var Method = search.Method{
	Description: search.Description{
		Name: "memetic", Title: "Memetic", Family: "larkspur", Engine: 2,
		Summary: "Evolves a population of Leiden partitions. A child keeps what its parents agree on, " +
			"and a local search settles the rest. It finds the best partitions of all methods here.",
		Genome: true, Traced: true, Parallel: true, Steerable: true,
		Objectives: []string{search.Modularity, search.Auto, search.Flow, search.CPM}, AnyKind: true,
		Options: []option.Option{
			option.Int(search.PopulationOption, "Population", 32, 2, 1000,
				"The population grows with the run, up to this many individuals."),
			option.Int(effortOption, "Repair effort", 4, 0, 1000,
				"The work spent on kicks and repairs for each child, in passes over the edges."),
			search.Patience(),
		},
	},
	New: New,
	Bytes: func(g *graph.Graph, values option.Values) int64 {
		nodes, edges := int64(g.Nodes()), int64(g.Edges())
		individuals := int64(values.Int(search.PopulationOption) + maxLookahead)
		return breederBytes(nodes, edges) + individuals*(4*nodes+edges/8)
	},
}

// breederBytes allows for the core, two levels and an overlay, at 24 bytes an edge.
func breederBytes(nodes, edges int64) int64 { return 4*24*edges + 200*nodes }
