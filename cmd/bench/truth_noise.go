package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"larkspur/engine"
	"larkspur/graph"
)

// end is what a random edge's weight may depend on.
type end struct{ degree, size float64 }

var noiseWeights = []struct {
	name   string
	weight func(a, b end, rng *rand.Rand) float64
}{
	{"none", func(_, _ end, _ *rand.Rand) float64 { return 1 }},
	{"heavy-tailed (Pareto, exponent 1.2)", func(_, _ end, rng *rand.Rand) float64 { return math.Pow(1-rng.Float64(), -1/1.2) }},
	{"the product of the degrees, with noise", func(a, b end, rng *rand.Rand) float64 { return a.degree * b.degree * logNormal(rng) }},
	{"the product of the nodes' own sizes, with noise", func(a, b end, rng *rand.Rand) float64 { return a.size * b.size * logNormal(rng) }},
}

func logNormal(rng *rand.Rand) float64 { return math.Exp(rng.NormFloat64()) }

// falseAlarms counts the verdicts on graphs that have no communities.
func falseAlarms() error {
	const graphs = 200
	fmt.Printf("\nVerdicts on %d random graphs with skewed degrees, of 100 to 500 nodes and mean degree 4 to 12\n\n", graphs)
	fmt.Println("| Weights | significant | not significant | no verdict |\n|---|--:|--:|--:|")
	rng := rand.New(rand.NewPCG(1, 0))
	for _, kind := range noiseWeights {
		verdicts := map[string]int{}
		for range graphs {
			nodes := 100 + rng.IntN(401)
			g, err := noise(nodes, 2*nodes+rng.IntN(4*nodes), kind.weight, rng)
			test := engine.NewChanceTest(g)
			for err == nil && !test.Done() {
				err = test.Step()
			}
			if err != nil {
				return err
			}
			if significant := test.Verdict().Significant; significant != nil {
				verdicts[strconv.FormatBool(*significant)]++
			}
		}
		row(kind.name, fmt.Sprint(verdicts["true"]), fmt.Sprint(verdicts["false"]), fmt.Sprint(graphs-verdicts["true"]-verdicts["false"]))
	}
	return nil
}

// noise draws both ends of each edge by a power law (Chung and Lu), with none of the code that makes the copies.
func noise(nodes, count int, weight func(a, b end, rng *rand.Rand) float64, rng *rand.Rand) (*graph.Graph, error) {
	ends, shares, total := make([]end, nodes), make([]float64, nodes), 0.0
	for node := range ends {
		total += math.Pow(float64(node+1), -0.7)
		ends[node].size, shares[node] = logNormal(rng), total
	}
	draw := func() int32 {
		node, _ := slices.BinarySearch(shares, total*rng.Float64())
		return int32(node)
	}
	var edges []graph.Edge
	for taken := map[graph.Edge]bool{}; len(edges) < count; {
		if e := (graph.Edge{From: draw(), To: draw()}); e.From < e.To && !taken[e] {
			taken[e], edges = true, append(edges, e)
			ends[e.From].degree++
			ends[e.To].degree++
		}
	}
	for i, e := range edges {
		edges[i].Weight = weight(ends[e.From], ends[e.To], rng)
	}
	return graph.New(numbered(nodes), edges, graph.MergeRepeats)
}
