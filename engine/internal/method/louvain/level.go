package louvain

import (
	"larkspur/engine/internal/tally"
	"larkspur/graph"
)

// level is a graph in rows. Self-loops count in the degrees alone.
type level struct {
	offsets, targets []int32
	weights, degrees []float64
}

func (l level) neighbours(node int32) ([]int32, []float64) {
	from, to := l.offsets[node], l.offsets[node+1]
	return l.targets[from:to], l.weights[from:to]
}

// contract is the paper's second phase. It numbers the communities in order of
// their first nodes, and returns the level that has a node for each.
func (l level) contract(community graph.Partition) level {
	var members [][]int32
	number := make([]int32, len(community)) // from 1
	for node, c := range community {
		if number[c] == 0 {
			members = append(members, nil)
			number[c] = int32(len(members))
		}
		c = number[c] - 1
		community[node], members[c] = c, append(members[c], int32(node))
	}
	next, links := level{offsets: []int32{0}, degrees: make([]float64, len(members))}, tally.New(len(members))
	for c, nodes := range members {
		count := 0
		for _, node := range nodes {
			neighbours, weights := l.neighbours(node)
			count = links.Add(count, community, neighbours, weights)
			next.degrees[c] += l.degrees[node]
		}
		for _, other := range links.Met(count) {
			if int(other) != c {
				next.targets, next.weights = append(next.targets, other), append(next.weights, links.Weight[other])
			}
			links.Weight[other] = 0
		}
		next.offsets = append(next.offsets, int32(len(next.targets)))
	}
	return next
}
