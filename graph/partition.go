package graph

import (
	"cmp"
	"slices"
)

// Partition gives each node's community, as a number from 0 up to, but not
// including, the number of nodes. The numbers may have gaps.
type Partition []int32

// Singletons returns the partition in which each of n nodes stands alone.
func Singletons(n int) Partition {
	p := make(Partition, n)
	for node := range p {
		p[node] = int32(node)
	}
	return p
}

// Communities returns the number of communities.
func (p Partition) Communities() int {
	seen, count := make([]bool, len(p)), 0
	for _, community := range p {
		if !seen[community] {
			seen[community] = true
			count++
		}
	}
	return count
}

// Canonical returns the same partition numbered from 0, largest community
// first; among equals, the one with the first node comes first.
func (p Partition) Canonical() Partition {
	size := make([]int32, len(p))
	var order []int32
	for _, community := range p {
		if size[community] == 0 {
			order = append(order, community)
		}
		size[community]++
	}
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(size[b], size[a]) })
	number := size
	for place, community := range order {
		number[community] = int32(place)
	}
	canonical := make(Partition, len(p))
	for node, community := range p {
		canonical[node] = number[community]
	}
	return canonical
}
