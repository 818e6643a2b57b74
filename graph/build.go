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
	// MergeRepeats gives the pair the largest of its weights, sign aside.
	MergeRepeats
)

// Modularity squares the total weight, which must neither overflow nor vanish.
const minTotalWeight, maxTotalWeight = 1e-100, 1e100

// New builds a plain graph from distinct names and from edges whose ends index
// those names. Weights must be positive and finite. The graph numbers its nodes
// anew; Index finds them.
func New(names []string, edges []Edge, repeats Repeats) (*Graph, error) {
	return build(names, edges, repeats, Kind{}, false)
}

// NewOfKind is New for any kind of graph, with kind.Modes in the order of
// names. Weights may be negative; repeats that add up to 0 leave no edge.
func NewOfKind(names []string, edges []Edge, repeats Repeats, kind Kind) (*Graph, error) {
	return build(names, edges, repeats, kind, true)
}

func build(names []string, edges []Edge, repeats Repeats, kind Kind, signed bool) (*Graph, error) {
	if len(names) >= math.MaxInt32 || len(edges) >= math.MaxInt32/2 {
		return nil, fmt.Errorf("%d nodes and %d edges are more than a graph can hold", len(names), len(edges))
	}
	if err := checkEdges(names, edges, signed); err != nil {
		return nil, err
	}
	if err := checkModes(names, edges, kind.Modes); err != nil {
		return nil, err
	}
	sorted, rank, err := sortNames(names)
	if err != nil {
		return nil, err
	}
	g := &Graph{names: sorted, kind: kind.renumbered(rank)}
	g.fill(edges, rank, repeats)
	if err := g.checkTotalWeight(); err != nil {
		return nil, err
	}
	return g, nil
}

func (g *Graph) checkTotalWeight() error {
	if g.edges > 0 && !(g.absolute >= minTotalWeight && g.absolute <= maxTotalWeight) {
		return fmt.Errorf("the weights add up to %g; scale them to a sum from %g to %g",
			g.absolute, minTotalWeight, maxTotalWeight)
	}
	return nil
}

func checkEdges(names []string, edges []Edge, signed bool) error {
	rule := "positive and finite"
	if signed {
		rule = "finite and not 0"
	}
	for _, e := range edges {
		if min(e.From, e.To) < 0 || int(max(e.From, e.To)) >= len(names) {
			return errors.New("an edge ends at a node that has no name")
		}
		if allowed := e.Weight > 0 || signed && e.Weight < 0; !allowed || math.IsInf(e.Weight, 0) {
			return fmt.Errorf("the edge from %q to %q has weight %g; weights must be %s",
				names[e.From], names[e.To], e.Weight, rule)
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
