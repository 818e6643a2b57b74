package leiden

// Tally adds up the weight from a node to each group around it.
type Tally struct {
	// Weight is zero for every group between uses: who reads an entry clears it.
	Weight []float64
	groups []int32
}

// NewTally returns a Tally for groups numbered below n.
func NewTally(n int) Tally { return Tally{make([]float64, n), make([]int32, n+1)} }

// Gather fills Weight for the groups of a node's neighbours, and lists those groups.
func (t *Tally) Gather(net *Network, node int32, group []int32) []int32 {
	return t.groups[:t.add(net, node, group, 0)]
}

// add goes on with a list of count groups, and returns its new length.
func (t *Tally) add(net *Network, node int32, group []int32, count int) int {
	neighbours, weights := net.Neighbours(node)
	weights = weights[:len(neighbours)]
	sums, groups := t.Weight, t.groups
	for k, neighbour := range neighbours {
		g := group[neighbour]
		sum := sums[g]
		// Writing first spares a branch that no processor could predict.
		groups[count] = g
		if sum == 0 {
			count++
		}
		sums[g] = sum + weights[k]
	}
	return count
}
