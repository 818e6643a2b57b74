package protocol

import (
	"fmt"

	"larkspur/engine"
	"larkspur/graph/sample"
)

var catalogOperations = operations{"catalog": (*Session).catalog, "sample": (*Session).sample}

// catalog returns the tables that the page builds its forms from.
func (*Session) catalog(Request) (Reply, error) {
	tables := map[string]any{"methods": engine.Methods(), "shared": engine.SharedOptions(), "samples": sample.All()}
	return Reply{Body: tables}, nil
}

// sample returns the file of a sample that is compiled in.
func (*Session) sample(request Request) (Reply, error) {
	var body struct{ Name string }
	if err := request.decode(&body); err != nil {
		return Reply{}, err
	}
	data, found := sample.Data(body.Name)
	if !found {
		return Reply{}, fmt.Errorf("no small sample is named %q", body.Name)
	}
	return Reply{Arrays: Arrays{"bytes": data}}, nil
}
