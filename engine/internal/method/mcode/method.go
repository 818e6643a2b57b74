package mcode

import (
	"larkspur/engine/internal/search"
	"larkspur/internal/option"
)

// Method is MCODE with its haircut, and without its fluff.
var Method = search.Method{
	Description: search.Description{
		Name: "mcode", Title: "MCODE", Family: "baseline", IgnoresResolution: true, Deterministic: true,
		Summary: "Scores each node by how dense its neighbourhood is, and grows groups from the best nodes. " +
			"Most nodes end in no group. It ignores weights.",
		Paper: `Bader and Hogue, "An automated method for finding molecular complexes in large protein interaction networks"`,
		Options: []option.Option{
			option.Float("cutoff", "Score cutoff", 0.2, 0, 1, "A node joins a group if it scores at most this share less than the group's first node."),
		},
	},
	New: newSearch,
}
