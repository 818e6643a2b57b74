package engine_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/graph/generate"
	"larkspur/graph/measure"
	"larkspur/internal/testkit"
)

var auto = settingsUnder("memetic", "auto")

func generated(t *testing.T, model string, options map[string]any) (*graph.Graph, graph.Partition) {
	t.Helper()
	g, groups, err := generate.Generate(model, options, 1)
	if err != nil {
		t.Fatal(err)
	}
	return g, groups
}

// randomGraph joins each pair of nodes with the chance that a function gives it.
func randomGraph(nodes int, kind graph.Kind, chance func(a, b int32) float64) *graph.Graph {
	rng, names := rand.New(rand.NewPCG(1, 2)), make([]string, nodes)
	var edges []graph.Edge
	for a := range int32(nodes) {
		names[a] = fmt.Sprint(a)
		for b := range int32(nodes) {
			if (a < b || a > b && kind.Directed) && rng.Float64() < chance(a, b) {
				edges = append(edges, graph.Edge{From: a, To: b, Weight: 1})
			}
		}
	}
	return must(graph.NewOfKind(names, edges, graph.AddRepeats, kind))
}

func groupsOfSize(nodes int, size int32) graph.Partition {
	groups := graph.Singletons(nodes)
	for node := range groups {
		groups[node] /= size
	}
	return groups
}

// checkScales holds a result to what every list of scales promises, and returns its best AMI with some groups.
func checkScales(t *testing.T, g *graph.Graph, result engine.Result, groups graph.Partition) (best float64) {
	t.Helper()
	chosen := 0
	for i, scale := range result.Scales {
		if scale.Chosen {
			chosen++
		}
		if scale.Chosen != slices.Equal(scale.Membership, result.Membership) || scale.Chosen && scale.Saving != result.Score {
			t.Errorf("scale %d is chosen: %v, and saves %v where the score is %v", i, scale.Chosen, scale.Saving, result.Score)
		}
		if scale.Saving > max(result.Score, 0) || !near(scale.Modularity, g.Modularity(scale.Membership, 1)) {
			t.Errorf("scale %d saves %v with Q = %v", i, scale.Saving, scale.Modularity)
		}
		if i > 0 && (scale.Resolution <= result.Scales[i-1].Resolution || scale.Communities <= result.Scales[i-1].Communities) {
			t.Errorf("scale %d is no finer than the one before", i)
		}
		best = max(best, measure.AMI(groups, scale.Membership))
	}
	if _, err := json.Marshal(result); err != nil || chosen != 1 || len(result.Scales) > 12 || result.Chance == nil {
		t.Errorf("%d of %d scales are chosen, the verdict is %v, and as JSON: %v", chosen, len(result.Scales), result.Chance, err)
	}
	return best
}

func TestAutoChoosesThePlantedScale(t *testing.T) {
	for _, c := range []struct {
		model   string
		options map[string]any
		least   float64
	}{
		{"ring", map[string]any{"cliques": 100, "size": 5}, 1},
		{"lfr", map[string]any{"nodes": 1500, "min-size": 10, "max-size": 50, "mixing": 0.5}, 0.99},
		{"planted", map[string]any{"groups": 2, "size": 500, "degree": 6, "zout": 0.4, "degrees": "expected"}, 0.8},
	} {
		g, groups := generated(t, c.model, c.options)
		result := mustDetect(t, g, auto)
		checkScales(t, g, result, groups)
		if ami := measure.AMI(groups, result.Membership); ami < c.least || !*result.Chance.Significant {
			t.Errorf("%s: AMI is %v with %d communities. %s", c.model, ami, result.Communities, result.Chance.Verdict)
		}
	}
}

func TestBothLevelsOfANestedNetworkAreScales(t *testing.T) {
	const nodes, large, small = 400, 100, 20
	modes := make([]uint8, nodes)
	for node := range modes {
		modes[node] = uint8(node % 2)
	}
	for name, kind := range map[string]graph.Kind{"plain": {}, "directed": {Directed: true}, "two-mode": {Modes: modes}} {
		g := randomGraph(nodes, kind, func(a, b int32) float64 {
			switch {
			case kind.Modes != nil && modes[a] == modes[b]:
				return 0
			case a/small == b/small:
				return 0.8
			case a/large == b/large:
				return 0.08
			}
			return 0.004
		})
		result := mustDetect(t, g, auto)
		for _, size := range []int32{large, small} {
			if ami := checkScales(t, g, result, groupsOfSize(nodes, size)); ami < 0.98 {
				t.Errorf("%s: the groups of %d reach an AMI of %v", name, size, ami)
			}
		}
	}
}

func TestTheClassesOfAHighSchoolAreAScale(t *testing.T) {
	g := testkit.Network(t, "high-school-2013")
	pairs := must(format.ReadGroups(must(os.ReadFile(testkit.DataPath(t, "networks", "high-school-2013.truth.tsv"))), "classes.tsv"))
	if ami := checkScales(t, g, mustDetect(t, g, auto), must(measure.NewGroups(g, pairs)).Partition()); ami < 0.94 {
		t.Errorf("the classes reach an AMI of %v", ami)
	}
}

func TestWhereNothingSavesAutoTakesTheResolution1(t *testing.T) {
	for _, c := range awkwardGraphs {
		g := testkit.Parse(t, c.edges)
		result := mustDetect(t, g, auto)
		checkScales(t, g, result, result.Membership)
		if c.resolution == 1 && result.Score <= 0 && !near(result.Modularity, c.optimum) {
			t.Errorf("%s: Q is %v, want %v", c.name, result.Modularity, c.optimum)
		}
	}
}

func TestASignedNetworkHasAVerdictAndNoScales(t *testing.T) {
	g := ofKind(plantedGraph(t, 3, 12, 6, 1), graph.Kind{}, graph.Edge{From: 0, To: 35, Weight: -2})
	if r := mustDetect(t, g, auto); r.Scales != nil || r.Score != r.Modularity || r.Communities != 3 || !*r.Chance.Significant {
		t.Errorf("got %+v", r)
	}
}

func TestAutoRepeatsOnAnyNumberOfThreads(t *testing.T) {
	g, s := plantedGraph(t, 8, 60, 10, 5), auto
	s.Generations, s.Threads = new(40), 1
	alone := mustDetect(t, g, s)
	s.Threads = 5
	if !reflect.DeepEqual(mustDetect(t, g, s), alone) {
		t.Error("five threads give another result than one")
	}
}

func TestExplainTellsARealChildOfTheFront(t *testing.T) {
	g := knottedGraph(t)
	told, untold := mustStart(t, g, auto), mustStart(t, g, auto)
	for range 30 {
		phases := told.Explain(t.Context())
		untold.Step(t.Context())
		made, last := lastPane(phases[len(phases)-2]), phases[len(phases)-1]
		front := untold.Front()
		if !reflect.DeepEqual(told.Front(), front) || !slices.Equal(made.Partition, last.Panes[0].Partition) {
			t.Fatalf("the story ends at another child, or changes the run: %s", last.Caption)
		}
		s := auto
		s.Resolution = phases[0].Figures["resolution"]
		checkPhases(t, g, s, phases)
		onFront := slices.ContainsFunc(front, func(p engine.FrontPoint) bool { return p.Saving == made.Score })
		if strings.Contains(last.Caption, "It joins") && !onFront || untold.Qualities()[0] != untold.Score() {
			t.Errorf("%s The front is %v", last.Caption, front)
		}
	}
}
