package shuffle

import (
	"math/rand/v2"
	"slices"

	"larkspur/graph"
)

// Ties are a graph's pairs of joined nodes, sorted by how they may be swapped.
//
// In a directed graph a pair that is joined both ways is one tie, and swaps
// only with its like (Milo et al., "Network motifs"). Torn apart, such pairs
// would make any network of mutual links look more modular than its copies.
type Ties struct {
	// Pairs holds the weights from From to To. In a two-mode graph From is of mode 0.
	Pairs []graph.Edge
	// Back holds those from To to From, and is nil unless the graph is directed.
	Back []float64
	// Symmetric counts the pairs, at the start, whose ends may change places.
	Symmetric int
	// Loops are never moved.
	Loops []graph.Edge

	graph *graph.Graph
}

// TiesOf returns the ties of a graph of any kind.
func TiesOf(g *graph.Graph) *Ties {
	t := &Ties{Pairs: make([]graph.Edge, 0, g.Edges()), graph: g}
	t.collect(true)
	t.Symmetric = len(t.Pairs)
	t.collect(false)
	for node, weight := range g.Loops() {
		if weight != 0 {
			t.Loops = append(t.Loops, graph.Edge{From: int32(node), To: int32(node), Weight: weight})
		}
	}
	return t
}

// collect adds the symmetric ties, or the others.
func (t *Ties) collect(symmetric bool) {
	offsets, targets, weights := t.graph.Rows()
	out, in := t.graph.Arcs()
	modes := t.graph.Modes()
	if out == nil {
		out, in = weights, weights
	}
	for from := range int32(t.graph.Nodes()) {
		for k := offsets[from]; k < offsets[from+1]; k++ {
			var wanted bool
			switch {
			case modes != nil:
				wanted = !symmetric && modes[from] == 0
			case symmetric:
				wanted = from < targets[k] && out[k] != 0 && in[k] != 0
			default:
				wanted = in[k] == 0
			}
			if !wanted {
				continue
			}
			t.Pairs = append(t.Pairs, graph.Edge{From: from, To: targets[k], Weight: out[k]})
			if t.graph.Directed() {
				t.Back = append(t.Back, in[k])
			}
		}
	}
}

// Clone returns ties that can change without changing these.
func (t *Ties) Clone() *Ties {
	return &Ties{slices.Clone(t.Pairs), slices.Clone(t.Back), t.Symmetric, slices.Clone(t.Loops), t.graph}
}

// Mix joins the nodes at random, as Swapper.Mix does. Each keeps its numbers of
// ties out, in and both ways, and each weight keeps its place in Pairs.
func (t *Ties) Mix(enough float64, rng *rand.Rand) {
	swapper := NewSwapper(len(t.Pairs), nil, rng)
	swapper.Add(t.Pairs...)
	swapper.Mix(t.Pairs[:t.Symmetric], false, enough)
	swapper.Mix(t.Pairs[t.Symmetric:], true, enough)
}

// Graph returns the graph of these ties, with the nodes and the kind of the original.
func (t *Ties) Graph() (*graph.Graph, error) {
	edges := append(make([]graph.Edge, 0, t.graph.Edges()), t.Loops...)
	for i, pair := range t.Pairs {
		if pair.Weight != 0 {
			edges = append(edges, pair)
		}
		if t.Back != nil && t.Back[i] != 0 {
			edges = append(edges, graph.Edge{From: pair.To, To: pair.From, Weight: t.Back[i]})
		}
	}
	return graph.NewOfKind(t.graph.Names(), edges, graph.MergeRepeats, t.graph.Kind())
}
