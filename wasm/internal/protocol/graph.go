package protocol

import (
	"errors"

	"larkspur/graph"
	"larkspur/wasm/internal/message"
)

var graphOperations = operations{"open": (*Session).open}

// open takes back a graph that the page has kept, and forgets all else.
func (s *Session) open(request Request) (Reply, error) {
	*s = Session{Pool: s.Pool}
	var err error
	s.graph, err = message.Graph(request)
	return Reply{}, err
}

// partition returns the array "membership" as a partition of the open graph.
func (s *Session) partition(r Request) (graph.Partition, error) {
	if s.graph == nil {
		return nil, errNoGraph
	}
	p := message.Array[int32](r, "membership")
	fits := len(p) == s.graph.Nodes()
	for _, community := range p {
		fits = fits && community >= 0 && int(community) < len(p)
	}
	if !fits {
		return nil, errors.New("the partition is not one of the open graph")
	}
	return p, nil
}
