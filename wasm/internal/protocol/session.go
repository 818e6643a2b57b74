// Package protocol is what a worker does for the page, in plain Go: a table of
// operations on a session that holds one graph and at most one run.
package protocol

import (
	"errors"
	"fmt"

	"larkspur/engine"
	"larkspur/graph"
)

// Session is the state of one worker. The page can rebuild it at any time, so
// nothing is lost when a worker is terminated. Calls must not overlap.
type Session struct {
	graph *graph.Graph
	run   *engine.Run
	runState
	crewState
	layoutState
	labState
	exploreState
}

type operations map[string]func(*Session, Request) (Reply, error)

// Call does the named operation. A panic becomes an error, so that one bad
// request does not take the worker with it.
func (s *Session) Call(name string, request Request) (reply Reply, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal error in %s: %v", name, fault)
		}
	}()
	for _, table := range []operations{
		graphOperations, catalogOperations, settingsOperations, runOperations, scoreOperations,
		fileOperations, crewOperations, layoutOperations, labOperations, exploreOperations, explainOperations,
	} {
		if operation, found := table[name]; found {
			return operation(s, request)
		}
	}
	return Reply{}, fmt.Errorf("the worker has no operation %q", name)
}

var (
	errNoGraph = errors.New("no graph is open")
	errNoRun   = errors.New("no run has started")
)
