package greedy

import (
	"slices"

	"larkspur/graph"
)

// link is the weight between a community and another, known by any member.
type link struct {
	member int32
	weight float64
}

// communities is the graph as contracted by the merges so far. A community is
// known by its first node.
type communities struct {
	parent  []int32
	links   [][]link
	degree  []float64
	changed []int32 // the merge in which each community last took part
	merges  int32

	twiceWeight, resolution float64
	place                   []int32 // scratch: 1 + a neighbour's place in a row
}

func newCommunities(g *graph.Graph, resolution float64) *communities {
	n := g.Nodes()
	c := &communities{
		parent: graph.Singletons(n), links: make([][]link, n), degree: slices.Clone(g.Degrees()),
		changed: make([]int32, n), place: make([]int32, n),
		twiceWeight: 2 * g.Weight(), resolution: resolution,
	}
	offsets, targets, weights := g.Rows()
	all := make([]link, len(targets))
	for k, target := range targets {
		all[k] = link{target, weights[k]}
	}
	for node := range c.links {
		c.links[node] = slices.Clip(all[offsets[node]:offsets[node+1]])
	}
	return c
}

func (c *communities) find(node int32) int32 {
	for c.parent[node] != node {
		c.parent[node] = c.parent[c.parent[node]]
		node = c.parent[node]
	}
	return node
}

// merge joins two communities and returns their union.
func (c *communities) merge(a, b int32) int32 {
	union, absorbed := min(a, b), max(a, b)
	if len(c.links[a]) < len(c.links[b]) {
		a, b = b, a
	}
	c.links[a] = append(c.links[a], c.links[b]...)
	c.links[union], c.links[absorbed] = c.links[a], nil
	c.parent[absorbed] = union
	c.degree[union] += c.degree[absorbed]
	c.merges++
	c.changed[a], c.changed[b] = c.merges, c.merges
	return union
}

// bestOffer returns the best merge among the pairs that belong to owner, by
// ΔQ = w/m − γ·d₁·d₂/2m². It has no gain where none raises Q.
func (c *communities) bestOffer(owner int32) offer {
	var best offer
	share := c.resolution * c.degree[owner]
	for _, l := range c.tidyLinks(owner) {
		if c.changed[l.member] > c.changed[owner] {
			continue
		}
		gain := float64(c.twiceWeight*l.weight) - float64(share*c.degree[l.member])
		if candidate := (offer{gain, owner, l.member, c.merges}); candidate.beats(best) {
			best = candidate
		}
	}
	return best
}

// tidyLinks leaves one link for each neighbouring community.
func (c *communities) tidyLinks(community int32) []link {
	tidy := c.links[community][:0]
	for _, l := range c.links[community] {
		switch other := c.find(l.member); {
		case other == community:
		case c.place[other] > 0:
			tidy[c.place[other]-1].weight += l.weight
		default:
			tidy = append(tidy, link{other, l.weight})
			c.place[other] = int32(len(tidy))
		}
	}
	for _, l := range tidy {
		c.place[l.member] = 0
	}
	c.links[community] = tidy
	return tidy
}
