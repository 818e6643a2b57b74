// Package tally adds up a node's edges by the community at their far end.
package tally

import "larkspur/graph"

// Tally holds the sums of one node at a time, at a cost of that node's degree.
type Tally struct {
	// Weight is the weight of the node's edges into each community.
	Weight []float64
	met    []int32
}

// New returns a Tally for partitions of n nodes.
func New(n int) *Tally { return &Tally{make([]float64, n), make([]int32, 0, n)} }

// Count forgets the last node, fills Weight for these neighbours, and returns
// their communities in the order in which they were met.
func (t *Tally) Count(p graph.Partition, neighbours []int32, weights []float64) []int32 {
	sums := t.Weight
	for _, community := range t.met {
		sums[community] = 0
	}
	met, count := t.met[:len(neighbours)], 0
	weights = weights[:len(neighbours)]
	for k, neighbour := range neighbours {
		community := p[neighbour]
		sum := sums[community]
		sums[community], met[count] = sum+weights[k], community
		count += One(sum == 0)
	}
	t.met = met[:count]
	return t.met
}

// One returns 1 for true and 0 for false. It compiles to no branch, so a loop
// that counts with it does not pay for conditions that cannot be predicted.
func One(is bool) int {
	if is {
		return 1
	}
	return 0
}
