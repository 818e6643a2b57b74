package shuffle

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestPairSetAgreesWithAMap(t *testing.T) {
	rng, set, want := rand.New(rand.NewPCG(1, 2)), newPairSet(40), map[uint64]bool{}
	for range 100_000 {
		key := pairKey(rng.Int32N(10), 10+rng.Int32N(10))
		if set.has(key) != want[key] {
			t.Fatalf("the set has %x: %v", key, set.has(key))
		}
		if want[key] {
			set.remove(key)
			delete(want, key)
		} else {
			set.add(key)
			want[key] = true
		}
	}
}

// degrees counts each node's neighbours that it points to, that point to it, and both.
func degrees(g *graph.Graph) [][3]int {
	counts := make([][3]int, g.Nodes())
	offsets, _, _ := g.Rows()
	out, in := g.Arcs()
	for node := range counts {
		for k := offsets[node]; k < offsets[node+1]; k++ {
			switch {
			case out == nil || g.Modes() != nil || out[k] != 0 && in[k] != 0:
				counts[node][2]++
			case out[k] != 0:
				counts[node][0]++
			default:
				counts[node][1]++
			}
		}
	}
	return counts
}

func TestCopiesKeepDegreesAndKind(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.GraphOfAnyKind(t, 30)
		ties := TiesOf(g)
		same, err := ties.Graph()
		if err != nil || !slices.Equal(slices.Collect(same.EachEdge), slices.Collect(g.EachEdge)) {
			t.Fatalf("the ties are not the graph's: %v", err)
		}
		ties.Mix(Thorough, rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)))
		mixed, err := ties.Graph()
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(degrees(mixed), degrees(g)) || !reflect.DeepEqual(mixed.Kind(), g.Kind()) ||
			mixed.Edges() != g.Edges() || mixed.Negative() != g.Negative() || !slices.Equal(mixed.Loops(), g.Loops()) {
			t.Fatalf("%v became %v", slices.Collect(g.EachEdge), slices.Collect(mixed.EachEdge))
		}
	})
}
