package leiden

import "larkspur/graph"

// Network is a graph, or a graph whose nodes stand for groups of another's.
// It needs no self-loops: they count in the degrees, and no partition cuts them.
type Network struct {
	Offsets []int32
	Targets []int32
	Weights []float64
	Degrees []float64
	// Volume is 2m, the sum of the degrees in the original graph.
	Volume float64
	// Scale is γ/2m. Joining groups with degrees a and b and weight w between
	// them changes Q by (w − Scale·a·b)/m.
	Scale float64
}

// NewNetwork returns g as a Network, which shares its arrays.
func NewNetwork(g *graph.Graph, resolution float64) *Network {
	offsets, targets, weights := g.Rows()
	volume := 2 * g.Weight()
	return &Network{offsets, targets, weights, g.Degrees(), volume, resolution / volume}
}

// Nodes returns the number of nodes.
func (n *Network) Nodes() int { return len(n.Degrees) }

// Neighbours returns a node's neighbours and the weights of the edges to them.
func (n *Network) Neighbours(node int32) ([]int32, []float64) {
	from, to := n.Offsets[node], n.Offsets[node+1]
	return n.Targets[from:to], n.Weights[from:to]
}

// Modularity returns Q of the partition in which each node is a community.
func (n *Network) Modularity() float64 {
	cut, squares := 0.0, 0.0
	for _, weight := range n.Weights {
		cut += weight
	}
	for _, degree := range n.Degrees {
		squares += float64(degree * degree)
	}
	return (n.Volume - cut - float64(n.Scale*squares)) / n.Volume
}

// Resize returns a slice of length n with any contents, in the memory of s if
// that is large enough. New memory has room to spare, as sizes vary by chance.
func Resize[S ~[]E, E any](s S, n int) S {
	if cap(s) < n {
		return make(S, n, n+n/8)
	}
	return s[:n]
}

// Separate puts each node into a community of its own.
func Separate(partition []int32) {
	for node := range partition {
		partition[node] = int32(node)
	}
}

// Lift replaces each node's group by the label of that group.
func Lift(groups, labels []int32) {
	for node, group := range groups {
		groups[node] = labels[group]
	}
}
