package chance

import (
	"math"

	"larkspur/graph"
	"larkspur/internal/portable"
	"larkspur/internal/shuffle"
)

// model predicts an edge's log weight from its two ends, in two parts.
//
// The trend is a least-squares fit on the ends' log degrees. It finds weights
// that gather at hubs, or that were divided by the degrees.
//
// The rest is each node's own. Let r be an edge's log weight less the trend,
// s a node's sum of r, and k its degree. A new edge between a and b gets
// s_a/(k_a + 1) + s_b/(k_b + 1). An edge of the network must not predict itself,
// and gets (s_a − r)/k_a + (s_b − r)/k_b. Both count as far as the latter
// foretells r.
//
// In a directed graph a node is two ends: the tail of edges, and their head.
type model struct {
	heads      int32 // what is added to a node to name it as a head
	oriented   bool
	s, k, logK []float64 // by end
	slopes     terms
	trust      float64
}

// terms are what the trend is fitted on.
type terms [4]float64

// fitModel returns nil where all edges are equally heavy.
func fitModel(ties *shuffle.Ties, g *graph.Graph) *model {
	m := &model{oriented: g.Directed() || g.Modes() != nil}
	if g.Directed() {
		m.heads = int32(g.Nodes())
	}
	eachEdge := func(visit func(a, b int32, size float64)) {
		for i := range ties.Pairs {
			m.eachEdge(ties, i, visit)
		}
	}
	ends, lightest, heaviest := g.Nodes()+int(m.heads), math.Inf(1), 0.0
	m.s, m.k, m.logK = make([]float64, ends), make([]float64, ends), make([]float64, ends)
	eachEdge(func(a, b int32, size float64) {
		m.k[a]++
		m.k[b]++
		lightest, heaviest = min(lightest, size), max(heaviest, size)
	})
	if lightest >= heaviest {
		return nil
	}
	for end, k := range m.k {
		m.logK[end] = portable.Log(max(k, 1))
	}
	var fit leastSquares
	eachEdge(func(a, b int32, size float64) { fit.add(m.terms(a, b), portable.Log(size)) })
	m.slopes = fit.solve()
	eachEdge(func(a, b int32, size float64) {
		r := portable.Log(size) - m.trend(a, b)
		m.s[a] += r
		m.s[b] += r
	})
	fit = leastSquares{}
	eachEdge(func(a, b int32, size float64) {
		r := portable.Log(size) - m.trend(a, b)
		fit.add(terms{m.others(a, b, r)}, r)
	})
	m.trust = max(fit.solve()[0], 0)
	return m
}

// eachEdge visits the one or two edges of a tie, with their absolute weights.
func (m *model) eachEdge(ties *shuffle.Ties, i int, visit func(tail, head int32, size float64)) {
	pair := ties.Pairs[i]
	if pair.Weight != 0 {
		visit(pair.From, m.heads+pair.To, math.Abs(pair.Weight))
	}
	if ties.Back != nil && ties.Back[i] != 0 {
		visit(pair.To, m.heads+pair.From, math.Abs(ties.Back[i]))
	}
}

func (m *model) terms(a, b int32) terms {
	t := terms{1, m.logK[a] + m.logK[b], math.Abs(m.logK[a] - m.logK[b])}
	if m.oriented {
		t[3] = m.logK[a] - m.logK[b]
	}
	return t
}

func (m *model) trend(a, b int32) (sum float64) {
	for i, term := range m.terms(a, b) {
		sum += float64(m.slopes[i] * term)
	}
	return sum
}

func (m *model) others(a, b int32, r float64) float64 { return (m.s[a]-r)/m.k[a] + (m.s[b]-r)/m.k[b] }

// predictOwn predicts an edge of the network.
func (m *model) predictOwn(a, b int32, size float64) float64 {
	trend := m.trend(a, b)
	return trend + float64(m.trust*m.others(a, b, portable.Log(size)-trend))
}

// predict predicts an edge of a copy.
func (m *model) predict(a, b int32) float64 {
	return m.trend(a, b) + float64(m.trust*(m.s[a]/(m.k[a]+1)+m.s[b]/(m.k[b]+1)))
}

// leastSquares gathers the normal equations of a linear fit.
type leastSquares struct {
	products [len(terms{})]terms
	targets  terms
}

func (l *leastSquares) add(t terms, value float64) {
	for i, x := range t {
		l.targets[i] += float64(x * value)
		for j, y := range t {
			l.products[i][j] += float64(x * y)
		}
	}
}

// solve eliminates term by term. One that the earlier terms explain gets the slope 0.
func (l leastSquares) solve() (slopes terms) {
	const explained = 1e-9
	squares := l.products
	free := func(i int) bool { return l.products[i][i] > explained*squares[i][i] }
	for i := range slopes {
		for j := i + 1; j < len(slopes) && free(i); j++ {
			factor := l.products[j][i] / l.products[i][i]
			l.targets[j] -= float64(factor * l.targets[i])
			for column := range slopes {
				l.products[j][column] -= float64(factor * l.products[i][column])
			}
		}
	}
	for i := len(slopes) - 1; i >= 0; i-- {
		if !free(i) {
			continue
		}
		rest := l.targets[i]
		for j := i + 1; j < len(slopes); j++ {
			rest -= float64(l.products[i][j] * slopes[j])
		}
		slopes[i] = rest / l.products[i][i]
	}
	return slopes
}
