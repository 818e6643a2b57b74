package protocol

import (
	"fmt"
	"strconv"

	"larkspur/graph"
	"larkspur/graph/generate"
	"larkspur/internal/option"
	"larkspur/wasm/internal/message"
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
	if err := request.Decode(&body); err != nil {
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
	return madeNetwork(g, "generated", note, attribute{"group", values}), nil
}

// attribute is format.Attribute, whose package the engine's program does without.
type attribute struct {
	Name   string   `json:"name"`
	Values []string `json:"values"`
}

// madeNetwork returns a graph in the shape of one that was read from a file.
func madeNetwork(g *graph.Graph, origin, note string, attributes ...attribute) Reply {
	info := message.GraphInfo(g, origin, note)
	return Reply{Arrays: message.GraphArrays(g), Body: map[string]any{
		"names": g.Names(), "info": info, "attributes": append([]attribute{}, attributes...),
	}}
}
