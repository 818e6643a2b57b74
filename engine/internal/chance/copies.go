package chance

import (
	"cmp"
	"math/rand/v2"

	"larkspur/graph"
	"larkspur/internal/shuffle"
)

// copier makes a chain of copies, each shuffled from the last. They keep the
// network's kind, every node's degree, and its self-loops.
type copier struct {
	rng     *rand.Rand
	plain   *shuffle.Ties // the last copy, with signs for weights; at first the network
	weights *weights      // nil where all are equal
}

func newCopier(g *graph.Graph, rng *rand.Rand) *copier {
	ties := shuffle.TiesOf(g)
	c := &copier{rng: rng, plain: ties, weights: newWeights(ties, g, rng)}
	if c.weights != nil {
		c.plain = ties.Clone()
	}
	keepSigns(c.plain)
	return c
}

// next shuffles c.plain by some swaps for each edge. It returns the same copy with the
// network's weights, or nil where they are all equal.
func (c *copier) next(swaps float64) (weighted *shuffle.Ties) {
	c.plain.Mix(swaps, c.rng)
	deal(c.plain, c.rng)
	return c.weights.handOver(c.plain, c.rng)
}

// Copy returns a shuffled copy such as the test makes, with weights that fit.
func Copy(g *graph.Graph, seed uint64) (*graph.Graph, error) {
	c := newCopier(g, shuffle.Source(seed))
	return cmp.Or(c.next(shuffle.Thorough), c.plain).Graph()
}

// deal gives the ties one another's weights, and so their signs, at random.
func deal(ties *shuffle.Ties, rng *rand.Rand) {
	permute(ties, rng, func(i, j int) {
		ties.Pairs[i].Weight, ties.Pairs[j].Weight = ties.Pairs[j].Weight, ties.Pairs[i].Weight
		if ties.Back != nil {
			ties.Back[i], ties.Back[j] = ties.Back[j], ties.Back[i]
		}
	})
}

// permute shuffles something that ties have: the symmetric ones among themselves, and the others likewise.
func permute(ties *shuffle.Ties, rng *rand.Rand, swap func(i, j int)) {
	first := ties.Symmetric
	rng.Shuffle(first, swap)
	rng.Shuffle(len(ties.Pairs)-first, func(i, j int) { swap(first+i, first+j) })
}

// keepSigns makes every weight 1 or −1.
func keepSigns(ties *shuffle.Ties) {
	for _, edges := range [][]graph.Edge{ties.Pairs, ties.Loops} {
		for i := range edges {
			edges[i].Weight = sign(edges[i].Weight)
		}
	}
	for i, weight := range ties.Back {
		ties.Back[i] = sign(weight)
	}
}
