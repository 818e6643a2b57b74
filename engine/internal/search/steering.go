package search

import "larkspur/graph"

// Steering is what a caller asks of the answer beside a good score. It is zero
// for every method but those that are Steerable.
type Steering struct {
	// Communities is their exact number, and MinSize their least size; 0 is any.
	Communities, MinSize int
	// Pin is nil, or gives each node a label from 0, or −1 where it has none.
	Pin []int32
	// Start is nil, or the partition to begin from.
	Start graph.Partition
}

// Constrained reports that some partitions are ruled out.
func (s Steering) Constrained() bool { return s.Communities > 0 || s.MinSize > 1 || s.Pin != nil }
