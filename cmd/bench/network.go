package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format"
)

// network is a graph as every tool gets it: the same edges between numbered nodes.
type network struct {
	name   string
	graph  *graph.Graph
	edges  []graph.Edge
	file   string
	value  func(graph.Partition) float64
	record float64 // NaN where none is listed
}

func dataPath(file string) string { return filepath.Join(os.Getenv("LARKSPUR_DATA"), "networks", file) }

func (b *bench) load(name string) (*network, error) { return b.loadAs(name, format.Choices{}) }

func (b *bench) loadAs(name string, choices format.Choices) (*network, error) {
	if os.Getenv("LARKSPUR_DATA") == "" {
		return nil, errors.New("set LARKSPUR_DATA to the folder that holds networks/")
	}
	data, err := os.ReadFile(dataPath(name + ".txt"))
	if err != nil {
		if data, err = os.ReadFile(dataPath(name + ".txt.gz")); err != nil {
			return nil, fmt.Errorf("%s has neither %s.txt nor %[2]s.txt.gz", dataPath(""), name)
		}
	}
	read, err := format.Read(data, name+".txt", choices)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	n, err := b.prepare(name, read.Graph)
	if err != nil {
		return nil, err
	}
	records, _ := os.ReadFile(dataPath("records.tsv")) // records are optional
	for line := range strings.Lines(string(records)) {
		if cells := strings.Fields(line); len(cells) > 1 && cells[0] == name && n.graph.Plain() {
			n.record, err = strconv.ParseFloat(cells[1], 64)
		}
	}
	return n, err
}

// prepare writes a graph's edge list. A node without edges has a line to itself,
// and two-mode edges run from the first mode.
func (b *bench) prepare(name string, g *graph.Graph) (*network, error) {
	n := &network{
		name: name, graph: g, edges: slices.Collect(g.EachEdge), file: filepath.Join(b.folder, filepath.Base(name)+".txt"), record: math.NaN(),
	}
	if n.value = n.modularity; !g.Plain() {
		n.value = graph.NewScorer(g, 1).Modularity // no search uses it, and a test holds it to leidenalg
	}
	var text []byte
	for _, e := range n.edges {
		if g.Modes() != nil && g.Modes()[e.From] == 1 {
			e.From, e.To = e.To, e.From
		}
		text = fmt.Appendf(text, "%d\t%d\t%g\n", e.From, e.To, e.Weight)
	}
	for node, degree := range g.Degrees() {
		if degree == 0 {
			text = fmt.Appendf(text, "%d\n", node)
		}
	}
	return n, os.WriteFile(n.file, text, 0o600)
}

// modularity computes Q from the list of edges, with none of the code that is measured.
func (n *network) modularity(membership graph.Partition) float64 {
	total, inside, degrees := 0.0, 0.0, make([]float64, len(membership))
	for _, e := range n.edges {
		a, b := membership[e.From], membership[e.To]
		total += e.Weight
		degrees[a] += e.Weight
		degrees[b] += e.Weight
		if a == b {
			inside += e.Weight
		}
	}
	q := inside / total
	for _, degree := range degrees {
		q -= degree * degree / (4 * total * total)
	}
	return q
}

// connected reports whether every community is.
func (n *network) connected(membership graph.Partition) bool {
	parent, pieces := graph.Singletons(len(membership)), len(membership)
	root := func(node int32) int32 {
		for parent[node] != node {
			parent[node] = parent[parent[node]]
			node = parent[node]
		}
		return node
	}
	for _, e := range n.edges {
		if a, b := root(e.From), root(e.To); a != b && membership[e.From] == membership[e.To] {
			parent[a] = b
			pieces--
		}
	}
	return pieces == membership.Communities()
}
