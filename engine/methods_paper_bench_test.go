package engine_test

import (
	"fmt"
	"runtime"
	"slices"
	"testing"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/internal/cputime"
	"larkspur/internal/testkit"
)

// The two sides of each ratio are timed in turn, in processor time, and the
// median is reported, so that a busy machine disturbs it little. Run them with
// -benchtime 1x.

// timed returns the nanoseconds that work takes.
func timed(work func()) float64 {
	began := cputime.Seconds()
	work()
	return (cputime.Seconds() - began) * 1e9
}

func median(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}

// BenchmarkGALSChild gives a child's cost in plain modularity passes, which
// should be at most 8. The passes repeat one partition, which favours them.
func BenchmarkGALSChild(b *testing.B) {
	const children = 60
	for _, network := range []string{"karate", "football", "jazz", "email", "power", "pgp", "as-22july06"} {
		b.Run(network, func(b *testing.B) {
			g := testkit.Network(b, network)
			scorer := graph.NewScorer(g, 1)
			var ratios []float64
			for b.Loop() {
				for run := mustStart(b, g, settingsFor("gals", 1)); !run.Done(); {
					generation := timed(func() { run.Step(b.Context()) })
					best, _ := run.Best()
					ratios = append(ratios, generation/timed(func() {
						for range children {
							scorer.Modularity(best)
						}
					}))
				}
			}
			b.ReportMetric(median(ratios), "passes/child")
		})
	}
}

// BenchmarkPaperGrowth gives what a generation costs on 80,000 edges over what
// it costs on 8,000, which should be at most 15.
func BenchmarkPaperGrowth(b *testing.B) {
	const generations = 15
	small, large := plantedGraph(b, 10, 100, 16, 5), plantedGraph(b, 100, 100, 16, 5)
	for _, method := range paperMethods() {
		b.Run(method, func(b *testing.B) {
			var ratios []float64
			for b.Loop() {
				few, many := mustStart(b, small, settingsFor(method, 1)), mustStart(b, large, settingsFor(method, 1))
				for range generations {
					ratios = append(ratios, timed(func() { many.Step(b.Context()) })/timed(func() { few.Step(b.Context()) }))
				}
			}
			b.ReportMetric(median(ratios), "times")
		})
	}
}

// BenchmarkGALSGeneration shows the time and the allocations of a generation on
// email. Give it more than one iteration, as the timer itself may allocate.
func BenchmarkGALSGeneration(b *testing.B) {
	s, endless := settingsFor("gals", 1), 1_000_000_000
	s.Generations = &endless
	run := mustStart(b, testkit.Network(b, "email"), s)
	b.ReportAllocs()
	for b.Loop() {
		run.Step(b.Context())
	}
}

// BenchmarkTGAOnEnron gives the memory that the process has taken after 200
// generations, which should be under 500 MB. Run it on its own.
func BenchmarkTGAOnEnron(b *testing.B) {
	g := testkit.Network(b, "enron")
	for b.Loop() {
		b.ReportMetric(mustDetect(b, g, settingsFor("tga", 1)).Modularity, "Q")
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.Sys)/1e6, "MB")
}

func reportSeeds(b *testing.B, network string, s engine.Settings, seeds int) {
	b.Run(fmt.Sprintf("%s/%s/%v", network, s.Method, s.Options), func(b *testing.B) {
		g := testkit.Network(b, network)
		for b.Loop() {
			mean, best := overSeeds(b, g, s, seeds)
			b.ReportMetric(mean, "meanQ")
			b.ReportMetric(best, "bestQ")
		}
	})
}

// BenchmarkAsyncReadings gives the Q of every reading of Chang's paper.
func BenchmarkAsyncReadings(b *testing.B) {
	for _, c := range []struct {
		network string
		seeds   int
	}{{"email", 3}, {"as-22july06", 1}} {
		s := settingsFor("gals-async", 1)
		for _, duplicates := range []string{"keep", "drop"} {
			for _, marginal := range []string{"current", "fixed"} {
				for _, order := range []string{"index", "random"} {
					s.Options = map[string]any{"duplicates": duplicates, "marginal": marginal, "order": order}
					reportSeeds(b, c.network, s, c.seeds)
				}
			}
		}
	}
}
