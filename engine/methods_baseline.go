package engine

import (
	"larkspur/engine/internal/method/betweenness"
	"larkspur/engine/internal/method/greedy"
	"larkspur/engine/internal/method/leiden"
	"larkspur/engine/internal/method/louvain"
	"larkspur/engine/internal/method/mcl"
	"larkspur/engine/internal/method/mcode"
	"larkspur/engine/internal/method/percolation"
	"larkspur/engine/internal/method/propagation"
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
)

var baselineMethods = []search.Method{
	{
		Description: Method{
			Name: "leiden", Title: "Leiden", Family: "baseline", Engine: 2,
			Summary: "Moves nodes to better communities, cuts each community into connected parts, " +
				"and moves those parts as one. A generation is one iteration over all levels.",
			Paper:      `Traag, Waltman and van Eck, "From Louvain to Leiden: guaranteeing well-connected communities"`,
			Objectives: []string{search.Modularity, search.Flow, search.CPM}, AnyKind: true,
			Options: []Option{search.Patience()},
		},
		New: leiden.New,
	},
	{
		Description: Method{
			Name: "louvain", Title: "Louvain", Family: "baseline",
			Summary: "Moves nodes to better communities, then makes each community one node and starts again. " +
				"A generation is one level.",
			Paper: `Blondel, Guillaume, Lambiotte and Lefebvre, "Fast unfolding of communities in large networks"`,
		},
		New: louvain.New,
	},
	{
		Description: Method{
			Name: "greedy", Title: "Greedy merging", Family: "baseline", Deterministic: true,
			Summary: "Starts with every node alone and merges the two communities whose union raises " +
				"modularity most, until no union does.",
			Paper: `Clauset, Newman and Moore, "Finding community structure in very large networks"`,
		},
		New: greedy.New,
		Seconds: func(g *graph.Graph, _ option.Values) float64 {
			// Each merge goes through the neighbours of a community that may have most nodes for neighbours.
			return float64(g.Nodes()) * float64(g.Nodes()) / greedyPairsPerSecond
		},
	},
	{
		Description: Method{
			Name: "girvan-newman", Title: "Girvan–Newman", Family: "baseline", Deterministic: true,
			Summary: "Removes the edge that most shortest paths cross, again and again, and keeps the best of " +
				"the splits. A generation ends when a component falls in two.",
			Paper: `Newman and Girvan, "Finding and evaluating community structure in networks"`,
		},
		New: betweenness.New,
		Seconds: func(g *graph.Graph, _ option.Values) float64 {
			return betweenness.Work(g) / betweennessWorkPerSecond
		},
	},
	{
		Description: Method{
			Name: "label-propagation", Title: "Label propagation", Family: "baseline", IgnoresResolution: true,
			Summary: "Each node takes the label that most of its neighbours carry, until all agree with " +
				"their neighbours. It is fast, and never looks at modularity.",
			Paper: `Raghavan, Albert and Kumara, "Near linear time algorithm to detect community structures ` +
				`in large-scale networks"`,
		},
		New: propagation.New,
	},
	percolation.Method, mcl.Method, mcode.Method,
}

// Rough speeds, from BenchmarkBaselines. A warning needs only their magnitude.
const (
	greedyPairsPerSecond     = 5e8
	betweennessWorkPerSecond = 3e8
)
