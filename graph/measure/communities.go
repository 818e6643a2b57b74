package measure

import (
	"cmp"
	"slices"

	"larkspur/graph"
)

// Community describes one community of a partition.
type Community struct {
	Size int `json:"size"`
	// Inner counts the edges inside, self-loops included; Outer those that leave.
	Inner int `json:"inner"`
	Outer int `json:"outer"`
	// Density is the share of the pairs of members that have an edge.
	Density float64 `json:"density"`
	// Conductance is the weight that leaves, over the sum of the degrees of the
	// community or of the rest of the graph, whichever is less.
	Conductance float64 `json:"conductance"`
	// Modularity is the community's term of Q; the terms add up to Q.
	Modularity float64 `json:"modularity"`
	// Hubs are up to five members with the most weight inside, best first.
	Hubs []int32 `json:"hubs"`
}

const hubCount = 5

// Communities describes each community of p, by its number.
func Communities(g *graph.Graph, p graph.Partition, resolution float64) []Community {
	members := membersOf(p)
	communities, inside := make([]Community, len(members)), make([]float64, len(p))
	for number, nodes := range members {
		c := &communities[number]
		var loops int
		var innerWeight, outerWeight, degreeSum float64 // the inner weight counts twice
		for _, node := range nodes {
			neighbours, weights := g.Neighbours(node)
			for k, neighbour := range neighbours {
				if p[neighbour] == p[node] {
					c.Inner++
					inside[node] += weights[k]
				} else {
					c.Outer++
					outerWeight += weights[k]
				}
			}
			loop := g.Loops()[node]
			if loop > 0 {
				loops++
			}
			innerWeight += inside[node] + loop + loop
			degreeSum += g.Degrees()[node]
		}
		c.Size, c.Density = len(nodes), float64(c.Inner)/float64(max(len(nodes)*(len(nodes)-1), 1))
		c.Inner = c.Inner/2 + loops
		twice := g.Weight() + g.Weight()
		if outerWeight > 0 {
			c.Conductance = outerWeight / max(outerWeight, min(degreeSum, twice-degreeSum))
		}
		if share := degreeSum / twice; twice > 0 {
			c.Modularity = innerWeight/twice - float64(resolution*share*share)
		}
		slices.SortFunc(nodes, func(a, b int32) int { return cmp.Or(cmp.Compare(inside[b], inside[a]), int(a-b)) })
		c.Hubs = slices.Clip(nodes[:min(hubCount, len(nodes))])
	}
	return communities
}
