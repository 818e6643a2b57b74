package engine_test

import (
	"slices"
	"strconv"
	"testing"

	"larkspur/graph"
	"larkspur/internal/component"
)

// ringOfCliques has 2.1 million edges, and scatters each clique over the nodes' numbers.
func ringOfCliques() (g *graph.Graph, cliques graph.Partition) {
	const count, size = 1200, 60
	names, cliques := make([]string, count*size), make(graph.Partition, count*size)
	var edges []graph.Edge
	for node := range int32(len(names)) {
		names[node], cliques[node] = strconv.Itoa(int(node)), node%count
		for other := node % count; other < node; other += count {
			edges = append(edges, graph.Edge{From: node, To: other, Weight: 1})
		}
		if node < count {
			edges = append(edges, graph.Edge{From: node, To: (node + 1) % count, Weight: 1})
		}
	}
	return must(graph.New(names, edges, graph.AddRepeats)), cliques
}

func TestAVeryLargeGraphHasARoughFirstAnswerAndThenTheFullOne(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes seconds")
	}
	g, cliques := ringOfCliques()
	for _, method := range []string{"leiden", "memetic"} {
		s := settingsFor(method, 1)
		s.Threads = 1
		run := mustStart(t, g, s)
		rough, claimed := run.Best()
		if q := g.Modularity(rough, 1); !near(q, claimed) || q < 0.5 || !slices.Equal(component.Within(g, rough), rough.Canonical()) {
			t.Errorf("%s: the first answer claims Q = %v and has %v, or is not connected", method, claimed, q)
		}
		run.Step(t.Context())
		if result := run.Result(); !slices.Equal(result.Membership, cliques.Canonical()) {
			t.Errorf("%s: one generation gives %d communities, which are not the cliques", method, result.Communities)
		}
	}
}
