package main

import (
	"slices"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/graph"
)

func TestConstraintsGoIntoASavedRun(t *testing.T) {
	pins := tempFile(t, "pins.csv", "node,team\nc,Bridge\nd,Bridge\n")
	saved := call(t, triangles, "detect", "-", "--communities=3", "--min-size=2", "--pin", pins, "--format=run")
	result := parsed[engine.Result](t, call(t, saved.out, "detect", "-"))
	if !slices.Equal(result.Membership, graph.Partition{0, 0, 1, 1, 2, 2}) || !slices.Equal(result.Labels, []string{"", "Bridge", ""}) {
		t.Errorf("the saved run gives %v, with the labels %q", result.Membership, result.Labels)
	}
	freed := parsed[engine.Result](t, call(t, saved.out, "detect", "-", "--communities=0", "--pin="))
	if freed.Communities != 2 {
		t.Errorf("without its constraints it has %d communities", freed.Communities)
	}
}

func TestASavedRunIsSearchedOn(t *testing.T) {
	first := call(t, triangles, "detect", "-", "--method=greedy", "--generations=1", "--format=run")
	path := tempFile(t, "run.json", first.out)
	before := parsed[engine.Result](t, call(t, "", "detect", path))
	start := parsed[engine.Result](t, call(t, "", "detect", path, "--start", path, "--generations=0"))
	after := parsed[engine.Result](t, call(t, "", "detect", path, "--start", path))
	if !slices.Equal(start.Membership, before.Membership) || after.Method != "memetic" || after.Modularity <= before.Modularity {
		t.Errorf("from %v, %s began at %v and reached %v", before.Membership, after.Method, start.Membership, after.Membership)
	}
}

func TestExportsNameCommunitiesAfterTheStart(t *testing.T) {
	start := tempFile(t, "march.csv", "id,community\na,Left\nb,Left\nc,Right\nd,Right\ne,Right\n")
	table := call(t, triangles, "detect", "-", "--start", start, "--format=csv")
	for _, row := range strings.Fields(table.out)[1:] {
		if strings.Contains(row, "Left") != (row < "d") || strings.Contains(row, "Right") != (row > "d") {
			t.Errorf("a row is %q", row)
		}
	}
	if !strings.Contains(table.err, "1 node that the start lacks") {
		t.Errorf("the notes are %q", table.err)
	}
}

func TestSteeringIsRefusedAndNeverIgnored(t *testing.T) {
	pins := tempFile(t, "pins.txt", "a 1\nb 2\nc 3\n")
	call(t, triangles, "detect", "-", "--method=leiden", "--pin", pins).refused(t, 2, "leiden cannot honour pin")
	call(t, triangles, "detect", "-", "--objective=auto", "--communities=2").refused(t, 2, "cannot honour communities")
	call(t, triangles, "detect", "-", "--communities=2", "--pin", pins).refused(t, 1, "pin has 3 labels")
	call(t, triangles, "detect", "-", "--start=march").refused(t, 1, `--start "march" is neither a file nor an attribute`)
}
