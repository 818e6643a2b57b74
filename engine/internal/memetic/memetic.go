// Package memetic is Larkspur's own method.
package memetic

import (
	"math/rand/v2"
	"slices"

	"larkspur/engine/internal/leiden"
	"larkspur/engine/internal/search"
	"larkspur/engine/lar"
	"larkspur/graph"
)

// Search is a population that gains one child in each generation.
type Search struct {
	problem    search.Problem
	rng        *rand.Rand
	core       core
	breeder    *breeder
	population population
	brood      []job
	planned    int
	born       int
	improved   int
}

// New makes the first individual.
func New(p search.Problem) search.Search {
	optimiser := leiden.NewOptimiser(p.Graph.Nodes(), p.Rand.Uint64())
	s := &Search{problem: p, rng: p.Rand, core: fold(p.Graph, p.Resolution, optimiser)}
	s.breeder = newBreeder(s.core.net, optimiser)
	first := s.breeder.newcomer()
	first.markCut(s.core.net)
	s.population.admit(first, true)
	return s
}

// Step breeds one child.
func (s *Search) Step() {
	for len(s.brood) < min(window, 2+s.born/2) {
		s.brood = append(s.brood, s.plan())
	}
	j := s.brood[0]
	s.brood = s.brood[1:]
	child := s.breeder.breed(j)
	child.markCut(s.core.net)
	if s.born++; child.modularity > s.population[0].modularity+1e-12 {
		s.improved = s.born
	}
	s.population.admit(child, len(j.parents) == 0 || s.born == 1 || len(s.population) < 3)
}

func (s *Search) plan() job {
	j := job{seed: s.rng.Uint64()}
	s.planned++
	switch {
	case s.planned == 1:
		j.parents, j.newcomers = [][]int32{s.population[0].partition}, 1
	case s.planned <= popSize || len(s.population) < 2:
		j.newcomers = founderParents
	default:
		ranks := s.rng.Perm(len(s.population))[:min(len(s.population), parentsMin+s.rng.IntN(parentsSpan))]
		if sorted == 1 {
			slices.Sort(ranks)
		}
		for _, rank := range ranks {
			j.parents = append(j.parents, s.population[rank].partition)
		}
		if s.rng.IntN(100) < immigrants {
			j.newcomers = 1
		}
	}
	return j
}

// Best returns the best individual.
func (s *Search) Best() (graph.Partition, float64) { return s.Partition(0), s.population[0].modularity }

// Converged reports that progress has ended in a run without a limit.
func (s *Search) Converged() bool {
	return !s.problem.Limited && s.born-s.improved > min(100, 8_000_000/(len(s.core.net.Targets)+1))
}

// Qualities returns every individual's modularity, best first.
func (s *Search) Qualities() []float64 {
	qualities := make([]float64, len(s.population))
	for rank, in := range s.population {
		qualities[rank] = in.modularity
	}
	return qualities
}

// Partition returns the partition of the individual at a rank.
func (s *Search) Partition(rank int) graph.Partition {
	return s.core.unfold(s.population[rank].partition)
}

// Genome returns a spanning tree of each community of the individual at a rank.
func (s *Search) Genome(rank int) []int32 { return lar.Spanning(s.problem.Graph, s.Partition(rank)) }
