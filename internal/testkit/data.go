// Package testkit gives tests and benchmarks their graphs.
package testkit

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"larkspur/graph"
	"larkspur/graph/sample"
)

// DataPath returns a path in the folder that LARKSPUR_DATA names, and skips
// the test where that is not set.
func DataPath(tb testing.TB, parts ...string) string {
	tb.Helper()
	root := os.Getenv("LARKSPUR_DATA")
	if root == "" {
		tb.Skip("LARKSPUR_DATA is not set, so the benchmark networks are not at hand")
	}
	return filepath.Join(append([]string{root}, parts...)...)
}

// Network returns a benchmark network by name, such as "email". The small
// samples need no LARKSPUR_DATA. No reader takes part, so that tests of methods
// do not depend on them.
func Network(tb testing.TB, name string) *graph.Graph {
	tb.Helper()
	if file, small := sample.Data(name); small {
		return parseSample(tb, file)
	}
	return Reference(tb, name)
}

// Reference returns a network from its file in LARKSPUR_DATA.
func Reference(tb testing.TB, name string) *graph.Graph {
	tb.Helper()
	path := DataPath(tb, "networks", name+".txt")
	if _, err := os.Stat(path); err != nil {
		path += ".gz"
	}
	return Parse(tb, readText(tb, path))
}

// Record returns the highest modularity seen on a benchmark network, to six places.
func Record(tb testing.TB, name string) float64 {
	tb.Helper()
	if best, small := bestOfSamples[name]; small {
		return best
	}
	for line := range strings.Lines(readText(tb, DataPath(tb, "networks", "records.tsv"))) {
		if cells := strings.Split(line, "\t"); cells[0] == name {
			return number(tb, cells[1])
		}
	}
	tb.Fatalf("no record for %s", name)
	return 0
}

// Parse builds a graph from lines of "node", "from to" or "from to weight".
// A semicolon also ends a line.
func Parse(tb testing.TB, text string) *graph.Graph {
	tb.Helper()
	var builder graph.Builder
	for line := range strings.Lines(strings.ReplaceAll(text, ";", "\n")) {
		switch cells := strings.Fields(line); len(cells) {
		case 0:
		case 1:
			builder.AddNode(cells[0])
		case 2:
			builder.AddEdge(cells[0], cells[1], 1)
		default:
			builder.AddEdge(cells[0], cells[1], number(tb, cells[2]))
		}
	}
	g, err := builder.Build()
	must(tb, err)
	return g
}

func readText(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(path)
	must(tb, err)
	if strings.HasSuffix(path, ".gz") {
		data = gunzip(tb, data)
	}
	return string(data)
}

func gunzip(tb testing.TB, packed []byte) []byte {
	tb.Helper()
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	must(tb, err)
	data, err := io.ReadAll(reader)
	must(tb, err)
	return data
}

func number(tb testing.TB, text string) float64 {
	tb.Helper()
	x, err := strconv.ParseFloat(text, 64)
	must(tb, err)
	return x
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}
