package objective

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/engine/internal/objective/objectivetest"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestValuesFollowTheDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := objectivetest.Draw(t, 20)
		net, value, partition := Of(p), objectivetest.Valuer(p), testkit.Partition(t, p.Graph.Nodes())
		if got, want := net.Value(partition), value(partition); math.Abs(got-want) > 1e-10 {
			t.Fatalf("the value is %v, want %v", got, want)
		}
		if got, want := net.ValueApart(), value(graph.Singletons(net.Nodes())); math.Abs(got-want) > 1e-10 {
			t.Fatalf("apart the value is %v, want %v", got, want)
		}
	})
}

func TestGainsEqualARecomputation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := objectivetest.Draw(t, 12)
		net, value, partition := Of(p), objectivetest.Valuer(p), testkit.Partition(t, p.Graph.Nodes())
		var l Ledger
		l.Open(net, partition, len(partition))
		candidates, gains := graph.Singletons(len(partition)), make([]float64, len(partition))
		for range 10 {
			node := rapid.SampledFrom(candidates).Draw(t, "node")
			before := value(partition)
			l.Gains(node, candidates, gains)
			for c, gain := range gains {
				moved := slices.Clone(partition)
				moved[node] = int32(c)
				if want := value(moved) - before; math.Abs(gain*net.Unit()-want) > 1e-8 {
					t.Fatalf("node %d gains %v in %d, want %v", node, gain*net.Unit(), c, want)
				}
			}
			if to := rapid.SampledFrom(candidates).Draw(t, "to"); to != partition[node] {
				l.Move(node, to)
			}
		}
	})
}

func TestMeanDensityMakesOneCommunityWorthNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := objectivetest.Draw(t, 20).Graph
		loops := sum(g.Loops()) // join no pair
		if got := CPM(g, MeanDensity(g)).Value(make([]int32, g.Nodes())); math.Abs(got-loops) > 1e-10 {
			t.Fatalf("it is worth %v beside loops of %v", got, loops)
		}
	})
}

func TestLogarithmIsExactToRounding(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := math.Ldexp(rapid.Float64Range(1, 2).Draw(t, "fraction"), rapid.IntRange(-300, 300).Draw(t, "exponent"))
		if got, want := xLogX(x), x*math.Log(x); math.Abs(got-want) > 1e-15*(x+math.Abs(want)) {
			t.Fatalf("x ln x of %v is %v, want %v", x, got, want)
		}
	})
}
