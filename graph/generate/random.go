package generate

import (
	"fmt"
	"math"
	"math/rand/v2"

	"larkspur/graph"
	"larkspur/internal/option"
	"larkspur/internal/portable"
)

var randomModel = Model{
	Name: "random", Title: "Random graph",
	Summary: "Every pair of nodes has the same chance of an edge, so all nodes form one known group. " +
		"Whatever modularity a method finds here is noise.",
	Options: []option.Option{
		option.Int("nodes", "Nodes", 128, 2, maxNodes, "The number of nodes."),
		option.Float("degree", "Mean degree", 16, 0, 10_000, "The expected number of a node's neighbours."),
	},
	make: random,
}

func random(values option.Values, rng *rand.Rand) ([]graph.Edge, graph.Partition, error) {
	nodes, degree := values.Int("nodes"), values.Float("degree")
	if degree > float64(nodes-1) {
		return nil, nil, fmt.Errorf("degree must be at most %d among %d nodes, not %g", nodes-1, nodes, degree)
	}
	if err := checkSize(nodes, float64(nodes)*degree/2); err != nil {
		return nil, nil, err
	}
	var edges []graph.Edge
	for node := range nodes {
		edges = sprinkle(edges, node, node+1, nodes, degree/float64(nodes-1), rng)
	}
	return edges, equalGroups(1, nodes), nil
}

// sprinkle joins node to each of first..end−1 with the given chance. It draws
// the gaps, so its cost is that of the edges (Batagelj and Brandes, "Efficient
// generation of large random networks").
func sprinkle(edges []graph.Edge, node, first, end int, chance float64, rng *rand.Rand) []graph.Edge {
	if !(1-chance < 1) {
		return edges
	}
	logMiss := math.Inf(-1)
	if chance < 1 {
		logMiss = portable.Log(1 - chance)
	}
	for other := first; ; other++ {
		gap := portable.Log(1-rng.Float64()) / logMiss
		if gap >= float64(end-other) {
			return edges
		}
		other += int(gap)
		edges = append(edges, link(node, other))
	}
}
