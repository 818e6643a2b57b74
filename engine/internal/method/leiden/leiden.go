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
	core      optimise.Core
	optimiser *optimise.Optimiser
	partition graph.Partition
	value     float64
	// undivided is the answer where its value is higher than any iteration's.
	undivided      graph.Partition
	undividedValue float64
	iterated       bool
	rough          bool // generation 0 has rough clusters
	limited        bool
	stable         bool
}

// New starts with every node alone, or on a very large graph with rough clusters.
func New(p search.Problem) search.Search {
	optimiser := optimise.New(p.Graph.Nodes(), p.Rand.Uint64())
	core, rough := optimiser.Arrange(optimise.Whole(objective.Of(p)))
	optimiser.Interrupted = p.Interrupted
	s := &Search{core: core, optimiser: optimiser, rough: rough != nil, limited: p.Limited}
	s.undivided, s.undividedValue = optimiser.Undivided(core.Network)
	if s.rough {
		s.partition, s.value = rough, core.Network.Value(rough)
	} else {
		s.partition, s.value = graph.Singletons(p.Graph.Nodes()), core.Network.ValueApart()
	}
	return s
}

// Step does one iteration.
func (s *Search) Step() {
	net, before := s.core.Network, s.value
	first := !s.iterated
	if s.iterated = true; first && s.rough {
		// Single nodes are the better start: rough clusters may hold Leiden back.
		if partition, value := s.optimiser.Fresh(net); value > before {
			s.partition, s.value = partition, value
			return
		}
	}
	s.value = s.optimiser.Iterate(net, s.partition)
	s.stable = s.value <= before+float64(objective.Tolerance*net.Magnitude())
}

// Best returns the present partition: no iteration lowers the value.
func (s *Search) Best() (graph.Partition, float64) {
	if s.iterated && s.undividedValue > s.value {
		return s.core.Unfold(s.undivided), s.undividedValue
	}
	return s.core.Unfold(s.partition), s.value
}

// Converged reports that an iteration gained nothing. A later one still may,
// so a run with a limit goes on.
func (s *Search) Converged() bool { return s.stable && !s.limited }
