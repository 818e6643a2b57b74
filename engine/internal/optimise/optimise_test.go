package optimise

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/engine/internal/objective"
	"larkspur/engine/lar"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

// sample is a graph, a resolution and a partition to start from.
type sample struct {
	*Optimiser
	graph      *graph.Graph
	resolution float64
	net        *objective.Network
	partition  graph.Partition
}

func draw(t *rapid.T) sample {
	g, resolution := testkit.Graph(t, 40), rapid.Float64Range(0, 4).Draw(t, "resolution")
	o := New(g.Nodes(), rapid.Uint64().Draw(t, "seed"))
	return sample{o, g, resolution, objective.Modularity(g, resolution), testkit.Partition(t, g.Nodes())}
}

func (s sample) modularity() float64 { return s.graph.Modularity(s.partition, s.resolution) }

func TestContractionKeepsModularity(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, coarse := draw(t), new(objective.Network)
		want := s.modularity()
		s.Contract(s.net, s.partition, s.Renumber(s.partition), coarse)
		if got := coarse.ValueApart(); math.Abs(got-want) > 1e-12 {
			t.Fatalf("Q was %v and is %v", want, got)
		}
	})
}

func TestLocalMovingEndsWhereNoNodeGains(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := draw(t)
		q := s.modularity()
		for s.Move(s.net, s.partition) {
			if s.modularity() <= q {
				t.Fatalf("moves took Q from %v to %v", q, s.modularity())
			}
			q = s.modularity()
		}
		for node, own := range s.partition {
			for s.partition[node] = 0; int(s.partition[node]) < len(s.partition); s.partition[node]++ {
				if s.modularity() > q+1e-10 {
					t.Fatalf("moving node %d raises Q from %v to %v", node, q, s.modularity())
				}
			}
			s.partition[node] = own
		}
	})
}

func TestAnIterationConnectsCommunitiesAndLosesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := draw(t)
		before := s.modularity()
		if q := s.Iterate(s.net, s.partition); q < before-1e-12 || math.Abs(q-s.modularity()) > 1e-12 {
			t.Fatalf("Q went from %v to %v, and is said to be %v", before, s.modularity(), q)
		}
		if !slices.Equal(lar.Spanning(s.graph, s.partition).Decode().Canonical(), s.partition.Canonical()) {
			t.Fatalf("a community of %v is not connected", s.partition)
		}
	})
}

func TestIterationsAllocateNothing(t *testing.T) {
	net := objective.Modularity(testkit.Parse(t, "a b; b c; c a; c d; d e; e f; f d"), 1)
	o, partition := New(net.Nodes(), 1), graph.Singletons(net.Nodes())
	if allocations := testing.AllocsPerRun(10, func() { o.Iterate(net, partition) }); allocations > 0 {
		t.Errorf("an iteration allocates %v times", allocations)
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
