package story

import (
	"maps"
	"strings"
	"testing"

	"larkspur/engine/internal/search"
	"larkspur/internal/testkit"
)

func TestCaptionAndFiguresComeFromTheFacts(t *testing.T) {
	phase := Phase("move", "A move", "{node}: {one|gene|genes}, {two|gene|genes}, {q}, {zero}, {f}, {round}, {tiny}, {share}.", Facts{
		"node": "{q}", "one": 1, "two": 2, "q": 0.41978, "zero": -1e-17, "unused": 9,
		"f": Amount(-1.23456), "round": Amount(100), "tiny": Amount(1.2345e-30), "share": Percent(0.5),
	})
	if want := "{q}: 1 gene, 2 genes, 0.4198, 0.0000, -1.235, 100, 1.23e-30, 50%."; phase.Caption != want {
		t.Errorf("caption = %q, want %q", phase.Caption, want)
	}
	want := map[string]float64{
		"one": 1, "two": 2, "q": 0.41978, "zero": -1e-17, "f": -1.23456, "round": 100, "tiny": 1.2345e-30, "share": 50,
	}
	if !maps.Equal(phase.Figures, want) {
		t.Errorf("figures = %v, want %v", phase.Figures, want)
	}
}

func TestListsOfNodesStayShort(t *testing.T) {
	teller := New(search.Problem{Graph: testkit.Parse(t, "a b; c d; e f; g "+strings.Repeat("ż", 99))})
	for want, nodes := range map[string][]int32{
		"no node":                               nil,
		"nodes a and b":                         {0, 1},
		"nodes a, b, c, d, e and f":             {0, 1, 2, 3, 4, 5},
		"nodes a, b, c, d, e and 2 more":        {0, 1, 2, 3, 4, 5, 6},
		"node " + strings.Repeat("ż", 39) + "…": {7},
	} {
		if got := teller.Nodes(nodes); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
