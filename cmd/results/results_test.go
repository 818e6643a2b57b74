package main

import (
	"errors"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/internal/testkit"
)

func TestAVerdictNeedsTheWholeInterval(t *testing.T) {
	// Student's t for three runs is 4.303, so a deviation of 0.01 gives a margin of 0.025.
	for _, c := range []struct {
		ours sample
		want verdict
	}{
		{sample{values: []float64{.52, .53, .54}}, holds},
		{sample{values: []float64{.51, .52, .53}}, undecided},
		{sample{values: []float64{.47, .48, .49}}, undecided},
		{sample{values: []float64{.46, .47, .48}}, fails},
		{sample{values: []float64{.9, .9}}, undecided},
		{sample{values: []float64{.9, .9, .9}, from: []*series{{jobs: make([]int, 50)}}}, undecided},
		{sample{values: []float64{.9}, exact: true}, holds},
		{sample{}, undecided},
	} {
		if got := reaches("", c.ours, 0.5, 0); got.verdict != c.want {
			t.Errorf("%v: %v%s, want %v", c.ours.values, got.verdict, got.text, c.want)
		}
	}
}

func TestAClaimHasOneVerdict(t *testing.T) {
	yes, no, open := comparison{verdict: holds}, comparison{verdict: fails}, comparison{verdict: undecided}
	for want, claims := range map[verdict][]claim{
		holds:     {every("", yes, yes), most("", 3, yes, yes, no), eitherWay("", yes, yes)},
		undecided: {every("", yes, open), most("", 7, yes, no, no), eitherWay("", yes, no)},
		fails:     {every("", yes, open, no), most("", 4, no, no), eitherWay("", no, no)},
	} {
		for i, c := range claims {
			if c.verdict != want {
				t.Errorf("case %d of %q is %q", i, want, c.verdict)
			}
		}
	}
}

func TestAReasonIsGivenOnlyWhereItsExperimentSupportsIt(t *testing.T) {
	for support, want := range map[verdict]bool{holds: true, undecided: false, fails: false} {
		var p page
		failed := every("", comparison{verdict: fails}).because(comparison{text: "Too few generations.", verdict: support})
		if p.paper(paper{claims: []claim{failed}}); strings.Contains(p.String(), "Too few") != want {
			t.Errorf("where the reason is %q, the page is %s", support, p.String())
		}
	}
}

func TestExponent(t *testing.T) {
	e := exponent(sample{values: []float64{10, 20, 50, 100}}, sample{values: []float64{3, 12, 75, 300}})
	if math.Abs(e.mean-2) > 1e-9 || e.margin > 1e-9 {
		t.Errorf("the exponent is %s, want 2", e.format(9))
	}
}

func TestAKeptRunIsTakenOnlyFromTheSameRevisionAndGraph(t *testing.T) {
	folder, g, s := keptRuns(t.TempDir()), testkit.Parse(t, "a b; b c; c d"), engine.Defaults()
	s.Method = "louvain"
	made, err := keptOrNew(t.Context(), folder, g, s, 60)
	if again, againErr := keptOrNew(t.Context(), folder, g, s, 0); err != nil || againErr != nil || again.Seconds != made.Seconds {
		t.Fatalf("made %+v (%v), then found %+v (%v)", made, err, again, againErr)
	}
	if _, err := keptOrNew(t.Context(), folder, testkit.Parse(t, "a b; b c; c d 2"), s, 0); !errors.Is(err, errNotKept) {
		t.Errorf("another graph gives %v", err)
	}
	revised := describe(s.Method)
	revised.Engine++
	if key, _ := keyOf(revised, g, s); folder.find(s.Method, key).Result != nil {
		t.Error("the next revision takes this one's run")
	}
}

func TestWithoutRunsEveryClaimIsUndecided(t *testing.T) {
	if testing.Short() {
		t.Skip("makes the first graph of every experiment")
	}
	all, err := openStudies(testkit.DataPath(t, "networks"), keptRuns(t.TempDir()))
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "results.md")
	err = writePage(path, all, 600, "")
	text, _ := os.ReadFile(path)
	if page := string(text); err != nil || !strings.Contains(page, "**undecided**") || strings.Contains(page, "hold**") || strings.Contains(page, "holds**") {
		t.Errorf("%v, and the page is\n%s", err, page)
	}
}
