package objective

import (
	"math"
	"slices"

	"larkspur/graph"
)

// CPM returns g under the constant Potts model, Σ_c (w_c − γ·pairs_c), where γ
// is the density (Traag, Van Dooren and Nesterov, "Narrow scope for
// resolution-limit-free community detection"). A community of n nodes has
// n(n − 1)/2 pairs, twice as many when directed, and n₁n₂ with two modes.
func CPM(g *graph.Graph, density float64) *Network {
	n := onRows(g)
	n.Divisor, n.Connected = 2, density >= 0
	for edge := range g.EachEdge {
		n.Volume += math.Abs(edge.Weight + edge.Weight)
		n.Inside += edge.Weight + edge.Weight
	}
	unit := nodeMass(n)
	n.Masses = slices.Repeat([]float64{unit}, g.Nodes())
	switch {
	case g.Modes() != nil: // 4·n₁n₂ = n² − (n₁ − n₂)²
		density /= 2
	case g.Directed():
		density *= 2
		fallthrough
	default:
		n.Constant = float64(density * float64(g.Nodes()))
	}
	var extra [][]float64
	scale := density / unit / unit
	if n.Connected {
		n.Scale = scale
	} else {
		extra, n.ExtraScales = append(extra, n.Masses), append(n.ExtraScales, scale)
	}
	if g.Modes() != nil {
		surplus := slices.Clone(n.Masses)
		for node, mode := range g.Modes() {
			if mode == 1 {
				surplus[node] = -unit
			}
		}
		extra, n.ExtraScales = append(extra, surplus), append(n.ExtraScales, -scale)
	}
	n.setExtra(extra)
	return n
}

// nodeMass returns the mass that stands for one node. It is a power of two, so
// that its sums are exact, and follows the weights, so that the Tolerance times
// it stays above the rounding of any node's gain.
func nodeMass(n *Network) float64 {
	heaviest := 0.0
	for node := range int32(len(n.Offsets) - 1) {
		_, weights := n.Neighbours(node)
		strength := 0.0
		for _, weight := range weights {
			strength += math.Abs(weight)
		}
		heaviest = max(heaviest, strength)
	}
	_, exponent := math.Frexp(heaviest)
	return math.Ldexp(1, exponent-8)
}

// MeanDensity returns the mean weight of a pair of nodes, with pairs as CPM
// counts them. Negative weights can make it negative.
func MeanDensity(g *graph.Graph) float64 {
	nodes := float64(g.Nodes())
	pairs := nodes * (nodes - 1)
	if modes := g.Modes(); modes != nil {
		second := 0.0
		for _, mode := range modes {
			second += float64(mode)
		}
		pairs = second * (nodes - second)
	} else if !g.Directed() {
		pairs /= 2
	}
	_, _, weights := g.Rows()
	return sum(weights) / 2 / max(pairs, 1)
}
