package percolation

import (
	"cmp"
	"slices"

	"larkspur/graph"
)

// communities joins cliques that share k − 1 nodes. A new clique is compared
// with a community, not with every clique: one overlap that is large enough
// settles it, and a community with under k − 1 of its nodes needs no look.
type communities struct {
	overlap int // k − 1
	// The cliques, one after another.
	members, starts []int32
	// parent is a union-find forest of the cliques. A root names its community.
	parent []int32
	// piles holds each node's cliques, by community.
	piles [][]pile

	// Scratch.
	inClique []bool
	met      []pile
	seen     []int32 // of each community: its place among a node's piles, plus one
}

// pile is the cliques of one community that have one node.
type pile struct {
	community int32
	cliques   []int32
}

func newCommunities(nodes, k int) *communities {
	return &communities{overlap: k - 1, starts: []int32{0}, piles: make([][]pile, nodes), inClique: make([]bool, nodes)}
}

func (c *communities) cliques() int { return len(c.parent) }

func (c *communities) root(clique int32) int32 {
	for c.parent[clique] != clique {
		c.parent[clique] = c.parent[c.parent[clique]]
		clique = c.parent[clique]
	}
	return clique
}

func (c *communities) add(clique []int32) {
	number := int32(c.cliques())
	c.parent, c.seen = append(c.parent, number), append(c.seen, 0)
	c.members = append(c.members, clique...)
	c.starts = append(c.starts, int32(len(c.members)))
	c.met = c.met[:0]
	for _, node := range clique {
		c.inClique[node] = true
		c.met = append(c.met, c.tidy(node)...)
	}
	slices.SortFunc(c.met, func(a, b pile) int {
		return cmp.Or(cmp.Compare(a.community, b.community), len(a.cliques)-len(b.cliques))
	})
	for rest := c.met; len(rest) > 0; {
		shared := 1
		for shared < len(rest) && rest[shared].community == rest[0].community {
			shared++
		}
		if c.touches(rest[:shared]) {
			a, b := c.root(number), rest[0].community
			c.parent[max(a, b)] = min(a, b)
		}
		rest = rest[shared:]
	}
	for _, node := range clique {
		c.inClique[node] = false
		c.file(node, number)
	}
}

// touches reports whether some clique of a community shares k − 1 nodes with
// the new one, given its piles at the new one's nodes, smallest first. Such a
// clique is in k − 1 of the piles, so the k − 2 largest can be left out.
func (c *communities) touches(piles []pile) bool {
	for _, p := range piles[:max(len(piles)-c.overlap+1, 0)] {
		for _, clique := range slices.Backward(p.cliques) {
			shared := 0
			for _, node := range c.members[c.starts[clique]:c.starts[clique+1]] {
				if c.inClique[node] {
					shared++
				}
			}
			if shared >= c.overlap {
				return true
			}
		}
	}
	return false
}

func (c *communities) file(node, clique int32) {
	community, piles := c.root(clique), c.piles[node]
	if i := slices.IndexFunc(piles, func(p pile) bool { return p.community == community }); i >= 0 {
		piles[i].cliques = append(piles[i].cliques, clique)
	} else {
		c.piles[node] = append(piles, pile{community, []int32{clique}})
	}
}

// tidy merges those of a node's piles whose communities have merged, and returns them all.
func (c *communities) tidy(node int32) []pile {
	piles := c.piles[node][:0]
	for _, p := range c.piles[node] {
		p.community = c.root(p.community)
		if c.seen[p.community] == 0 {
			piles = append(piles, p)
			c.seen[p.community] = int32(len(piles))
			continue
		}
		first := &piles[c.seen[p.community]-1]
		if len(first.cliques) < len(p.cliques) {
			first.cliques, p.cliques = p.cliques, first.cliques
		}
		first.cliques = append(first.cliques, p.cliques...)
	}
	for _, p := range piles {
		c.seen[p.community] = 0
	}
	clear(c.piles[node][len(piles):])
	c.piles[node] = piles
	return piles
}

func (c *communities) cover() graph.Cover {
	cover, place := graph.Cover{}, make([]int32, c.cliques())
	for node := range int32(len(c.piles)) {
		for _, p := range c.tidy(node) {
			if place[p.community] == 0 {
				cover = append(cover, nil)
				place[p.community] = int32(len(cover))
			}
			cover[place[p.community]-1] = append(cover[place[p.community]-1], node)
		}
	}
	cover.Sort()
	return cover
}
