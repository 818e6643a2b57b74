package chance

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"larkspur/graph"
	"larkspur/internal/shuffle"
)

// weights hands a network's weights over to its copies. Dealt out at random
// they would not fit, because heavy edges gather at heavy nodes. So the
// network's edges and a copy's are both sorted by the weight that their ends
// predict, and the weights pass over in that order.
type weights struct {
	ties  *shuffle.Ties
	order []int32 // of the network's ties
	model *model
}

// newWeights returns nil where all edges are equally heavy.
func newWeights(ties *shuffle.Ties, g *graph.Graph) *weights {
	w := &weights{ties: ties, model: fitModel(ties, g)}
	if w.model == nil {
		return nil
	}
	w.order = w.sorted(ties, w.model.predictOwn)
	return w
}

// sorted orders ties by class, and then by the weight that is predicted for them.
func (w *weights) sorted(ties *shuffle.Ties, predict func(tail, head int32, size float64) float64) []int32 {
	type ranked struct {
		predicted  float64
		class, tie int32
	}
	ranks := make([]ranked, len(ties.Pairs))
	for i := range ranks {
		ranks[i].class, ranks[i].tie = class(ties, int32(i)), int32(i)
		w.model.eachEdge(ties, i, func(a, b int32, size float64) { ranks[i].predicted += predict(a, b, size) })
	}
	slices.SortFunc(ranks, func(a, b ranked) int {
		return cmp.Or(cmp.Compare(a.class, b.class), cmp.Compare(a.predicted, b.predicted), cmp.Compare(a.tie, b.tie))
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
	order := w.sorted(shuffled, func(a, b int32, _ float64) float64 { return w.model.predict(a, b) })
	// Neighbours in the order change places, or a complete graph would have only one copy.
	const reach = 8
	for place := range order {
		if other := place + rng.IntN(reach); other < len(order) && class(shuffled, order[place]) == class(shuffled, order[other]) {
			order[place], order[other] = order[other], order[place]
		}
	}
	weighted := shuffled.Clone()
	for place, tie := range order {
		weighted.Pairs[tie].Weight = w.ties.Pairs[w.order[place]].Weight
		if weighted.Back != nil {
			weighted.Back[tie] = w.ties.Back[w.order[place]]
		}
	}
	return weighted
}

// deal gives the ties one another's weights, and so their signs, at random.
func deal(ties *shuffle.Ties, rng *rand.Rand) {
	for _, part := range [][2]int{{0, ties.Symmetric}, {ties.Symmetric, len(ties.Pairs)}} {
		rng.Shuffle(part[1]-part[0], func(i, j int) {
			i, j = part[0]+i, part[0]+j
			ties.Pairs[i].Weight, ties.Pairs[j].Weight = ties.Pairs[j].Weight, ties.Pairs[i].Weight
			if ties.Back != nil {
				ties.Back[i], ties.Back[j] = ties.Back[j], ties.Back[i]
			}
		})
	}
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
