package measure_test

import (
	"fmt"

	"larkspur/graph"
	"larkspur/graph/measure"
)

func Example() {
	var builder graph.Builder
	for _, edge := range []string{"AB", "AC", "BC", "BD", "DE"} {
		builder.AddEdge(edge[:1], edge[1:], 1)
	}
	g, _ := builder.Build()
	groups, _ := measure.NewGroups(g, [][2]string{{"A", "red"}, {"B", "red"}, {"C", "red"}, {"D", "red"}, {"E", "blue"}})

	found := graph.Partition{0, 0, 0, 1, 1}
	fmt.Println("FVIC:", groups.Scores(found)["fvic"])
	fmt.Println("misplaced:", g.Names()[groups.Misplaced(found)[0]])
	// Output:
	// FVIC: 0.8
	// misplaced: D
}
