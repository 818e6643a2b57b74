package tga

import (
	"larkspur/engine/internal/commid"
	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
)

const generations = 200

// Method is TGA, with the rates at which Shi et al. ran it.
var Method = search.Method{
	Description: search.Description{
		Name: "tga", Title: "TGA", Family: "paper", Generations: generations, Traced: true,
		Summary: "Each node carries the number of its community. A child takes one whole community from another " +
			"parent, and a clean-up moves misplaced nodes, with their neighbours, to where most of those neighbours are.",
		Paper: `Tasgin and Bingol, "Community Detection in Complex Networks using Genetic Algorithm"`,
		Options: append([]option.Option{
			pool.SizeOption(200, 2, "The number of individuals."),
			option.Float("elite", "Elite", 0.1, 0, 1, "The share of individuals that survive unchanged; the best one always does."),
			option.Float("crossover", "Crossover rate", 0.8, 0, 1, "The chance that a child takes a community from a second parent."),
			option.Float("mutation", "Mutation rate", 0.2, 0, 1, "The chance that a child mutates."),
			option.Int("mutated", "Mutated nodes", 1, 1, 1_000_000, "How many nodes a mutation puts into a random community."),
		}, commid.Options(commid.Defaults{Cleaned: 0.02, CleanUp: []string{commid.Neighbourhood, commid.Node}})...),
	},
	New: newSearch,
	Bytes: func(g *graph.Graph, v option.Values) int64 {
		return pool.Bytes(g, v.Int(search.PopulationOption)+children(v), 4)
	},
	Seconds: func(g *graph.Graph, v option.Values) float64 { return pool.Seconds(g, children(v), generations, 2) },
}

// children is the population less its elite, and at least one.
func children(v option.Values) int {
	size := v.Int(search.PopulationOption)
	return max(1, size-max(1, pool.Share(v.Float("elite"), size)))
}
