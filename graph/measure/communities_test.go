package measure

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"larkspur/internal/testkit"
)

func TestCommunities(t *testing.T) {
	g := testkit.Parse(t, "A B; A C; B C 2; B D; D E; E E; F")
	got := Communities(g, digits("000112"), 1)
	want := []Community{
		{3, 3, 1, 1, 0.2, 4.0/7 - 81.0/196, []int32{1, 2, 0}},
		{2, 2, 1, 1, 0.2, 2.0/7 - 25.0/196, []int32{3, 4}},
		{1, 0, 0, 0, 0, 0, []int32{5}},
	}
	if fmt.Sprintf("%.9v", got) != fmt.Sprintf("%.9v", want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if empty := Communities(testkit.Parse(t, ""), nil, 1); len(empty) != 0 {
		t.Errorf("the empty graph has communities %v", empty)
	}
}

func TestCommunitiesAddUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 30)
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
