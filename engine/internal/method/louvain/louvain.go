// Package louvain is the method of Blondel, Guillaume, Lambiotte and Lefebvre,
// "Fast unfolding of communities in large networks".
package louvain

import (
	"larkspur/engine/internal/method/leiden"
	"larkspur/engine/internal/search"
	"larkspur/graph"
)

// Search climbs one level of the hierarchy in each generation.
type Search struct {
	optimiser *leiden.Optimiser
	level     *leiden.Network // has one node for each community
	partition graph.Partition
	converged bool
}

// New starts with every node alone.
func New(p search.Problem) search.Search {
	return &Search{
		optimiser: leiden.NewOptimiser(p.Graph.Nodes(), p.Rand.Uint64()),
		level:     leiden.NewNetwork(p.Graph, p.Resolution),
		partition: graph.Singletons(p.Graph.Nodes()),
	}
}

// Step moves nodes until none gains, then makes each community one node.
func (s *Search) Step() {
	community := graph.Singletons(s.level.Nodes())
	s.converged = true
	for s.optimiser.Move(s.level, community) {
		s.converged = false
	}
	next := new(leiden.Network)
	s.optimiser.Contract(s.level, community, s.optimiser.Renumber(community), next)
	leiden.Lift(s.partition, community)
	s.level = next
}

// Best returns the partition of the highest level so far.
func (s *Search) Best() (graph.Partition, float64) { return s.partition, s.level.Modularity() }

// Converged reports that no node moved on the last level.
func (s *Search) Converged() bool { return s.converged }
