package measure

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/internal/testkit"
)

// Node d sides with each triangle in three runs of five, which a threshold of
// one half would take for one community.
func TestWaveringNode(t *testing.T) {
	g := testkit.Parse(t, "a b; a c; b c; c d; d e; e f; e g; f g; c e; h")
	for everyPair, want := range map[bool]string{
		true:  "[0.867 0.867 0.867 0.6 1 1 1 1]",
		false: "[1 1 0.867 0.6 1 1 1 1]",
	} {
		c := NewCoAssignment(g, everyPair)
		for _, run := range []string{"00001112", "00001112", "00011112", "00011112", "00000002"} {
			c.Add(digits(run))
		}
		if share, counted := c.Share(0, 3); counted != everyPair || everyPair && share != 0.6 {
			t.Errorf("a and d share %v, counted %v", share, counted)
		}
		consensus := c.Consensus()
		if !slices.Equal(consensus, digits("00001112")) {
			t.Fatalf("consensus is %v", consensus)
		}
		if got := fmt.Sprintf("%.3v", c.Confidence(consensus)); got != want {
			t.Errorf("confidence is %s, want %s", got, want)
		}
	}
}

func TestUnanimousRunsAreTheirOwnConsensus(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 30)
		p, c := testkit.Partition(t, g.Nodes()), NewCoAssignment(g, rapid.Bool().Draw(t, "every pair"))
		c.Add(p)
		c.Add(p.Canonical())
		consensus := c.Consensus()
		for e := range g.EachEdge {
			if (p[e.From] == p[e.To]) != (consensus[e.From] == consensus[e.To]) {
				t.Fatalf("consensus %v differs on %v", consensus, e)
			}
		}
		if lowest := slices.Min(c.Confidence(consensus)); lowest != 1 {
			t.Fatalf("a node has confidence %v", lowest)
		}
	})
}
