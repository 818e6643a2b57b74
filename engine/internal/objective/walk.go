package objective

import (
	"math"
	"slices"

	"larkspur/graph"
)

// setDirectedFlow follows Infomap. The walker jumps with chance 0.15, and always
// from a node with no way out, to a node chosen by its outgoing weight. One more
// step along the edges then gives their flow: jumps are not coded.
func (n *Network) setDirectedFlow(g *graph.Graph) {
	out, in := g.Arcs()
	perWeight := flowPerWeight(g)
	n.Weights, n.ExtraScales = make([]float64, len(n.Targets)), []float64{0}
	n.Masses, n.Extra = make([]float64, g.Nodes()), make([]float64, g.Nodes())
	for node, loop := range g.Loops() {
		exit, enter := 0.0, 0.0
		for k := n.Offsets[node]; k < n.Offsets[node+1]; k++ {
			forth, back := float64(out[k]*perWeight[node]), float64(in[k]*perWeight[n.Targets[k]])
			n.Weights[k] = (forth + back) / 2
			exit += forth
			enter += back
		}
		n.Masses[node], n.Extra[node] = enter+float64(loop*perWeight[node]), (exit-enter)/2
	}
}

// flowPerWeight returns each node's stationary share of the walker's time over
// its outgoing weight, and 0 where it has none.
func flowPerWeight(g *graph.Graph) []float64 {
	const follows, steps = 0.85, 220 // 0.85²²⁰ is below the rounding of a float64
	offsets, targets, _ := g.Rows()
	out, in := g.Arcs()
	strengths, loops := slices.Clone(g.Loops()), g.Loops()
	for node := range strengths {
		strengths[node] += sum(out[offsets[node]:offsets[node+1]])
	}
	// Up to a common factor, share = strength + follows · (what the edges bring).
	rates := make([]float64, g.Nodes())
	for range steps {
		change := 0.0
		for node, strength := range strengths {
			if strength == 0 {
				continue
			}
			brought := float64(loops[node] * rates[node])
			for k := offsets[node]; k < offsets[node+1]; k++ {
				brought += float64(in[k] * rates[targets[k]])
			}
			rate := 1 + follows*brought/strength
			change, rates[node] = max(change, math.Abs(rate-rates[node])/rate), rate
		}
		if change < 1e-15 {
			break
		}
	}
	return rates
}
