package drawing

import (
	"slices"
	"strconv"
	"testing"

	"larkspur/graph"
)

func TestWidthsKeepTheSignsOfWeightsThatCancel(t *testing.T) {
	edges := []graph.Edge{{From: 0, To: 1, Weight: 4}, {From: 1, To: 2, Weight: -4}, {From: 2, To: 2, Weight: 9}}
	g, err := graph.NewOfKind([]string{"a", "b", "c"}, edges, graph.AddRepeats, graph.Kind{})
	if err != nil {
		t.Fatal(err)
	}
	d := AtRest(g, 1.5)
	negative := slices.Index(d.Widths, -1)
	if len(d.Widths) != 2 || negative < 0 || d.Widths[1-negative] != 1 || !slices.Equal(d.Edges[2*negative:][:2], []int32{1, 2}) {
		t.Errorf("edges %v, widths %v; want a-b at 1 and b-c at -1", d.Edges, d.Widths)
	}
	if len(d.Positions) != 6 || d.Order[0] != 1 {
		t.Errorf("positions %v, order %v; want three nodes, b first", d.Positions, d.Order)
	}
}

func TestAnyStartOfTheDrawnEdgesIsAFairSample(t *testing.T) {
	const n = 800 // a complete graph of 319,600 edges, a quarter of them among the last 400 nodes
	names, edges := make([]string, n), []graph.Edge{}
	for i := range int32(n) {
		names[i] = strconv.Itoa(int(i))
		for j := range i {
			edges = append(edges, graph.Edge{From: j, To: i, Weight: 1})
		}
	}
	g, err := graph.New(names, edges, graph.AddRepeats)
	if err != nil {
		t.Fatal(err)
	}
	sample, distinct, late := sampleEdges(g), map[graph.Edge]bool{}, 0
	for i, edge := range sample {
		distinct[edge] = true
		if i < 4000 && edge.From >= n/2 {
			late++
		}
	}
	if len(distinct) != mostEdges || late < 900 || late > 1100 {
		t.Errorf("%d distinct edges, and %d of the first 4000 among the last nodes", len(distinct), late)
	}
}
