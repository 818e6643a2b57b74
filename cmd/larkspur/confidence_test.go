package main

import (
	"strings"
	"testing"

	"larkspur/engine"
)

// Two triangles share c, and f is in neither.
const bowTie = "a b\nb c\nc a\nc d\nd e\ne c\ne f\n"

func TestACoverIsScoredAndHasARowForEachMembership(t *testing.T) {
	args := []string{"detect", "-", "--method", "clique-percolation", "--set", "k=3"}
	circles := tempFile(t, "circles.tsv", "a\tx\nb\tx\nc\tx\nc\ty\nd\ty\ne\ty\n")
	if scores := parsed[engine.Result](t, call(t, bowTie, append(args, "--truth", circles)...)).Scores; scores["onmi"] != 1 || scores["f"] != 1 {
		t.Errorf("the scores are %v", scores)
	}
	if got, want := call(t, bowTie, append(args, "--format", "csv")...).out, "node,community\na,0\nb,0\nc,0\nc,1\nd,1\ne,1\nf,\n"; got != want {
		t.Errorf("the table is %q, want %q", got, want)
	}
}

func TestConfidenceIsGivenOnRequest(t *testing.T) {
	got := call(t, triangles, "detect", "-", "--confidence", "--format", "csv").out
	if !strings.HasPrefix(got, "node,community,confidence,second_community\na,0,1,\nb,0,1,\nc,0,1,1\n") {
		t.Errorf("the table is %q", got)
	}
	call(t, triangles, "detect", "-", "--confidence=0").refused(t, 2, "confidence must be a whole number from 1 to 1000")
}
