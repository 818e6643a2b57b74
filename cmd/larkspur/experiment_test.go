package main

import (
	"context"
	"strings"
	"testing"

	"larkspur/engine/experiment"
)

func TestExperimentOnOwnFiles(t *testing.T) {
	network, truth := tempFile(t, "net.txt", triangles), tempFile(t, "groups.txt", "a x\nb x\nc x\nc y\nd y\ne y\n")
	r := parsed[experiment.Report](t, call(t, "", "experiment", "jia-complexes", "--size", "paper", "--supply", "gavin="+network,
		"--truth", "gavin="+truth, "--method", "leiden", "--runs", "2", "--format", "json"))
	if len(r.Rows) != 2 || r.Rows[0]["f"] != 1.0 || r.Rows[1]["f"] != 0.5 || r.Rows[0]["runs"] != 2.0 {
		t.Errorf("rows are %v", r.Rows)
	}
	nodes := call(t, triangles, "experiment", "stability", "-", "--format", "nodes")
	if !strings.HasPrefix(nodes.out, "node,community,confidence\na,0,1\n") || !strings.Contains(nodes.err, "random graphs") {
		t.Errorf("%+v", nodes)
	}
}

func TestExperimentRepeatsOnAnyNumberOfThreads(t *testing.T) {
	line := "experiment accuracy --method leiden --network planted --values 7,8 --runs 9 --format csv --threads "
	one, four := call(t, "", strings.Fields(line+"1")...), call(t, "", strings.Fields(line+"4")...)
	if one != four || strings.Count(one.out, "\n") != 3 {
		t.Errorf("one thread: %+v\nfour: %+v", one, four)
	}
}

func TestExperimentAsText(t *testing.T) {
	o := call(t, "", strings.Fields("experiment compare --method greedy --network karate --runs 2")...)
	if !strings.Contains(strings.Join(strings.Fields(o.out), " "), "karate greedy 2 0.3807 ±0.0000 0.3807 0.3807 Chang") {
		t.Errorf("%+v", o)
	}
}

func TestInterruptedExperimentSaysHowFarItCame(t *testing.T) {
	interrupted := console{interruptible: func() (context.Context, context.CancelFunc) {
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		return ctx, cancel
	}}
	o := callOn(t, interrupted, "", "experiment", "overview", "--format", "json")
	if r := parsed[experiment.Report](t, o); r.Done != 0 || !strings.Contains(o.err, "Interrupted after 0 of") {
		t.Errorf("%+v", o)
	}
}

func TestExperimentRefusesWrongCalls(t *testing.T) {
	for line, message := range map[string]string{
		"":                             "name a kind of experiment (compare, accuracy,",
		"compare --format nodes":       "--format must be one of text, csv, json,",
		"compare --threads -1":         "threads must be",
		"compare --supply judo=x":      "NAME is one of karate",
		"compare --truth x":            "--truth is for networks in files",
		"accuracy --values 1,two":      `not "two"`,
		"accuracy --values 17":         "zout is 17",
		"shi-stability --size paper":   "email is not built in",
		"stability --set timing=false": `no option "timing"`,
	} {
		call(t, "", strings.Fields("experiment "+line)...).refused(t, 2, message)
	}
	call(t, "", "experiment", "compare", "absent.txt").refused(t, 1, "absent.txt")
}
