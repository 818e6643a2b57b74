package generate

import (
	"math/rand/v2"

	"larkspur/graph"
	"larkspur/internal/option"
)

var ringModel = Model{
	Name: "ring", Title: "Ring of cliques",
	Summary: "Complete graphs in a ring, each joined to the next by one edge. With many small cliques modularity " +
		"prefers them in pairs (Fortunato and Barthélemy, “Resolution limit in community detection”).",
	Options: []option.Option{
		option.Int("cliques", "Cliques", 30, 2, maxNodes/2, "The number of cliques."),
		option.Int("size", "Clique size", 5, 2, 3000, "The number of nodes in each clique."),
	},
	make: ring,
}

func ring(values option.Values, _ *rand.Rand) ([]graph.Edge, graph.Partition, error) {
	cliques, size := values.Int("cliques"), values.Int("size")
	nodes, count := cliques*size, cliques*(size*(size-1)/2+1)
	if err := checkSize(nodes, float64(count)); err != nil {
		return nil, nil, err
	}
	edges := make([]graph.Edge, 0, count)
	for first := 0; first < nodes; first += size {
		for a := range size {
			for b := range a {
				edges = append(edges, link(first+b, first+a))
			}
		}
		edges = append(edges, link(first+size-1, (first+size)%nodes))
	}
	return edges, equalGroups(cliques, size), nil
}
