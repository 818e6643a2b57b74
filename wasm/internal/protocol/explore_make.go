package protocol

import (
	"fmt"
	"strconv"

	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/graph/generate"
	"larkspur/internal/option"
)

var modelSeed = option.Int("seed", "Seed", 1, 0, 1<<53-1, "The same seed and options give the same network.")

func (*Session) listModels(Request) (Reply, error) {
	return Reply{Body: map[string]any{"models": generate.Models(), "seed": modelSeed}}, nil
}

// makeNetwork returns a generated network. Where it has several known groups,
// they are its attribute "group". The open graph stays as it is.
func (*Session) makeNetwork(request Request) (Reply, error) {
	body := struct {
		Model   string
		Options map[string]any
		Seed    any
	}{Seed: modelSeed.Default}
	if err := request.decode(&body); err != nil {
		return Reply{}, err
	}
	checked, err := modelSeed.Check(body.Seed)
	if err != nil {
		return Reply{}, err
	}
	seed := uint64(checked.(float64))
	g, groups, err := generate.Generate(body.Model, body.Options, seed)
	if err != nil {
		return Reply{}, err
	}
	note := fmt.Sprintf("It was generated from the model %q with seed %d.", body.Model, seed)
	if groups.Communities() == 1 {
		return madeNetwork(g, "generated", note), nil
	}
	values := make([]string, len(groups))
	for node, group := range groups {
		values[node] = strconv.Itoa(int(group) + 1)
	}
	return madeNetwork(g, "generated", note, format.Attribute{Name: "group", Values: values}), nil
}

// madeNetwork returns a graph in the shape of one that was read from a file.
func madeNetwork(g *graph.Graph, origin, note string, attributes ...format.Attribute) Reply {
	info := format.Info{Format: origin, Nodes: g.Nodes(), Edges: g.Edges(), Weight: g.Weight(), Notes: []string{note}}
	return Reply{Arrays: graphArrays(g), Body: map[string]any{
		"names": g.Names(), "info": info, "attributes": append([]format.Attribute{}, attributes...),
	}}
}
