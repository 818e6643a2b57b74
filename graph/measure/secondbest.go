package measure

import "larkspur/graph"

// SecondBest returns, for each node, the community of p that has the next best
// claim on it: of those that it has an edge to, the one whose members the
// counted partitions put it with most, as in Confidence. Among equals it is the
// one that its edges weigh most in. A node with no edge to another has −1.
// Communities for which eligible is false are passed over.
func (c *CoAssignment) SecondBest(p graph.Partition, eligible func(community int32) bool) []int32 {
	type claim struct {
		share, weight float64
		edges         int
	}
	second, members, claims := make([]int32, len(p)), membersOf(p), make([]claim, len(p))
	for node := range int32(len(p)) {
		neighbours, weights := c.graph.Neighbours(node)
		for k, other := range neighbours {
			share, _ := c.Share(node, other)
			so := claims[p[other]]
			claims[p[other]] = claim{so.share + share, so.weight + weights[k], so.edges + 1}
		}
		var best claim
		second[node] = -1
		for _, other := range neighbours {
			community, next := p[other], claims[p[other]]
			claims[community] = claim{}
			if next.edges == 0 || community == p[node] || !eligible(community) {
				continue
			}
			if next.share /= float64(next.edges); c.pairs != nil {
				next.share = c.meanShare(node, members[community])
			}
			if next.share > best.share || next.share == best.share && next.weight > best.weight {
				best, second[node] = next, community
			}
		}
	}
	return second
}

func (c *CoAssignment) meanShare(node int32, others []int32) (mean float64) {
	for _, other := range others {
		share, _ := c.Share(node, other)
		mean += share
	}
	return mean / float64(len(others))
}
