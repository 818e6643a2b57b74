package objective

import (
	"math"

	"larkspur/graph"
	"larkspur/internal/portable"
)

// Flow returns g, which has no negative weight, under the two-level map equation
// (Rosvall and Bergstrom, "Maps of random walks on complex networks reveal
// community structure"). With h(x) = x ln x, a partition's code length is
//
//	h(Σ enter_c) − Σ h(enter_c) − Σ h(exit_c) + Σ h(exit_c + p_c) − Σ h(p_i)
//
// over ln 2 times the whole flow, and its value is the negative of that.
//
// The mass is a node's visits p. A weight is the mean flow of an edge's two
// directions, so a community's boundary, the weight that leaves it, is the mean
// of its exit and enter. Half their difference adds up over its nodes: in a
// directed graph that is the one Extra mass.
func Flow(g *graph.Graph) *Network {
	n := onRows(g)
	n.Flow, n.Connected = true, true
	if g.Directed() && g.Modes() == nil {
		n.setDirectedFlow(g)
	} else {
		// A leaf that joins its neighbour leaves exit + p as it was, and since
		// Σ enter is at least twice any exit, it shortens the code.
		n.Masses, n.FoldsLeaves = make([]float64, g.Nodes()), true
		for node, loop := range g.Loops() {
			n.Masses[node] = n.boundary(int32(node)) + loop
		}
	}
	n.Volume = sum(n.Masses)
	for _, visits := range n.Masses {
		n.Constant += xLogX(visits)
	}
	// A unit of weight that comes to lie inside a community saves about this
	// many nats. Gains are divided by it, so that they compare with weights.
	nats := 4 + portable.Log(float64(g.Nodes()))
	n.Divisor = 2 * math.Ln2 * n.Volume / nats
	return n
}

// boundary returns the weight of a node's edges.
func (n *Network) boundary(node int32) float64 {
	return sum(n.Weights[n.Offsets[node]:n.Offsets[node+1]])
}

// surplus returns half of the flow that leaves a node less that which enters it.
func (n *Network) surplus(node int32) float64 {
	if len(n.Extra) == 0 {
		return 0
	}
	return n.Extra[node]
}

// codeOf returns the terms of the code length that belong to one community.
func codeOf(boundary, surplus, visits float64) float64 {
	if surplus == 0 {
		return xLogX(boundary+visits) - float64(2*xLogX(boundary))
	}
	exit := boundary + surplus
	return xLogX(exit+visits) - xLogX(exit) - xLogX(boundary-surplus)
}

func (m *Model) valueOfCode(entries, code float64) float64 {
	return (m.Constant - xLogX(entries) - code) / (math.Ln2 * m.Volume)
}

func (n *Network) flowValueApart() float64 {
	entries, code := 0.0, 0.0
	for node, visits := range n.Masses {
		boundary := n.boundary(int32(node))
		entries += boundary
		code += codeOf(boundary, n.surplus(int32(node)), visits)
	}
	return n.valueOfCode(entries, code)
}

// flowState is what a Ledger keeps for the map equation, beside its sums.
type flowState struct {
	entries    float64   // Σ enter_c
	boundaries []float64 // by node
	perNat     float64   // the gain of saving one nat
	noise      float64   // bounds the rounding of a gain, in nats
}

// A Ledger's sums hold these for each community.
const (
	boundaryOf = iota
	surplusOf
	codeOfCommunity
	flowWidth
)

func (l *Ledger) flowSums(c int32) *[flowWidth]float64 {
	return (*[flowWidth]float64)(l.sums[int(c)*flowWidth:])
}

func (l *Ledger) openFlow() {
	net, f := l.net, &l.flow
	l.sums, f.boundaries, f.entries = zeroed(l.sums, flowWidth*len(l.Size)), Resize(f.boundaries, net.Nodes()), 0
	f.perNat = net.Divisor / (2 * math.Ln2 * net.Volume)
	f.noise = float64(1e-14 * (float64(2*net.Volume) + math.Abs(xLogX(net.Volume))))
	for node, own := range l.Community {
		neighbours, weights := net.Neighbours(int32(node))
		all, leaving := 0.0, 0.0
		for k, neighbour := range neighbours {
			if all += weights[k]; l.Community[neighbour] != own {
				leaving += weights[k]
			}
		}
		f.boundaries[node] = all
		f.entries += leaving
		sums := l.flowSums(own)
		sums[boundaryOf] += leaving
		sums[surplusOf] += net.surplus(int32(node))
	}
	for c, visits := range l.Total {
		if sums := l.flowSums(int32(c)); visits > 0 {
			sums[codeOfCommunity] = codeOf(sums[boundaryOf], sums[surplusOf], visits)
		}
	}
}

func (l *Ledger) flowValue() float64 {
	code := 0.0
	for c := range l.Total {
		code += l.flowSums(int32(c))[codeOfCommunity]
	}
	return l.net.valueOfCode(l.flow.entries, code)
}

// addFlow replaces the weight to each community by the whole gain there.
func (l *Ledger) addFlow(node int32, around []int32) {
	f, weight, total, own := &l.flow, l.Weight, l.Total, l.Community[node]
	boundary, surplus, visits := f.boundaries[node], l.net.surplus(node), l.net.Masses[node]
	ownSums, inside := l.flowSums(own), weight[own]+weight[own]
	// entries and alone are Σ enter, and the code that is at stake, once the node is alone.
	entries := f.entries + inside
	alone, staying := xLogX(entries), 0.0
	if l.Size[own] == 1 {
		alone += ownSums[codeOfCommunity]
	} else {
		alone += codeOf(boundary, surplus, visits)
		rest := codeOf(ownSums[boundaryOf]-boundary+inside, ownSums[surplusOf]-surplus, total[own]-visits)
		staying = alone + rest - ownSums[codeOfCommunity] - xLogX(f.entries)
	}
	lastInside, index := -1.0, 0.0
	for _, c := range around {
		if c == own {
			continue
		}
		if inside = weight[c] + weight[c]; inside != lastInside {
			lastInside, index = inside, xLogX(entries-inside)
		}
		sums := l.flowSums(c)
		joined := codeOf(sums[boundaryOf]+boundary-inside, sums[surplusOf]+surplus, total[c]+visits)
		weight[c] = (alone - index + sums[codeOfCommunity] - joined) * f.perNat
	}
	weight[own] = (staying + f.noise) * f.perNat
}

func (l *Ledger) moveFlow(node, from, to int32) float64 {
	neighbours, weights := l.net.Neighbours(node)
	lost, won := 0.0, 0.0
	for k, neighbour := range neighbours {
		switch l.Community[neighbour] {
		case from:
			lost += weights[k]
		case to:
			won += weights[k]
		}
	}
	f, left, joined := &l.flow, l.flowSums(from), l.flowSums(to)
	boundary, surplus := f.boundaries[node], l.net.surplus(node)
	before := xLogX(f.entries) + left[codeOfCommunity] + joined[codeOfCommunity]
	f.entries += (lost + lost) - (won + won)
	left[boundaryOf] += (lost + lost) - boundary
	left[surplusOf] -= surplus
	if l.Size[from] == 0 {
		*left = [flowWidth]float64{}
	} else {
		left[codeOfCommunity] = codeOf(left[boundaryOf], left[surplusOf], l.Total[from])
	}
	joined[boundaryOf] += boundary - (won + won)
	joined[surplusOf] += surplus
	joined[codeOfCommunity] = codeOf(joined[boundaryOf], joined[surplusOf], l.Total[to])
	saved := before - xLogX(f.entries) - left[codeOfCommunity] - joined[codeOfCommunity]
	return float64(saved*f.perNat) - (won - lost)
}
