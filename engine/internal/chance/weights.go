package chance

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"larkspur/graph"
	"larkspur/internal/portable"
	"larkspur/internal/shuffle"
)

// weights hands a network's weights over to its copies. Dealt out at random
// they would not fit, because heavy edges gather at heavy nodes. So a copy's
// edges get the weights that the model predicts, with the network's noise dealt
// out at random, and then in that order the network's own weights.
type weights struct {
	model *model
	order []int32 // of the network's ties
}

// newWeights returns nil where all edges are equally heavy.
func newWeights(ties *shuffle.Ties, g *graph.Graph, rng *rand.Rand) *weights {
	m := fitModel(ties, g, rng)
	if m == nil {
		return nil
	}
	sizes := make([]float64, len(ties.Pairs))
	m.eachEdge(ties, func(tie int, _, _ int32, size float64) { sizes[tie] += portable.Log(size) })
	return &weights{m, sorted(ties, sizes)}
}

// sorted orders ties by class, and then by size.
func sorted(ties *shuffle.Ties, sizes []float64) []int32 {
	type ranked struct {
		size       float64
		class, tie int32
	}
	ranks := make([]ranked, len(sizes))
	for i, size := range sizes {
		ranks[i] = ranked{size, class(ties, int32(i)), int32(i)}
	}
	slices.SortFunc(ranks, func(a, b ranked) int {
		return cmp.Or(cmp.Compare(a.class, b.class), cmp.Compare(a.size, b.size), cmp.Compare(a.tie, b.tie))
	})
	order := make([]int32, len(ranks))
	for place, rank := range ranks {
		order[place] = rank.tie
	}
	return order
}

// class numbers the signs of a tie's edges. A weight passes only within its class.
func class(ties *shuffle.Ties, i int32) int32 {
	number := 3 * sign(ties.Pairs[i].Weight)
	if ties.Back != nil {
		number += sign(ties.Back[i])
	}
	return int32(number)
}

func sign(x float64) float64 { return float64(cmp.Compare(x, 0)) }

// handOver returns a copy with the network's weights, or nil where there are none.
func (w *weights) handOver(shuffled *shuffle.Ties, rng *rand.Rand) *shuffle.Ties {
	if w == nil {
		return nil
	}
	m, sizes := w.model, make([]float64, len(shuffled.Pairs))
	m.redraw(rng)
	m.eachNoise(func(tie int, noise float64) { sizes[tie] += noise })
	permute(shuffled, rng, func(i, j int) { sizes[i], sizes[j] = sizes[j], sizes[i] })
	m.eachEdge(shuffled, func(tie int, a, b int32, _ float64) { sizes[tie] += m.predict(a, b) })
	weighted := shuffled.Clone()
	weighted.Loops = m.ties.Loops
	for place, tie := range sorted(shuffled, sizes) {
		weighted.Pairs[tie].Weight = m.ties.Pairs[w.order[place]].Weight
		if weighted.Back != nil {
			weighted.Back[tie] = m.ties.Back[w.order[place]]
		}
	}
	return weighted
}
