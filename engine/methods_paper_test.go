package engine_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/graph/generate"
	"larkspur/internal/testkit"
)

func paperMethods() []string {
	var names []string
	for _, method := range engine.Methods() {
		if method.Family == "paper" {
			names = append(names, method.Name)
		}
	}
	return names
}

func plantedGraph(tb testing.TB, groups, size, degree, outer int) *graph.Graph {
	tb.Helper()
	g, _, err := generate.Generate("planted", map[string]any{"groups": groups, "size": size, "degree": degree, "zout": outer}, 1)
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

// overSeeds returns the mean and the best Q of seeds 1 to seeds.
func overSeeds(tb testing.TB, g *graph.Graph, s engine.Settings, seeds int) (mean, best float64) {
	tb.Helper()
	for seed := range seeds {
		s.Seed = uint64(seed + 1)
		q := mustDetect(tb, g, s).Modularity
		mean, best = mean+q/float64(seeds), max(best, q)
	}
	return mean, best
}

func TestGALSReachesTheRecords(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes seconds")
	}
	for _, network := range []string{"karate", "dolphins", "polbooks", "football"} {
		t.Run(network, func(t *testing.T) {
			t.Parallel()
			record := testkit.Record(t, network)
			mean, best := overSeeds(t, testkit.Network(t, network), settingsFor("gals", 1), 10)
			if math.Abs(best-record) > 5e-7 || mean < record-0.002 {
				t.Errorf("best Q = %.6f and mean Q = %.6f; the record is %.6f", best, mean, record)
			}
		})
	}
}

// Each floor is the published mean, or a little under where the papers' network is not the public one.
func TestPaperMethodsReachTheirMeans(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes seconds")
	}
	floors := map[string]map[string]float64{
		"gals":       {"jazz": .444},
		"gals-async": {"karate": .419, "dolphins": .526, "polbooks": .526, "football": .602},
		"gacd":       {"karate": .415, "dolphins": .515, "polbooks": .520, "football": .580},
		"tga":        {"karate": .4039, "dolphins": .520, "polbooks": .520, "football": .5937},
		"decd":       {"karate": .385, "football": .596},
		"real-ga":    {"karate": .369, "football": .587},
	}
	for method, networks := range floors {
		for network, floor := range networks {
			t.Run(method+"/"+network, func(t *testing.T) {
				t.Parallel()
				if mean, _ := overSeeds(t, testkit.Network(t, network), settingsFor(method, 1), 10); mean < floor {
					t.Errorf("mean Q = %.4f, want at least %v", mean, floor)
				}
			})
		}
	}
}

func TestPaperMethodsAllocateNothingAndLoseNoBest(t *testing.T) {
	g := knottedGraph(t)
	for _, method := range paperMethods() {
		run, ctx := mustStart(t, g, settingsFor(method, 1)), t.Context()
		allocations := testing.AllocsPerRun(10, func() {
			_, before := run.Best()
			run.Step(ctx)
			if _, after := run.Best(); after < before {
				t.Errorf("%s: the best Q fell from %v to %v", method, before, after)
			}
		})
		if allocations > 0 {
			t.Errorf("a generation of %s allocates %v times", method, allocations)
		}
	}
}

func TestEveryOptionOfAPaperMethodMatters(t *testing.T) {
	g, generations := knottedGraph(t), 30
	population := func(s engine.Settings) []float64 {
		run := mustStart(t, g, s)
		for !run.Done() {
			run.Step(t.Context())
		}
		return run.Qualities()
	}
	eachMethod(t, func(t *testing.T, method engine.Method) {
		if method.Family != "paper" {
			return
		}
		s := settingsFor(method.Name, 1)
		s.Generations = &generations
		usual := population(s)
		for _, o := range method.Options {
			switch {
			case o.Name == "patience" || o.Name == "converge": // these only end a run
				continue
			case o.Type == "choice":
				s.Options = map[string]any{o.Name: o.Choices[1]}
			case o.Type == "int":
				s.Options = map[string]any{o.Name: o.Default.(float64) + 1}
			default:
				s.Options = map[string]any{o.Name: (o.Default.(float64) + o.Max) / 2}
			}
			if slices.Equal(population(s), usual) {
				t.Errorf("%v changes nothing", s.Options)
			}
		}
	})
}

func TestGACDStopsWhenAllAreEqual(t *testing.T) {
	s := settingsFor("gacd", 1)
	s.Options = map[string]any{"converge": true}
	run := mustStart(t, plantedGraph(t, 3, 12, 6, 1), s)
	for !run.Done() {
		run.Step(t.Context())
	}
	if q := run.Qualities(); run.Generation() == 0 || run.Generation() == 100 || q[0] != q[len(q)-1] {
		t.Errorf("stopped at generation %d with Q from %v to %v", run.Generation(), q[0], q[len(q)-1])
	}
}

func TestPaperMethodsWarnOfLongRunsAndRefuseHugeOnes(t *testing.T) {
	small, large := plantedGraph(t, 4, 32, 16, 4), plantedGraph(t, 250, 100, 4, 1)
	for _, method := range paperMethods() {
		s := settingsFor(method, 1)
		if warning, err := engine.Review(small, s); warning != "" || err != nil {
			t.Errorf("%s on a small graph: %q, %v", method, warning, err)
		}
		s.Options = map[string]any{"population": 15_000}
		if strings.HasPrefix(method, "gals") {
			s.Options = map[string]any{"children": 15_000}
		}
		if warning, err := engine.Review(large, s); !strings.Contains(warning, "set a time limit") || err != nil {
			t.Errorf("%s with %v: %q, %v", method, s.Options, warning, err)
		}
		s.Options = map[string]any{"population": 100_000}
		if _, err := engine.Review(large, s); err == nil || !strings.Contains(err.Error(), "population=") {
			t.Errorf("%s with %v: %v", method, s.Options, err)
		}
	}
}
