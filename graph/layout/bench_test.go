package layout

import (
	"testing"
	"time"

	"larkspur/graph"
	"larkspur/graph/generate"
	"larkspur/internal/testkit"
)

// BenchmarkScaling lays out enron and an LFR graph with a tenth of its nodes
// and edges, in turn, and reports how many times as long enron takes.
func BenchmarkScaling(b *testing.B) {
	enron := testkit.Network(b, "enron")
	tenth, _, err := generate.Generate("lfr", map[string]any{"nodes": enron.Nodes() / 10, "degree": 10}, 1)
	if err != nil {
		b.Fatal(err)
	}
	var spent [2]time.Duration
	for b.Loop() {
		for i, g := range []*graph.Graph{tenth, enron} {
			start := time.Now()
			settle(New(g))
			spent[i] += time.Since(start)
		}
	}
	b.ReportMetric(float64(enron.Edges())/float64(tenth.Edges()), "times-the-edges")
	b.ReportMetric(spent[1].Seconds()/float64(b.N), "s/enron")
	b.ReportMetric(float64(spent[1])/float64(spent[0]), "times-the-cost")
}
