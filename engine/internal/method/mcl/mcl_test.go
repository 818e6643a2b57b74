package mcl

import (
	"bytes"
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/graph/measure"
	"larkspur/internal/option"
	"larkspur/internal/testkit"
)

func start(g *graph.Graph, inflation, prune float64) *Search {
	return newSearch(search.Problem{
		Graph: g, Resolution: 1, Options: option.Values{"inflation": inflation, "prune": prune},
		Interrupted: func() bool { return false },
	}).(*Search)
}

func finish(s *Search) graph.Partition {
	for !s.Converged() && s.Err() == nil {
		s.Step()
	}
	p, _ := s.Best()
	return p
}

// vanDongen runs the program mcl, on one thread.
func vanDongen(tb testing.TB, g *graph.Graph, inflation float64) (graph.Partition, *exec.Cmd) {
	tb.Helper()
	if _, err := exec.LookPath("mcl"); err != nil {
		tb.Skip("the program mcl is not installed")
	}
	var edges bytes.Buffer
	for e := range g.EachEdge {
		fmt.Fprintf(&edges, "%d\t%d\t%v\n", e.From, e.To, e.Weight)
	}
	program := exec.CommandContext(tb.Context(), "mcl", "-", "--abc", "-I", fmt.Sprint(inflation), "-o", "-")
	program.Stdin = &edges
	clusters, err := program.Output()
	if err != nil {
		tb.Fatal(err)
	}
	return testkit.Cover(tb, string(clusters)).Partition(g.Nodes()), program
}

func TestAgreesWithVanDongensProgram(t *testing.T) {
	if testing.Short() {
		t.Skip("takes seconds")
	}
	for _, c := range []struct {
		network   string
		inflation float64
	}{{"karate", 2}, {"lesmis", 2}, {"football", 3}, {"gavin", 2}, {"gavin", 1.5}, {"yeast-krogan-core", 2}} {
		g := testkit.Network(t, c.network)
		theirs, _ := vanDongen(t, g, c.inflation)
		if ami := measure.AMI(finish(start(g, c.inflation, 1e-4)), theirs); ami < 0.97 {
			t.Errorf("%s at inflation %v: AMI = %.4f", c.network, c.inflation, ami)
		}
	}
}

func TestAFullMatrixIsRefusedWithAPruneThatFits(t *testing.T) {
	var star strings.Builder
	for leaf := range 60 {
		fmt.Fprintf(&star, "hub %d;", leaf)
	}
	g := testkit.Parse(t, star.String())
	s := start(g, 2, 1e-4)
	s.limit = 1000
	finish(s)
	advice := regexp.MustCompile(`prune=(\S+) would fit`).FindStringSubmatch(fmt.Sprint(s.Err()))
	if advice == nil {
		t.Fatalf("the error is %v", s.Err())
	}
	prune, _ := strconv.ParseFloat(advice[1], 64)
	s = start(g, 2, prune)
	s.limit = 1000
	if p := finish(s); s.Err() != nil || p.Communities() != 1 {
		t.Errorf("with %s: %d communities, and the error %v", advice[0], p.Communities(), s.Err())
	}
}

// BenchmarkBesideVanDongensProgram reports processor times. The program's includes reading the edges.
func BenchmarkBesideVanDongensProgram(b *testing.B) {
	for _, network := range []string{"gavin", "yeast-collins", "email", "polblogs", "power", "pgp", "facebook", "as-22july06"} {
		b.Run(network, func(b *testing.B) {
			g := testkit.Network(b, network)
			theirs, program := vanDongen(b, g, 2)
			var ours graph.Partition
			testkit.ReportProcessorTime(b, func() { ours = finish(start(g, 2, 1e-4)) })
			b.ReportMetric((program.ProcessState.UserTime() + program.ProcessState.SystemTime()).Seconds(), "their-cpu-s")
			b.ReportMetric(measure.AMI(ours, theirs), "AMI")
		})
	}
}
