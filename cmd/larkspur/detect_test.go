package main

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/graph"
)

func TestDetectPrintsTheContractsResult(t *testing.T) {
	got := call(t, "", "detect", tempFile(t, "edges.txt", triangles), "--method", "greedy")
	want := `{"version":1,"method":"greedy","engine":1,"seed":1,"options":{},"objective":"modularity","resolution":1,"generations":4,"nodes":6,"edges":7,` +
		`"modularity":0.3571428571428571,"score":0.3571428571428571,"communities":2,"names":["a","b","c","d","e","f"],"membership":[0,0,0,1,1,1]}` + "\n"
	if got.code != 0 || got.out != want {
		t.Errorf("got %+v\nwant %s", got, want)
	}
}

func TestEqualRunsPrintEqualBytes(t *testing.T) {
	file := tempFile(t, "edges.txt", triangles)
	rows := strings.SplitAfter(triangles, "\n")
	slices.Reverse(rows)
	for _, format := range outputNames() {
		want := call(t, "", "detect", "--seed", "7", "--format", format, "--threads", "1", file)
		got := call(t, strings.Join(rows, ""), "detect", "-", "--seed=7", "--format="+format, "--threads=3")
		if want.code != 0 || want.out == "" || got.out != want.out {
			t.Errorf("%s: %+v, and then %+v", format, want, got)
		}
	}
}

func TestKaratesOptimumAgainstItsFactions(t *testing.T) {
	result := parsed[engine.Result](t, call(t, "", "detect", "--sample", "karate", "--truth", "faction"))
	result.Scores["q"] = result.Modularity
	for name, want := range map[string]float64{
		"q": 0.419790, "nmi": 0.687263, "ari": 0.541357, "vi": 0.629254, "fvic": 0.676471, "purity": 1,
	} {
		if math.Abs(result.Scores[name]-want) > 1e-6 {
			t.Errorf("%s = %v, want %v", name, result.Scores[name], want)
		}
	}
}

func TestTruthFromAFileOrASecondTable(t *testing.T) {
	const groups = "a,x\nb,x\nc,x\nd,y\ne,y\nstranger,y\n"
	for _, flags := range [][]string{
		{"--truth", tempFile(t, "groups.csv", groups)},
		{"--truth", "side", "--attributes", tempFile(t, "nodes.csv", "id,side\n"+groups)},
	} {
		got := call(t, triangles, append([]string{"detect", "-"}, flags...)...)
		if parsed[engine.Result](t, got).Scores["nmi"] != 1 || !strings.Contains(got.err, `in no known group (such as "f")`) {
			t.Errorf("%v: %+v", flags, got)
		}
	}
}

func TestRefusalsExitWith1(t *testing.T) {
	call(t, "", "detect", "absent.csv").refused(t, 1, "absent.csv: no such file")
	call(t, "", "info", t.TempDir()).refused(t, 1, "is a directory")
	call(t, "", "detect", "-").refused(t, 1, "standard input: ")
	call(t, "a b 1\nb c x\n", "detect", "-").refused(t, 1, "line 2")
	call(t, "", "detect", "--sample=karate", "--truth=belt").refused(t, 1, `which have "faction"`)
	call(t, "x 1\ny 2\n", "detect", "--sample=karate", "--truth=-").refused(t, 1, "no node of the known groups")
	call(t, "", "detect", "--sample=as-22july06", "--method=gals", "--set=population=100000").refused(t, 1, "would fit")
}

// interruptAfter is Ctrl-C once the engine has begun so many generations.
type interruptAfter struct {
	context.Context
	cancel func()
	steps  int
}

func (i *interruptAfter) Done() <-chan struct{} {
	if i.steps--; i.steps < 0 {
		i.cancel()
	}
	return i.Context.Done()
}

func interruptedConsole(t *testing.T, generations int) console {
	return console{interruptible: func() (context.Context, context.CancelFunc) {
		ctx, cancel := context.WithCancel(t.Context())
		return &interruptAfter{ctx, cancel, generations}, cancel
	}}
}

func TestAnInterruptedRunPrintsItsBestAndCanBeRepeated(t *testing.T) {
	run := []string{"detect", "--sample=football", "--method=gals"}
	got := callOn(t, interruptedConsole(t, 3), "", run...)
	want := call(t, "", append(run, "--generations=3")...)
	if got.code != 0 || got.out != want.out || !strings.Contains(got.err, "--generations 3 repeats it") {
		t.Errorf("got %+v\nwant %+v", got, want)
	}
}

func TestAWarningPrecedesARunOfHours(t *testing.T) {
	got := callOn(t, interruptedConsole(t, 0), "", "detect", "--sample=as-22july06", "--method=girvan-newman")
	if parsed[engine.Result](t, got).Generations != 0 || !strings.Contains(got.err, "warning: girvan-newman may take") {
		t.Errorf("errors %q", got.err)
	}
}

func TestProgressShowsOnATerminalAlone(t *testing.T) {
	run := []string{"detect", "--sample=karate", "--method=greedy"}
	piped, shown := call(t, "", run...), callOn(t, console{columns: 30}, "", run...)
	if strings.Contains(piped.err, "\r") || piped.out != shown.out {
		t.Errorf("through a pipe: %+v", piped)
	}
	blank := "\r" + strings.Repeat(" ", 29) + "\r"
	if !strings.Contains(shown.err, "\rgreedy: generation 0, Q = -0.\r") || !strings.HasSuffix(shown.err, blank) {
		t.Errorf("on a terminal: %q", shown.err)
	}
}

func TestMessagesCannotCommandTheTerminal(t *testing.T) {
	call(t, "", "info", "\x1b[2Jabsent").refused(t, 1, "\ufffd[2Jabsent")
}

func TestHistoryHasARowForEachGeneration(t *testing.T) {
	run := []string{"detect", "--sample=dolphins", "--method=gals", "--generations=5"}
	rows := strings.Fields(call(t, "", append(run, "--format=history")...).out)
	var generation int
	var best, mean, worst float64
	_, err := fmt.Sscanf(rows[len(rows)-1], "%d,%g,%g,%g", &generation, &best, &mean, &worst)
	want := parsed[engine.Result](t, call(t, "", run...)).Modularity
	if err != nil || len(rows) != 7 || generation != 5 || math.Abs(best-want) > 1e-12 || mean >= best || worst >= mean {
		t.Errorf("rows %q, want a best Q of %v", rows, want)
	}
}

func TestASavedRunRepeatsUnlessFlagsOverruleIt(t *testing.T) {
	run := []string{"detect", "--sample=karate", "--method=gals", "--seed=5", "--set=children=9", "--resolution=2", "--truth=faction"}
	saved := callOn(t, interruptedConsole(t, 2), "", append(run, "--format=run")...).out
	if got, want := call(t, saved, "detect", "-"), call(t, "", append(run, "--generations=2")...); got.out != want.out {
		t.Errorf("got %+v\nwant %+v", got, want)
	}
	other := parsed[engine.Result](t, call(t, saved, "detect", "-", "--method=greedy"))
	if other.Resolution != 2 || len(other.Options) != 0 || other.Generations <= 2 {
		t.Errorf("with another method: %+v", other)
	}
}

func TestTheMembershipTableComesWithASummary(t *testing.T) {
	got := call(t, "=1+1,__proto__\n", "detect", "-", "--format=csv", "--method=greedy")
	if got.out != "node,community\n'=1+1,0\n__proto__,0\n" || !strings.Contains(got.err, "modularity 0.000000, communities 1") {
		t.Errorf("got %+v", got)
	}
}

func TestWeightsAreReadUnlessIgnored(t *testing.T) {
	const square = "a b 1\nb c 9\nc d 1\nd a 9\n"
	weighted := parsed[engine.Result](t, call(t, square, "detect", "-"))
	plain := parsed[engine.Result](t, call(t, square, "detect", "-", "--weight", "none"))
	if !slices.Equal(weighted.Membership, graph.Partition{0, 1, 1, 0}) || plain.Modularity != 0 {
		t.Errorf("with weights %+v, without %+v", weighted, plain)
	}
}

func TestASavedRunRepeatsItsObjectiveOrTakesAnother(t *testing.T) {
	saved := call(t, triangles, "detect", "-", "--objective=cpm", "--density=0.25", "--format=run").out
	// Each triangle holds three edges and three pairs.
	if again := parsed[engine.Result](t, call(t, saved, "detect", "-")); again.Objective != "cpm" || again.Score != 4.5 {
		t.Errorf("the saved run gives %+v", again)
	}
	saved = call(t, triangles, "detect", "-", "--method=greedy", "--resolution=2", "--format=run").out
	if other := parsed[engine.Result](t, call(t, saved, "detect", "-", "--objective=flow")); other.Method != "memetic" {
		t.Errorf("another objective gives %+v", other)
	}
}

func TestTheVerdictGoesToStandardErrorOnRequest(t *testing.T) {
	random := call(t, "", "generate", "random", "--set", "nodes=200").out
	for flags, wanted := range map[string]bool{"--seed=1": false, "--chance": true, "--objective=auto": true} {
		o := call(t, random, "detect", "-", "--generations=3", flags)
		result := parsed[engine.Result](t, o)
		if strings.Contains(o.err, "No more structure than chance") != wanted || (result.Chance != nil) != wanted {
			t.Errorf("%s: the verdict is %v, and standard error has %q", flags, result.Chance, o.err)
		}
	}
}
