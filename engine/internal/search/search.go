// Package search is the contract between the engine and its methods.
package search

import (
	"math/rand/v2"

	"larkspur/engine/internal/wire"
	"larkspur/graph"
	"larkspur/internal/option"
)

// The names of the objectives.
const (
	Modularity = "modularity"
	Auto       = "auto"
	Flow       = "flow"
	CPM        = "cpm"
)

// Problem is all that a method is given.
type Problem struct {
	Graph *graph.Graph // has at least one edge
	// Objective is Modularity for every method but those that list others.
	Objective string
	// Resolution belongs to Modularity, and Density to CPM.
	Resolution, Density float64
	Steering            Steering
	Options             option.Values
	Seed                uint64
	Rand                *rand.Rand // seeded from Seed
	// Limited says that the caller set a number of generations or a time, so a
	// method that could go on improving must not give up by itself.
	Limited bool
	Threads int
	Workers Crew // nil where threads are goroutines
	// Interrupted is asked between children, from any goroutine. Once it is
	// true, Step returns at once and the search is never used again: the run
	// keeps the answer of the last whole generation. It is false during New.
	Interrupted func() bool
}

// Search is one run of a method. When it is made it stands at generation 0.
// The slices that it returns stay its own, and hold until its next call.
type Search interface {
	// Step does one generation.
	Step()
	// Best returns the method's answer so far, and its value: the objective's
	// score, negated where a lower one is better.
	Best() (graph.Partition, float64)
	// Converged reports that the search has come to its own end.
	Converged() bool
}

// Population is a Search with several individuals. Looking at them never
// changes the run.
type Population interface {
	// Qualities returns every individual's value, best first.
	Qualities() []float64
	// Partition returns the partition of the individual at a rank of Qualities.
	Partition(rank int) graph.Partition
}

// Genomes is a Population whose individuals have LAR genomes.
type Genomes interface {
	// Genome returns the genome of the individual at a rank of Qualities.
	Genome(rank int) []int32
}

// Resumable is a Search whose state can be saved between generations.
type Resumable interface {
	// Carry writes all that generations change, or reads it into a Search at
	// generation 0. The engine sees to the Problem's Rand.
	Carry(*wire.Wire)
}

// Wanderer is a Search whose present state is not always its best one.
type Wanderer interface {
	// Current returns the partition that the search stands at, and its value.
	Current() (graph.Partition, float64)
}

// Coverer is a Search whose communities may overlap or leave nodes out.
type Coverer interface {
	// Cover returns the communities so far, sorted, and never nil. A list of
	// members never changes once it has been returned.
	Cover() graph.Cover
}

// Failing is a Search that can meet a limit which no check beforehand foresees.
type Failing interface {
	// Err says why the last Step gave up, if it did, and what would help.
	Err() error
}
