package betweenness

import (
	"slices"

	"larkspur/graph"
)

// arc is an edge as one of its ends sees it.
type arc struct{ target, edge int32 }

// remainder is the graph less the edges removed so far, and less its
// self-loops, which no shortest path crosses.
type remainder struct {
	edges   []graph.Edge
	removed []bool
	left    int
	arcs    [][]arc
	reached []bool // scratch
}

func newRemainder(g *graph.Graph) *remainder {
	r := &remainder{arcs: make([][]arc, g.Nodes()), reached: make([]bool, g.Nodes())}
	offsets, targets, _ := g.Rows()
	all := make([]arc, len(targets))
	for node := range r.arcs {
		r.arcs[node] = all[offsets[node]:offsets[node]]
	}
	for e := range g.EachEdge {
		if e.From != e.To {
			r.arcs[e.From] = append(r.arcs[e.From], arc{e.To, int32(len(r.edges))})
			r.arcs[e.To] = append(r.arcs[e.To], arc{e.From, int32(len(r.edges))})
			r.edges = append(r.edges, e)
		}
	}
	r.removed, r.left = make([]bool, len(r.edges)), len(r.edges)
	return r
}

func (r *remainder) remove(edge int32) {
	for _, end := range [2]int32{r.edges[edge].From, r.edges[edge].To} {
		r.arcs[end] = slices.DeleteFunc(r.arcs[end], func(a arc) bool { return a.edge == edge })
	}
	r.removed[edge] = true
	r.left--
}

// appendComponent appends the nodes that can be reached from start.
func (r *remainder) appendComponent(nodes []int32, start int32) []int32 {
	first := len(nodes)
	nodes, r.reached[start] = append(nodes, start), true
	for next := first; next < len(nodes); next++ {
		for _, a := range r.arcs[nodes[next]] {
			if !r.reached[a.target] {
				nodes, r.reached[a.target] = append(nodes, a.target), true
			}
		}
	}
	for _, node := range nodes[first:] {
		r.reached[node] = false
	}
	return nodes
}

// components names each node's component by its first node.
func (r *remainder) components() graph.Partition {
	p := graph.Singletons(len(r.arcs))
	var members []int32
	for first := range int32(len(p)) {
		if p[first] == first {
			members = r.appendComponent(members[:0], first)
			for _, member := range members {
				p[member] = first
			}
		}
	}
	return p
}
