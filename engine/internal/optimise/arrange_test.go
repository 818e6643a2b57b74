package optimise

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestArrangingKeepsEveryValue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := draw(t)
		core, clusters := s.arrange(s.Fold(s.net))
		if !slices.IsSorted(clusters) {
			t.Fatalf("the clusters do not lie side by side: %v", clusters)
		}
		partition := testkit.Partition(t, core.Network.Nodes())
		if got, want := core.Network.Value(partition), s.valueOf(core.Unfold(partition)); math.Abs(got-want) > rounding {
			t.Fatalf("the value is %v, want %v", got, want)
		}
	})
}

func TestEveryNodeIsVisitedOnce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		random, order := Random(rapid.Uint64().Draw(t, "seed")), make([]int32, rapid.IntRange(0, 20_000).Draw(t, "nodes"))
		random.visitingOrder(order)
		if slices.Sort(order); !slices.Equal(order, graph.Singletons(len(order))) {
			t.Fatal("the order is no permutation")
		}
	})
}
