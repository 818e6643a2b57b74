// Package leiden is the Leiden algorithm (Traag, Waltman and van Eck, "From
// Louvain to Leiden: guaranteeing well-connected communities"). Its phases also
// serve louvain and memetic.
package leiden

import (
	"larkspur/engine/internal/search"
	"larkspur/graph"
)

// Search repeats Leiden iterations, each from the partition of the one before.
type Search struct {
	net        *Network
	optimiser  *Optimiser
	partition  graph.Partition
	modularity float64
	limited    bool
	stable     bool
}

// New starts with every node alone.
func New(p search.Problem) search.Search {
	net := NewNetwork(p.Graph, p.Resolution)
	return &Search{
		net: net, optimiser: NewOptimiser(net.Nodes(), p.Rand.Uint64()),
		partition: graph.Singletons(net.Nodes()), modularity: net.Modularity(), limited: p.Limited,
	}
}

// Step does one iteration.
func (s *Search) Step() {
	before := s.modularity
	s.modularity = s.optimiser.Iterate(s.net, s.partition)
	s.stable = s.modularity <= before+Tolerance
}

// Best returns the present partition: no iteration lowers Q.
func (s *Search) Best() (graph.Partition, float64) { return s.partition, s.modularity }

// Converged reports that an iteration gained nothing. A later one still may,
// so a run with a limit goes on.
func (s *Search) Converged() bool { return s.stable && !s.limited }
