package generate_test

import (
	"fmt"

	"larkspur/graph/generate"
)

func Example() {
	g, groups, err := generate.Generate("planted", map[string]any{"zout": 6, "degrees": "exact"}, 1)
	if err != nil {
		panic(err)
	}
	fmt.Println(g.Nodes(), "nodes,", g.Edges(), "edges, Q =", g.Modularity(groups, 1))
	// Output: 128 nodes, 1024 edges, Q = 0.375
}
