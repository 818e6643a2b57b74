package measure

import (
	"slices"

	"larkspur/graph"
)

// CoAssignment counts how often the partitions added to it put two nodes
// together. Its size does not grow with their number, and their order does not
// matter.
type CoAssignment struct {
	graph *graph.Graph
	runs  int32
	edges []int32 // beside the graph's rows
	pairs []int32 // the lower triangle, or nil
}

// MostNodesPerPair is the size up to which counting every pair is cheap.
const MostNodesPerPair = 2000

// NewCoAssignment counts along the edges of g and, with everyPair, for all
// pairs of nodes, which takes 2n² bytes.
func NewCoAssignment(g *graph.Graph, everyPair bool) *CoAssignment {
	_, targets, _ := g.Rows()
	c := &CoAssignment{graph: g, edges: make([]int32, len(targets))}
	if everyPair {
		c.pairs = make([]int32, pairsOf(int32(g.Nodes())))
	}
	return c
}

// Add counts one more partition.
func (c *CoAssignment) Add(p graph.Partition) {
	c.runs++
	offsets, targets, _ := c.graph.Rows()
	for node, community := range p {
		for k := offsets[node]; k < offsets[node+1]; k++ {
			if p[targets[k]] == community {
				c.edges[k]++
			}
		}
	}
	if c.pairs == nil {
		return
	}
	for _, members := range membersOf(p) {
		for i, a := range members {
			row := c.pairs[pairsOf(a):]
			for _, b := range members[:i] {
				row[b]++
			}
		}
	}
}

// Share returns the share of the partitions that put a and b together, and
// whether that pair is counted.
func (c *CoAssignment) Share(a, b int32) (share float64, counted bool) {
	if a == b {
		return 1, true
	}
	if c.pairs != nil {
		return c.share(c.pairs[pairsOf(max(a, b))+int64(min(a, b))]), true
	}
	offsets, targets, _ := c.graph.Rows()
	k, counted := slices.BinarySearch(targets[offsets[a]:offsets[a+1]], b)
	if !counted {
		return 0, false
	}
	return c.share(c.edges[int(offsets[a])+k]), true
}

func (c *CoAssignment) share(count int32) float64 { return float64(count) / float64(max(c.runs, 1)) }

// Confidence returns, for each node, its mean share with the other members of
// its community in p; where only edges are counted, with its neighbours there.
// A node without any has 1 less its highest share with a neighbour.
func (c *CoAssignment) Confidence(p graph.Partition) []float64 {
	confidence, members := make([]float64, len(p)), membersOf(p)
	for node := range int32(len(p)) {
		neighbours, _ := c.graph.Neighbours(node)
		others := neighbours
		if c.pairs != nil {
			others = members[p[node]]
		}
		sum, fellows := 0.0, 0
		for _, other := range others {
			if other != node && p[other] == p[node] {
				share, _ := c.Share(node, other)
				sum, fellows = sum+share, fellows+1
			}
		}
		if fellows > 0 {
			confidence[node] = sum / float64(fellows)
			continue
		}
		confidence[node] = 1
		for _, neighbour := range neighbours {
			share, _ := c.Share(node, neighbour)
			confidence[node] = min(confidence[node], 1-share)
		}
	}
	return confidence
}
