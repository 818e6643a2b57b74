package dot

import (
	"slices"

	"larkspur/graph/format/internal/draft"
)

// strictEdges gathers the edges of a strict graph, in which naming an edge
// again only changes its attributes.
type strictEdges struct {
	directed bool
	// pairs lists the ends of each edge statement, which is all that most files need.
	pairs []uint64
	// places is set for the second reading of a file that does name an edge again.
	places map[uint64]int
	held   []heldEdge
}

type heldEdge struct {
	from, to int32
	fields   []draft.Field
	line     int
}

func (s *strictEdges) pair(from, to int32) uint64 {
	if !s.directed && from > to {
		from, to = to, from
	}
	return uint64(from)<<32 | uint64(to)
}

func (s *strictEdges) hasRepeats() bool {
	slices.Sort(s.pairs)
	return len(slices.Compact(s.pairs)) < len(s.pairs)
}

// hold takes an edge with all its fields, or lays its own, which are without the defaults, over those that it has.
func (s *strictEdges) hold(e heldEdge, own []draft.Field) {
	pair := s.pair(e.from, e.to)
	if i, known := s.places[pair]; known {
		s.held[i].fields = overlaid(s.held[i].fields, own)
		return
	}
	s.places[pair], s.held = len(s.held), append(s.held, e)
}
