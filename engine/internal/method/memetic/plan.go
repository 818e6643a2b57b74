package memetic

import (
	"math"
	"slices"
)

// maxLookahead bounds the jobs in the making, and so the threads of use.
const maxLookahead = 16

// lookahead returns how many jobs are planned before their turn. It grows with
// the population: a small one changes fast, and its parents are soon outdated.
// As an era begins, all these jobs are founders, so later eras are larger.
func (s *Search) lookahead() int { return min(sizeAfter(s.progress.children), maxLookahead) }

// sizeAfter returns the size that suits a population which has had so many children.
func sizeAfter(children int) int { return max(int(math.Sqrt(float64(2*children))), 3) }

// plan chooses the parents of a child. Whenever the population is due to grow,
// the child is a founder, whose parents are all newcomers.
func (s *Search) plan() *job {
	e := &s.era
	j := &job{seed: s.rng.Uint64(), effort: s.effort, era: e.number}
	switch {
	case e.number == 0 && e.founders == 0: // the first child improves on the first answer
		j.parents = []*individual{s.best}
		e.founders++
	case len(e.population) == 0 || e.founders < min(sizeAfter(e.children), s.largest):
		j.founds = true
		e.founders++
	default:
		j.parents = s.drawParents()
		if s.rng.IntN(4) == 0 {
			j.newcomers = 1
		}
	}
	j.newcomers = max(j.newcomers, 2-len(j.parents))
	return j
}

// drawParents draws three or four individuals, and returns those that differ.
func (s *Search) drawParents() (parents []*individual) {
	individuals := s.era.population
	wanted := min(3+s.rng.IntN(2), len(individuals))
	for _, rank := range s.rng.Perm(len(individuals))[:wanted] {
		drawn := individuals[rank]
		if !slices.ContainsFunc(parents, func(parent *individual) bool { return parent.distance(drawn) == 0 }) {
			parents = append(parents, drawn)
		}
	}
	return parents
}
