package memetic

import (
	"slices"

	"larkspur/engine/internal/leiden"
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
	child           *individual
}

// breeder makes children. It serves one goroutine at a time.
type breeder struct {
	net       *leiden.Network
	optimiser *leiden.Optimiser
	repairer  repairer
	small     leiden.Network // the overlay, contracted

	cell   []uint64 // by node: see overlay
	piece  []int32  // by node
	firsts []int32  // by piece: its first node
	stack  []int32
}

func newBreeder(net *leiden.Network, optimiser *leiden.Optimiser) *breeder {
	n := net.Nodes()
	return &breeder{
		net: net, optimiser: optimiser,
		repairer: repairer{random: &optimiser.Random, tally: leiden.NewTally(n + 1)},
		cell:     make([]uint64, n), piece: make([]int32, n), stack: make([]int32, 0, n),
	}
}

// breed does a job. It asks between phases whether to go on, and else makes no child.
func (b *breeder) breed(j *job, interrupted func() bool) (made birth) {
	b.optimiser.Random = leiden.Random(j.seed)
	made.parents = slices.Clone(j.parents)
	t := tick()
	for range j.newcomers {
		if made.parents = append(made.parents, b.newcomer(float64(resLow+int(b.optimiser.Random.Below(resSpan+1)))/100)); interrupted() {
			return made
		}
	}
	t = tock(0, t)
	pieces := b.overlay(made.parents)
	b.optimiser.Contract(b.net, b.piece, pieces, &b.small)
	t = tock(1, t)
	sizes[0]++
	sizes[1] += pieces
	sizes[2] += len(b.small.Targets)
	if b.recombine(&made, j.effort); interrupted() {
		return made
	}
	t = tock(2, t)
	made.child = &individual{partition: b.expand(made.repaired)}
	b.repairer.donors = nil
	left := levels
	made.child.modularity = b.optimiser.IterateWith(b.net, made.child.partition, func(level *leiden.Network, community []int32) {
		if level.Nodes() <= top && left > 0 {
			left--
			b.optimiser.Renumber(community)
			b.repairer.repair(level, community, int64(effort2)*int64(len(b.net.Targets)+minWork), kicksPer*level.Nodes())
		}
	})
	t = tock(3, t)
	made.child.markCut(b.net)
	tock(4, t)
	return made
}

// newcomer returns what one iteration of Leiden makes of single nodes.
func (b *breeder) newcomer(factor float64) *individual {
 net:=*b.net
 net.Scale*=factor
	fresh := &individual{partition: make([]int32, b.net.Nodes())}
	leiden.Separate(fresh.partition)
	for range freshIterations {
		fresh.modularity = b.optimiser.Iterate(&net, fresh.partition)
	}
	return fresh
}

// recombine searches the contracted overlay, from the first parent.
func (b *breeder) recombine(made *birth, effort int) {
	donors := make([][]int32, len(made.parents))
	for i, parent := range made.parents {
		donors[i] = b.project(parent.partition)
	}
	made.start, made.repaired = donors[0], slices.Clone(donors[0])
	b.optimiser.Iterate(&b.small, made.repaired)
	b.repairer.donors = donors
	made.kicks, made.gains = b.repairer.repair(&b.small, made.repaired, int64(effort)*int64(len(b.net.Targets)+minWork), kicksPer*b.small.Nodes())
}

// expand returns the partition of the network that one of the pieces stands for.
func (b *breeder) expand(ofPieces []int32) []int32 {
	partition := slices.Clone(b.piece)
	leiden.Lift(partition, ofPieces)
	return partition
}
