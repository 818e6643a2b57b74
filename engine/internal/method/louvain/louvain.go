// Package louvain is the method of Blondel, Guillaume, Lambiotte and Lefebvre,
// "Fast unfolding of communities in large networks".
//
// It has loops of its own, for plain modularity alone: what a seed gives here
// must never change, while those of package optimise may improve.
package louvain

import (
	"larkspur/engine/internal/optimise"
	"larkspur/engine/internal/search"
	"larkspur/engine/internal/tally"
	"larkspur/graph"
)

// Search climbs one level of the hierarchy in each generation.
type Search struct {
	level     level // has one node for each community
	volume    float64
	scale     float64 // γ/2m
	random    optimise.Random
	links     *tally.Tally
	partition graph.Partition
	converged bool
}

// New starts with every node alone.
func New(p search.Problem) search.Search {
	g := p.Graph
	offsets, targets, weights := g.Rows()
	return &Search{
		level: level{offsets, targets, weights, g.Degrees()}, volume: 2 * g.Weight(), scale: p.Resolution / (2 * g.Weight()),
		random: optimise.Random(p.Rand.Uint64()), links: tally.New(g.Nodes()), partition: graph.Singletons(g.Nodes()),
	}
}

// Step moves nodes until none gains, then makes each community one node.
func (s *Search) Step() {
	community := graph.Singletons(len(s.level.degrees))
	s.converged = true
	for s.newPass(community).run() {
		s.converged = false
	}
	s.level = s.level.contract(community)
	optimise.Lift(s.partition, community)
}

// Best returns the partition of the highest level so far.
func (s *Search) Best() (graph.Partition, float64) {
	cut, squares := 0.0, 0.0
	for _, weight := range s.level.weights {
		cut += weight
	}
	for _, degree := range s.level.degrees {
		squares += float64(degree * degree)
	}
	return s.partition, (s.volume - cut - float64(s.scale*squares)) / s.volume
}

// Converged reports that no node moved on the last level.
func (s *Search) Converged() bool { return s.converged }
