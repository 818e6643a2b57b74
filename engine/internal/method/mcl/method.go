package mcl

import (
	"larkspur/engine/internal/search"
	"larkspur/internal/option"
)

// Method is Markov clustering, with the inflation of van Dongen's program.
var Method = search.Method{
	Description: search.Description{
		Name: "mcl", Title: "Markov clustering (MCL)", Family: "baseline", IgnoresResolution: true, Deterministic: true,
		Summary: "Random walks set out from every node. Each generation doubles their length and favours their " +
			"likeliest ends, until they have pooled in communities.",
		Paper: `van Dongen, "Graph clustering by flow simulation"`,
		Options: []option.Option{
			option.Float("inflation", "Inflation", 2, 1.1, 10, "A higher one gives more and smaller communities, sooner."),
			option.Float("prune", "Prune", 0.0001, 0.0000001, 0.5,
				"A walk's ends that are less likely than this are dropped, which saves time and memory."),
		},
	},
	New: newSearch,
}
