package gacd

import (
	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
)

const generations = 100

// Method is GACD with the paper's setting for planted partitions.
var Method = search.Method{
	Description: search.Description{
		Name: "gacd", Title: "GACD", Family: "paper", Generations: generations, Genome: true, Traced: true,
		Summary: "Each node points to a neighbour, and linked nodes form a community. A child takes one whole " +
			"community from one parent and the rest from the other, or is a parent with a few arrows turned at random.",
		Paper: `Shi, Yan, Wang, Cai and Wu, "A Genetic Algorithm for Detecting Communities in Large-Scale Complex Networks"`,
		Options: []option.Option{
			pool.SizeOption(100, 2, "The number of individuals, and of children in each generation."),
			option.Float("crossover", "Crossover rate", 0.8, 0, 1, "The chance that a pair crosses; otherwise both mutate."),
			option.Float("mutated", "Mutated genes", 0.05, 0, 1, "The share of genes that a mutation draws anew."),
			option.Bool("converge", "Stop when all are equal", false, "Stop once the worst individual is as good as the best."),
			search.Patience(),
		},
	},
	New: newSearch,
	Bytes: func(g *graph.Graph, v option.Values) int64 {
		return pool.Bytes(g, v.Int(search.PopulationOption)+children(v), 4)
	},
	Seconds: func(g *graph.Graph, v option.Values) float64 { return pool.Seconds(g, children(v), generations, 2) },
}

// children is the population, rounded up to whole pairs.
func children(v option.Values) int { return (v.Int(search.PopulationOption) + 1) / 2 * 2 }
