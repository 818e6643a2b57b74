package main

import (
	"math"
	"path/filepath"
	"strings"
	"testing"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestRunsAreScoredByWhatWasKnownAtTheTime(t *testing.T) {
	b := bench{folder: t.TempDir()}
	n, err := b.prepare("example", testkit.Parse(t, "A B; A C; B C; B D; D E"))
	if err != nil {
		t.Fatal(err)
	}
	r := run{Points: []point{
		{Seconds: 1, Membership: graph.Partition{0, 0, 0, 0, 0}},
		{Seconds: 3, Membership: graph.Partition{0, 0, 0, 1, 1}}, // 4/5 − (7² + 3²)/10²
	}}
	if err := r.score(n, true); err != nil {
		t.Fatal(err)
	}
	if !math.IsInf(r.at(0.5), -1) || r.at(2) != 0 || math.Abs(r.at(3)-0.22) > 1e-12 || r.reaches(0.1) != 3 {
		t.Errorf("Q at 0.5, 2 and 3 s is %v, %v and %v", r.at(0.5), r.at(2), r.at(3))
	}
	torn := run{Points: []point{{Membership: graph.Partition{0, 1, 1, 1, 0}}}}
	if torn.score(n, true) == nil {
		t.Error("a community that is not connected passed")
	}
}

func TestKeptPartitionsBeatTheRecords(t *testing.T) {
	paths, _ := filepath.Glob("../../docs/records/*.txt.gz")
	if len(paths) == 0 {
		t.Fatal("no partitions are kept")
	}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".txt.gz")
		claimed, membership, err := readKept(path)
		if err != nil {
			t.Fatal(err)
		}
		q, record := testkit.Network(t, name).Modularity(membership, 1), testkit.Record(t, name)
		if math.Abs(q-claimed) > 1e-9 || q <= record+rounding {
			t.Errorf("%s has Q = %.9f, claims %.9f, and should beat %.6f", name, q, claimed, record)
		}
	}
}
