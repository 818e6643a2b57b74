// Package generate makes benchmark graphs whose groups are known. A model, its
// options and a seed fix the graph, on every processor.
package generate

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
	"larkspur/internal/option"
	"larkspur/internal/shuffle"
)

const maxNodes, maxEdges = 1_000_000, 10_000_000

// Model describes a kind of graph and its options.
type Model struct {
	Name    string          `json:"name"`
	Title   string          `json:"title"`
	Summary string          `json:"summary"`
	Options []option.Option `json:"options"`

	make func(option.Values, *rand.Rand) ([]graph.Edge, graph.Partition, error)
}

var models = []Model{plantedModel, ringModel, lfrModel, randomModel}

// Models describes every model.
func Models() []Model {
	all := slices.Clone(models)
	for i := range all {
		all[i].Options = slices.Clone(all[i].Options)
	}
	return all
}

// Generate returns a graph whose nodes are named from 1, and their groups.
// Options are given by name, as values or as text; the others have their
// defaults. Options that no graph can meet give an error that says why.
func Generate(model string, options map[string]any, seed uint64) (*graph.Graph, graph.Partition, error) {
	m, err := findModel(model)
	if err != nil {
		return nil, nil, err
	}
	values, err := option.Resolve(m.Name, m.Options, options)
	if err != nil {
		return nil, nil, err
	}
	edges, groups, err := m.make(values, shuffle.Source(seed))
	if err != nil {
		return nil, nil, err
	}
	if len(edges) == 0 {
		return nil, nil, errors.New("the graph came out with no edges; raise the degree")
	}
	names := make([]string, len(groups))
	for node := range names {
		names[node] = strconv.Itoa(node + 1)
	}
	g, err := graph.New(names, edges, graph.MergeRepeats)
	return g, groups, err
}

// Rewire returns a random graph of the same kind, in which each node has as many
// neighbours as in g: out, in and both ways, where g is directed. Self-loops
// stay, and weights travel with their edges.
func Rewire(g *graph.Graph, seed uint64) (*graph.Graph, error) {
	ties := shuffle.TiesOf(g)
	ties.Mix(shuffle.Thorough, shuffle.Source(seed))
	return ties.Graph()
}

func findModel(name string) (Model, error) {
	names := make([]string, len(models))
	for i, model := range models {
		if model.Name == name {
			return model, nil
		}
		names[i] = model.Name
	}
	return Model{}, fmt.Errorf("model must be one of %s, not %q", strings.Join(names, ", "), name)
}

func checkSize(nodes int, edges float64) error {
	if nodes > maxNodes {
		return fmt.Errorf("the graph would have %d nodes, and may have %d", nodes, maxNodes)
	}
	if edges > maxEdges {
		return fmt.Errorf("the graph would have %.0f edges, and may have %d", edges, maxEdges)
	}
	return nil
}

// equalGroups puts the first size nodes in group 0, the next in group 1, and so on.
func equalGroups(groups, size int) graph.Partition {
	p := make(graph.Partition, groups*size)
	for node := range p {
		p[node] = int32(node / size)
	}
	return p
}

func link(a, b int) graph.Edge { return graph.Edge{From: int32(a), To: int32(b), Weight: 1} }
