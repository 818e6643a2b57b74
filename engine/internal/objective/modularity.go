package objective

import (
	"slices"

	"larkspur/graph"
)

// Modularity returns g under the modularity that fits its kind, as
// graph.Modularity defines it. The mass is the degree, and Scale is γ/2m.
//
// Direction or two modes add the mass out − in, and negative edges add their own
// null model with the opposite sign. That one rewards putting nodes with
// negative edges together, whether or not an edge joins them.
func Modularity(g *graph.Graph, resolution float64) *Network {
	n := onRows(g)
	// A leaf gains beside its neighbour whatever else that community holds (Arenas
	// et al., "Size reduction of complex networks preserving modularity").
	n.Connected, n.FoldsLeaves = !n.Signed, !n.Signed && resolution <= 1
	if g.Plain() {
		n.Masses, n.Volume = g.Degrees(), 2*g.Weight()
		n.Scale, n.Inside, n.Divisor = resolution/n.Volume, n.Volume, n.Volume
		return n
	}
	var extra [][]float64
	n.Masses = make([]float64, g.Nodes())
	for _, s := range slices.Backward(g.Strengths()) { // the negative sign first
		volume := s.Weight + s.Weight
		n.Volume += volume
		n.Inside += float64(s.Sign * volume)
		scale := s.Sign * resolution / volume
		degrees, surplus := make([]float64, g.Nodes()), make([]float64, g.Nodes())
		for node, out := range s.Out {
			degrees[node], surplus[node] = out+s.In[node], out-s.In[node]
		}
		if s.Sign > 0 {
			n.Masses, n.Scale = degrees, scale
		} else {
			extra, n.ExtraScales = append(extra, degrees), append(n.ExtraScales, scale)
		}
		if g.Directed() || g.Modes() != nil {
			extra, n.ExtraScales = append(extra, surplus), append(n.ExtraScales, -scale)
		}
	}
	n.Divisor = n.Volume
	n.setExtra(extra)
	return n
}

// onRows returns a Network that shares the rows of g and has no objective yet.
func onRows(g *graph.Graph) *Network {
	offsets, targets, weights := g.Rows()
	return &Network{Offsets: offsets, Targets: targets, Weights: weights, Model: Model{Signed: g.Negative() > 0}}
}
