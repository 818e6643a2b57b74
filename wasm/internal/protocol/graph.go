package protocol

import (
	"errors"
	"slices"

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

// communities returns the request's cover with the partition that goes with it,
// or where it has no cover, its partition.
func (s *Session) communities(r Request) (graph.Partition, graph.Cover, error) {
	var body struct{ Cover graph.Cover }
	if err := r.Decode(&body); err != nil {
		return nil, nil, err
	}
	if body.Cover == nil || s.graph == nil {
		p, err := s.partition(r)
		return p, nil, err
	}
	n := s.graph.Nodes()
	for _, members := range body.Cover {
		if len(members) == 0 || slices.Min(members) < 0 || int(slices.Max(members)) >= n {
			return nil, nil, errors.New("the cover is not one of the open graph")
		}
	}
	return body.Cover.Partition(n), body.Cover, nil
}
