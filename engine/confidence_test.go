package engine_test

import (
	"slices"
	"testing"

	"larkspur/engine"
	"larkspur/internal/testkit"
)

// x has as many edges to the one clique as to the other, and y hangs on a.
const twoCliquesAndAGoBetween = "a b; a c; a d; b c; b d; c d; e f; e g; e h; f g; f h; g h; x d; x e; y a; z h"

func judged(t *testing.T, edges, method string) engine.Result {
	t.Helper()
	g, s := testkit.Parse(t, edges), settingsFor(method, 1)
	result, repeats := mustDetect(t, g, s), engine.NewRepeats(g, s)
	for repeats.Runs() < 20 {
		if err := repeats.Step(t.Context()); err != nil {
			t.Fatal(err)
		}
	}
	repeats.Judge(&result)
	return result
}

func TestANodeBetweenTwoCommunitiesIsTheLeastSure(t *testing.T) {
	for _, method := range []string{"louvain", "greedy"} {
		r := judged(t, twoCliquesAndAGoBetween, method)
		b, x := slices.Index(r.Names, "b"), slices.Index(r.Names, "x")
		if r.Confidence[x] != slices.Min(r.Confidence) || r.Confidence[x] >= r.Confidence[b] {
			t.Errorf("%s: the confidence of %v is %.2f", method, r.Names, r.Confidence)
		}
		if r.Second[x] != 1-r.Membership[x] || r.Second[b] != -1 {
			t.Errorf("%s: in %v the second best are %v", method, r.Membership, r.Second)
		}
	}
}

func TestASecondBestIsACommunityOfTheCover(t *testing.T) {
	r := judged(t, twoCliquesAndAGoBetween, "clique-percolation")
	// Nodes in no community have the clique that they touch, and are nobody's second best.
	if want := []int32{-1, -1, -1, -1, -1, -1, -1, -1, r.Second[8], 0, 1}; !slices.Equal(r.Second, want) || r.Second[8] < 0 {
		t.Errorf("the second best of %v are %v", r.Names, r.Second)
	}
}
