package engine

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func baselineSettings(method string) Settings {
	s := Defaults()
	s.Method = method
	return s
}

func detectBaseline(tb testing.TB, g *graph.Graph, s Settings) Result {
	tb.Helper()
	result, err := Detect(context.Background(), g, s)
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

// The figures are those that the papers on GALS quote for these methods.
func TestBaselinesGivePublishedFigures(t *testing.T) {
	for _, c := range []struct {
		method, network string
		want            float64
	}{
		{"girvan-newman", "karate", .4013}, {"girvan-newman", "polbooks", .5168},
		{"girvan-newman", "football", .5996}, {"girvan-newman", "jazz", .4051},
		{"greedy", "karate", .3807}, {"greedy", "polbooks", .5020}, {"greedy", "jazz", .4389},
	} {
		t.Run(c.method+"/"+c.network, func(t *testing.T) {
			t.Parallel()
			got := detectBaseline(t, testkit.Network(t, c.network), baselineSettings(c.method)).Modularity
			if math.Abs(got-c.want) > 0.00005 {
				t.Errorf("Q = %.5f, want %.4f", got, c.want)
			}
		})
	}
}

func TestBaselinesOnPlainGraphs(t *testing.T) {
	for _, c := range []struct {
		name, edges string
		want        graph.Partition
	}{
		{"one edge", "a b", graph.Partition{0, 0}},
		{"loops alone", "a a; b b", graph.Partition{0, 1}},
		{"star", "a b; a c; a d", graph.Partition{0, 0, 0, 0}},
		{"complete", "a b; a c; a d; b c; b d; c d", graph.Partition{0, 0, 0, 0}},
		{"weights decide", "a b 1; b c 9; c d 1; d a 9", graph.Partition{0, 1, 1, 0}},
		{"components", "a b; b c; c a; a a; d e; f", graph.Partition{0, 0, 0, 1, 1, 2}},
	} {
		for _, method := range baselineMethods {
			r := detectBaseline(t, testkit.Parse(t, c.edges), baselineSettings(method.Name))
			if r.Cover == nil && !slices.Equal(r.Membership, c.want) {
				t.Errorf("%s on %s: %v, want %v", method.Name, c.name, r.Membership, c.want)
			}
		}
	}
}

func TestBaselinesFollowTheResolution(t *testing.T) {
	g := testkit.Parse(t, "a b; b c; c a; c d; d e; e f; f d")
	for _, method := range baselineMethods {
		var counts []int
		for _, resolution := range []float64{0, 1, 100} {
			s := baselineSettings(method.Name)
			s.Resolution = resolution
			counts = append(counts, detectBaseline(t, g, s).Communities)
		}
		want := []int{1, 2, 6}
		if method.IgnoresResolution {
			want = []int{counts[1], counts[1], counts[1]}
		}
		if !slices.Equal(counts, want) {
			t.Errorf("%s finds %v communities, want %v", method.Name, counts, want)
		}
	}
}

// ladder is a ring of n nodes, each also joined to the next but one.
func ladder(tb testing.TB, n int) *graph.Graph {
	var edges strings.Builder
	for i := range n {
		fmt.Fprintf(&edges, "%d %d;%d %d;", i, (i+1)%n, i, (i+2)%n)
	}
	return testkit.Parse(tb, edges.String())
}

func TestGirvanNewmanWarnsOnLargeGraphsOnly(t *testing.T) {
	for nodes, want := range map[int]string{200: "", 20_000: "may take hours", 60_000: "may take days"} {
		got, err := Review(ladder(t, nodes), baselineSettings("girvan-newman"))
		if err != nil || !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%d nodes: warning %q, error %v; want %q", nodes, got, err, want)
		}
	}
}

// The first generation would take hours, so only an interruption ends this test.
func TestGirvanNewmanStopsWithinAGeneration(t *testing.T) {
	s := baselineSettings("girvan-newman")
	s.Time = 0.02
	if r := detectBaseline(t, ladder(t, 100_000), s); r.Generations != 0 || r.Communities != 1 {
		t.Errorf("%d generations and %d communities, want the graph whole", r.Generations, r.Communities)
	}
}

func BenchmarkBaselines(b *testing.B) {
	for _, c := range [][2]string{
		{"girvan-newman", "jazz"}, {"girvan-newman", "metabolic"},
		{"greedy", "as-22july06"}, {"greedy", "enron"}, {"label-propagation", "enron"},
	} {
		b.Run(c[0]+"/"+c[1], func(b *testing.B) {
			g := testkit.Network(b, c[1])
			var result Result
			for b.Loop() {
				result = detectBaseline(b, g, baselineSettings(c[0]))
			}
			b.ReportMetric(result.Modularity, "Q")
			b.ReportMetric(float64(result.Generations), "generations")
		})
	}
}
