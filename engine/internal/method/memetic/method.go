package memetic

import "larkspur/engine/internal/search"

// Method is the entry in the table of methods.
var Method = search.Method{
	Description: search.Description{
		Name: "memetic", Title: "Memetic", Family: "larkspur",
		Summary: "Evolves a population of Leiden partitions. A child keeps what its parents agree on, " +
			"and a local search settles the rest. It finds the best partitions of all methods here.",
		Genome: true, Traced: true, Parallel: true, Options: Options(),
	},
	New: New, Bytes: Bytes,
}
