package main

import (
	"context"
	"fmt"
	"slices"

	"larkspur/engine"
	"larkspur/graph"
)

// truth measures how near auto comes to known groups, and what that costs.
func (b *bench) truth() error {
	observed, err := collect(realNetworks, b.loadLabelled)
	if err != nil {
		return err
	}
	planted, err := collect(plantedNetworks, b.plant)
	if err != nil {
		return err
	}
	nested, err := b.nest()
	if err != nil {
		return err
	}
	if err := b.agreement("Real networks", observed); err != nil {
		return err
	}
	if err := b.agreement("Planted groups", slices.Concat(planted, nested)); err != nil {
		return err
	}
	if err := falseAlarms(); err != nil {
		return err
	}
	return b.costOfAuto(planted[len(planted)-len(lfrNetworks):])
}

func collect[T any](sources []T, load func(T) (labelled, error)) (all []labelled, err error) {
	for _, source := range sources {
		n, err := load(source)
		if err != nil {
			return nil, err
		}
		all = append(all, n)
	}
	return all, nil
}

// found is a tool's AMI with the known groups and its number of communities, as means over its runs.
type found struct{ ami, communities float64 }

func (n labelled) judge(partitions ...graph.Partition) (mean found) {
	for _, p := range partitions {
		mean.ami += n.groups.Scores(p)["ami"] / float64(len(partitions))
		mean.communities += n.communities(p) / float64(len(partitions))
	}
	return mean
}

// communities counts those with a hundredth of the mean group's nodes or more,
// and not the stray nodes that a sparse graph leaves without an edge.
func (n labelled) communities(p graph.Partition) (count float64) {
	for _, members := range p.Cover() {
		if 100*len(members)*len(n.groups.Names()) >= len(p) {
			count++
		}
	}
	return count
}

func (b *bench) agreement(title string, networks []labelled) error {
	heading(fmt.Sprintf("%s: AMI (communities); Larkspur's are means of %d seeds", title, b.seeds),
		"groups", "auto", "its nearest scale", "modularity", "Infomap", "planted partition", "block model")
	sums := make([]float64, 3+len(peerTools))
	for _, n := range networks {
		tools, err := b.ourAnswers(n)
		if err != nil {
			return err
		}
		for _, tool := range peerTools {
			made, err := askPeer(n.network, tool, b.answers)
			if err != nil {
				return err
			}
			tools = append(tools, n.judge(made.Points[0].Membership))
		}
		cells := []string{fmt.Sprint(len(n.groups.Names()))}
		for i, tool := range tools {
			cells = append(cells, fmt.Sprintf("%.3f (%.0f)", tool.ami, tool.communities))
			sums[i] += tool.ami
		}
		row(n.name, cells...)
	}
	cells := []string{""}
	for _, sum := range sums {
		cells = append(cells, fmt.Sprintf("%.3f", sum/float64(len(networks))))
	}
	row("mean", cells...)
	return nil
}

// ourAnswers judges auto, the one of its scales that is nearest to the groups, and memetic on modularity.
func (b *bench) ourAnswers(n labelled) ([]found, error) {
	var chosen, nearest, plain []graph.Partition
	for seed := range uint64(b.seeds) {
		settings := engine.Defaults()
		settings.Seed = seed + 1
		highest, err := engine.Detect(context.Background(), n.graph, settings)
		if err != nil {
			return nil, err
		}
		settings.Objective = "auto"
		auto, err := engine.Detect(context.Background(), n.graph, settings)
		if err != nil {
			return nil, err
		}
		best := auto.Membership
		for _, scale := range auto.Scales {
			if n.judge(scale.Membership).ami > n.judge(best).ami {
				best = scale.Membership
			}
		}
		chosen, nearest, plain = append(chosen, auto.Membership), append(nearest, best), append(plain, highest.Membership)
	}
	return []found{n.judge(chosen...), n.judge(nearest...), n.judge(plain...)}, nil
}

// costOfAuto sets auto, test included, beside memetic on enron, and beside both it and the block model on LFR graphs.
func (b *bench) costOfAuto(lfr []labelled) error {
	enron, err := b.load("enron")
	if err != nil {
		return err
	}
	heading(fmt.Sprintf("Processor time and memory of a whole run, in WebAssembly on one thread, median of %d seeds", b.seeds),
		"auto and its test", "modularity", "block model, native", "memory of auto", "of modularity")
	for _, n := range append([]labelled{{network: enron}}, lfr...) {
		made, err := b.measure(n.network, task{Tool: "whole", Objective: "auto"}, task{Tool: "whole", Objective: "modularity"})
		if err != nil {
			return err
		}
		peer := ""
		if n.groups != nil {
			blocks, err := askPeer(n.network, "block-model", b.answers)
			if err != nil {
				return err
			}
			peer = duration(blocks.Searched)
		}
		row(n.name, duration(made[0].median(run.searched)), duration(made[1].median(run.searched)), peer, made[0].memory(), made[1].memory())
	}
	return nil
}
