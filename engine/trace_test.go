package engine_test

import (
	"encoding/json"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/engine/internal/search"
	"larkspur/engine/lar"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestTracesAreTrue(t *testing.T) {
	graphs := []*graph.Graph{knottedGraph(t)}
	for _, c := range awkwardGraphs {
		graphs = append(graphs, testkit.Parse(t, c.edges))
	}
	eachMethod(t, func(t *testing.T, method engine.Method) {
		for _, g := range graphs {
			s, generations := settingsFor(method.Name, 2), 3
			s.Resolution, s.Generations = 0.9, &generations
			for run := mustStart(t, g, s); !run.Done(); {
				phases := run.Explain(t.Context())
				if method.Traced != (len(phases) > 0) {
					t.Fatalf("Traced is %v, but the trace has %d phases", method.Traced, len(phases))
				}
				checkPhases(t, g, s, phases)
			}
		}
	})
}

// A trace breeds its child a second time. The story must end at the child that the run made.
func TestTracesFollowARealChild(t *testing.T) {
	g := knottedGraph(t)
	for _, name := range paperMethods() {
		run := mustStart(t, g, settingsFor(name, 5))
		for range 20 {
			before := run.Qualities()
			phases := run.Explain(t.Context())
			parents, last, selection := phases[0], phases[len(phases)-2], phases[len(phases)-1]
			if !near(before[int(parents.Figures["rankA"])-1], parents.Panes[0].Modularity) {
				t.Fatalf("%s: the first parent was not in the population: %s", name, parents.Caption)
			}
			told, made := lastPane(last), lastPane(selection)
			if !slices.Equal(told.Partition, made.Partition) || !slices.Equal(told.Genome, made.Genome) {
				t.Fatalf("%s: the story ends at Q = %v, but the child has Q = %v", name, told.Modularity, made.Modularity)
			}
			checkOrigins(t, phases)
			checkSelection(t, selection, run)
		}
	}
}

func TestEachMoveOfGALSIsShownWithItsGain(t *testing.T) {
	g := plantedGraph(t, 3, 12, 6, 2)
	run, moves := mustStart(t, g, settingsFor("gals", 1)), 0
	for range 5 {
		phases := run.Explain(t.Context())
		for i, phase := range phases {
			if phase.Kind != "move" {
				continue
			}
			before, after := lastPane(phases[i-1]), phase.Panes[0]
			if !slices.Contains(lar.Genome(before.Genome).Marginal(), after.Marked[0]) {
				t.Errorf("the node was not marginal: %s", phase.Caption)
			}
			own := slices.IndexFunc(phase.Candidates, func(c search.Candidate) bool { return c.Current })
			gain := (phase.Candidates[0].Fitness - phase.Candidates[own].Fitness) / g.Weight()
			if !phase.Candidates[0].Chosen || !near(gain, after.Modularity-before.Modularity) {
				t.Errorf("the candidates %v do not explain: %s", phase.Candidates, phase.Caption)
			}
			if gain > 0 {
				moves++
			}
		}
	}
	if moves == 0 {
		t.Error("no trace showed a move")
	}
}

func TestTracesOfLargeGraphsAreBounded(t *testing.T) {
	g := plantedGraph(t, 200, 100, 4, 1)
	for _, name := range paperMethods() {
		s := settingsFor(name, 1)
		s.Options = map[string]any{"population": 4}
		phases := mustStart(t, g, s).Explain(t.Context())
		if len(phases) > 20 {
			t.Errorf("%s has %d phases", name, len(phases))
		}
		for _, phase := range phases {
			if len(phase.Caption) > 500 || len(phase.Candidates) > 6 {
				t.Errorf("%s has %d candidates, and says: %s", name, len(phase.Candidates), phase.Caption)
			}
		}
	}
}

func lastPane(phase engine.Phase) search.Pane { return phase.Panes[len(phase.Panes)-1] }

func checkPhases(t *testing.T, g *graph.Graph, s engine.Settings, phases []engine.Phase) {
	t.Helper()
	if _, err := json.Marshal(phases); err != nil {
		t.Errorf("the trace cannot be sent to the page: %v", err)
	}
	for _, phase := range phases {
		if len(phase.Panes) < 1 || len(phase.Panes) > 2 || phase.Title == "" || phase.Kind == "" {
			t.Errorf("%q has the kind %q and %d panes", phase.Title, phase.Kind, len(phase.Panes))
		}
		for _, pane := range phase.Panes {
			checkPicture(t, g, s, pane.Partition, pane.Genome, pane.Modularity)
		}
		for name, figure := range phase.Figures {
			if !mentions(phase.Caption, figure) {
				t.Errorf("%s = %v is not in %q", name, figure, phase.Caption)
			}
		}
	}
}

var numberInText = regexp.MustCompile(`-?\d+(\.\d+)?(e[-+]\d+)?`)

// mentions reports whether the caption has x, rounded to the digits that it shows.
func mentions(caption string, x float64) bool {
	return slices.ContainsFunc(numberInText.FindAllString(caption, -1), func(text string) bool {
		shown, _ := strconv.ParseFloat(text, 64)
		if strings.Contains(text, "e") {
			return math.Abs(shown/x-1) < 0.006
		}
		_, decimals, _ := strings.Cut(text, ".")
		return math.Abs(shown-x) <= 0.5001*math.Pow10(-len(decimals))
	})
}

func checkOrigins(t *testing.T, phases []engine.Phase) {
	t.Helper()
	genes := func(pane search.Pane) []int32 { return slices.Concat(pane.Genome, pane.Identifiers) }
	parents := [][]int32{genes(phases[0].Panes[0]), genes(phases[0].Panes[1])}
	for _, phase := range phases {
		child := genes(lastPane(phase))
		for node, parent := range lastPane(phase).Origin {
			if child[node] != parents[parent][node] {
				t.Fatalf("gene %d is not from parent %d: %s", node, parent, phase.Caption)
			}
		}
	}
}

func checkSelection(t *testing.T, selection engine.Phase, run *engine.Run) {
	t.Helper()
	var survivors []float64
	for _, standing := range selection.Standings {
		if standing.Survives {
			survivors = append(survivors, standing.Modularity)
		}
	}
	if !slices.Equal(survivors, run.Qualities()) {
		t.Fatalf("the survivors %v are not the population %v", survivors, run.Qualities())
	}
	if rank, survives := selection.Figures["rank"]; survives {
		if individual, _ := run.Individual(int(rank) - 1); !slices.Equal(individual.Partition, lastPane(selection).Partition) {
			t.Fatalf("another individual is at that rank: %s", selection.Caption)
		}
	}
}
