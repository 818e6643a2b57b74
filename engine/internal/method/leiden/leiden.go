// Package leiden is the Leiden algorithm (Traag, Waltman and van Eck, "From
// Louvain to Leiden: guaranteeing well-connected communities"). Its phases are
// in package optimise.
package leiden

import (
	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/optimise"
	"larkspur/engine/internal/search"
	"larkspur/graph"
)

// Search repeats Leiden iterations, each from the partition of the one before.
type Search struct {
	net       *objective.Network
	optimiser *optimise.Optimiser
	partition graph.Partition
	value     float64
	limited   bool
	stable    bool
}

// New starts with every node alone.
func New(p search.Problem) search.Search {
	net := objective.Of(p)
	return &Search{
		net: net, optimiser: optimise.New(net.Nodes(), p.Rand.Uint64()),
		partition: graph.Singletons(net.Nodes()), value: net.ValueApart(), limited: p.Limited,
	}
}

// Step does one iteration.
func (s *Search) Step() {
	before := s.value
	s.value = s.optimiser.Iterate(s.net, s.partition)
	s.stable = s.value <= before+float64(objective.Tolerance*s.net.Magnitude())
}

// Best returns the present partition: no iteration lowers the value.
func (s *Search) Best() (graph.Partition, float64) { return s.partition, s.value }

// Converged reports that an iteration gained nothing. A later one still may,
// so a run with a limit goes on.
func (s *Search) Converged() bool { return s.stable && !s.limited }
