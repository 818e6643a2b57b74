package engine_test

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"testing"

	"larkspur/engine"
	"larkspur/engine/lar"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

// These tests hold for every method in the table, so a new one gets them for nothing.

const (
	twoTriangles = "a b; b c; c a; d e; e f; f d; c d"
	untidy       = "a b; b c; c a; d e; e f; f d; g h; a a; loop loop; alone; apart"
)

func eachMethod(t *testing.T, test func(*testing.T, engine.Method)) {
	t.Helper()
	for _, method := range engine.Methods() {
		t.Run(method.Name, func(t *testing.T) { test(t, method) })
	}
}

func settingsFor(method string, seed uint64) engine.Settings {
	s := engine.Defaults()
	s.Method, s.Seed = method, seed
	return s
}

func mustStart(tb testing.TB, g *graph.Graph, s engine.Settings) *engine.Run {
	tb.Helper()
	run, err := engine.Start(g, s)
	if err != nil {
		tb.Fatal(err)
	}
	return run
}

func mustDetect(tb testing.TB, g *graph.Graph, s engine.Settings) engine.Result {
	tb.Helper()
	result, err := engine.Detect(tb.Context(), g, s)
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

func near(a, b float64) bool { return math.Abs(a-b) < 1e-9 }

// The optima are worked out by hand from the definition of Q.
var awkwardGraphs = []struct {
	name, edges string
	resolution  float64
	optimum     float64
	// slack is what a greedy method may lose by the way its ties fall.
	slack float64
}{
	{"one edge", "a b", 1, 0, 0},
	{"one self-loop", "a a", 1, 0, 0},
	{"self-loops only", "a a; b b; c", 1, 0.5, 0},
	{"star", "hub a; hub b; hub c; hub d; hub e", 1, 0, 0},
	{"complete", "a b; a c; a d; a e; b c; b d; b e; c d; c e; d e", 1, 0, 0},
	{"ring", "1 2; 2 3; 3 4; 4 5; 5 6; 6 7; 7 8; 8 9; 9 1", 1, 1.0 / 3, 0.05},
	{"isolated nodes, self-loops and components", untidy, 1, 1 - (64.0+36+4+4)/324, 0},
	{"heavy rungs", "a b 9; b c 1; c d 9; d a 1", 1, 0.4, 0},
	{"heavy rails", "a b 1; b c 9; c d 1; d a 9", 1, 0.4, 0},
	{"tiny weights", "a b 9e-30; b c 1e-30; c d 9e-30; d a 1e-30", 1, 0.4, 0},
	{"huge weights", "a b 9e30; b c 1e30; c d 9e30; d a 1e30", 1, 0.4, 0},
	{"two triangles", twoTriangles, 1, 6.0/7 - 0.5, 0},
	{"two triangles at a low resolution", twoTriangles, 0.1, 0.9, 0},
	{"two triangles at resolution 0", twoTriangles, 0, 1, 0},
	{"two triangles at a high resolution", twoTriangles, 1.5, 6.0/7 - 0.75, 0},
}

func TestEveryMethodSolvesAwkwardGraphs(t *testing.T) {
	eachMethod(t, func(t *testing.T, method engine.Method) {
		for _, c := range awkwardGraphs {
			g, s := testkit.Parse(t, c.edges), settingsFor(method.Name, 1)
			s.Resolution = c.resolution
			run := mustStart(t, g, s)
			for !run.Done() {
				run.Step(t.Context())
			}
			result := run.Result()
			if _, claimed := run.Best(); !near(claimed, result.Modularity) {
				t.Errorf("%s: the method claims Q = %v for a partition with Q = %v", c.name, claimed, result.Modularity)
			}
			// A method that does not search for modularity owes no optimum.
			lost := c.optimum - result.Modularity
			if lost < -1e-9 || lost > c.slack+1e-9 && !method.IgnoresResolution {
				t.Errorf("%s: Q = %v, want %v", c.name, result.Modularity, c.optimum)
			}
		}
	})
}

func TestEveryMethodKeepsComponentsApart(t *testing.T) {
	g := testkit.Parse(t, untidy)
	// a, alone, apart, b, c, d, e, f, g, h, loop
	want := graph.Partition{0, 3, 4, 0, 0, 1, 1, 1, 2, 2, 5}
	eachMethod(t, func(t *testing.T, method engine.Method) {
		// A method with a cover leaves out what is not dense enough.
		if r := mustDetect(t, g, settingsFor(method.Name, 1)); r.Cover == nil && !slices.Equal(r.Membership, want) {
			t.Errorf("membership of %v = %v, want %v", g.Names(), r.Membership, want)
		}
	})
}

func TestEveryMethodRunsAtTheEndsOfItsOptions(t *testing.T) {
	const largestTried = 300
	g, generations := testkit.Parse(t, untidy), 2
	eachMethod(t, func(t *testing.T, method engine.Method) {
		for _, o := range method.Options {
			values := []any{o.Min, max(o.Min, min(o.Max, largestTried))}
			switch o.Type {
			case "bool":
				values = []any{true, false}
			case "choice":
				values = []any{o.Choices[0], o.Choices[len(o.Choices)-1]}
			}
			for _, value := range values {
				s := settingsFor(method.Name, 1)
				s.Options, s.Generations = map[string]any{o.Name: value}, &generations
				run := mustStart(t, g, s)
				for !run.Done() {
					checkPhases(t, g, s, run.Explain(t.Context()))
					checkIndividuals(t, g, s, method, run)
				}
			}
		}
	})
}

func TestWatchingNeverChangesARun(t *testing.T) {
	g, generations := knottedGraph(t), 6
	eachMethod(t, func(t *testing.T, method engine.Method) {
		s := settingsFor(method.Name, 7)
		s.Generations, s.Resolution = &generations, 1.2
		plain, watched := mustStart(t, g, s), mustStart(t, g, s)
		for !plain.Done() {
			plain.Step(t.Context())
			watched.Explain(t.Context())
			watched.Diversity()
			watched.Result()
			checkIndividuals(t, g, s, method, watched)
		}
		if !reflect.DeepEqual(plain.Result(), watched.Result()) || !slices.Equal(plain.Qualities(), watched.Qualities()) {
			t.Errorf("the watched run has Q = %v, the other %v", watched.Qualities(), plain.Qualities())
		}
	})
}

func TestSeedAloneFixesARun(t *testing.T) {
	g, generations := knottedGraph(t), 4
	eachMethod(t, func(t *testing.T, method engine.Method) {
		s := settingsFor(method.Name, 3)
		s.Generations, s.Threads = &generations, 1
		first := mustDetect(t, g, s)
		s.Threads = 3
		if again := mustDetect(t, g, s); !reflect.DeepEqual(first, again) {
			t.Errorf("one seed gave Q = %v and Q = %v", first.Modularity, again.Modularity)
		}
		s.Seed++
		same := slices.Equal(first.Membership, mustDetect(t, g, s).Membership)
		if method.Family == "paper" && same || method.Deterministic && !same {
			t.Errorf("that two seeds give the same young run is %v", same)
		}
	})
}

// knottedGraph has weights and weak communities, so that no method is done with it at once.
func knottedGraph(tb testing.TB) *graph.Graph {
	tb.Helper()
	var b graph.Builder
	for edge := range plantedGraph(tb, 4, 20, 8, 3).EachEdge {
		b.AddEdge(string('A'+edge.From), string('A'+edge.To), 1+float64((edge.From+edge.To)%7)/10)
	}
	b.AddEdge("A", "A", 0.5)
	b.AddNode("{alone}")
	g, err := b.Build()
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

// checkIndividuals looks at the first, a middle and the last of the population.
func checkIndividuals(t *testing.T, g *graph.Graph, s engine.Settings, method engine.Method, run *engine.Run) {
	t.Helper()
	qualities := run.Qualities()
	if !slices.IsSortedFunc(qualities, func(a, b float64) int { return cmp.Compare(b, a) }) {
		t.Errorf("%v: the population is not in order: %v", s.Options, qualities)
	}
	for _, rank := range []int{0, len(qualities) / 2, len(qualities) - 1} {
		individual, _ := run.Individual(rank)
		if method.Genome != (individual.Genome != nil) {
			t.Errorf("Genome is %v, but rank %d has the genome %v", method.Genome, rank, individual.Genome)
		}
		checkPicture(t, g, s, individual.Partition, individual.Genome, individual.Modularity)
	}
}

// checkPicture checks that a partition, its genome and its modularity agree.
func checkPicture(t *testing.T, g *graph.Graph, s engine.Settings, p graph.Partition, genome lar.Genome, q float64) {
	t.Helper()
	if want := g.Modularity(p, s.Resolution); !near(q, want) {
		t.Errorf("%v: Q = %v is given for a partition with Q = %v", s.Options, q, want)
	}
	if genome != nil && (!genome.Safe(g) || !slices.Equal(genome.Decode().Canonical(), p.Canonical())) {
		t.Errorf("%v: the genome %v is not a safe one of %v", s.Options, genome, p)
	}
}
