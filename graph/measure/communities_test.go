package measure

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestCommunities(t *testing.T) {
	g := testkit.Parse(t, "A B; A C; B C 2; B D; D E; E E; F")
	got := Communities(g, digits("000112"), 1)
	want := []Community{
		{3, 3, 1, 1, 0.2, 4.0/7 - 81.0/196, []int32{1, 2, 0}, 0, 0, 0, 0},
		{2, 2, 1, 1, 0.2, 2.0/7 - 25.0/196, []int32{3, 4}, 0, 0, 0, 0},
		{1, 0, 0, 0, 0, 0, []int32{5}, 0, 0, 0, 0},
	}
	if fmt.Sprintf("%.9v", got) != fmt.Sprintf("%.9v", want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if empty := Communities(testkit.Parse(t, ""), nil, 1); len(empty) != 0 {
		t.Errorf("the empty graph has communities %v", empty)
	}
}

// A and B are of mode 0. The first community has A→x, x→A and B→x, with y→B coming in and A→y going out.
func TestCommunitiesOfEveryKind(t *testing.T) {
	edges := []graph.Edge{{From: 0, To: 2, Weight: 2}, {From: 2, To: 0, Weight: 1}, {From: 1, To: 2, Weight: -3}, {From: 3, To: 1, Weight: 1}, {From: 0, To: 3, Weight: -1}}
	g, err := graph.NewOfKind([]string{"A", "B", "x", "y"}, edges, graph.AddRepeats, graph.Kind{Directed: true, Modes: []uint8{0, 0, 1, 1}})
	if err != nil {
		t.Fatal(err)
	}
	got := CoverCommunities(g, graph.Cover{{0, 1, 2}, {1, 3}}, 1)
	want := []Community{
		{Size: 3, Inner: 3, Outer: 2, Density: 0.75, Conductance: 1, Modularity: 0, Hubs: []int32{0, 2, 1}, Incoming: 1, SecondMode: 1, Positive: 3, Negative: -3},
		{Size: 2, Inner: 1, Outer: 2, Density: 0.5, Modularity: (1 - 1.0/4 + 3.0/4) / 8, Hubs: []int32{1, 3}, Incoming: 1, SecondMode: 1, Positive: 1},
	}
	if fmt.Sprintf("%.9v", got) != fmt.Sprintf("%.9v", want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestCommunitiesAddUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.GraphOfAnyKind(t, 30)
		p := testkit.Partition(t, g.Nodes())
		modularity, ends := 0.0, 0
		for _, c := range Communities(g, p, 1.5) {
			modularity, ends = modularity+c.Modularity, ends+2*c.Inner+c.Outer
		}
		if want := g.Modularity(p, 1.5); math.Abs(modularity-want) > 1e-12 || ends != 2*g.Edges() {
			t.Fatalf("Q %v, want %v; %d ends of %d edges", modularity, want, ends, g.Edges())
		}
	})
}
