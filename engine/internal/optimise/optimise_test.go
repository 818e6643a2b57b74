package optimise

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/objective/objectivetest"
	"larkspur/engine/lar"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

// sample is a graph of any kind under any objective, and a partition to start from.
type sample struct {
	*Optimiser
	graph     *graph.Graph
	net       *objective.Network
	partition graph.Partition
	valueOf   func(graph.Partition) float64
}

func draw(t *rapid.T) sample {
	p := objectivetest.Draw(t, 30)
	o := New(p.Graph.Nodes(), rapid.Uint64().Draw(t, "seed"))
	return sample{o, p.Graph, objective.Of(p), testkit.Partition(t, p.Graph.Nodes()), objectivetest.Valuer(p)}
}

func (s sample) value() float64 { return s.valueOf(s.partition) }

const rounding = 1e-9

func TestContractionKeepsTheValue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, coarse := draw(t), new(objective.Network)
		want := s.value()
		s.Contract(s.net, s.partition, s.Renumber(s.partition), coarse)
		if got := coarse.ValueApart(); math.Abs(got-want) > rounding {
			t.Fatalf("the value was %v and is %v", want, got)
		}
	})
}

func TestLocalMovingEndsWhereNoNodeGains(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := draw(t)
		value := s.value()
		for s.Move(s.net, s.partition) {
			if s.value() <= value {
				t.Fatalf("moves took the value from %v to %v", value, s.value())
			}
			value = s.value()
		}
		for node, own := range s.partition {
			neighbours, _ := s.net.Neighbours(int32(node))
			for c := range int32(len(s.partition)) {
				// The map equation may gain from a stranger too, but more from splitting the outcome.
				if s.net.Flow && !slices.ContainsFunc(neighbours, func(other int32) bool { return s.partition[other] == c }) {
					continue
				}
				if s.partition[node] = c; s.value() > value+100*rounding {
					t.Fatalf("moving node %d raises the value from %v to %v", node, value, s.value())
				}
			}
			s.partition[node] = own
		}
	})
}

func TestAnIterationConnectsCommunitiesAndLosesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := draw(t)
		before := s.value()
		if after := s.Iterate(s.net, s.partition); after < before-rounding || math.Abs(after-s.value()) > rounding {
			t.Fatalf("the value went from %v to %v, and is said to be %v", before, s.value(), after)
		}
		if s.net.Connected && !slices.Equal(lar.Spanning(s.graph, s.partition).Decode().Canonical(), s.partition.Canonical()) {
			t.Fatalf("a community of %v is not connected", s.partition)
		}
	})
}

func TestTheGainOfARepairEqualsARecomputation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := draw(t)
		if len(s.net.Targets) == 0 {
			t.Skip("there is no edge to kick at")
		}
		s.Renumber(s.partition)
		r := s.beginRepair(s.net, s.partition, [][]int32{testkit.Partition(t, len(s.partition))})
		for _, kept := range rapid.SliceOfN(rapid.Bool(), 20, 20).Draw(t, "kept") {
			before, former := s.value(), slices.Clone(s.partition)
			r.try()
			if got, want := r.gain*s.net.Unit(), s.value()-before; math.Abs(got-want) > rounding {
				t.Fatalf("the kick is said to gain %v, and gains %v", got, want)
			}
			if kept {
				r.keep()
				continue
			}
			if r.undo(); !slices.Equal(s.partition, former) {
				t.Fatalf("undoing gives %v, not %v", s.partition, former)
			}
		}
	})
}

func TestIterationsAllocateNothing(t *testing.T) {
	g := testkit.Parse(t, "a b; b c; c a; c d; d e; e f; f d")
	for _, net := range []*objective.Network{objective.Modularity(g, 1), objective.Flow(g)} {
		o, partition := New(net.Nodes(), 1), graph.Singletons(net.Nodes())
		if allocations := testing.AllocsPerRun(10, func() { o.Iterate(net, partition) }); allocations > 0 {
			t.Errorf("an iteration allocates %v times", allocations)
		}
	}
}

func BenchmarkTwoIterations(b *testing.B) {
	for _, name := range []string{"power", "as-22july06", "enron"} {
		b.Run(name, func(b *testing.B) {
			net := objective.Modularity(testkit.Network(b, name), 1)
			for b.Loop() {
				o, partition := New(net.Nodes(), 1), graph.Singletons(net.Nodes())
				o.Iterate(net, partition)
				o.Iterate(net, partition)
			}
		})
	}
}

func TestAnInterruptionEndsAnIterationOnALargeNetwork(t *testing.T) {
	var path graph.Builder
	for node := range 3 * askEvery {
		path.AddEdge(strconv.Itoa(node), strconv.Itoa(node+1), 1)
	}
	g, err := path.Build()
	if err != nil {
		t.Fatal(err)
	}
	o := New(g.Nodes(), 1)
	o.Interrupted = func() bool { return true }
	community := graph.Singletons(g.Nodes())
	if o.Move(objective.Modularity(g, 1), community); community.Communities() < g.Nodes()-askEvery {
		t.Errorf("local moving went on until %d communities were left", community.Communities())
	}
	if _, value := o.Fresh(objective.Modularity(g, 1)); !math.IsInf(value, -1) {
		t.Errorf("the iteration came to its end, at %v", value)
	}
}
