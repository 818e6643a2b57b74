package gals

import (
	"slices"

	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
)

// Method is GALS as Jin et al. give it.
var Method = method(search.Description{
	Name: "gals", Title: "GALS", Generations: 200,
	Summary: "Each node points to a neighbour, and linked nodes form a community. Children mix two parents' " +
		"arrows, then every node that nothing points to moves to the community that suits it best.",
	Paper: `Jin, He, Liu and Baquero, "Genetic Algorithm with Local Search for Community Mining in Complex Networks"`,
}, func(option.Values) reading { return reading{} })

// Async is GALS as Chang gives it, with the readings that the paper allows.
var Async = method(search.Description{
	Name: "gals-async", Title: "GALS, asynchronous", Generations: 500,
	Summary: "GALS whose local search does not update labels as it goes. Nodes act on old news, " +
		"which shakes the search while much is moving and fades as it settles.",
	Paper: `Chang, "Complex Network Community Mining based on Genetic Algorithm"`,
	Options: []option.Option{
		option.Choice("marginal", "Marginal genes", []string{"current", "fixed"},
			"Whether a gene counts as marginal when its turn comes (current) or before the pass (fixed)."),
		option.Choice("order", "Order of visits", []string{"index", "random"},
			"The order in which local search visits the genes."),
		option.Choice("duplicates", "Duplicates", []string{"keep", "drop"},
			"Whether individuals of equal modularity may fill the population."),
	},
}, func(v option.Values) reading {
	return reading{
		staleLabels:    true,
		fixedMarginal:  v.Choice("marginal") == "fixed",
		randomOrder:    v.Choice("order") == "random",
		dropDuplicates: v.Choice("duplicates") == "drop",
	}
})

func method(d search.Description, read func(option.Values) reading) search.Method {
	d.Family, d.Genome, d.Traced = "paper", true, true
	d.Options = slices.Concat([]option.Option{
		pool.SizeOption(80, 2, "μ, the number of individuals that survive each generation."),
		option.Int("children", "Children", 60, 1, 100_000, "λ, the number of children in each generation."),
	}, d.Options, []option.Option{search.Patience()})
	return search.Method{
		Description: d,
		New:         func(p search.Problem) search.Search { return newSearch(p, read(p.Options)) },
		Bytes: func(g *graph.Graph, v option.Values) int64 {
			return pool.Bytes(g, v.Int(search.PopulationOption)+v.Int("children"), 4)
		},
		Seconds: func(g *graph.Graph, v option.Values) float64 {
			return pool.Seconds(g, v.Int("children"), d.Generations, 4)
		},
	}
}
