package measure

import (
	"larkspur/graph"
	"larkspur/internal/portable"
)

// sharedNodes counts the nodes that a set shares with each community of a cover.
type sharedNodes struct {
	byNode [][]int32
	counts []int32
	cells  []cell
}

func newSharedNodes(c graph.Cover, nodes int) *sharedNodes {
	return &sharedNodes{byNode: c.ByNode(nodes), counts: make([]int32, len(c))}
}

// with returns a cell for each community that has some of the members. It
// holds until the next call.
func (o *sharedNodes) with(members []int32) []cell {
	o.cells = o.cells[:0]
	for _, node := range members {
		for _, community := range o.byNode[node] {
			if o.counts[community]++; o.counts[community] == 1 {
				o.cells = append(o.cells, cell{column: community})
			}
		}
	}
	for i, c := range o.cells {
		o.cells[i].count, o.counts[c.column] = o.counts[c.column], 0
	}
	return o.cells
}

// overlappingNMI takes each community for a yes-or-no fact about a node, and
// divides the mutual information of two covers by the larger entropy (McDaid,
// Greene and Hurley, "Normalized mutual information to evaluate overlapping
// community finding algorithms"). Every node counts, even one in neither cover.
func overlappingNMI(a, b graph.Cover, nodes int) float64 {
	h := make(entropyTerms, nodes+1)
	for count := 1; count < nodes; count++ {
		h[count] = -float64(count) * portable.Log(float64(count)/float64(nodes))
	}
	entropyA, aGivenB := h.entropies(a, b)
	entropyB, bGivenA := h.entropies(b, a)
	if larger := max(entropyA, entropyB); larger > 0 {
		return ((entropyA - aGivenB) + (entropyB - bGivenA)) / 2 / larger
	}
	return 0
}

// entropyTerms holds −w ln(w/n) for each number w of the n nodes.
type entropyTerms []float64

// entropies returns H(X) and H(X|Y), which is summed over the communities of X,
// each given the one of Y that says most about it.
func (h entropyTerms) entropies(x, y graph.Cover) (alone, given float64) {
	nodes := len(h) - 1
	// Communities that share no node with a set differ, for it, in size alone.
	apart, sharedNodes := map[int]int{}, newSharedNodes(y, nodes)
	for _, members := range y {
		apart[len(members)]++
	}
	for _, members := range x {
		size, met := len(members), sharedNodes.with(members)
		least := h[size] + h[nodes-size]
		alone += least
		for _, c := range met {
			least = min(least, h.conditional(size, len(y[c.column]), int(c.count)))
			apart[len(y[c.column])]--
		}
		for other, count := range apart {
			if count > 0 {
				least = min(least, h.conditional(size, other, 0))
			}
		}
		for _, c := range met {
			apart[len(y[c.column])]++
		}
		given += least
	}
	return alone, given
}

// conditional is the entropy of a community given another. One that is more
// like its complement does not count as saying anything.
func (h entropyTerms) conditional(size, other, shared int) float64 {
	nodes := len(h) - 1
	agreeing, differing := h[shared]+h[nodes-size-other+shared], h[size-shared]+h[other-shared]
	if agreeing < differing {
		return h[size] + h[nodes-size]
	}
	return agreeing + differing - (h[other] + h[nodes-other])
}
