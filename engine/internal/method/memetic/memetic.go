// Package memetic is Larkspur's own method: a genetic algorithm whose local
// search is Leiden.
//
// A child keeps what its parents agree on. Their overlay is contracted to a
// small network, where kicks and repairs are cheap. Back on the whole graph the
// child may mutate, and Leiden polishes it. It then replaces the most similar
// individual that is no better. The population starts with one Leiden run and
// grows with the run, so that it suits a second as well as an hour.
package memetic

import (
	"math/rand/v2"

	"larkspur/engine/internal/method/leiden"
	"larkspur/engine/internal/search"
	"larkspur/engine/lar"
	"larkspur/graph"
)

// Search is a population that gets one child in each generation.
type Search struct {
	problem  search.Problem
	rng      *rand.Rand
	core     core
	workshop *workshop
	effort   int
	largest  int // the size at which the population stops growing

	era      era
	best     *individual
	progress progress
}

// New makes generation 0, which is one iteration of Leiden.
func New(p search.Problem) search.Search {
	optimiser := leiden.NewOptimiser(p.Graph.Nodes(), p.Rand.Uint64())
	s := &Search{
		problem: p, rng: p.Rand, core: fold(p.Graph, p.Resolution, optimiser),
		effort: p.Options.Int(effortOption), largest: p.Options.Int(search.PopulationOption),
	}
	s.workshop = newWorkshop(p, newBreeder(s.core.net, optimiser))
	s.best = s.workshop.breeder.newcomer(1)
	s.best.markCut(s.core.net)
	s.era.population = population{s.best}
	s.progress = newProgress(p.Graph)
	return s
}

// Step breeds one child and lets it compete.
func (s *Search) Step() {
	if j, child := s.nextChild(); child != nil {
		s.admit(j, child)
		s.era.renew(s.best)
	}
}

// nextChild returns no child if the run was interrupted. Jobs are planned some
// generations ahead, by a rule that knows nothing of threads: that keeps many
// threads busy, and gives the same children with any number of them.
func (s *Search) nextChild() (*job, *individual) {
	for len(s.workshop.orders) < s.lookahead() {
		s.workshop.order(s.plan())
	}
	return s.workshop.collect()
}

// admit reports whether the child stays, and whom it replaces.
func (s *Search) admit(j *job, child *individual) (stays bool, replaced *individual) {
	stays, replaced = s.era.admit(j, child, s.largest)
	if child.modularity > s.best.modularity || replaced == s.best {
		s.best, stays = child, true
	}
	s.progress.note(j, child, s.best)
	return stays, replaced
}

// Best returns the best individual so far.
func (s *Search) Best() (graph.Partition, float64) { return s.Partition(0), s.best.modularity }

// Converged reports that progress has ended in a run without a limit.
func (s *Search) Converged() bool { return !s.problem.Limited && s.progress.ended() }

// ranked returns the population after the best individual so far, which may
// come from an earlier era.
func (s *Search) ranked() population {
	ranked := population{s.best}
	for _, in := range s.era.population {
		if in != s.best {
			ranked = append(ranked, in)
		}
	}
	return ranked
}

// Qualities returns every individual's modularity, best first.
func (s *Search) Qualities() []float64 {
	var qualities []float64
	for _, in := range s.ranked() {
		qualities = append(qualities, in.modularity)
	}
	return qualities
}

// Partition returns the partition of the individual at a rank.
func (s *Search) Partition(rank int) graph.Partition {
	return s.core.unfold(s.ranked()[rank].partition)
}

// Genome returns a spanning tree of each community of the individual at a rank.
func (s *Search) Genome(rank int) []int32 { return lar.Spanning(s.problem.Graph, s.Partition(rank)) }
