package graph_test

import (
	"fmt"

	"larkspur/graph"
)

func Example() {
	var builder graph.Builder
	for _, pair := range []string{"AB", "AC", "BC", "BD", "DE"} {
		builder.AddEdge(pair[:1], pair[1:], 1)
	}
	g, err := builder.Build()
	if err != nil {
		panic(err)
	}
	fmt.Printf("%v: Q = %.2f\n", g.Names(), g.Modularity(graph.Partition{0, 0, 0, 1, 1}, 1))
	// Output: [A B C D E]: Q = 0.22
}
