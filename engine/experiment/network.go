package experiment

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"larkspur/engine/internal/chance"
	"larkspur/graph"
	"larkspur/graph/generate"
	"larkspur/graph/measure"
	"larkspur/graph/sample"
)

// Network is a graph with its known groups, which may be nil.
type Network struct {
	Graph  *graph.Graph
	Groups *measure.Groups
}

// papersOwn are the networks of the papers that only a user can supply.
var papersOwn = []string{"jazz", "email", "word", "gavin", "enron"}

// source gives the network of a run.
type source func(seed uint64) (Network, error)

func fixed(n Network) source { return func(uint64) (Network, error) { return n, nil } }

func isModel(name string) bool {
	return slices.ContainsFunc(generate.Models(), func(m generate.Model) bool { return m.Name == name })
}

// generator returns the source of an entry such as "planted:size=100", with
// further options laid over its own.
func generator(text string, over map[string]any) source {
	return func(seed uint64) (Network, error) {
		model, options, err := parseEntry(text)
		if err != nil {
			return Network{}, err
		}
		maps.Copy(options, over)
		g, groups, err := generate.Generate(model, options, seed)
		if err != nil {
			return Network{}, fmt.Errorf("%s: %w", model, err)
		}
		return Network{g, measure.GroupsOf(groups)}, nil
	}
}

// rewired returns the source of random graphs with the degrees of g: the copies of the test against chance.
func rewired(g *graph.Graph) source {
	return func(seed uint64) (Network, error) {
		random, err := chance.Copy(g, seed)
		return Network{Graph: random}, err
	}
}

// findNetwork looks among the caller's own networks, the generators and the samples.
func findNetwork(name string, own map[string]Network, seed uint64) (Network, error) {
	if n := own[name]; n.Graph != nil {
		return n, nil
	}
	if isModel(modelOf([]string{name})) {
		return generator(name, nil)(seed)
	}
	var known []string
	for _, s := range sample.All() {
		if s.Name == name {
			return readSample(s)
		}
		known = append(known, s.Name)
	}
	for _, m := range generate.Models() {
		known = append(known, m.Name)
	}
	if slices.Contains(papersOwn, name) {
		return Network{}, fmt.Errorf("the network %s is not built in; supply its file", name)
	}
	return Network{}, fmt.Errorf("the network %q has no file, and is none of %s", name, strings.Join(known, ", "))
}
