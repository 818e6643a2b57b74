// Package objective says what a search maximises: the value of a partition, and
// the gain of moving a node.
//
// Every objective's gain, for a node that leaves solitude for a community, is
//
//	w − Scale·a·B + further terms
//
// where w is the weight of the edges between them, a the node's mass and B the
// community's. Plain modularity and the constant Potts model have no further
// terms, and the optimiser's loops compute them inline. Other objectives add
// theirs in one call for each visited node.
package objective

// Network is a graph as an objective weighs it, or a graph whose nodes stand for
// groups of another's. It needs no self-loops: no partition cuts them.
type Network struct {
	Offsets []int32
	Targets []int32
	// Weights are symmetric: both directions of a pair are added.
	Weights []float64
	// Masses are by node, and add up when nodes are contracted. So does Extra,
	// which has a mass for each of ExtraScales, node after node.
	Masses, Extra []float64
	Model
}

// Model is the part of a Network that contraction leaves alone. It is plain
// data, so that it can be sent to another thread.
type Model struct {
	Scale       float64
	ExtraScales []float64

	// Volume is twice the absolute weight of the original graph, and Inside twice
	// its sum with signs.
	Volume, Inside float64
	// Constant is the part of the value that no partition changes.
	Constant float64
	// Divisor turns twice a gain into a change of the value.
	Divisor float64
	// Flow selects the map equation. Otherwise the value is a sum of squares.
	Flow bool

	// Signed says that some weights are negative.
	Signed bool
	// Connected says that some optimum has only connected communities. Where it
	// is false, the first of the Extra masses draws distant nodes together.
	Connected bool
	// FoldsLeaves says that some optimum has every leaf with its neighbour.
	FoldsLeaves bool
}

// Tolerance times a node's mass is the least gain that counts. Rounding alone
// could otherwise send a node back and forth for ever.
const Tolerance = 1e-11

// Nodes returns the number of nodes.
func (n *Network) Nodes() int { return len(n.Masses) }

// Neighbours returns a node's neighbours and the weights of the edges to them.
func (n *Network) Neighbours(node int32) ([]int32, []float64) {
	from, to := n.Offsets[node], n.Offsets[node+1]
	return n.Targets[from:to], n.Weights[from:to]
}

// Value returns what a partition is worth. Higher is better.
func (n *Network) Value(partition []int32) float64 {
	var l Ledger
	l.Open(n, partition, len(partition))
	if n.Flow {
		return l.flowValue()
	}
	cut := 0.0
	for node, own := range partition {
		neighbours, weights := n.Neighbours(int32(node))
		for k, neighbour := range neighbours {
			if partition[neighbour] != own {
				cut += weights[k]
			}
		}
	}
	return n.squaresValue(cut, l.Total, l.sums)
}

// ValueApart returns the Value of the partition in which each node is alone.
func (n *Network) ValueApart() float64 {
	if n.Flow {
		return n.flowValueApart()
	}
	return n.squaresValue(sum(n.Weights), n.Masses, n.Extra)
}

// Score returns a value as people quote it: a code length is positive.
func (m *Model) Score(value float64) float64 {
	if m.Flow {
		return 0 - value
	}
	return value
}

// Unit returns the change of the value that a gain of 1 brings.
func (m *Model) Unit() float64 { return 2 / m.Divisor }

// Magnitude returns the order of size of a good partition's value.
func (m *Model) Magnitude() float64 {
	if m.Flow {
		return 1
	}
	return m.Volume / m.Divisor
}

// Pairwise reports that a node's gain in a community is the sum of its gains
// with each member.
func (m *Model) Pairwise() bool { return !m.Flow }

// Finer returns the network at a multiple of its resolution, sharing its arrays.
// The map equation has no resolution, and stays as it is.
func (n *Network) Finer(multiple float64) *Network {
	if n.Flow {
		return n
	}
	finer := *n
	finer.Scale *= multiple
	finer.Constant *= multiple
	finer.ExtraScales = make([]float64, len(n.ExtraScales))
	for k, scale := range n.ExtraScales {
		finer.ExtraScales[k] = scale * multiple
	}
	finer.FoldsLeaves = n.FoldsLeaves && multiple <= 1
	return &finer
}

func sum(values []float64) (total float64) {
	for _, value := range values {
		total += value
	}
	return total
}

// Resize returns a slice of length n with any contents, in the memory of s if
// that is large enough. New memory has room to spare, as sizes vary by chance.
func Resize[S ~[]E, E any](s S, n int) S {
	if cap(s) < n {
		return make(S, n, n+n/8)
	}
	return s[:n]
}

func zeroed[S ~[]E, E any](s S, n int) S {
	s = Resize(s, n)
	clear(s)
	return s
}
