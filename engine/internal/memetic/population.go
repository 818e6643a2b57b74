package memetic

import (
	"math/bits"
	"slices"

	"larkspur/engine/internal/leiden"
)

// individual is a partition of the core. It never changes once it is admitted.
type individual struct {
	partition  []int32
	modularity float64
	cut        []uint64 // a bit for each edge: whether its ends are apart
}

// population is ordered by modularity, best first.
type population []*individual

func (in *individual) markCut(net *leiden.Network) {
	in.cut = make([]uint64, len(net.Targets)/128+1)
	edge := uint(0)
	for node, own := range in.partition {
		neighbours, _ := net.Neighbours(int32(node))
		for _, neighbour := range neighbours {
			if int(neighbour) < node {
				if in.partition[neighbour] != own {
					in.cut[edge/64] |= 1 << (edge % 64)
				}
				edge++
			}
		}
	}
}

// distance counts the edges that are cut in one individual and not in the other.
func (in *individual) distance(other *individual) int {
	count := 0
	for i, word := range in.cut {
		count += bits.OnesCount64(word ^ other.cut[i])
	}
	return count
}

// admit adds a child while there is room, and else lets it replace the most
// similar individual that is no better. A copy of an individual is turned away.
func (p *population) admit(child *individual, room bool) {
	victim, nearest := -1, 0
	for rank, other := range *p {
		d := child.distance(other)
		if d == 0 {
			return
		}
		if other.modularity <= child.modularity && (victim < 0 || d < nearest) {
			victim, nearest = rank, d
		}
	}
	if !room {
		if victim < 0 {
			return
		}
		*p = slices.Delete(*p, victim, victim+1)
	}
	rank := 0
	for rank < len(*p) && (*p)[rank].modularity >= child.modularity {
		rank++
	}
	*p = slices.Insert(*p, rank, child)
}
