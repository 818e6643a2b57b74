package commid

import (
	"math/rand/v2"
	"slices"
	"testing"

	"larkspur/engine/internal/search"
	"larkspur/internal/option"
	"larkspur/internal/testkit"
)

// firstNode makes every draw from a range give its first value.
type firstNode struct{}

func (firstNode) Uint64() uint64 { return 1 << 40 }

func TestCleanUpOfOneNode(t *testing.T) {
	const star = "a b; a c; a d; d e"
	for _, c := range []struct {
		name, edges, kind string
		threshold         float64
		genes, want       []int32
	}{
		{"the neighbours come along", star, Neighbourhood, 0.35, []int32{0, 1, 1, 2, 2}, []int32{1, 1, 1, 1, 2}},
		{"the node moves alone", star, Node, 0.35, []int32{0, 1, 1, 2, 2}, []int32{1, 1, 1, 2, 2}},
		{"a third outside is under the threshold", star, Neighbourhood, 0.35, []int32{1, 1, 1, 2, 2}, []int32{1, 1, 1, 2, 2}},
		{"and over a lower one", star, Neighbourhood, 0.3, []int32{1, 1, 1, 2, 2}, []int32{1, 1, 1, 1, 2}},
		{"edges count by weight", "a b; a c; a d 5; d e", Node, 0.35, []int32{1, 1, 1, 2, 2}, []int32{2, 1, 1, 2, 2}},
	} {
		o := New(search.Problem{
			Graph:   testkit.Parse(t, c.edges),
			Options: option.Values{"spread": 0.0, "cleaned": 0.2, "threshold": c.threshold, "cleanup": c.kind},
		})
		if o.CleanUp(c.genes, rand.New(firstNode{})); !slices.Equal(c.genes, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, c.genes, c.want)
		}
	}
}
