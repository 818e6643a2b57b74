package graph

import (
	"fmt"
	"slices"
)

// Kind says how a graph's edges are meant. The zero value is an undirected
// network with one kind of node. Negative weights need no declaring.
type Kind struct {
	// Directed makes a→b and b→a two edges.
	Directed bool
	// Modes gives each node 0 or 1 in a two-mode network, whose every edge joins
	// the two. Otherwise it is nil.
	Modes []uint8
	// Correlations says that the weights are a correlation matrix, whose entries
	// depend on each other, so that no test against chance applies.
	Correlations bool
}

// Kind returns the graph's kind, with Modes in the order of Names.
func (g *Graph) Kind() Kind { return g.kind }

// Directed reports whether edges have a direction.
func (g *Graph) Directed() bool { return g.kind.Directed }

// Modes returns each node's mode, or nil where there is one kind of node.
func (g *Graph) Modes() []uint8 { return g.kind.Modes }

// Negative returns the number of edges with a negative weight.
func (g *Graph) Negative() int { return g.negative }

// Plain reports that the graph has no direction, modes or negative weights.
func (g *Graph) Plain() bool { return !g.kind.Directed && g.kind.Modes == nil && g.negative == 0 }

// Arcs splits the weights of Rows by direction: out[k] runs from the row's node
// to targets[k], in[k] runs back, and 0 is no edge. Both are nil unless the
// graph is directed.
func (g *Graph) Arcs() (out, in []float64) { return g.out, g.in }

// Undirected returns the graph without direction and modes, as a reader that
// drops them would: a pair joined both ways counts once, or adds its weights if
// the graph has any. Nodes keep their numbers and weights their signs.
func (g *Graph) Undirected() *Graph {
	plain := *g
	plain.kind = Kind{Correlations: g.kind.Correlations}
	if !g.kind.Directed {
		return &plain
	}
	repeats := MergeRepeats
	if g.Weighted() {
		repeats = AddRepeats
	}
	plain.out, plain.in = nil, nil
	plain.fill(slices.Collect(g.EachEdge), Singletons(g.Nodes()), repeats)
	return &plain
}

// Strengths is what modularity's null model keeps of the edges of one sign: it
// expects the weight Out[a]·In[b]/Weight from node a to node b.
type Strengths struct {
	// Sign is 1 or −1. All else is in absolute weights.
	Sign, Weight float64
	// An undirected edge runs each way with half its weight. In a two-mode
	// network every edge runs from mode 0 to mode 1.
	Out, In []float64
}

// Strengths computes an entry for each sign that an edge has, positive first.
func (g *Graph) Strengths() []Strengths {
	signs := []Strengths{{Sign: 1}, {Sign: -1}}
	for e := range g.EachEdge {
		s, weight := &signs[0], e.Weight
		if weight < 0 {
			s, weight = &signs[1], -weight
		}
		if s.Out == nil {
			s.Out, s.In = make([]float64, g.Nodes()), make([]float64, g.Nodes())
		}
		s.Weight += weight
		switch {
		case g.kind.Modes != nil && g.kind.Modes[e.From] == 1:
			e.From, e.To = e.To, e.From
		case g.kind.Modes == nil && !g.kind.Directed:
			weight = float64(weight / 2)
			s.Out[e.To] += weight
			s.In[e.From] += weight
		}
		s.Out[e.From] += weight
		s.In[e.To] += weight
	}
	return slices.DeleteFunc(signs, func(s Strengths) bool { return s.Out == nil })
}

func checkModes(names []string, edges []Edge, modes []uint8) error {
	if modes == nil {
		return nil
	}
	if len(modes) != len(names) || slices.ContainsFunc(modes, func(mode uint8) bool { return mode > 1 }) {
		return fmt.Errorf("a two-mode network needs the mode 0 or 1 for each of its %d nodes", len(names))
	}
	for _, e := range edges {
		if modes[e.From] == modes[e.To] {
			return fmt.Errorf("%q and %q are of one mode, so a two-mode network cannot join them", names[e.From], names[e.To])
		}
	}
	return nil
}

// renumbered returns the kind for nodes that have moved to their ranks.
func (k Kind) renumbered(rank []int32) Kind {
	if given := k.Modes; given != nil {
		k.Modes = make([]uint8, len(given))
		for node, mode := range given {
			k.Modes[rank[node]] = mode
		}
	}
	return k
}
