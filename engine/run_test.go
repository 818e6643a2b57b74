package engine_test

import (
	"context"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

// circulant returns a ring with chords, on which a search has work to do.
func circulant(t *testing.T, nodes int) *graph.Graph {
	var lines strings.Builder
	for i := range nodes {
		fmt.Fprintf(&lines, "%d %d; %d %d\n", i, (i+1)%nodes, i, (i+7)%nodes)
	}
	return testkit.Parse(t, lines.String())
}

func galsWith(change func(*engine.Settings)) engine.Settings {
	s := engine.Defaults()
	s.Method = "gals"
	change(&s)
	return s
}

func finish(t *testing.T, g *graph.Graph, s engine.Settings) engine.Result {
	t.Helper()
	result, err := engine.Detect(t.Context(), g, s)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestRunsStopAtTheirLimit(t *testing.T) {
	g := testkit.Parse(t, "a b")
	for want, change := range map[int]func(*engine.Settings){
		200: func(*engine.Settings) {},
		0:   func(s *engine.Settings) { s.Generations = new(0) },
		250: func(s *engine.Settings) { s.Generations, s.Time = new(250), 1000 },
		7:   func(s *engine.Settings) { s.Options = map[string]any{"patience": 7} },
		300: func(s *engine.Settings) { s.Options, s.Time = map[string]any{"patience": "300"}, 1000 },
	} {
		if got := finish(t, g, galsWith(change)).Generations; got != want {
			t.Errorf("%d generations, want %d", got, want)
		}
	}
}

func TestARunLimitedByTimeReplaysFromItsGenerations(t *testing.T) {
	g := circulant(t, 600)
	for _, method := range engine.Methods() {
		s := engine.Defaults()
		s.Method, s.Time = method.Name, 0.03
		timed := finish(t, g, s)
		s.Time, s.Generations = 0, &timed.Generations
		if replayed := finish(t, g, s); !reflect.DeepEqual(timed, replayed) {
			t.Errorf("%s: Q = %v in time, and %v in its %d generations",
				method.Name, timed.Modularity, replayed.Modularity, timed.Generations)
		}
	}
}

func TestCancellingKeepsTheLastWholeGeneration(t *testing.T) {
	run, err := engine.Start(circulant(t, 100), galsWith(func(*engine.Settings) {}))
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	run.Step(ctx)
	before := run.Result()
	cancel()
	run.Step(ctx)
	if !run.Done() || before.Generations != 1 || !reflect.DeepEqual(run.Result(), before) {
		t.Errorf("done = %v at generation %d", run.Done(), run.Generation())
	}
}

func TestSettingsOutOfRangeNameTheRange(t *testing.T) {
	for want, change := range map[string]func(*engine.Settings){
		"method must be one of memetic":         func(s *engine.Settings) { s.Method = "best" },
		"from 0 to 9007199254740991":            func(s *engine.Settings) { s.Seed = 1 << 53 },
		"resolution must be a number from 0 to": func(s *engine.Settings) { s.Resolution = math.NaN() },
		"generations must be a whole number":    func(s *engine.Settings) { s.Generations = new(-1) },
		"time must be a number from 0":          func(s *engine.Settings) { s.Time = -1 },
		"threads must be a whole number":        func(s *engine.Settings) { s.Threads = 257 },
		`no option "size"; it takes population`: func(s *engine.Settings) { s.Options = map[string]any{"size": 1} },
		`not "2.5"`:                             func(s *engine.Settings) { s.Options = map[string]any{"population": 2.5} },
	} {
		if err := galsWith(change).Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAPopulationThatWouldNotFitIsRefusedWithOneThatWould(t *testing.T) {
	g := circulant(t, 250_000)
	review := func(population int) error {
		_, err := engine.Review(g, galsWith(func(s *engine.Settings) { s.Options = map[string]any{"population": population} }))
		return err
	}
	_, advice, _ := strings.Cut(fmt.Sprint(review(10_000)), "population=")
	size, err := strconv.Atoi(strings.TrimSuffix(advice, " would fit"))
	if err != nil || review(size) != nil || review(size+1) == nil {
		t.Errorf("the refusal %q does not name the largest size that fits", review(10_000))
	}
}

func TestAGraphWithoutEdgesIsRefused(t *testing.T) {
	for _, text := range []string{"", "a; b"} {
		if _, err := engine.Start(testkit.Parse(t, text), engine.Defaults()); !strings.Contains(fmt.Sprint(err), "no edges") {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestDiversityFallsAsThePopulationConverges(t *testing.T) {
	run, err := engine.Start(testkit.Parse(t, "a b; a c; b c; c d; d e; d f; e f"), galsWith(func(*engine.Settings) {}))
	if err != nil {
		t.Fatal(err)
	}
	first := run.Diversity()
	for !run.Done() {
		run.Step(t.Context())
	}
	if first <= 0 || first > 1 || run.Diversity() != 0 {
		t.Errorf("diversity went from %v to %v", first, run.Diversity())
	}
}
