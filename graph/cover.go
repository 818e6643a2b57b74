package graph

import (
	"cmp"
	"slices"
)

// Cover lists the members of communities that may overlap, and may leave nodes
// out. A nil Cover stands for none; an empty one leaves every node out.
type Cover [][]int32

// Sort puts each community's members in order, and the largest community
// first; among equals, the one with the first nodes.
func (c Cover) Sort() {
	for _, members := range c {
		slices.Sort(members)
	}
	slices.SortFunc(c, func(a, b []int32) int { return cmp.Or(len(b)-len(a), slices.Compare(a, b)) })
}

// ByNode returns the communities of each of n nodes, ascending.
func (c Cover) ByNode(n int) [][]int32 {
	communities := make([][]int32, n)
	for community, members := range c {
		for _, node := range members {
			communities[node] = append(communities[node], int32(community))
		}
	}
	return communities
}

// Partition gives each of n nodes its first community, which in a sorted cover
// is its largest, or else one of its own.
func (c Cover) Partition(n int) Partition {
	p, placed := Singletons(n), make([]bool, n)
	for _, members := range c {
		first := int32(-1)
		for _, node := range members {
			if placed[node] {
				continue
			}
			if first < 0 {
				first = node
			}
			p[node], placed[node] = first, true
		}
	}
	return p
}

// Cover returns the communities of a partition as a sorted Cover.
func (p Partition) Cover() Cover {
	c := make(Cover, p.Communities())
	for node, community := range p.Canonical() {
		c[community] = append(c[community], int32(node))
	}
	return c
}
