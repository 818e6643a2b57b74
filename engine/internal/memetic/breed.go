package memetic

import (
	"slices"

	"larkspur/engine/internal/leiden"
)

// job is the recipe for one child. The network and the job fix the child,
// whichever thread makes it.
type job struct {
	seed uint64
	// parents are the best first. Newcomers are added to them: fresh Leiden runs.
	parents   [][]int32
	newcomers int
}

// breeder makes children. It serves one goroutine at a time.
type breeder struct {
	net       *leiden.Network
	optimiser *leiden.Optimiser
	repairer  repairer
	small     leiden.Network // the overlay, contracted

	cell     []uint64
	piece    []int32 // by node
	founders []int32 // by piece: its first node
	stack    []int32
}

func newBreeder(net *leiden.Network, optimiser *leiden.Optimiser) *breeder {
	n := net.Nodes()
	return &breeder{
		net: net, optimiser: optimiser,
		repairer: repairer{random: &optimiser.Random, tally: leiden.NewTally(n + 1)},
		cell:     make([]uint64, n), piece: make([]int32, n), stack: make([]int32, 0, n),
	}
}

func (b *breeder) breed(j job) *individual {
	o := b.optimiser
	o.Random = leiden.Random(j.seed)
	parents := slices.Clone(j.parents)
	t := tick()
	for range j.newcomers {
		parents = append(parents, b.newcomer().partition)
	}
	t = tock(0, t)
	pieces := b.overlay(parents)
	o.Contract(b.net, b.piece, pieces, &b.small)
	for i, parent := range parents {
		parents[i] = b.project(parent)
	}
	t = tock(1, t)
	sizes[0]++
	sizes[1] += pieces
	sizes[2] += len(b.small.Targets)
	small := slices.Clone(parents[0])
	if len(j.parents) == 0 || int(o.Random.Below(100)) < scratch {
		leiden.Separate(small)
		o.Iterate(&b.small, small)
	}
	b.repairer.donors = parents
	for range rounds {
		o.Iterate(&b.small, small)
		b.repairer.repair(&b.small, small, effort*len(b.net.Targets)/rounds, kicksPer*pieces/rounds)
	}
	t = tock(2, t)
	child := &individual{partition: slices.Clone(b.piece)}
	leiden.Lift(child.partition, small)
	for range polish {
		child.modularity = o.Iterate(b.net, child.partition)
	}
	tock(3, t)
	return child
}

// newcomer returns the partition that Leiden finds from single nodes.
func (b *breeder) newcomer() *individual {
	fresh := &individual{partition: make([]int32, b.net.Nodes())}
	leiden.Separate(fresh.partition)
	for range freshIterations {
		fresh.modularity = b.optimiser.Iterate(b.net, fresh.partition)
	}
	return fresh
}
