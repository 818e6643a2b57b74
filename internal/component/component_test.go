package component

import (
	"slices"
	"testing"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestComponents(t *testing.T) {
	g := testkit.Parse(t, "a b\nc d\nd e\ne f\ng g\n")
	if got, want := Of(g), (graph.Partition{1, 1, 0, 0, 0, 0, 2}); !slices.Equal(got, want) {
		t.Errorf("components are %v, want %v", got, want)
	}
	// d lies between c and e, and belongs elsewhere.
	parts := Within(g, graph.Partition{0, 0, 0, 1, 0, 0, 1})
	if want := (graph.Partition{0, 0, 2, 3, 1, 1, 4}); !slices.Equal(parts, want) {
		t.Errorf("parts are %v, want %v", parts, want)
	}
	if got, want := Sizes(parts), []int{2, 2, 1, 1, 1}; !slices.Equal(got, want) {
		t.Errorf("sizes are %v, want %v", got, want)
	}
}
