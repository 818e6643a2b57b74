package memetic

import (
	"slices"

	"larkspur/engine/internal/method/leiden"
	"larkspur/graph"
)

// job is the recipe for one child. The network and the job fix the child,
// whichever thread makes it.
type job struct {
	seed      uint64
	parents   []*individual // the child starts from the first
	newcomers int           // fresh Leiden runs, which serve as further parents
	effort    int

	// These two concern the child's admission, and do not travel to other threads.
	era    int
	founds bool // the child joins the population without replacing anyone
}

// birth is how a child came about.
type birth struct {
	parents         []*individual // newcomers included
	start, repaired []int32       // partitions of the overlay's pieces
	kicks, gains    int
	mutant          []int32 // nil where the child did not mutate
	child           *individual
}

// breeder makes children. It serves one goroutine at a time.
type breeder struct {
	net        *leiden.Network
	meanWeight float64 // of an edge
	optimiser  *leiden.Optimiser
	repairer   repairer
	small      leiden.Network // the overlay, contracted

	cell   []uint64 // by node: see overlay
	piece  []int32  // by node
	firsts []int32  // by piece: its first node
	stack  []int32
}

func newBreeder(net *leiden.Network, optimiser *leiden.Optimiser) *breeder {
	n, weight := net.Nodes(), 0.0
	for _, w := range net.Weights {
		weight += w
	}
	return &breeder{
		net: net, meanWeight: weight / float64(max(len(net.Weights), 1)), optimiser: optimiser,
		repairer: repairer{random: &optimiser.Random, tally: leiden.NewTally(n + 1)},
		cell:     make([]uint64, n), piece: make([]int32, n), stack: make([]int32, 0, n),
	}
}

// breed does a job. It asks between phases whether to go on, and else makes no child.
func (b *breeder) breed(j *job, interrupted func() bool) (made birth) {
	b.optimiser.Random = leiden.Random(j.seed)
	made.parents = slices.Clone(j.parents)
	for range j.newcomers {
		// At up to twice the resolution, a newcomer offers splits that the others lack.
		finer := 1 + float64(b.optimiser.Random.Below(128))/128
		if made.parents = append(made.parents, b.newcomer(finer)); interrupted() {
			return made
		}
	}
	pieces := b.overlay(made.parents)
	b.optimiser.Contract(b.net, b.piece, pieces, &b.small)
	if b.recombine(&made, b.budget(j.effort)); interrupted() {
		return made
	}
	partition := b.expand(made.repaired)
	if b.optimiser.Random.Below(2) == 0 {
		const sweeps, heat = 10, 2 // in edges of the mean weight
		b.optimiser.Anneal(b.net, partition, sweeps, heat*b.meanWeight)
		if made.mutant = slices.Clone(partition); interrupted() {
			return made
		}
	}
	made.child = &individual{partition: partition, modularity: b.polish(partition, b.budget(j.effort)/2)}
	made.child.markCut(b.net)
	return made
}

// budget turns passes over the edges into work. Tiny graphs get more than their share.
func (b *breeder) budget(effort int) int { return effort * (len(b.net.Targets) + 2000) }

// newcomer returns what one iteration of Leiden makes of single nodes, at a
// multiple of the resolution.
func (b *breeder) newcomer(multiple float64) *individual {
	net, partition := *b.net, graph.Singletons(b.net.Nodes())
	net.Scale *= multiple
	return &individual{partition: partition, modularity: b.optimiser.Iterate(&net, partition)}
}

// recombine searches the contracted overlay, from the first parent.
func (b *breeder) recombine(made *birth, budget int) {
	donors := make([][]int32, len(made.parents))
	for i, parent := range made.parents {
		donors[i] = b.project(parent.partition)
	}
	made.start, made.repaired = donors[0], slices.Clone(donors[0])
	b.optimiser.Iterate(&b.small, made.repaired)
	made.kicks, made.gains = b.repairer.repair(&b.small, made.repaired, donors, budget)
}

// polish is an iteration of Leiden on the whole network, with kicks on its first
// small level: those among the pieces cannot mend what all parents get wrong.
func (b *breeder) polish(partition []int32, budget int) float64 {
	const small = 500
	return b.optimiser.IterateWith(b.net, partition, func(level *leiden.Network, community []int32) {
		if level.Nodes() <= small && budget > 0 {
			b.optimiser.Renumber(community)
			b.repairer.repair(level, community, nil, budget)
			budget = 0
		}
	})
}

// expand returns the partition of the network that one of the pieces stands for.
func (b *breeder) expand(ofPieces []int32) []int32 {
	partition := slices.Clone(b.piece)
	leiden.Lift(partition, ofPieces)
	return partition
}
