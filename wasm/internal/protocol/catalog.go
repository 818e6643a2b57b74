package protocol

import (
	"larkspur/engine"
	"larkspur/graph/sample"
)

var catalogOperations = operations{"catalog": (*Session).catalog}

// catalog returns the tables that the page builds its forms from.
func (*Session) catalog(Request) (Reply, error) {
	tables := map[string]any{"methods": engine.Methods(), "objectives": engine.Objectives(), "shared": engine.SharedOptions(), "samples": sample.All()}
	return Reply{Body: tables}, nil
}
