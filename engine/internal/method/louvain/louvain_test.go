package louvain

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/engine/internal/search"
	"larkspur/internal/testkit"
)

func TestEachLevelMergesWholeCommunitiesAndRaisesModularity(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, resolution := testkit.Graph(t, 60), rapid.Float64Range(0, 4).Draw(t, "resolution")
		s := New(search.Problem{Graph: g, Resolution: resolution, Rand: rand.New(rand.NewPCG(1, 1))})
		for !s.Converged() {
			finer, before := s.Best()
			finer = slices.Clone(finer)
			s.Step()
			coarser, after := s.Best()
			if want := g.Modularity(coarser, resolution); math.Abs(after-want) > 1e-12 || !s.Converged() && after <= before {
				t.Fatalf("Q went from %v to %v, and is said to be %v", before, want, after)
			}
			for node, community := range finer {
				if coarser[node] != coarser[slices.Index(finer, community)] {
					t.Fatalf("%v divides a community of %v", coarser, finer)
				}
			}
		}
	})
}
