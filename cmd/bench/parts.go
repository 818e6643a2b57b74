package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"strings"

	"larkspur/graph/generate"
)

// leiden times two iterations, through the whole call. A shared machine's speed changes from one
// second to the next, which is longer than these take, so the tools take turns, with more seeds.
func (b *bench) leiden() error {
	const turns = 5
	seeds := 5 * b.seeds
	heading(fmt.Sprintf("Two iterations of Leiden, median of %d seeds in %d turns", seeds, turns),
		"leiden", "networkanalysis-ts", "speed-up", "Q of leiden", "Q of networkanalysis-ts")
	logs := 0.0
	for _, n := range b.networks {
		var made [2]runs
		for range turns {
			turn, err := b.measure(n,
				task{Tool: "larkspur", Method: "leiden", Threads: 1, Generations: 2, Seeds: seeds},
				task{Tool: "networkanalysis", Generations: 2, Seeds: seeds})
			if err != nil {
				return err
			}
			made[0], made[1] = append(made[0], turn[0]...), append(made[1], turn[1]...)
		}
		ours, theirs := made[0].median(run.ended), made[1].median(run.searched)
		logs += math.Log(theirs / ours)
		row(n.name, duration(ours), duration(theirs), times(theirs/ours),
			quality(made[0].median(run.final)), quality(made[1].median(run.final)))
	}
	row("geometric mean", "", "", times(math.Exp(logs/float64(len(b.networks)))), "", "")
	return nil
}

func (b *bench) race() error {
	names := []string{"memetic", "networkanalysis-ts", "graphology"}
	panels, err := b.compare("WebAssembly and JavaScript", names,
		task{Tool: "larkspur", Method: "memetic", Threads: 1}, task{Tool: "networkanalysis"}, task{Tool: "graphology"})
	if err != nil || b.chart == "" {
		return err
	}
	return os.WriteFile(b.chart, chart(panels, names, b.seconds), 0o644)
}

func (b *bench) native() error {
	_, err := b.compare("Native", []string{"memetic", "igraph"},
		task{Tool: "native", Method: "memetic", Threads: 1}, task{Tool: "igraph"})
	return err
}

// compare gives each tool the same time. The first is ours, and the second its nearest rival.
func (b *bench) compare(title string, names []string, tasks ...task) (panels []panel, err error) {
	marks := []float64{b.seconds / 10, b.seconds}
	var columns []string
	for _, mark := range marks {
		for _, name := range names {
			columns = append(columns, fmt.Sprintf("%s, %g s", name, mark))
		}
	}
	heading(fmt.Sprintf("%s: Q on one thread, median of %d seeds", title, b.seeds),
		append(columns, fmt.Sprintf("memetic reaches %s's %g s in", names[1], b.seconds))...)
	for i := range tasks {
		tasks[i].Seconds = b.seconds
	}
	for _, n := range b.networks {
		made, err := b.measure(n, tasks...)
		if err != nil {
			return nil, err
		}
		var cells []string
		for _, mark := range marks {
			for _, tool := range made {
				cells = append(cells, quality(tool.at(mark)))
			}
		}
		row(n.name, append(cells, duration(made[0].reaches(made[1].at(b.seconds))))...)
		panels = append(panels, panel{n.name, made})
	}
	return panels, nil
}

func (b *bench) unlimited() error {
	heading(fmt.Sprintf("With no limit, in WebAssembly on one thread, median of %d seeds", b.seeds), "stops after", "Q", "best seen before")
	for _, n := range b.networks {
		made, err := b.measure(n, task{Tool: "larkspur", Method: "memetic", Threads: 1})
		if err != nil {
			return err
		}
		row(n.name, duration(made[0].median(run.ended)), quality(made[0].median(run.final)), quality(n.record))
	}
	return nil
}

// threads times the same generations on one thread and on two, the second's start included.
func (b *bench) threads() error {
	if b.processor {
		return errors.New("threads save time on the clock alone, so leave out -processor")
	}
	heading(fmt.Sprintf("Two threads against one, median of %d seeds", b.seeds), "generations",
		"WebAssembly, one", "two", "speed-up", "native, one", "two", "speed-up")
	for _, n := range b.networks {
		generations := max(15_000_000/(n.graph.Edges()+4*n.graph.Nodes()), 10)
		cells := []string{fmt.Sprint(generations)}
		for _, tool := range []string{"larkspur", "native"} {
			made, err := b.measure(n,
				task{Tool: tool, Method: "memetic", Threads: 1, Generations: generations},
				task{Tool: tool, Method: "memetic", Threads: 2, Generations: generations})
			if err != nil {
				return err
			}
			for i, alone := range made[0] {
				if alone.final() != made[1][i].final() {
					return fmt.Errorf("on %s, seed %d gives another result with two threads", n.name, i+1)
				}
			}
			one, two := made[0].median(run.ended), made[1].median(run.ended)
			cells = append(cells, duration(one), duration(two), times(one/two))
		}
		row(n.name, cells...)
	}
	return nil
}

func (b *bench) scale() error {
	const generations = 8
	heading(fmt.Sprintf("LFR graphs in a fresh worker, median of %d seeds", b.seeds),
		"edges", "first answer", "against the first row", fmt.Sprintf("memory after %d generations", generations))
	smallest := 0.0
	for _, nodes := range []int{10_000, 100_000} {
		g, _, err := generate.Generate("lfr", map[string]any{"nodes": nodes}, 1)
		if err != nil {
			return err
		}
		n, err := b.prepare(fmt.Sprintf("LFR, %d nodes", nodes), g)
		if err != nil {
			return err
		}
		made, err := b.measure(n, task{Tool: "worker", Method: "memetic", Generations: generations})
		if err != nil {
			return err
		}
		first := made[0].median(run.ended)
		if smallest == 0 {
			smallest = first
		}
		row(n.name, fmt.Sprint(g.Edges()), duration(first), times(first/smallest), made[0].memory())
	}
	return nil
}

// large measures a graph near the limit of ten million edges.
func (b *bench) large() error {
	g, _, err := generate.Generate("lfr", map[string]any{"nodes": 950_000}, 1)
	if err != nil {
		return err
	}
	n, err := b.prepare(fmt.Sprintf("LFR, %d edges", g.Edges()), g)
	if err != nil {
		return err
	}
	made, err := b.measure(n, task{Tool: "larkspur", Method: "leiden", Threads: 1, Generations: 2}, task{Tool: "igraph"},
		task{Tool: "larkspur", Method: "memetic", Threads: 1, Limit: 1})
	if err != nil {
		return err
	}
	heading(fmt.Sprintf("WebAssembly against native igraph, median of %d seeds", b.seeds),
		"two iterations of leiden", "Q", "of igraph", "Q", "memetic with time: 1 returns after", "Q")
	var cells []string
	for _, tool := range made {
		cells = append(cells, duration(tool.median(run.ended)), quality(tool.median(run.final)))
	}
	row(n.name, cells...)
	return nil
}

func heading(title string, columns ...string) {
	fmt.Printf("\n%s\n\n", title)
	row("Network", columns...)
	fmt.Println("|---" + strings.Repeat("|--:", len(columns)) + "|")
}

func row(name string, cells ...string) { fmt.Printf("| %s | %s |\n", name, strings.Join(cells, " | ")) }

func quality(q float64) string {
	if math.IsNaN(q) || math.IsInf(q, 0) {
		return "none"
	}
	return fmt.Sprintf("%.6f", q)
}

func duration(seconds float64) string {
	switch {
	case math.IsInf(seconds, 0):
		return "not reached"
	case seconds < 0.1:
		return fmt.Sprintf("%.1f ms", 1000*seconds)
	default:
		return fmt.Sprintf("%.2f s", seconds)
	}
}

func times(ratio float64) string { return fmt.Sprintf("%.2f×", ratio) }
