package propagation

import (
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

func start(g *graph.Graph, seed uint64) *Search {
	return New(search.Problem{
		Graph: g, Resolution: 1, Rand: rand.New(rand.NewPCG(seed, 0)), Interrupted: func() bool { return false },
	}).(*Search)
}

func TestItEndsWithEveryNodeAmongItsMajority(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 40)
		s := start(g, rapid.Uint64().Draw(t, "seed"))
		for !s.Converged() {
			s.Step()
		}
		p, _ := s.Best()
		for node, own := range p {
			votes := map[int32]float64{}
			neighbours, weights := g.Neighbours(int32(node))
			for k, neighbour := range neighbours {
				votes[p[neighbour]] += weights[k]
			}
			for _, weight := range votes {
				if weight > votes[own]+1e-9 {
					t.Fatalf("node %d has %v for its community and %v for another", node, votes[own], weight)
				}
			}
		}
	})
}

func TestGroupsWithOneLabelAndNoEdgeAreApart(t *testing.T) {
	s := start(testkit.Parse(t, "a b; b c; c d; d e"), 1)
	copy(s.labels, []int32{0, 0, 2, 0, 0})
	if p, _ := s.Best(); p.Communities() != 3 || p[0] != p[1] || p[3] != p[4] {
		t.Errorf("communities %v, want ab, c and de", p)
	}
}
