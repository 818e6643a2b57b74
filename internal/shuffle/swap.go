// Package shuffle randomises a graph and keeps every node's degree, by swapping
// the ends of edges (Maslov and Sneppen, "Specificity and stability in topology
// of protein networks"). The generators, the Lab and the test against chance
// all use it. Seeds of generated graphs depend on the order of its random draws.
package shuffle

import (
	"math/rand/v2"

	"larkspur/graph"
)

// Thorough is the number of rounds after which no trace of a graph is left. In
// each, every edge is offered a swap, and on average two moves.
const Thorough = 8

// Source returns the random numbers of the graph that a seed stands for.
func Source(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0x67656e6572617465)) }

// Swapper changes a simple graph by swaps that keep it simple.
type Swapper struct {
	rng   *rand.Rand
	apart graph.Partition
	taken pairSet
}

// NewSwapper returns a Swapper for up to so many edges. Unless apart is nil, it
// allows no edge inside one of its groups.
func NewSwapper(edges int, apart graph.Partition, rng *rand.Rand) *Swapper {
	return &Swapper{rng, apart, newPairSet(edges)}
}

// Allows reports whether an edge could be added.
func (s *Swapper) Allows(e graph.Edge) bool {
	if e.From == e.To || s.apart != nil && s.apart[e.From] == s.apart[e.To] {
		return false
	}
	return !s.taken.has(pairKey(e.From, e.To))
}

// Add notes that the graph has these edges.
func (s *Swapper) Add(edges ...graph.Edge) {
	for _, e := range edges {
		s.taken.add(pairKey(e.From, e.To))
	}
}

// Mend tries to make an edge that is not allowed into one that is, by a swap
// with an edge that was added. Where it succeeds, the first is added too.
func (s *Swapper) Mend(first, second *graph.Edge) bool { return s.swap(first, second, false) }

// Mix swaps edges that were added, among themselves. Where they are oriented,
// every node stays at the same end of as many edges. It ends before Thorough
// rounds only if enough swaps for each edge have succeeded.
func (s *Swapper) Mix(edges []graph.Edge, oriented bool, enough float64) {
	for round, swaps := 0, 0; round < Thorough && float64(swaps) < enough*float64(len(edges)); round++ {
		for i, old := range edges {
			if s.swap(&edges[i], &edges[s.rng.IntN(len(edges))], oriented) {
				s.taken.remove(pairKey(old.From, old.To))
				swaps++
			}
		}
	}
}

// swap turns a–b and c–d into a–d and c–b where both are allowed. It leaves
// the first edge's old pair for the caller to release.
func (s *Swapper) swap(first, second *graph.Edge, oriented bool) bool {
	x, y := *first, *second
	if !oriented && s.rng.Uint64()&1 == 0 {
		y.From, y.To = y.To, y.From
	}
	x.To, y.To = y.To, x.To
	if !s.Allows(x) || !s.Allows(y) || pairKey(x.From, x.To) == pairKey(y.From, y.To) {
		return false
	}
	s.taken.remove(pairKey(second.From, second.To))
	s.Add(x, y)
	*first, *second = x, y
	return true
}
