// Package gacd is the genetic algorithm for community detection of Shi, Yan,
// Wang, Cai and Wu.
package gacd

import (
	"math/rand/v2"

	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/engine/lar"
)

type individual = pool.Individual[int32]

// Search is a run of GACD. The line numbers are those of Shi et al., algorithm 1.
type Search struct {
	pool.LAR
	crossoverRate float64 // p_c; p_m is the rest
	mutatedGenes  int
	untilEqual    bool
}

func newSearch(p search.Problem) search.Search {
	return &Search{
		LAR:           pool.NewLAR(p, children(p.Options), lar.Random), // lines 4 to 8
		crossoverRate: p.Options.Float("crossover"),
		mutatedGenes:  pool.Share(p.Options.Float("mutated"), p.Graph.Nodes()),
		untilEqual:    p.Options.Bool("converge"),
	}
}

// Step breeds children in pairs, and keeps the best of parents and children.
func (s *Search) Step() {
	s.breed()
	s.KeepBest() // line 21
}

func (s *Search) breed() {
	for first, second := range s.Twins { // line 11
		a, b := s.Pair(s.Rand)                  // line 12
		if s.Rand.Float64() < s.crossoverRate { // line 13
			s.crossover(first, a, b, s.Rand) // line 14
			s.crossover(second, b, a, s.Rand)
		} else {
			s.mutate(first, a, s.Rand) // line 15
			s.mutate(second, b, s.Rand)
		}
		s.Evaluate(first)  // line 18
		s.Evaluate(second) // line 19
	}
}

// crossover makes the child from the destination and one community of the
// source: that of a random node, which it returns (section 3.3).
func (s *Search) crossover(child, source, destination *individual, rng *rand.Rand) (node int32) {
	node = rng.Int32N(int32(len(child.Genes)))
	copy(child.Genes, destination.Genes)
	lar.CopyCommunity(child.Genes, source.Genes, s.Decode(source.Genes), node)
	return node
}

func (s *Search) mutate(child, parent *individual, rng *rand.Rand) {
	copy(child.Genes, parent.Genes)
	lar.Mutate(child.Genes, s.Graph, s.mutatedGenes, rng)
}

// Converged reports that best and worst are equal, where that ends the run.
func (s *Search) Converged() bool {
	return s.untilEqual && s.Parents[0].Q == s.Parents[len(s.Parents)-1].Q
}
