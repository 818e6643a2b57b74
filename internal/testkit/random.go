package testkit

import (
	"slices"
	"strconv"

	"pgregory.net/rapid"

	"larkspur/graph"
)

// Graph draws a graph of 2 to maxNodes nodes with at least one edge. It may
// have weights, self-loops, isolated nodes and several components.
func Graph(t *rapid.T, maxNodes int) *graph.Graph {
	n := rapid.IntRange(2, maxNodes).Draw(t, "nodes")
	names := make([]string, n)
	for i := range names {
		names[i] = strconv.Itoa(i)
	}
	weighted := rapid.Bool().Draw(t, "weighted")
	node := rapid.Int32Range(0, int32(n-1))
	edges := make([]graph.Edge, rapid.IntRange(1, 3*n).Draw(t, "edges"))
	for i := range edges {
		edges[i] = graph.Edge{From: node.Draw(t, "from"), To: node.Draw(t, "to"), Weight: 1}
		if weighted {
			edges[i].Weight = float64(rapid.IntRange(1, 100).Draw(t, "weight")) / 10
		}
	}
	g, err := graph.New(names, edges, graph.MergeRepeats)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// GraphOfAnyKind is Graph with, in any combination, direction, two modes and
// negative weights.
func GraphOfAnyKind(t *rapid.T, maxNodes int) *graph.Graph {
	plain := Graph(t, maxNodes)
	kind := graph.Kind{Directed: rapid.Bool().Draw(t, "directed")}
	edges := slices.Collect(plain.EachEdge)
	if rapid.Bool().Draw(t, "two-mode") {
		kind.Modes = rapid.SliceOfN(rapid.Uint8Max(1), plain.Nodes(), plain.Nodes()).Draw(t, "modes")
		kind.Modes[0], kind.Modes[1] = 0, 1
		edges = slices.DeleteFunc(edges, func(e graph.Edge) bool { return kind.Modes[e.From] == kind.Modes[e.To] })
		edges = append(edges, graph.Edge{From: 0, To: 1, Weight: 1})
	}
	for _, e := range edges {
		if rapid.Bool().Draw(t, "reciprocal") {
			edges = append(edges, graph.Edge{From: e.To, To: e.From, Weight: e.Weight})
		}
	}
	signed := rapid.Bool().Draw(t, "signed")
	for i, e := range edges {
		if rapid.Bool().Draw(t, "reversed") {
			edges[i].From, edges[i].To = e.To, e.From
		}
		if signed && rapid.Bool().Draw(t, "negative") {
			edges[i].Weight = -e.Weight
		}
	}
	g, err := graph.NewOfKind(plain.Names(), edges, graph.MergeRepeats, kind)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// Partition draws a partition of n nodes.
func Partition(t *rapid.T, n int) graph.Partition {
	highest := rapid.Int32Range(0, int32(n-1)).Draw(t, "highest community")
	return rapid.SliceOfN(rapid.Int32Range(0, highest), n, n).Draw(t, "partition")
}
