package chance

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func verdictOn(t interface{ Fatal(...any) }, g *graph.Graph) Verdict {
	test := New(g)
	for !test.Done() {
		if err := test.Step(); err != nil {
			t.Fatal(err)
		}
	}
	return test.Verdict()
}

// pairwise returns the graph whose pairs have the weights that a function gives them; 0 is no edge.
func pairwise(t *testing.T, nodes int, kind graph.Kind, weight func(a, b int32) float64) *graph.Graph {
	t.Helper()
	names := make([]string, nodes)
	var edges []graph.Edge
	for a := range int32(nodes) {
		names[a] = fmt.Sprint(a)
		for b := range int32(nodes) {
			if a == b || a > b && !kind.Directed || kind.Modes != nil && kind.Modes[a] == kind.Modes[b] {
				continue
			}
			if w := weight(a, b); w != 0 {
				edges = append(edges, graph.Edge{From: a, To: b, Weight: w})
			}
		}
	}
	g, err := graph.NewOfKind(names, edges, graph.AddRepeats, kind)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestGroupsPassAndNoiseDoesNotInEveryKind(t *testing.T) {
	const nodes = 90
	rng, modes := rand.New(rand.NewPCG(1, 2)), make([]uint8, nodes)
	for node := range modes {
		modes[node] = uint8(node % 2)
	}
	coin := func(chance float64) float64 { return math.Floor(chance + rng.Float64()) }
	size := func(node int32) float64 { return 3 / math.Sqrt(float64(node%30+2)) }
	// Each shows its groups, where it has any, in one respect alone.
	weights := map[string]func(a, b int32, inside float64) float64{
		"edges": func(a, b int32, inside float64) float64 { return coin(0.1 * size(a) * size(b) * (0.4 + 2*inside)) },
		"signs": func(_, _ int32, inside float64) float64 { return coin(0.3) * (2*coin(0.15+0.7*inside) - 1) },
		"weights": func(a, b int32, inside float64) float64 {
			return coin(0.3) * size(a) * size(b) * math.Exp(rng.NormFloat64()/2+1.5*inside)
		},
	}
	for _, kind := range []graph.Kind{{}, {Directed: true}, {Modes: modes}} {
		for _, respect := range []string{"edges", "signs", "weights"} {
			for _, grouped := range []bool{true, false} {
				v := verdictOn(t, pairwise(t, nodes, kind, func(a, b int32) float64 {
					if grouped && a/30 == b/30 {
						return weights[respect](a, b, 1)
					}
					return weights[respect](a, b, 0)
				}))
				if (v.Significant != nil && *v.Significant) != grouped {
					t.Errorf("directed %v, two-mode %v, groups in the %s %v: %s", kind.Directed, kind.Modes != nil, respect, grouped, v.Verdict)
				}
			}
		}
	}
}

func TestSomeNetworksGetNoVerdict(t *testing.T) {
	star := func(a, _ int32) float64 { return float64(max(1-a, 0)) }
	halves := func(a, b int32) float64 { return 0.1 + 0.8*float64((a+b+1)%2) }
	for reason, g := range map[string]*graph.Graph{
		"at least 30 edges":  pairwise(t, 30, graph.Kind{}, star),
		"reach the same Q":   pairwise(t, 31, graph.Kind{}, star),
		"correlation matrix": pairwise(t, 20, graph.Kind{Correlations: true}, halves),
	} {
		if v := verdictOn(t, g); v.Significant != nil || v.Z != nil || !strings.Contains(v.Verdict, reason) {
			t.Errorf("got %+v, want %q", v, reason)
		}
	}
}

func TestTheVerdictFollowsFromBothTrials(t *testing.T) {
	g := pairwise(t, 10, graph.Kind{}, func(_, _ int32) float64 { return 1 })
	for want, z := range map[string][2]*float64{
		"More structure than shuffled copies: they reach Q = 0.30":  {new(0.0), new(3.0)},
		"More structure than shuffled copies: with weights ignored": {new(3.0), new(-9.0)},
		"do not fit this network's weights":                         {new(2.9), new(-2.0)},
		"No more structure than chance: shuffled copies":            {nil, new(-1.9)},
	} {
		test := Test{graph: g, trials: []Trial{{"edges", 0.5, []float64{0.4}, z[0]}, {"weights", 0.6, []float64{0.3}, z[1]}}}
		v := test.Verdict()
		if !strings.Contains(v.Verdict, want) || (v.Significant != nil && *v.Significant) != strings.HasPrefix(want, "More") {
			t.Errorf("got %+v, want %q", v, want)
		}
	}
}

func TestAnyGraphGetsASentenceAndAFiniteZ(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		v := verdictOn(t, testkit.GraphOfAnyKind(t, 20))
		if v.Verdict == "" || (v.Z == nil) != (v.Significant == nil) || v.Z != nil && !(math.Abs(*v.Z) < math.Inf(1)) {
			t.Errorf("got %+v", v)
		}
	})
}

func TestCopiesKeepTheWeightsAtTheirNodes(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	size := func(node int32) float64 { return math.Pow(3, float64(node%4)) }
	sparse := pairwise(t, 100, graph.Kind{}, func(a, b int32) float64 { return math.Floor(0.2+rng.Float64()) * size(a) * size(b) })
	g, _ := graph.New(sparse.Names(), append(slices.Collect(sparse.EachEdge), graph.Edge{Weight: 5000}), graph.AddRepeats)
	shuffled, err := Copy(g, 1)
	if err != nil || shuffled.Weight() != g.Weight() || shuffled.Loops()[0] != 5000 {
		t.Fatalf("the copy weighs %v, not %v: %v", shuffled.Weight(), g.Weight(), err)
	}
	for node, strength := range g.Degrees() {
		if ratio := shuffled.Degrees()[node] / strength; ratio < 0.2 || ratio > 5 {
			t.Errorf("node %d has %v times its strength", node, ratio)
		}
	}
}
