package decd

import (
	"larkspur/engine/internal/commid"
	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
)

const generations = 200

// Method is DECD with the paper's parameters.
var Method = search.Method{
	Description: search.Description{
		Name: "decd", Title: "DECD", Family: "paper", Generations: generations, Traced: true,
		Summary: "Differential evolution on community numbers: one individual plus a share of the difference of two " +
			"others gives a mutant, whose communities are tried out in a fourth. By default the clean-up moves a " +
			"misplaced node alone, because the paper's, which also moves its neighbours, misses the paper's figures.",
		Paper: commid.Jia,
		Options: append([]option.Option{
			pool.SizeOption(200, 4, "NP, the number of individuals."),
			option.Float("scale", "Scaling factor", 0.9, 0, 1, "F, the share of two individuals' difference that is added to a third."),
			option.Float("crossover", "Crossover rate", 0.3, 0, 1, "CR, the chance that a node brings its community from the mutant."),
		}, commid.Options(commid.Defaults{Cleaned: 0.5, CleanUp: []string{commid.Node, commid.Neighbourhood}})...),
	},
	New: newSearch,
	Bytes: func(g *graph.Graph, v option.Values) int64 {
		return pool.Bytes(g, 2*v.Int(search.PopulationOption), 4)
	},
	Seconds: func(g *graph.Graph, v option.Values) float64 {
		return pool.Seconds(g, v.Int(search.PopulationOption), generations, 5)
	},
}
