package chance

import (
	"math"
	"math/rand/v2"
)

// tiny is added to each variance, or a perfect fit would divide 0 by 0.
const tiny = 1e-18

// burnIn draws the first effects. At the start they are thought as large as the noise.
func (m *model) burnIn(rng *rand.Rand) {
	const sweeps = 40
	noise := m.noiseVariance()
	m.draw(noise, [2]float64{noise, noise}, rng)
	for range sweeps {
		m.redraw(rng)
	}
}

func (m *model) noiseVariance() float64 {
	squares := 0.0
	m.eachNoise(func(_ int, noise float64) { squares += float64(noise * noise) })
	return tiny + squares/float64(len(m.rest))
}

// redraw is one sweep of Gibbs sampling: it takes the variances from the effects
// as they are, and then draws each effect given all others.
func (m *model) redraw(rng *rand.Rand) {
	var squares, ends [2]float64
	for end, effect := range m.effect {
		squares[m.side(end)] += float64(effect * effect)
		ends[m.side(end)] += min(m.degree[end], 1)
	}
	m.draw(m.noiseVariance(), [2]float64{tiny + squares[0]/max(ends[0], 1), tiny + squares[1]/max(ends[1], 1)}, rng)
}

// draw takes the variance of the noise, and that of the effects on each side.
func (m *model) draw(noise float64, effects [2]float64, rng *rand.Rand) {
	for end, degree := range m.degree {
		if degree > 0 {
			evidence := degree + noise/effects[m.side(end)]
			m.effect[end] = (m.restSum[end]-m.effectsAround(int32(end)))/evidence + float64(math.Sqrt(noise/evidence)*normal(rng))
		}
	}
}

// side tells tails from heads, or one mode from the other.
func (m *model) side(end int) int {
	switch {
	case m.heads > 0:
		return end / int(m.heads)
	case m.graph.Modes() != nil:
		return int(m.graph.Modes()[end])
	}
	return 0
}

// effectsAround adds up the effects at the other ends of an end's edges.
func (m *model) effectsAround(end int32) (sum float64) {
	offsets, targets, _ := m.graph.Rows()
	arcs, in := m.graph.Arcs()
	node, others := end, m.effect[m.heads:]
	if m.heads > 0 && end >= m.heads {
		node, others, arcs = end-m.heads, m.effect, in
	}
	for k := offsets[node]; k < offsets[node+1]; k++ {
		if m.heads == 0 || arcs[k] != 0 {
			sum += others[targets[k]]
		}
	}
	return sum
}

// normal is close to a standard normal draw and, unlike the library's, has the
// same bits on every processor.
func normal(rng *rand.Rand) float64 {
	return math.Sqrt(3) * (rng.Float64() + rng.Float64() + rng.Float64() + rng.Float64() - 2)
}
