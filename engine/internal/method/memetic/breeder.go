package memetic

import (
	"math"
	"slices"

	"larkspur/engine/internal/constraint"
	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/optimise"
)

// breeder makes children. It serves one goroutine at a time.
type breeder struct {
	net        *objective.Network
	rules      *constraint.Rules // nil where the search is free
	meanWeight float64           // of an edge, without its sign
	optimiser  localSearch
	base       *optimise.Optimiser // under the optimiser: it has the random numbers
}

// localSearch is an optimise.Optimiser, or one that keeps to constraints.
type localSearch interface {
	Fresh(net *objective.Network) ([]int32, float64)
	Overlay(net *objective.Network, partitions [][]int32) *optimise.Overlay
	Iterate(net *objective.Network, partition []int32) float64
	Repair(net *objective.Network, partition []int32, donors [][]int32, budget int) (kicks, gains int)
	Anneal(net *objective.Network, partition []int32, sweeps int, heat float64)
	Polish(net *objective.Network, partition []int32, budget int) float64
}

// birth is how a child came about.
type birth struct {
	parents         []*individual     // fresh ones included
	overlay         *optimise.Overlay // holds until the breeder's next job
	start, repaired []int32           // partitions of the overlay's pieces
	kicks, gains    int
	mutant          []int32 // nil where the child did not mutate
	child           *individual
}

func newBreeder(net *objective.Network, rules *constraint.Rules, optimiser *optimise.Optimiser) *breeder {
	weight := 0.0
	for _, w := range net.Weights {
		weight += math.Abs(w)
	}
	b := &breeder{net, rules, weight / float64(max(len(net.Weights), 1)), optimiser, optimiser}
	if rules != nil {
		b.optimiser = constraint.New(rules, optimiser)
	}
	return b
}

// parents returns those of the job, and after them its fresh ones.
func (b *breeder) parents(net *objective.Network, j job, interrupted func() bool) []*individual {
	parents := slices.Clone(j.parents)
	for range j.fresh {
		if interrupted() {
			break
		}
		// At up to twice the resolution, a fresh parent offers splits that the others lack.
		finer := 1 + float64(b.base.Random.Below(128))/128
		parents = append(parents, b.leiden(net.Finer(finer)))
	}
	return parents
}

// leiden returns what one iteration of Leiden makes of single nodes.
func (b *breeder) leiden(net *objective.Network) *individual {
	partition, value := b.optimiser.Fresh(net)
	return &individual{partition: partition, value: value}
}

// projectParents returns each parent as a partition of the overlay's pieces.
func (made *birth) projectParents() [][]int32 {
	projected := partitions(made.parents)
	for i, parent := range projected {
		projected[i] = made.overlay.Project(parent)
	}
	return projected
}
