package main

import (
	"context"
	"fmt"
	"os"
	"strings"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/graph/measure"
)

// complexes matches the communities of each objective with known protein complexes.
func (b *bench) complexes() error {
	listed, err := os.ReadFile(dataPath("cyc2008.tsv"))
	if err != nil {
		return err
	}
	var pairs [][2]string
	for line := range strings.Lines(string(listed)) {
		if protein, name, found := strings.Cut(strings.TrimSpace(line), "\t"); found {
			pairs = append(pairs, [2]string{protein, name})
		}
	}
	objectives := []string{"flow", "auto", "cpm", "modularity"}
	heading(fmt.Sprintf("F against CYC2008 (3 proteins or more, cut to the network, ω = 0.2), median of %d seeds", b.seeds),
		append([]string{"Infomap, 10 trials"}, objectives...)...)
	for _, name := range []string{"gavin", "yeast-collins", "yeast-krogan-core"} {
		n, err := b.load(name)
		if err != nil {
			return err
		}
		groups, err := measure.NewGroups(n.graph, pairs)
		if err != nil {
			return err
		}
		made, err := b.measure(n, task{Tool: "infomap"})
		if err != nil {
			return err
		}
		for _, objective := range objectives {
			ours, err := b.defaultRuns(n.graph, objective)
			if err != nil {
				return err
			}
			made = append(made, ours)
		}
		var cells []string
		for _, tool := range made {
			cells = append(cells, fmt.Sprintf("%.3f", tool.median(func(r run) float64 {
				return groups.Complexes(r.Points[0].Membership, measure.Rule{Affinity: 0.2, Smallest: 3}).F
			})))
		}
		row(name, cells...)
	}
	return nil
}

// defaultRuns returns the answers of memetic without a limit.
func (b *bench) defaultRuns(g *graph.Graph, objective string) (made runs, err error) {
	settings := engine.Defaults()
	settings.Objective, settings.Threads = objective, 1
	for seed := range b.seeds {
		settings.Seed = uint64(seed + 1)
		result, err := engine.Detect(context.Background(), g, settings)
		if err != nil {
			return nil, err
		}
		made = append(made, run{Points: []point{{Membership: result.Membership}}})
	}
	return made, nil
}
