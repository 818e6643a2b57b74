package main

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func TestCompareListsTheNodesThatMoved(t *testing.T) {
	before := tempFile(t, "before.csv", "node,team\na,red\nb,red\nc,blue\nd,blue\ne,blue\nf,blue\ngone,red\n")
	for _, format := range []string{"json", "csv", "run"} {
		after := call(t, triangles+"f new\n", "detect", "-", "--format", format).out
		outcome := call(t, after, "compare", before, "-")
		got := parsed[comparison](t, outcome)
		if len(got.Moved) != 1 || got.Moved[0].Node != "c" || got.Moved[0].From != "blue" || got.Nodes != 6 ||
			!slices.Equal(got.OnlyA, []string{"gone"}) || !slices.Equal(got.OnlyB, []string{"new"}) {
			t.Errorf("%s: %+v", format, got)
		}
		// The value is scikit-learn's.
		if math.Abs(got.Scores["ami"]-0.355245) > 1e-6 || !strings.Contains(outcome.err, "1 of A and 1 of B") {
			t.Errorf("%s: scores %v, notes %q", format, got.Scores, outcome.err)
		}
	}
}

func TestCompareIgnoresTheNamesOfCommunities(t *testing.T) {
	got := parsed[comparison](t, call(t, "a 1\nb 1\nc 2\n", "compare", "-", tempFile(t, "b.txt", "c x\nb y\na y\n")))
	if got.Scores["ami"] != 1 || len(got.Moved) != 0 || got.Communities != [2]int{2, 2} {
		t.Errorf("%+v", got)
	}
}

func TestCompareRefusesWhatIsNoPairOfPartitions(t *testing.T) {
	a := tempFile(t, "a.txt", "a 1\nb 1\nc 2\n")
	call(t, "", "compare", a).refused(t, exitWrongCall, "name two files, not 1")
	call(t, "p 1\nq 2\n", "compare", a, "-").refused(t, exitRefused, `A has names such as "a", and B such as "p"`)
	call(t, "a 1\nb 1\na 2\n", "compare", a, "-").refused(t, exitRefused, `standard input: node "a" is in both "1" and "2"`)
	call(t, "", "compare", a, a+".missing").refused(t, exitRefused, "a.txt.missing")
}
