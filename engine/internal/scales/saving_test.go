package scales

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

// plainSaving follows the formula term by term, from the list of edges.
func plainSaving(g *graph.Graph, p graph.Partition) float64 {
	edges := slices.DeleteFunc(slices.Collect(g.EachEdge), func(e graph.Edge) bool { return e.From == e.To })
	m, total := float64(len(edges)), 0.0
	for _, e := range edges {
		total += e.Weight
	}
	out, in, inside, members := map[int32]float64{}, map[int32]float64{}, map[int32]float64{}, map[int32]map[int32]bool{}
	for _, e := range edges {
		if modes := g.Modes(); modes != nil && modes[e.From] == 1 {
			e.From, e.To = e.To, e.From
		}
		w := e.Weight * m / total
		out[p[e.From]] += w
		in[p[e.To]] += w
		if p[e.From] == p[e.To] {
			inside[p[e.From]] += w
		}
		for _, node := range []int32{e.From, e.To} {
			if members[p[node]] == nil {
				members[p[node]] = map[int32]bool{}
			}
			members[p[node]][node] = true
		}
	}
	if len(members) < 2 {
		return 0
	}
	logFactorial := func(n int) float64 { value, _ := math.Lgamma(float64(n + 1)); return value }
	term := func(w, e float64) float64 {
		if w < 1e-9 {
			return 0
		}
		return w * math.Log(w/e)
	}
	nats, nodes, b, between, expected := 0.0, 0, len(members), m, m
	for c, own := range members {
		degree, e := out[c]+in[c], out[c]*in[c]/m
		if !g.Directed() && g.Modes() == nil {
			e = degree * degree / (4 * m)
		}
		nats += term(inside[c], e) + logFactorial(len(own)) - math.Log(1+degree/2)/2
		nodes, between, expected = nodes+len(own), between-inside[c], expected-e
	}
	nats += term(between, expected) - logFactorial(nodes) + logFactorial(b)
	return (nats - logFactorial(nodes-1) + logFactorial(b-1) + logFactorial(nodes-b)) / math.Ln2
}

func TestPointsAgreeWithTheFormulas(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.GraphOfAnyKind(t, 12)
		if g.Negative() > 0 || g.Edges() == 0 {
			return
		}
		p := testkit.Partition(t, g.Nodes())
		point := NewMeter(g).Measure(p)
		if want := plainSaving(g, p); !(math.Abs(point.Saving-want) < 1e-6) {
			t.Errorf("the saving is %v, want %v", point.Saving, want)
		}
		if got, want := point.Modularity(2.5), g.Modularity(p, 2.5); !(math.Abs(got-want) < 1e-12) {
			t.Errorf("Q is %v, want %v", got, want)
		}
	})
}
