package memetic

import (
	"math/bits"
	"slices"

	"larkspur/engine/internal/objective"
)

// individual is a partition of the core. It never changes once it is admitted.
type individual struct {
	partition []int32
	value     float64
	cut       []uint64 // a bit for each edge: whether its ends are apart
}

// population is ordered by value, best first.
type population []*individual

func partitions(individuals []*individual) [][]int32 {
	all := make([][]int32, len(individuals))
	for i, in := range individuals {
		all[i] = in.partition
	}
	return all
}

func (in *individual) markCut(net *objective.Network) {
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

// nearestNoBetter returns the individual that is most like a child among those
// that are no better, or nil. Replacing that one keeps the population diverse.
func (p population) nearestNoBetter(child *individual) (nearest *individual) {
	least := 0
	for _, other := range p {
		if other.value > child.value {
			continue
		}
		if distance := child.distance(other); nearest == nil || distance < least {
			nearest, least = other, distance
		}
	}
	return nearest
}

func (p *population) remove(in *individual) {
	*p = slices.DeleteFunc(*p, func(other *individual) bool { return other == in })
}

func (p *population) insert(in *individual) {
	rank := 0
	for rank < len(*p) && (*p)[rank].value > in.value {
		rank++
	}
	*p = slices.Insert(*p, rank, in)
}
