package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/graph/generate"
	"larkspur/graph/measure"
)

// labelled is a network with known groups.
type labelled struct {
	*network
	groups *measure.Groups
}

// realNetworks have a file of known groups beside their edges.
var realNetworks = strings.Fields(`karate dolphins football polbooks polblogs email-eu-core cora citeseer caltech36
	high-school-2013 high-school-2013-friends primary-school uk-faculty lazega-friends macaque-cortex
	twitter-olympics-follows twitter-olympics-mentions`)

type plantedNetwork struct {
	name, model string
	options     map[string]any
}

var lfrNetworks = []plantedNetwork{lfr(0.3), lfr(0.6), lfr(0.7)}

var plantedNetworks = append([]plantedNetwork{
	sparseGroups(2, 1000, 6, 0.6), sparseGroups(3, 1000, 8, 1.6), sparseGroups(4, 500, 8, 2),
	ringOfCliques(100, 5), ringOfCliques(1000, 4),
}, lfrNetworks...)

func sparseGroups(groups, size int, degree, zout float64) plantedNetwork {
	return plantedNetwork{
		fmt.Sprintf("%d groups of %d, degree %g, z_out %g", groups, size, degree, zout), "planted",
		map[string]any{"groups": groups, "size": size, "degree": degree, "zout": zout},
	}
}

func ringOfCliques(cliques, size int) plantedNetwork {
	return plantedNetwork{fmt.Sprintf("ring of %d cliques of %d", cliques, size), "ring", map[string]any{"cliques": cliques, "size": size}}
}

func lfr(mixing float64) plantedNetwork {
	return plantedNetwork{
		fmt.Sprintf("LFR, mixing %g", mixing), "lfr",
		map[string]any{"nodes": 5000, "min-size": 10, "max-size": 50, "mixing": mixing},
	}
}

func (b *bench) loadLabelled(name string) (labelled, error) {
	n, err := b.load(name)
	if err != nil {
		return labelled{}, err
	}
	file := name + ".truth.tsv"
	data, err := os.ReadFile(filepath.Join(os.Getenv("LARKSPUR_DATA"), "networks", file))
	if err != nil {
		return labelled{}, err
	}
	pairs, err := format.ReadGroups(data, file)
	if err != nil {
		return labelled{}, fmt.Errorf("%s: %w", file, err)
	}
	groups, err := measure.NewGroups(n.graph, pairs)
	return labelled{n, groups}, err
}

func (b *bench) plant(p plantedNetwork) (labelled, error) {
	g, groups, err := generate.Generate(p.model, p.options, 1)
	if err != nil {
		return labelled{}, fmt.Errorf("%s: %w", p.name, err)
	}
	n, err := b.prepare(p.name, g)
	return labelled{n, measure.GroupsOf(groups)}, err
}

// nest returns one network twice: with its 5 large groups as the known ones, and with the 25 small ones inside those.
func (b *bench) nest() (levels []labelled, err error) {
	const nodes, large, small = 1000, 200, 40
	rng := rand.New(rand.NewPCG(1, 0))
	var edges []graph.Edge
	for from := range int32(nodes) {
		for to := range from {
			chance := 2.0 / (nodes - large)
			if from/small == to/small {
				chance = 12.0 / small
			} else if from/large == to/large {
				chance = 6.0 / (large - small)
			}
			if rng.Float64() < chance {
				edges = append(edges, graph.Edge{From: from, To: to, Weight: 1})
			}
		}
	}
	g, err := graph.New(numbered(nodes), edges, graph.MergeRepeats)
	if err != nil {
		return nil, err
	}
	return collect([]int32{large, small}, func(size int32) (labelled, error) {
		groups := graph.Singletons(nodes)
		for node := range groups {
			groups[node] /= size
		}
		n, err := b.prepare(fmt.Sprintf("nested, groups of %d", size), g)
		return labelled{n, measure.GroupsOf(groups)}, err
	})
}

func numbered(nodes int) []string {
	names := make([]string, nodes)
	for node := range names {
		names[node] = strconv.Itoa(node)
	}
	return names
}
