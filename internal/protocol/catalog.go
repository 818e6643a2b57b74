package protocol

import "larkspur/engine"

var catalogOperations = operations{"catalog": (*Session).catalog}

// catalog returns the tables that the page builds its forms from.
func (*Session) catalog(Request) (Reply, error) {
	return Reply{Body: map[string]any{"methods": engine.Methods(), "shared": engine.SharedOptions()}}, nil
}
