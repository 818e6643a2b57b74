package objective

import "math"

// Modularity of every kind and the constant Potts model have one form:
//
//	value = (Inside + Constant − cut − Σ scale · Σ_c mass_c²) / Divisor
//
// where cut is twice the weight between communities and the outer sum goes over
// the masses. A product of two masses is a difference of squares, as in
// 4·out·in = (out + in)² − (out − in)².

func (m *Model) squaresValue(cut float64, masses, extra []float64) float64 {
	squares := 0.0
	for _, mass := range masses {
		squares += float64(mass * mass)
	}
	twice := m.Inside + m.Constant - cut - float64(m.Scale*squares)
	for k, scale := range m.ExtraScales {
		squares = 0
		for i := k; i < len(extra); i += len(m.ExtraScales) {
			squares += float64(extra[i] * extra[i])
		}
		twice -= float64(scale * squares)
	}
	return twice / m.Divisor
}

// setExtra interleaves the further masses.
func (n *Network) setExtra(masses [][]float64) {
	n.Extra = make([]float64, 0, len(masses)*n.Nodes())
	for node := range n.Masses {
		for _, mass := range masses {
			n.Extra = append(n.Extra, mass[node])
		}
	}
}

func (l *Ledger) openSquares() {
	width, extra := len(l.net.ExtraScales), l.net.Extra
	sums := zeroed(l.sums, width*len(l.Size))
	for k := range width {
		for node, c := range l.Community {
			sums[int(c)*width+k] += extra[node*width+k]
		}
	}
	if l.sums = sums; !l.net.Connected {
		l.chooseAttractors()
	}
}

func (l *Ledger) addSquares(node int32, around []int32) {
	weight, sums, own, width := l.Weight, l.sums, l.Community[node], len(l.net.ExtraScales)
	for k, scale := range l.net.ExtraScales {
		mass := l.net.Extra[int(node)*width+k]
		if mass == 0 {
			continue
		}
		cost := scale * mass
		for _, c := range around {
			weight[c] -= float64(cost * sums[int(c)*width+k])
		}
		weight[own] += float64(cost*mass) + float64(Tolerance*math.Abs(mass))
	}
}

func (l *Ledger) moveSquares(node, from, to int32) (gain float64) {
	width := len(l.net.ExtraScales)
	for k, scale := range l.net.ExtraScales {
		mass, left, joined := l.net.Extra[int(node)*width+k], &l.sums[int(from)*width+k], &l.sums[int(to)*width+k]
		gain -= float64(scale * mass * (*joined - *left + mass))
		*joined += mass
		if *left -= mass; l.Size[from] == 0 {
			*left = 0
		}
	}
	return gain
}

// chooseAttractors lists every community where there are few, and else those
// with most of the attracting mass.
func (l *Ledger) chooseAttractors() {
	const few, strongest = 64, 12
	width, chosen := len(l.net.ExtraScales), l.attractors[:0]
	pull := func(c int32) float64 { return l.sums[int(c)*width] }
	for c := range int32(len(l.Size)) {
		chosen = append(chosen, c)
		if len(l.Size) <= few {
			continue
		}
		for i := len(chosen) - 1; i > 0 && pull(chosen[i]) > pull(chosen[i-1]); i-- {
			chosen[i], chosen[i-1] = chosen[i-1], chosen[i]
		}
		chosen = chosen[:min(len(chosen), strongest)]
	}
	l.attractors = chosen
}

func (l *Ledger) includeAttractors(count int, node int32) int {
	if l.net.Extra[int(node)*len(l.net.ExtraScales)] == 0 {
		return count
	}
	for _, c := range l.attractors {
		if l.Size[c] > 0 {
			count = l.tally.Include(count, c)
		}
	}
	return count
}
