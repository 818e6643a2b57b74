// Package graph holds an immutable weighted graph with named nodes, its
// partitions, and their modularity. A graph may be directed, two-mode or signed.
package graph

import "slices"

// Graph is stored as compressed sparse rows. Nodes are numbered in natural
// order of their names and neighbours ascend, so one network gives one Graph
// however its file was ordered. Self-loops are kept apart from the rows. The
// rows are symmetric in every kind: they add a directed pair's two weights.
//
// Methods return the graph's own slices, which callers must not change.
type Graph struct {
	names   []string
	offsets []int32
	targets []int32
	weights []float64
	out, in []float64
	loops   []float64
	degrees []float64
	kind    Kind

	edges, negative  int
	weight, absolute float64
	uniform          bool
}

// Nodes returns the number of nodes.
func (g *Graph) Nodes() int { return len(g.names) }

// Edges returns the number of distinct pairs, self-loops included. In a directed
// graph the pairs are ordered.
func (g *Graph) Edges() int { return g.edges }

// Weight returns m, the sum of the edges' weights with their signs.
func (g *Graph) Weight() float64 { return g.weight }

// Weighted reports whether any edge has a weight other than 1.
func (g *Graph) Weighted() bool { return !g.uniform }

// Names returns each node's name.
func (g *Graph) Names() []string { return g.names }

// Index returns the node with the given name.
func (g *Graph) Index(name string) (node int32, found bool) {
	i, found := slices.BinarySearchFunc(g.names, name, compareNatural)
	return int32(i), found
}

// Neighbours returns the other nodes that share an edge with node, and the
// weights of those edges.
func (g *Graph) Neighbours(node int32) ([]int32, []float64) {
	from, to := g.offsets[node], g.offsets[node+1]
	return g.targets[from:to], g.weights[from:to]
}

// Rows returns all neighbours at once: those of node i are
// targets[offsets[i]:offsets[i+1]].
func (g *Graph) Rows() (offsets, targets []int32, weights []float64) {
	return g.offsets, g.targets, g.weights
}

// Loops returns the weight of each node's self-loop, 0 where it has none.
func (g *Graph) Loops() []float64 { return g.loops }

// Degrees returns each node's weighted degree: the sum of its edges' weights,
// in and out, with their signs. A self-loop counts twice.
func (g *Graph) Degrees() []float64 { return g.degrees }

// EachEdge yields every edge once, in ascending order. Unless the graph is
// directed, From <= To.
func (g *Graph) EachEdge(yield func(Edge) bool) {
	if g.kind.Directed {
		g.eachArc(yield)
		return
	}
	for node := range int32(g.Nodes()) {
		if loop := g.loops[node]; loop != 0 && !yield(Edge{node, node, loop}) {
			return
		}
		neighbours, weights := g.Neighbours(node)
		for k, neighbour := range neighbours {
			if neighbour > node && !yield(Edge{node, neighbour, weights[k]}) {
				return
			}
		}
	}
}

func (g *Graph) eachArc(yield func(Edge) bool) {
	for node := range int32(g.Nodes()) {
		loop := g.loops[node]
		for k := g.offsets[node]; k < g.offsets[node+1]; k++ {
			if loop != 0 && g.targets[k] > node {
				if !yield(Edge{node, node, loop}) {
					return
				}
				loop = 0
			}
			if g.out[k] != 0 && !yield(Edge{node, g.targets[k], g.out[k]}) {
				return
			}
		}
		if loop != 0 && !yield(Edge{node, node, loop}) {
			return
		}
	}
}
