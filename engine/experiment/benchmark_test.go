package experiment

import (
	"cmp"
	"fmt"
	"runtime"
	"testing"

	"larkspur/engine"
	"larkspur/internal/cputime"
)

// The unit is one default run of GALS on football, timed just before and after.
// Both are on one thread, in processor time.
func BenchmarkQuickPresets(b *testing.B) {
	const allowed, samples = 60, 4
	football := must(findNetwork("football", nil, 0)).Graph
	unit := func() float64 {
		began := cputime.Seconds()
		for seed := range uint64(samples) {
			must(engine.Detect(b.Context(), football, engine.Settings{Method: "gals", Seed: seed, Resolution: 1}))
		}
		return (cputime.Seconds() - began) / samples
	}
	for _, p := range Presets() {
		b.Run(p.Name, func(b *testing.B) {
			before, began := unit(), cputime.Seconds()
			for b.Loop() {
				e := must(New(p.Quick, nil))
				must(e.Review())
				if err := e.Run(b.Context(), 1, nil); err != nil {
					b.Fatal(err)
				}
				e.Report()
			}
			spent := (cputime.Seconds() - began) / float64(b.N)
			cost := spent / ((before + unit()) / 2)
			if b.ReportMetric(cost, "gals-runs"); cost > allowed {
				b.Errorf("it takes as long as %.0f runs of GALS, and may take %d", cost, allowed)
			}
		})
	}
}

func liveBytes() float64 {
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	return float64(memory.HeapAlloc)
}

// The heap that is alive after the last run, with the experiment in it.
func BenchmarkMemory(b *testing.B) {
	for _, kind := range []string{"compare", "stability"} {
		fewest := 0.0
		for _, runs := range []int{100, 1000, 10_000} {
			b.Run(fmt.Sprintf("%s/runs=%d", kind, runs), func(b *testing.B) {
				var e *Experiment
				for b.Loop() {
					e = must(New(spec(kind, runs, "louvain", "football"), nil))
					if err := e.Run(b.Context(), 0, nil); err != nil {
						b.Fatal(err)
					}
				}
				live := liveBytes()
				runtime.KeepAlive(e)
				fewest = cmp.Or(fewest, live)
				if b.ReportMetric(live/1000, "live-kB"); live > fewest+100_000 {
					b.Errorf("the heap grew from %.0f to %.0f bytes", fewest, live)
				}
			})
		}
	}
}
