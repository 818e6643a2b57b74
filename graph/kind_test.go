package graph_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

var abcd = []string{"a", "b", "c", "d"}

func ofKind(t *testing.T, names []string, kind graph.Kind, repeats graph.Repeats, edges ...graph.Edge) *graph.Graph {
	t.Helper()
	g, err := graph.NewOfKind(names, edges, repeats, kind)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func wantEdges(t *testing.T, g *graph.Graph, want ...graph.Edge) {
	t.Helper()
	if got := slices.Collect(g.EachEdge); !slices.Equal(got, want) || g.Edges() != len(want) {
		t.Errorf("%d edges %v, want %v", g.Edges(), got, want)
	}
}

func edge(from, to int32, weight float64) graph.Edge {
	return graph.Edge{From: from, To: to, Weight: weight}
}

func TestDirectionKeepsOrderedPairsApart(t *testing.T) {
	g := ofKind(t, abcd, graph.Kind{Directed: true}, graph.AddRepeats,
		edge(1, 2, 4), edge(1, 0, 2), edge(0, 1, 1), edge(1, 1, 5), edge(0, 1, 2), edge(3, 2, 1), edge(2, 3, -1))
	wantEdges(t, g, edge(0, 1, 3), edge(1, 0, 2), edge(1, 1, 5), edge(1, 2, 4), edge(2, 3, -1), edge(3, 2, 1))
	if _, weights := g.Neighbours(1); !slices.Equal(weights, []float64{5, 4}) || g.Negative() != 1 || g.Plain() {
		t.Errorf("b's row is %v, with %d negative edges", weights, g.Negative())
	}
	wantEdges(t, g.Undirected(), edge(0, 1, 5), edge(1, 1, 5), edge(1, 2, 4))

	mutual := ofKind(t, abcd, graph.Kind{Directed: true}, graph.MergeRepeats, edge(0, 1, 1), edge(1, 0, 1))
	wantEdges(t, mutual.Undirected(), edge(0, 1, 1))
	wantEdges(t, mutual, edge(0, 1, 1), edge(1, 0, 1))
}

func TestRepeatsWithSigns(t *testing.T) {
	edges := []graph.Edge{edge(0, 1, 0.1), edge(1, 0, 0.2), edge(0, 1, -0.3), edge(2, 3, 1), edge(2, 3, -3)}
	wantEdges(t, ofKind(t, abcd, graph.Kind{}, graph.AddRepeats, edges...), edge(2, 3, -2))
	wantEdges(t, ofKind(t, abcd, graph.Kind{}, graph.MergeRepeats, edges...), edge(0, 1, -0.3), edge(2, 3, -3))
}

func TestModesFollowTheirNames(t *testing.T) {
	g := ofKind(t, []string{"z", "a", "m"}, graph.Kind{Modes: []uint8{0, 1, 1}}, graph.AddRepeats, edge(0, 1, 1))
	if !slices.Equal(g.Modes(), []uint8{1, 1, 0}) || !g.Undirected().Plain() {
		t.Errorf("modes %v of %v", g.Modes(), g.Names())
	}
}

func TestKindsThatCannotBe(t *testing.T) {
	for want, c := range map[string]struct {
		modes []uint8
		edge  graph.Edge
	}{
		`"a" and "b" are of one mode`: {[]uint8{0, 0, 1, 1}, edge(0, 1, 1)},
		"for each of its 4 nodes":     {[]uint8{0, 1}, edge(0, 1, 1)},
		"the mode 0 or 1":             {[]uint8{0, 1, 2, 0}, edge(0, 1, 1)},
		"weight 0":                    {nil, edge(0, 1, 0)},
		"weight NaN":                  {nil, edge(0, 1, math.NaN())},
		"weight -Inf":                 {nil, edge(0, 1, math.Inf(-1))},
		"add up to 1e+200":            {nil, edge(0, 1, -1e200)},
	} {
		_, err := graph.NewOfKind(abcd, []graph.Edge{c.edge}, graph.AddRepeats, graph.Kind{Modes: c.modes})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %s", err, want)
		}
	}
}

// modularityByMatrix is the papers' form, Σ_ij (A_ij − γ out_i in_j / m) δ_ij, for one sign at a time.
func modularityByMatrix(g *graph.Graph, p graph.Partition, resolution float64) float64 {
	sum, total := 0.0, 0.0
	for _, sign := range []float64{1, -1} {
		matrix, out, in, m := map[[2]int32]float64{}, map[int32]float64{}, map[int32]float64{}, 0.0
		add := func(from, to int32, weight float64) {
			matrix[[2]int32{from, to}] += weight
			out[from] += weight
			in[to] += weight
			m += weight
		}
		for e := range g.EachEdge {
			weight := max(sign*e.Weight, 0)
			if g.Modes() == nil || g.Modes()[e.From] == 0 {
				add(e.From, e.To, weight)
			}
			if g.Modes() == nil && !g.Directed() || g.Modes() != nil && g.Modes()[e.To] == 0 {
				add(e.To, e.From, weight)
			}
		}
		total += m
		for i := range int32(len(p)) {
			for j := range int32(len(p)) {
				if m > 0 && p[i] == p[j] {
					sum += sign * (matrix[[2]int32{i, j}] - resolution*out[i]*in[j]/m)
				}
			}
		}
	}
	return sum / total
}

func TestModularityOfEveryKindAgreesWithItsMatrixForm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.GraphOfAnyKind(t, 14)
		p, resolution := testkit.Partition(t, g.Nodes()), rapid.Float64Range(0, 3).Draw(t, "resolution")
		scorer := graph.NewScorer(g, resolution)
		got, want := scorer.Modularity(p), modularityByMatrix(g, p, resolution)
		if !(math.Abs(got-want) < 1e-12) || got != scorer.Modularity(p.Canonical()) {
			t.Fatalf("Q = %v, and %v renumbered; the matrix gives %v", got, scorer.Modularity(p.Canonical()), want)
		}
	})
}
