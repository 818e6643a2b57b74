package graph

import (
	"errors"
	"math"
	"slices"
)

var errNotRows = errors.New("the rows are not those of a graph; build it from its edges instead")

// FromRows makes a graph again from another's Names, Rows, Loops and Kind,
// several times as fast as from its edges, since nothing is sorted. For a
// directed graph, weights is the out of Arcs. The graph keeps the slices.
func FromRows(names []string, offsets, targets []int32, weights, loops []float64, kind Kind) (*Graph, error) {
	g := &Graph{names: names, offsets: offsets, targets: targets, weights: weights, loops: loops, kind: kind}
	if !g.nodesInOrder() {
		return nil, errNotRows
	}
	if kind.Directed {
		g.out, g.in, g.weights = weights, make([]float64, len(weights)), make([]float64, len(weights))
	}
	if !g.pairEntries(weights) {
		return nil, errNotRows
	}
	g.summarise()
	if err := g.checkTotalWeight(); err != nil {
		return nil, err
	}
	return g, nil
}

// nodesInOrder checks what there is one of for each node.
func (g *Graph) nodesInOrder() bool {
	n, modes := len(g.names), g.kind.Modes
	if n >= math.MaxInt32 || len(g.offsets) != n+1 || len(g.loops) != n || modes != nil && len(modes) != n {
		return false
	}
	for node := range n {
		if node > 0 && compareNatural(g.names[node-1], g.names[node]) >= 0 {
			return false
		}
		if modes != nil && (modes[node] > 1 || g.loops[node] != 0) {
			return false
		}
	}
	return g.offsets[0] == 0 && slices.IsSorted(g.offsets) &&
		int(g.offsets[n]) == len(g.targets) && len(g.weights) == len(g.targets)
}

// pairEntries finds each entry's twin in its neighbour's row, and reports
// whether all have one. In a directed graph the twin holds the weight back.
func (g *Graph) pairEntries(given []float64) bool {
	// Rows ascend, so the twins in a row are met in their order.
	unpaired := slices.Clone(g.offsets)
	for node := range int32(len(g.names)) {
		previous := node
		for k := unpaired[node]; k < g.offsets[node+1]; k++ {
			target := g.targets[k]
			if target <= previous || int(target) >= len(g.names) {
				return false
			}
			twin := unpaired[target]
			if twin == g.offsets[target+1] || g.targets[twin] != node {
				return false
			}
			out, in := given[k], given[twin]
			sameMode := g.kind.Modes != nil && g.kind.Modes[node] == g.kind.Modes[target]
			if sameMode || out == 0 && in == 0 || out != in && !g.kind.Directed {
				return false
			}
			if g.kind.Directed {
				g.in[k], g.in[twin] = in, out
				g.weights[k], g.weights[twin] = out+in, out+in
			}
			previous = target
			unpaired[target]++
		}
	}
	return true
}
