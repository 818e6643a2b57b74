package engine

import (
	"larkspur/engine/internal/leiden"
	"larkspur/engine/internal/louvain"
	"larkspur/engine/internal/memetic"
	"larkspur/engine/internal/search"
)

var ownMethods = []search.Method{
	{
		Description: search.Description{
			Name: "memetic", Title: "Memetic", Family: "larkspur",
			Summary: "Evolves a population of Leiden partitions. A child keeps what its parents agree on, " +
				"and a local search settles the rest. It finds the best partitions of all methods here.",
			Genome: true, Traced: true, Parallel: true, Options: memetic.Options(),
		},
		New: memetic.New, Bytes: memetic.Bytes,
	},
	{
		Description: search.Description{
			Name: "leiden", Title: "Leiden", Family: "baseline",
			Summary: "Moves nodes to better communities, cuts each community into connected parts, " +
				"and moves those parts as one. A generation is one iteration over all levels.",
			Paper:   "Traag, Waltman and van Eck, From Louvain to Leiden: guaranteeing well-connected communities",
			Options: []Option{search.Patience()},
		},
		New: leiden.New,
	},
	{
		Description: search.Description{
			Name: "louvain", Title: "Louvain", Family: "baseline",
			Summary: "Moves nodes to better communities, then makes each community one node and starts again. " +
				"A generation is one level.",
			Paper: "Blondel, Guillaume, Lambiotte and Lefebvre, Fast unfolding of communities in large networks",
		},
		New: louvain.New,
	},
}
