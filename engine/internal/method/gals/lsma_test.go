package gals

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/engine/lar"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

func drawCase(t *rapid.T) (g *graph.Graph, resolution float64, genome lar.Genome, rng *rand.Rand) {
	g, rng = testkit.Graph(t, 30), rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	genome = make(lar.Genome, g.Nodes())
	lar.RandomWalk(genome, g, rng)
	return g, rapid.Float64Range(0, 3).Draw(t, "resolution"), genome, rng
}

// Theorem 1 of Jin et al.: turning a marginal gene changes Q by Δf / m.
func TestGainIsTheChangeInModularity(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, resolution, genome, rng := drawCase(t)
		l := newLSMA(g, resolution, reading{})
		l.watch = func(node, chosen, _ int32) {
			before := g.Modularity(genome.Decode(), resolution)
			neighbours, _ := g.Neighbours(node)
			for _, neighbour := range neighbours {
				turned := slices.Clone(genome)
				turned[node] = neighbour
				change := g.Modularity(turned.Decode(), resolution) - before
				f := l.fitness(node, l.labels[neighbour])
				if gain := (f - l.fitness(node, l.labels[node])) / g.Weight(); math.Abs(gain-change) > 1e-12 {
					t.Fatalf("pointing %d at %d promises %v and gives %v", node, neighbour, gain, change)
				}
				if f > l.fitness(node, chosen) {
					t.Fatalf("node %d passed over the better community of %d", node, neighbour)
				}
			}
		}
		l.mutate(genome, rng)
	})
}

// Proposition 2.
func TestLSMANeverLowersModularity(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, resolution, genome, rng := drawCase(t)
		before := genome.Decode()
		newLSMA(g, resolution, reading{}).mutate(genome, rng)
		after := genome.Decode()
		if g.Modularity(after, resolution) < g.Modularity(before, resolution)-1e-12 {
			t.Fatalf("Q fell from %v to %v", g.Modularity(before, resolution), g.Modularity(after, resolution))
		}
		if after.Communities() != before.Communities() {
			t.Fatalf("%d communities became %d", before.Communities(), after.Communities())
		}
	})
}

func TestEveryReadingIsSafeAndKnowsItsCommunities(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, resolution, genome, rng := drawCase(t)
		r := reading{staleLabels: rapid.Bool().Draw(t, "stale"), randomOrder: rapid.Bool().Draw(t, "random")}
		r.fixedMarginal = r.staleLabels && rapid.Bool().Draw(t, "fixed")
		l, marginal := newLSMA(g, resolution, r), genome.Marginal()
		var visited []int32
		l.watch = func(node, _, _ int32) {
			visited = append(visited, node)
			if !r.fixedMarginal && slices.Contains(genome, node) {
				t.Fatalf("gene %d is visited, though a gene points to it", node)
			}
		}
		labels := l.mutate(genome, rng)
		if !genome.Safe(g) || !slices.Equal(labels.Canonical(), genome.Decode().Canonical()) {
			t.Fatalf("the genome %v is not a safe one of %v", genome, labels)
		}
		if slices.Sort(visited); r.fixedMarginal && !slices.Equal(visited, marginal) {
			t.Fatalf("visited %v, want %v", visited, marginal)
		}
	})
}
