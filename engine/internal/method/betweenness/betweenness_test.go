package betweenness

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

func never() bool { return false }

func start(g *graph.Graph) *Search {
	return New(search.Problem{Graph: g, Resolution: 1, Interrupted: never}).(*Search)
}

func TestBetweennessAgreesWithGonumAtEveryLevel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for s := start(testkit.Graph(t, 15)); s.remainder.left > 0; s.Step() {
			s.paths.recount(s.stale, never)
			left := simple.NewUndirectedGraph()
			for i, e := range s.remainder.edges {
				if !s.remainder.removed[i] {
					left.SetEdge(simple.Edge{F: simple.Node(e.From), T: simple.Node(e.To)})
				}
			}
			want := network.EdgeBetweenness(left)
			for i, e := range s.remainder.edges {
				got, ends := s.paths.betweenness[i], [2]int64{int64(e.From), int64(e.To)}
				if !s.remainder.removed[i] && math.Abs(got-want[ends]) > 1e-9 {
					t.Fatalf("edge %v has betweenness %v, want %v", ends, got, want[ends])
				}
			}
		}
	})
}

func TestNoLevelAfterConvergenceIsBetter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := start(testkit.Graph(t, 20))
		for !s.Converged() {
			before := s.level.Communities()
			if s.Step(); s.level.Communities() != before+1 {
				t.Fatalf("a step went from %d to %d communities", before, s.level.Communities())
			}
		}
		_, answer := s.Best()
		for s.remainder.left > 0 {
			s.Step()
		}
		if _, best := s.Best(); best != answer {
			t.Fatalf("stopped at Q = %v, but a later level has %v", answer, best)
		}
	})
}

func TestMorePathsThanAFloatCanCount(t *testing.T) {
	const diamonds = 1100
	var edges strings.Builder
	for i := range diamonds {
		fmt.Fprintf(&edges, "%[1]d a%[1]d; %[1]d b%[1]d; a%[1]d %[2]d; b%[1]d %[2]d;", i, i+1)
	}
	s := start(testkit.Parse(t, edges.String()))
	s.paths.recount([]int32{0}, never)
	// Each of the first node's two edges carries half of its paths.
	if got, want := s.paths.betweenness[0], 3*diamonds/2.0; got != want {
		t.Errorf("betweenness %v, want %v", got, want)
	}
}
