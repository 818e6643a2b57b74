package realga

import (
	"larkspur/engine/internal/commid"
	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
)

const generations = 200

// Method is the real-valued GA, with DECD's population and generations.
var Method = search.Method{
	Description: search.Description{
		Name: "real-ga", Title: "Real-valued GA", Family: "paper", Generations: generations, Traced: true,
		Summary: "A general-purpose genetic algorithm whose genes are real numbers, cut down to community numbers. " +
			"A child steps from the worse parent past the better one. By default the clean-up moves a misplaced " +
			"node alone, because the paper's, which also moves its neighbours, misses the paper's figures.",
		Paper: commid.Jia,
		Options: append([]option.Option{
			pool.SizeOption(200, 2, "The number of individuals."),
			option.Float("crossover", "Crossover rate", 0.8, 0, 1, "The chance that a child comes from heuristic crossover."),
			option.Float("mutation", "Mutation rate", 0.2, 0, 1, "The chance that one gene of a child is drawn anew."),
		}, commid.Options(commid.Defaults{Cleaned: 0.5, CleanUp: []string{commid.Node, commid.Neighbourhood}})...),
	},
	New: newSearch,
	Bytes: func(g *graph.Graph, v option.Values) int64 {
		return pool.Bytes(g, v.Int(search.PopulationOption)+children(v), 8)
	},
	Seconds: func(g *graph.Graph, v option.Values) float64 { return pool.Seconds(g, children(v), generations, 3) },
}

// children is the population less its best individual.
func children(v option.Values) int { return v.Int(search.PopulationOption) - 1 }
