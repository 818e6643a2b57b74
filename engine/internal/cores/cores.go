// Package cores peels a graph into its k-cores: the largest parts in which
// every node has at least k neighbours. Weights and self-loops play no part.
package cores

import "slices"

// Rows are a graph's neighbours, as in graph.Graph.Rows.
type Rows struct{ Offsets, Targets []int32 }

// Nodes returns the number of nodes.
func (r Rows) Nodes() int { return len(r.Offsets) - 1 }

// Of returns a node's neighbours.
func (r Rows) Of(node int32) []int32 { return r.Targets[r.Offsets[node]:r.Offsets[node+1]] }

// Peeling holds the cores of one graph at a time. Its zero value is ready.
type Peeling struct {
	// Core is the highest k whose k-core has the node.
	Core []int32
	// Order lists the nodes as they were peeled, and Place is its inverse.
	Order, Place []int32
	starts       []int32
}

// Peel removes a node of least degree until none is left, in linear time
// (Batagelj and Zaveršnik, "An O(m) algorithm for cores decomposition of networks").
func (p *Peeling) Peel(r Rows) {
	n := r.Nodes()
	p.Core, p.Order, p.Place, p.starts = zeroed(p.Core, n), zeroed(p.Order, n), zeroed(p.Place, n), zeroed(p.starts, n+1)
	degree, starts := p.Core, p.starts
	for node := range int32(n) {
		degree[node] = int32(len(r.Of(node)))
		starts[degree[node]]++
	}
	for d := range n {
		starts[d+1] += starts[d]
	}
	for node := int32(n - 1); node >= 0; node-- {
		starts[degree[node]]--
		p.put(node, starts[degree[node]])
	}
	for i := range n {
		node := p.Order[i]
		for _, other := range r.Of(node) {
			if d := degree[other]; d > degree[node] {
				p.put(p.Order[starts[d]], p.Place[other])
				p.put(other, starts[d])
				starts[d]++
				degree[other]--
			}
		}
	}
}

func (p *Peeling) put(node, place int32) { p.Order[place], p.Place[node] = node, place }

func zeroed(values []int32, n int) []int32 {
	values = slices.Grow(values[:0], n)[:n]
	clear(values)
	return values
}

// Later keeps each edge at the end that is peeled first. No row is then longer
// than the highest k, so the edges among a hub's neighbours are cheap to find.
func Later(r Rows) Rows {
	var p Peeling
	p.Peel(r)
	later := Rows{make([]int32, 1, len(r.Offsets)), make([]int32, 0, len(r.Targets)/2)}
	for node := range int32(r.Nodes()) {
		for _, other := range r.Of(node) {
			if p.Place[other] > p.Place[node] {
				later.Targets = append(later.Targets, other)
			}
		}
		later.Offsets = append(later.Offsets, int32(len(later.Targets)))
	}
	return later
}

// Among visits the edges within sets of nodes.
type Among struct {
	// Later is the graph, as the function Later returns it.
	Later Rows
	place []int32 // in the present set, plus one
}

// NewAmong prepares to look within the graph of those rows.
func NewAmong(r Rows) *Among { return &Among{Later(r), make([]int32, r.Nodes())} }

// Edges visits each edge between two of the nodes once, by their places in the list.
func (a *Among) Edges(nodes []int32, visit func(i, j int32)) {
	for i, node := range nodes {
		a.place[node] = int32(i) + 1
	}
	for i, node := range nodes {
		for _, other := range a.Later.Of(node) {
			if j := a.place[other]; j > 0 {
				visit(int32(i), j-1)
			}
		}
	}
	for _, node := range nodes {
		a.place[node] = 0
	}
}

// Induce writes into sub the graph among the nodes, numbered by their places in the list.
func (a *Among) Induce(nodes []int32, sub *Rows) {
	n := len(nodes)
	ends := zeroed(sub.Offsets, n+1)
	a.Edges(nodes, func(i, j int32) {
		ends[i]++
		ends[j]++
	})
	for i := range n {
		ends[i+1] += ends[i]
	}
	targets := zeroed(sub.Targets, int(ends[n]))
	a.Edges(nodes, func(i, j int32) {
		ends[i]--
		ends[j]--
		targets[ends[i]], targets[ends[j]] = j, i
	})
	sub.Offsets, sub.Targets = ends, targets
}
