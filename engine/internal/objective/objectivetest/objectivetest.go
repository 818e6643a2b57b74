// Package objectivetest draws problems of every kind and objective for tests, and
// values their partitions straight from the definitions.
package objectivetest

import (
	"math"

	"pgregory.net/rapid"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

// Draw returns a problem that has only its graph and its objective.
func Draw(t *rapid.T, maxNodes int) search.Problem {
	p := search.Problem{Graph: testkit.GraphOfAnyKind(t, maxNodes), Resolution: 1}
	p.Objective = rapid.SampledFrom([]string{search.Modularity, search.Flow, search.CPM}).Draw(t, "objective")
	switch {
	case p.Graph.Edges() == 0:
		t.Skip("the weights cancel")
	case p.Objective == search.CPM:
		p.Density = rapid.SampledFrom([]float64{0.3, 0, 1, 2.5, -0.2}).Draw(t, "density")
	case p.Objective == search.Modularity || p.Graph.Negative() > 0:
		p.Objective = search.Modularity
		p.Resolution = rapid.SampledFrom([]float64{1, 1, 0, 0.5, 2, 10}).Draw(t, "resolution")
	}
	return p
}

// Valuer returns the function that the search of p maximises.
func Valuer(p search.Problem) func(graph.Partition) float64 {
	switch p.Objective {
	case search.Flow:
		arcs := flowsOf(p.Graph)
		return func(partition graph.Partition) float64 { return -codeLength(arcs, partition) }
	case search.CPM:
		return func(partition graph.Partition) float64 { return potts(p.Graph, p.Density, partition) }
	default:
		return graph.NewScorer(p.Graph, p.Resolution).Modularity
	}
}

func potts(g *graph.Graph, density float64, p graph.Partition) (value float64) {
	for e := range g.EachEdge {
		if p[e.From] == p[e.To] {
			value += e.Weight
		}
	}
	for a := range p {
		for b := range p {
			isPair := a < b || a > b && g.Directed()
			if modes := g.Modes(); modes != nil {
				isPair = modes[a] < modes[b]
			}
			if isPair && p[a] == p[b] {
				value -= density
			}
		}
	}
	return value
}

// flowsOf returns the arcs of g, each weighed by its share of a random walker's steps.
func flowsOf(g *graph.Graph) (arcs []graph.Edge) {
	directed, total, out := g.Directed() && g.Modes() == nil, 0.0, make([]float64, g.Nodes())
	for e := range g.EachEdge {
		if arcs = append(arcs, e); !directed && e.From != e.To {
			arcs = append(arcs, graph.Edge{From: e.To, To: e.From, Weight: e.Weight})
		}
	}
	for _, arc := range arcs {
		out[arc.From] += arc.Weight
		total += arc.Weight
	}
	shares := out
	for step := 0; directed && step < 250; step++ {
		next, jumping := make([]float64, len(out)), total
		for _, arc := range arcs {
			walking := 0.85 * shares[arc.From] * arc.Weight / out[arc.From]
			next[arc.To] += walking
			jumping -= walking
		}
		for node := range next {
			next[node] += jumping * out[node] / total
		}
		shares = next
	}
	moving := 0.0
	for node, share := range shares {
		if out[node] > 0 {
			moving += share
		}
	}
	for i, arc := range arcs {
		arcs[i].Weight *= shares[arc.From] / out[arc.From] / moving
	}
	return arcs
}

func codeLength(arcs []graph.Edge, p graph.Partition) float64 {
	h := func(x float64) float64 { return x * math.Log2(max(x, math.SmallestNonzeroFloat64)) }
	entries, sums := 0.0, make([]struct{ ofNode, visits, enter, exit float64 }, len(p))
	for _, arc := range arcs {
		from, to := p[arc.From], p[arc.To]
		sums[arc.To].ofNode += arc.Weight
		sums[to].visits += arc.Weight
		if from != to {
			sums[from].exit += arc.Weight
			sums[to].enter += arc.Weight
			entries += arc.Weight
		}
	}
	length := h(entries)
	for _, s := range sums {
		length += h(s.exit+s.visits) - h(s.enter) - h(s.exit) - h(s.ofNode)
	}
	return length
}
