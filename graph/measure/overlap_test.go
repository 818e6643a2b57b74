package measure

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

// informationIn is H(X) and H(X|Y) as McDaid et al. write them, from every pair of communities.
func informationIn(x, y graph.Cover, n int) (alone, given float64) {
	h := func(counts ...float64) (sum float64) {
		for _, w := range counts {
			if w > 0 {
				sum -= w * math.Log2(w/float64(n))
			}
		}
		return sum
	}
	for _, xi := range x {
		entropy := h(float64(len(xi)), float64(n-len(xi)))
		least := entropy
		for _, yj := range y {
			counts := map[[2]bool]float64{}
			for node := range int32(n) {
				counts[[2]bool{slices.Contains(xi, node), slices.Contains(yj, node)}]++
			}
			a, b, c, d := counts[[2]bool{false, false}], counts[[2]bool{false, true}], counts[[2]bool{true, false}], counts[[2]bool{true, true}]
			if h(a, d) >= h(b, c) {
				least = min(least, h(a, b, c, d)-h(b+d, a+c))
			}
		}
		alone, given = alone+entropy, given+least
	}
	return alone, given
}

func TestOverlappingNMIIsThatOfTheDefinition(t *testing.T) {
	const n = 61
	covers := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) []int32 {
		return rapid.Permutation(graph.Singletons(n)).Draw(t, "order")[:rapid.IntRange(1, n-1).Draw(t, "size")]
	}), 1, 5)
	rapid.Check(t, func(t *rapid.T) {
		a, b := covers.Draw(t, "a"), covers.Draw(t, "b")
		entropyA, aGivenB := informationIn(a, b, n)
		entropyB, bGivenA := informationIn(b, a, n)
		want := (entropyA - aGivenB + entropyB - bGivenA) / 2 / max(entropyA, entropyB)
		if got := overlappingNMI(a, b, n); math.Abs(got-want) > 1e-12 {
			t.Errorf("overlapping NMI = %v, want %v", got, want)
		}
		if got := overlappingNMI(a, a, n); got != 1 {
			t.Errorf("a cover has %v with itself", got)
		}
	})
}

func TestACoverIsScoredWithItsSharedNodes(t *testing.T) {
	g := testkit.Parse(t, "a b; b c; c d; d e; e f")
	groups, err := NewGroups(g, [][2]string{{"a", "x"}, {"b", "x"}, {"c", "x"}, {"c", "y"}, {"d", "y"}})
	if err != nil {
		t.Fatal(err)
	}
	cover := graph.Cover{{0, 1, 2}, {2, 3}}
	p := cover.Partition(g.Nodes())
	if got := groups.ScoresWithCover(p, cover); got["onmi"] != 1 || got["f"] != 1 {
		t.Errorf("the groups themselves score %v", got)
	}
	if got := groups.Scores(p); got["onmi"] >= 1 || got["recall"] != 0.5 {
		t.Errorf("their partition, which leaves d alone, scores %v", got)
	}
}
