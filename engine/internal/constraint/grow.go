package constraint

import "container/heap"

// grow adds to a community, each time the node that loses least among those that
// can be spared, until it has a size. It reports whether there were enough.
func (s *state) grow(c, size int32) bool {
	spare := func(node int32) bool {
		return s.community[node] != c && s.mayLeave(node) && s.mayMerge(s.counts[node], c)
	}
	var waiting offers
	invite := func(nodes []int32) {
		for _, node := range nodes {
			if spare(node) {
				heap.Push(&waiting, offer{node, s.gainsOf(node, c)[0]})
			}
		}
	}
	invite(s.around(c))
	if len(s.community) <= few {
		invite(s.sample(few, spare))
	}
	for s.sums[c].nodes < size {
		if len(waiting) == 0 {
			if invite(s.sample(few, spare)); len(waiting) == 0 {
				return false
			}
		}
		// A node has a new offer for each neighbour that joins, and the best comes first.
		if node := heap.Pop(&waiting).(offer).node; spare(node) {
			s.move(node, c)
			s.wake(node)
			neighbours, _ := s.net.Neighbours(node)
			invite(neighbours)
		}
	}
	return true
}

// around lists the nodes outside a community that have an edge into it.
func (s *state) around(c int32) (nodes []int32) {
	for member := range s.members(c) {
		neighbours, _ := s.net.Neighbours(member)
		for _, node := range neighbours {
			if s.community[node] != c && !s.listed[node] {
				s.listed[node], nodes = true, append(nodes, node)
			}
		}
		s.work += len(neighbours)
	}
	for _, node := range nodes {
		s.listed[node] = false
	}
	return nodes
}

// offer is what a node would gain by a move.
type offer struct {
	node int32
	gain float64
}

// offers is a heap with the highest gain on top.
type offers []offer

func (o offers) Len() int           { return len(o) }
func (o offers) Less(i, j int) bool { return o[i].gain > o[j].gain }
func (o offers) Swap(i, j int)      { o[i], o[j] = o[j], o[i] }
func (o *offers) Push(x any)        { *o = append(*o, x.(offer)) }
func (o *offers) Pop() any {
	last := (*o)[len(*o)-1]
	*o = (*o)[:len(*o)-1]
	return last
}
