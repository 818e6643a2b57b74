// Package gals is the genetic algorithm with local search of Jin, He, Liu and
// Baquero, and its asynchronous form by Chang.
package gals

import (
	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/engine/lar"
)

// Search is a run of GALS. The line numbers are those of Jin et al., figure 3.
type Search struct {
	pool.LAR
	lsma    *lsma
	reading reading
}

// reading holds the choices in which the two papers differ, or are silent.
type reading struct {
	staleLabels    bool // LSMA leaves out its line 15
	fixedMarginal  bool // marginal genes are determined once, before the pass
	randomOrder    bool
	dropDuplicates bool
}

func newSearch(p search.Problem, r reading) *Search {
	population := pool.NewLAR(p, p.Options.Int("children"), lar.RandomWalk) // line 1
	return &Search{population, newLSMA(p.Graph, p.Resolution, r), r}
}

// Step breeds λ children and keeps the best μ of parents and children.
func (s *Search) Step() {
	s.breed()
	s.survive()
}

func (s *Search) breed() {
	for _, child := range s.Brood { // line 4
		a, b := s.Pair(s.Rand)
		lar.UniformCrossover(child.Genes, a.Genes, b.Genes, s.Rand) // line 5
		child.Q = s.Modularity(s.lsma.mutate(child.Genes, s.Rand))  // line 6
	}
}

func (s *Search) survive() {
	if s.reading.dropDuplicates {
		s.KeepDistinct()
	} else {
		s.KeepBest() // lines 9 and 10
	}
}
