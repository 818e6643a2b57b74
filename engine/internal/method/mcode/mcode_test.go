package mcode

import (
	"math"
	"reflect"
	"testing"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
	"larkspur/internal/testkit"
)

func finished(g *graph.Graph, cutoff float64) *Search {
	s := newSearch(search.Problem{Graph: g, Options: option.Values{"cutoff": cutoff}, Interrupted: func() bool { return false }}).(*Search)
	for !s.Converged() {
		s.Step()
	}
	return s
}

// A clique of four (a to d) touches a triangle (e to g), which has a tail (h).
// The figures are worked out by hand from the definition.
func TestGroupsGrowFromTheDensestNeighbourhoods(t *testing.T) {
	g := testkit.Parse(t, "a b; a c; a d; b c; b d; c d; d e; e f; f g; g e; g h")
	s := finished(g, 0.2)
	for node, want := range []float64{3, 3, 3, 3, 2, 2, 2, 1} {
		if math.Abs(s.scores[node]-want) > 1e-12 {
			t.Errorf("%s scores %v, want %v", g.Names()[node], s.scores[node], want)
		}
	}
	if want := (graph.Cover{{0, 1, 2, 3}, {4, 5, 6}}); !reflect.DeepEqual(s.Cover(), want) {
		t.Errorf("the groups are %v, want %v", s.Cover(), want)
	}
	if got, want := finished(g, 1).Cover(), (graph.Cover{{0, 1, 2, 3, 4, 5, 6}}); !reflect.DeepEqual(got, want) {
		t.Errorf("with no bar the groups are %v, want the 2-core %v", got, want)
	}
}

func BenchmarkGavin(b *testing.B) {
	g, groups := testkit.Network(b, "gavin"), 0
	testkit.ReportProcessorTime(b, func() { groups = len(finished(g, 0.2).Cover()) })
	b.ReportMetric(float64(groups), "groups")
}
