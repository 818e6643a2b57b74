package percolation

import (
	"larkspur/engine/internal/search"
	"larkspur/internal/option"
)

// Method is clique percolation.
var Method = search.Method{
	Description: search.Description{
		Name: "clique-percolation", Title: "Clique percolation", Family: "baseline", IgnoresResolution: true, Deterministic: true,
		Summary: "A community is all that a clique of k nodes can reach by swapping one node at a time. " +
			"A node may be in several communities, or in none. It ignores weights.",
		Paper: `Palla, Derényi, Farkas and Vicsek, "Uncovering the overlapping community structure of complex networks ` +
			`in nature and society"`,
		Options: []option.Option{
			option.Int("k", "Clique size k", 4, 2, 1000, "A larger one gives smaller, denser communities, and leaves more nodes out."),
		},
	},
	New: newSearch,
}
