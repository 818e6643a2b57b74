package greedy

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

// bestMerge tries every pair of linked communities and recomputes Q.
func bestMerge(g *graph.Graph, p graph.Partition, resolution float64) float64 {
	best := g.Modularity(p, resolution)
	for edge := range g.EachEdge {
		merged := slices.Clone(p)
		for node, community := range p {
			if community == p[edge.To] {
				merged[node] = p[edge.From]
			}
		}
		best = max(best, g.Modularity(merged, resolution))
	}
	return best
}

func TestEveryStepMakesTheBestMerge(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 25)
		resolution := rapid.SampledFrom([]float64{0, 0.5, 1, 3}).Draw(t, "resolution")
		s := New(search.Problem{Graph: g, Resolution: resolution, Interrupted: func() bool { return false }})
		for converged := false; !converged; {
			converged = s.Converged()
			before, _ := s.Best()
			want := bestMerge(g, before, resolution)
			s.Step()
			if _, got := s.Best(); math.Abs(got-want) > 1e-12 {
				t.Fatalf("Q = %v, but the best merge gives %v", got, want)
			}
		}
	})
}
