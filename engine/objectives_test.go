package engine_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/engine/internal/objective/objectivetest"
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/graph/generate"
	"larkspur/internal/testkit"
)

func settingsUnder(method, objective string) engine.Settings {
	s := settingsFor(method, 1)
	s.Objective = objective
	return s
}

// ofKind returns g with each edge running from its lower node to its higher one.
func ofKind(g *graph.Graph, kind graph.Kind, extra ...graph.Edge) *graph.Graph {
	return must(graph.NewOfKind(g.Names(), append(slices.Collect(g.EachEdge), extra...), graph.AddRepeats, kind))
}

func TestFlowAndCPMSolveAwkwardGraphs(t *testing.T) {
	const mostTried = 9 // nodes whose every partition is valued
	for _, c := range awkwardGraphs {
		plain := testkit.Parse(t, c.edges)
		for _, g := range []*graph.Graph{plain, ofKind(plain, graph.Kind{Directed: true})} {
			for _, objective := range []string{search.Flow, search.CPM} {
				result := mustDetect(t, g, settingsUnder("memetic", objective))
				problem, score, slack := search.Problem{Graph: g, Objective: objective}, -result.Score, 1e-9
				if objective == search.CPM {
					problem.Density, score, slack = *result.Density, result.Score, 1e-9*g.Weight()
				}
				valueOf := objectivetest.Valuer(problem)
				value := valueOf(result.Membership)
				if !(math.Abs(value-score) <= slack) {
					t.Errorf("%s under %s: the score is %v, for a partition worth %v", c.name, objective, score, value)
				}
				for other := range testkit.EveryPartition(min(g.Nodes(), mostTried)) {
					if len(other) == g.Nodes() && valueOf(other) > value+slack {
						t.Fatalf("%s under %s: %v beats %v", c.name, objective, other, result.Membership)
					}
				}
			}
		}
	}
}

func TestWhatAnObjectiveWouldIgnoreIsRefused(t *testing.T) {
	for want, s := range map[string]engine.Settings{
		"objective must be one of modularity, auto, flow, cpm": {Method: "memetic", Objective: "best"},
		"choose the method memetic or leiden":                  {Method: "gals", Objective: "flow", Resolution: 1},
		"leiden cannot optimise the objective auto":            {Method: "leiden", Objective: "auto", Resolution: 1},
		"resolution belongs to the objective modularity":       {Method: "memetic", Objective: "cpm", Resolution: 2},
		"density belongs to the objective cpm":                 {Method: "memetic", Density: new(0.5)},
		"density must be a number from 0":                      {Method: "memetic", Objective: "cpm", Density: new(-1.0)},
	} {
		if err := s.Check(); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestNegativeWeightsAreHeededOrRefused(t *testing.T) {
	g := ofKind(testkit.Parse(t, twoTriangles), graph.Kind{}, graph.Edge{From: 0, To: 5, Weight: -2})
	eachMethod(t, func(t *testing.T, method engine.Method) {
		for _, objective := range method.Objectives {
			result, err := engine.Detect(t.Context(), g, settingsUnder(method.Name, objective))
			if refused := !method.AnyKind || objective == "flow"; refused != errors.Is(err, engine.ErrNegativeWeights) {
				t.Errorf("%s: the error is %v", objective, err)
			} else if !refused && !slices.Equal(result.Membership, graph.Partition{0, 0, 0, 1, 1, 1}) {
				t.Errorf("%s: the communities are %v", objective, result.Membership)
			}
		}
	})
}

func TestAMethodThatDropsDirectionOrModesSaysSo(t *testing.T) {
	squares := testkit.Parse(t, "a x; a y; b x; b y; c v; c w; d v; d w; b v")
	for _, kind := range []graph.Kind{{Directed: true}, {Modes: []uint8{0, 0, 0, 0, 1, 1, 1, 1}}} {
		g := ofKind(squares, kind)
		eachMethod(t, func(t *testing.T, method engine.Method) {
			s := settingsFor(method.Name, 1)
			s.Generations = new(5)
			result := mustDetect(t, g, s)
			if want := g.Modularity(result.Membership, 1); result.Modularity != want || result.Score != want {
				t.Errorf("Q = %v and the score is %v, want %v", result.Modularity, result.Score, want)
			}
			if method.AnyKind == strings.Contains(fmt.Sprint(result.Notes), "as undirected") || len(result.Modes) != len(kind.Modes) {
				t.Errorf("the notes are %q and the modes %v", result.Notes, result.Modes)
			}
			if !method.AnyKind && !slices.Equal(result.Membership, mustDetect(t, squares, s).Membership) {
				t.Error("the undirected graph gives other communities")
			}
		})
	}
}

func TestExplainSpeaksOfTheObjective(t *testing.T) {
	g := knottedGraph(t)
	for objective, figure := range map[string]string{"flow": "code length of", "cpm": "CPM score of"} {
		s := settingsUnder("memetic", objective)
		run := mustStart(t, g, s)
		for range 8 {
			phases := run.Explain(t.Context())
			checkPhases(t, g, s, phases)
			last := phases[len(phases)-1]
			if !strings.Contains(last.Caption, figure) || strings.Contains(fmt.Sprint(phases), "Q ") {
				t.Errorf("%s: the story ends %q", objective, last.Caption)
			}
			child := last.Standings[slices.IndexFunc(last.Standings, func(s search.Standing) bool { return s.Child })]
			best, _ := run.Individual(0)
			if result := run.Result(); !near(child.Score, last.Panes[0].Score) || last.Figures["best"] != result.Score ||
				best.Score != result.Score || best.Modularity != result.Modularity {
				t.Errorf("%s: the score is %v, the child has %v, and the story ends %q", objective, result.Score, child.Score, last.Caption)
			}
		}
	}
}

// Every merge on the way there lengthens the code.
func TestFlowLeavesARandomGraphUndivided(t *testing.T) {
	g, _, err := generate.Generate("random", map[string]any{"nodes": 300, "degree": 11}, 1)
	if err != nil {
		t.Fatal(err)
	}
	for _, method := range []string{"leiden", "memetic"} {
		s := settingsUnder(method, "flow")
		s.Generations = new(10)
		if result := mustDetect(t, g, s); result.Communities != 1 {
			t.Errorf("%s: %d communities have the code length %v", method, result.Communities, result.Score)
		}
	}
}
