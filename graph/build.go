package graph

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Edge joins two nodes, given by number.
type Edge struct {
	From, To int32
	Weight   float64
}

// Repeats says what becomes of a pair of nodes that is given more than once.
type Repeats int

const (
	// AddRepeats gives the pair the sum of its weights.
	AddRepeats Repeats = iota
	// MergeRepeats gives the pair the largest of its weights.
	MergeRepeats
)

// Modularity squares the total weight, which must neither overflow nor vanish.
const minTotalWeight, maxTotalWeight = 1e-100, 1e100

// New builds a graph from distinct names and from edges whose ends index those
// names. Weights must be positive and finite. The graph numbers its nodes
// anew; Index finds them.
func New(names []string, edges []Edge, repeats Repeats) (*Graph, error) {
	if len(names) >= math.MaxInt32 || len(edges) >= math.MaxInt32/2 {
		return nil, fmt.Errorf("%d nodes and %d edges are more than a graph can hold", len(names), len(edges))
	}
	if err := checkEdges(names, edges); err != nil {
		return nil, err
	}
	sorted, rank, err := sortNames(names)
	if err != nil {
		return nil, err
	}
	g := &Graph{names: sorted}
	g.fillRows(edges, rank)
	g.joinRepeats(repeats)
	g.summarise()
	if g.edges > 0 && (g.weight < minTotalWeight || g.weight > maxTotalWeight) {
		return nil, fmt.Errorf("the weights add up to %g; scale them to a sum from %g to %g",
			g.weight, minTotalWeight, maxTotalWeight)
	}
	return g, nil
}

func checkEdges(names []string, edges []Edge) error {
	for _, e := range edges {
		if min(e.From, e.To) < 0 || int(max(e.From, e.To)) >= len(names) {
			return errors.New("an edge ends at a node that has no name")
		}
		if !(e.Weight > 0) || math.IsInf(e.Weight, 0) {
			return fmt.Errorf("the edge from %q to %q has weight %g; weights must be positive and finite",
				names[e.From], names[e.To], e.Weight)
		}
	}
	return nil
}

// sortNames returns the names in natural order, and each one's place in it.
func sortNames(names []string) (sorted []string, rank []int32, err error) {
	order := Singletons(len(names))
	slices.SortFunc(order, func(a, b int32) int { return compareNatural(names[a], names[b]) })
	sorted, rank = make([]string, len(names)), make([]int32, len(names))
	for place, given := range order {
		sorted[place], rank[given] = names[given], int32(place)
		if place > 0 && sorted[place-1] == sorted[place] {
			return nil, nil, fmt.Errorf("two nodes are named %q", sorted[place])
		}
	}
	return sorted, rank, nil
}

// fillRows sorts both directions of every edge by row and then by neighbour,
// in two counting passes. Repeats and self-loops are still in the rows.
func (g *Graph) fillRows(edges []Edge, rank []int32) {
	n := len(rank)
	g.offsets = make([]int32, n+1)
	for _, e := range edges {
		g.offsets[rank[e.From]+1]++
		if e.From != e.To {
			g.offsets[rank[e.To]+1]++
		}
	}
	for i := range n {
		g.offsets[i+1] += g.offsets[i]
	}
	incident := make([]int32, g.offsets[n])
	next := slices.Clone(g.offsets)
	for k, e := range edges {
		from, to := rank[e.From], rank[e.To]
		incident[next[from]] = int32(k)
		next[from]++
		if from != to {
			incident[next[to]] = int32(k)
			next[to]++
		}
	}
	g.targets, g.weights = make([]int32, len(incident)), make([]float64, len(incident))
	copy(next, g.offsets)
	for node := range int32(n) {
		for _, k := range incident[g.offsets[node]:g.offsets[node+1]] {
			e := &edges[k]
			other := rank[e.From] ^ rank[e.To] ^ node
			g.targets[next[other]], g.weights[next[other]] = node, e.Weight
			next[other]++
		}
	}
}

// joinRepeats leaves one entry for each neighbour and moves self-loops out.
func (g *Graph) joinRepeats(repeats Repeats) {
	g.loops = make([]float64, len(g.names))
	var read, kept int32
	for node := range int32(len(g.names)) {
		for end := g.offsets[node+1]; read < end; {
			first, target := read, g.targets[read]
			for read < end && g.targets[read] == target {
				read++
			}
			weight := g.weights[first]
			if read > first+1 {
				weight = repeats.join(g.weights[first:read])
			}
			if target == node {
				g.loops[node] = weight
				continue
			}
			g.targets[kept], g.weights[kept] = target, weight
			kept++
		}
		g.offsets[node+1] = kept
	}
	g.targets, g.weights = g.targets[:kept], g.weights[:kept]
}

// join sorts first, so that a sum's last bit does not depend on the rows' order.
func (r Repeats) join(weights []float64) float64 {
	if r == MergeRepeats {
		return slices.Max(weights)
	}
	slices.Sort(weights)
	sum := 0.0
	for _, w := range weights {
		sum += w
	}
	return sum
}
