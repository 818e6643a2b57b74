// Package protocol is what the engine's worker does for the page, in plain Go: a
// table of operations on a session that holds one graph and at most one run.
// Every visit downloads it, so what needs the readers or the experiments is in
// the packages files and lab, each of which is a program of its own.
package protocol

import (
	"errors"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/wasm/internal/message"
)

// Session is the state of one worker. The page can rebuild it at any time, so
// nothing is lost when a worker is terminated. Calls must not overlap.
type Session struct {
	Pool Pool // nil where the worker has no others to call on

	graph   *graph.Graph
	run     *engine.Run
	repeats *engine.Repeats
	chance  *engine.ChanceTest
	runState
	poolState
	layoutState
	exploreState
}

// The types of package message that nearly every function here takes or returns.
type (
	// Request is what an operation is given.
	Request = message.Request
	// Reply is what it answers.
	Reply = message.Reply
	// Arrays are the typed arrays that travel beside either.
	Arrays = message.Arrays
)

type operations map[string]func(*Session, Request) (Reply, error)

// Call does the named operation.
func (s *Session) Call(name string, request Request) (Reply, error) {
	for _, table := range []operations{
		graphOperations, catalogOperations, settingsOperations, runOperations, scoreOperations,
		poolOperations, layoutOperations, exploreOperations, explainOperations, confidenceOperations, chanceOperations,
	} {
		if operation, found := table[name]; found {
			return operation(s, request)
		}
	}
	return Reply{}, message.NoOperation(name)
}

var (
	errNoGraph = errors.New("no graph is open")
	errNoRun   = errors.New("no run has started")
)
