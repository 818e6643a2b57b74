package main

import (
	"strings"
	"testing"

	"larkspur/engine"
)

func TestGeneratedNetworkComesWithItsGroups(t *testing.T) {
	for format, truth := range map[string]string{"edges": tempFile(t, "groups.csv", ""), "node-link": "group"} {
		args := []string{"generate", "planted", "--set", "zout=2", "--seed", "3", "--format", format}
		if format == "edges" {
			args = append(args, "--truth", truth)
		}
		network := call(t, "", args...)
		result := parsed[engine.Result](t, call(t, network.out, "detect", "-", "--method", "leiden", "--truth", truth))
		if result.Nodes != 128 || result.Communities != 4 || result.Scores["fvic"] != 1 {
			t.Errorf("%s: %+v", format, result)
		}
	}
	if call(t, "", "generate", "lfr") != call(t, "", "generate", "lfr", "--seed", "1") ||
		call(t, "", "generate", "lfr").out == call(t, "", "generate", "lfr", "--seed", "2").out {
		t.Error("the seed does not decide the network")
	}
}

func TestGenerateRefusesWrongCalls(t *testing.T) {
	for line, message := range map[string]string{
		"":                      "model must be one of planted",
		"planted --set zout=17": "more than the degree",
		"ring --seed x":         "seed must be a whole number",
		"ring --format clu":     "--format must be one of edges",
		"ring --truth -":        "--truth needs a file",
	} {
		call(t, "", strings.Fields("generate "+line)...).refused(t, 2, message)
	}
}
