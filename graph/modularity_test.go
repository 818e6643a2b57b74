package graph_test

import (
	"math"
	"testing"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestModularityOfWorkedExamples(t *testing.T) {
	for _, c := range []struct {
		name, edges      string
		partition        graph.Partition
		resolution, want float64
	}{
		{"4/5 − (7² + 3²)/10²", "A B; A C; B C; B D; D E", graph.Partition{0, 0, 0, 1, 1}, 1, 0.22},
		{"the same at γ = 2", "A B; A C; B C; B D; D E", graph.Partition{0, 0, 0, 1, 1}, 2, -0.36},
		{"a loop: 5/6 − (9² + 3²)/12²", "1 1; 1 2; 1 3; 1 4; 2 4; 3 5", graph.Partition{0, 0, 1, 0, 1}, 1, 5.0 / 24},
		{"one community", "a b 2; b c 3", graph.Partition{2, 2, 2}, 1, 0},
		{"no edges", "a; b", graph.Partition{0, 1}, 1, 0},
		{"no nodes", "", graph.Partition{}, 1, 0},
	} {
		if got := testkit.Parse(t, c.edges).Modularity(c.partition, c.resolution); !(math.Abs(got-c.want) < 1e-15) {
			t.Errorf("%s: Q = %v, want %v", c.name, got, c.want)
		}
	}
}

// loopyGraph lets gonum see self-loops, which its simple graphs refuse. It
// takes the weight of a loop as the matrix's diagonal, which is twice ours.
type loopyGraph struct {
	*simple.WeightedUndirectedGraph
	loops []float64
}

func (g loopyGraph) Weight(from, to int64) (float64, bool) {
	if from == to {
		return 2 * g.loops[from], true
	}
	return g.WeightedUndirectedGraph.Weight(from, to)
}

func TestModularityAgreesWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 30)
		p := testkit.Partition(t, g.Nodes()).Canonical()
		resolution := rapid.Float64Range(0.1, 4).Draw(t, "resolution")
		theirs := loopyGraph{simple.NewWeightedUndirectedGraph(0, 0), g.Loops()}
		communities := make([][]gonum.Node, p.Communities())
		for node, c := range p {
			theirs.AddNode(simple.Node(node))
			communities[c] = append(communities[c], simple.Node(node))
		}
		for e := range g.EachEdge {
			if e.From != e.To {
				theirs.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(e.From), T: simple.Node(e.To), W: e.Weight})
			}
		}
		if got, want := g.Modularity(p, resolution), community.Q(theirs, communities, resolution); math.Abs(got-want) > 1e-12 {
			t.Fatalf("Q = %v, gonum has %v", got, want)
		}
	})
}

func TestModularityIgnoresTheNumberingToTheLastBit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 30)
		p, scorer := testkit.Partition(t, g.Nodes()), graph.NewScorer(g, 1.3)
		if a, b := scorer.Modularity(p), scorer.Modularity(p.Canonical()); a != b {
			t.Fatalf("Q = %v, and %v after renumbering", a, b)
		}
	})
}
