package chance

import (
	"math"
	"math/rand/v2"

	"larkspur/graph"
	"larkspur/internal/portable"
	"larkspur/internal/shuffle"
)

// model explains an edge's log weight by its two ends alone, as
//
//	trend(a, b) + effect(a) + effect(b) + noise.
//
// The trend is a least-squares fit on the ends' log degrees. It finds weights
// that gather at hubs, or that were divided by the degrees. The effects are each
// node's own. They are drawn by Gibbs sampling and not fitted: fitted ones
// would take up noise, or if shrunk would make the nodes too much alike.
//
// In a directed graph a node is two ends: the tail of edges, and their head.
type model struct {
	graph *graph.Graph
	ties  *shuffle.Ties
	heads int32 // what is added to a node to name it as a head

	slopes terms
	rest   []float64 // by edge: the log weight less the trend

	// These are by end.
	degree, logDegree, restSum, effect []float64
}

// fitModel returns nil where all edges are equally heavy.
func fitModel(ties *shuffle.Ties, g *graph.Graph, rng *rand.Rand) *model {
	m := &model{graph: g, ties: ties}
	if g.Directed() {
		m.heads = int32(g.Nodes())
	}
	for _, byEnd := range []*[]float64{&m.degree, &m.logDegree, &m.restSum, &m.effect} {
		*byEnd = make([]float64, g.Nodes()+int(m.heads))
	}
	lightest, heaviest := math.Inf(1), 0.0
	m.eachEdge(ties, func(_ int, a, b int32, size float64) {
		m.degree[a]++
		m.degree[b]++
		lightest, heaviest = min(lightest, size), max(heaviest, size)
	})
	if lightest >= heaviest {
		return nil
	}
	m.fitTrend()
	m.burnIn(rng)
	return m
}

// eachEdge visits the one or two edges of each tie, with their absolute weights.
func (m *model) eachEdge(ties *shuffle.Ties, visit func(tie int, tail, head int32, size float64)) {
	for i, pair := range ties.Pairs {
		if pair.Weight != 0 {
			visit(i, pair.From, m.heads+pair.To, math.Abs(pair.Weight))
		}
		if ties.Back != nil && ties.Back[i] != 0 {
			visit(i, pair.To, m.heads+pair.From, math.Abs(ties.Back[i]))
		}
	}
}

func (m *model) fitTrend() {
	for end, degree := range m.degree {
		m.logDegree[end] = portable.Log(max(degree, 1))
	}
	var fit leastSquares
	m.rest = make([]float64, 0, m.graph.Edges())
	m.eachEdge(m.ties, func(_ int, a, b int32, size float64) {
		m.rest = append(m.rest, portable.Log(size))
		fit.add(m.terms(a, b), m.rest[len(m.rest)-1])
	})
	m.slopes = fit.solve()
	edge := 0
	m.eachEdge(m.ties, func(_ int, a, b int32, _ float64) {
		m.rest[edge] -= m.trend(a, b)
		m.restSum[a] += m.rest[edge]
		m.restSum[b] += m.rest[edge]
		edge++
	})
}

func (m *model) terms(a, b int32) terms {
	x, y := m.logDegree[a], m.logDegree[b]
	if m.graph.Directed() || m.graph.Modes() != nil {
		return terms{1, x + y, math.Abs(x - y), x - y}
	}
	return terms{1, x + y, math.Abs(x - y)}
}

func (m *model) trend(a, b int32) (sum float64) {
	for i, term := range m.terms(a, b) {
		sum += float64(m.slopes[i] * term)
	}
	return sum
}

// predict returns an edge's log weight but for the noise.
func (m *model) predict(a, b int32) float64 { return m.trend(a, b) + m.effect[a] + m.effect[b] }

// eachNoise visits what the model leaves unexplained in each edge of the network.
func (m *model) eachNoise(visit func(tie int, noise float64)) {
	edge := 0
	m.eachEdge(m.ties, func(tie int, a, b int32, _ float64) {
		visit(tie, m.rest[edge]-m.effect[a]-m.effect[b])
		edge++
	})
}
