package format_test

import (
	"errors"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/internal/testkit"
)

// expectations returns the rows of a folder's expected.tsv, by column name.
func expectations(t *testing.T, folder string) []map[string]string {
	t.Helper()
	lines := strings.Split(strings.TrimRight(string(load(t, filepath.Join(folder, "expected.tsv"))), "\n"), "\n")
	var rows []map[string]string
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, cell := range strings.Split(line, "\t") {
			row[strings.Split(lines[0], "\t")[i]] = cell
		}
		rows = append(rows, row)
	}
	return rows
}

func load(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func checkCounts(t *testing.T, info format.Info, want map[string]string) {
	t.Helper()
	if strconv.Itoa(info.Nodes) != want["nodes"] || strconv.Itoa(info.Edges) != want["edges"] {
		t.Errorf("read %+v, want %s nodes and %s edges", info, want["nodes"], want["edges"])
	}
}

// bestModularity tries every partition of a small graph.
func bestModularity(g *graph.Graph, p graph.Partition, communities int32) float64 {
	if len(p) == g.Nodes() {
		return g.Modularity(p, 1)
	}
	best := math.Inf(-1)
	for c := range communities + 1 {
		best = max(best, bestModularity(g, append(p, c), max(communities, c+1)))
	}
	return best
}

// checkExpected reads a file of a folder, and returns nil if it is rightly refused.
func checkExpected(t *testing.T, folder string, want map[string]string) *format.Network {
	t.Helper()
	network, err := format.Read(load(t, folder+want["file"]), want["file"], format.Choices{})
	if says := want["refusal_says"]; says != "" || err != nil {
		if says == "" || err == nil || !strings.Contains(err.Error(), says) {
			t.Fatalf("got error %v, want %q", err, says)
		}
		return nil
	}
	checkCounts(t, network.Info, want)
	if weight := strconv.FormatFloat(network.Info.Weight, 'f', -1, 64); weight != want["weight"] {
		t.Errorf("weight %s, want %s", weight, want["weight"])
	}
	if _, found := network.Graph.Index(want["has_node"]); !found && want["has_node"] != "" {
		t.Errorf("%q is not among %q", want["has_node"], network.Graph.Names())
	}
	return network
}

func TestLayoutsOfRealPrograms(t *testing.T) {
	for _, want := range expectations(t, "testdata/layouts") {
		t.Run(want["file"], func(t *testing.T) { checkExpected(t, "testdata/layouts/", want) })
	}
}

func TestInputsThatBreakOtherTools(t *testing.T) {
	for _, want := range expectations(t, "testdata/inputs") {
		t.Run(want["file"], func(t *testing.T) {
			network := checkExpected(t, "testdata/inputs/", want)
			if network == nil {
				return
			}
			if q := strconv.FormatFloat(bestModularity(network.Graph, nil, 0), 'f', 6, 64); q != want["best_modularity"] {
				t.Errorf("best modularity %s, want %s", q, want["best_modularity"])
			}
		})
	}
}

// Content decides the format, so each file is also read without its name.
func TestFilesFromOtherPrograms(t *testing.T) {
	folder := testkit.DataPath(t, "formats")
	for _, want := range expectations(t, folder) {
		t.Run(want["file"], func(t *testing.T) {
			for _, name := range []string{filepath.Base(want["file"]), ""} {
				network, err := format.Read(load(t, filepath.Join(folder, want["file"])), name, format.Choices{})
				if errors.Is(err, format.ErrWorkbook) && strings.HasSuffix(want["file"], ".xlsx") {
					return // package workbook reads these
				}
				if err != nil {
					t.Fatal(err)
				}
				checkCounts(t, network.Info, want)
				t.Log(network.Info.Format, network.Reading.Summary, network.Info.Notes)
			}
		})
	}
}

func TestBenchmarkNetworks(t *testing.T) {
	for _, name := range []string{"karate", "football", "lesmis", "jazz", "gavin", "power", "polblogs"} {
		network, err := format.Read(load(t, testkit.DataPath(t, "networks", name+".txt")), name+".txt", format.Choices{})
		if err != nil {
			t.Fatal(err)
		}
		if got, want := spell(network.Graph), spell(testkit.Reference(t, name)); got != want {
			t.Errorf("%s is misread: %+v", name, network.Info)
		}
	}
}

// spell writes a graph as "a-b a-c:2.5 d", for comparison.
func spell(g *graph.Graph) string {
	var parts []string
	for e := range g.EachEdge {
		part := g.Names()[e.From] + "-" + g.Names()[e.To]
		if e.Weight != 1 {
			part += ":" + strconv.FormatFloat(e.Weight, 'g', -1, 64)
		}
		parts = append(parts, part)
	}
	for node, loop := range g.Loops() {
		if neighbours, _ := g.Neighbours(int32(node)); len(neighbours) == 0 && loop == 0 {
			parts = append(parts, g.Names()[node])
		}
	}
	return strings.Join(parts, " ")
}
