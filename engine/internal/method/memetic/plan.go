package memetic

import (
	"math"
	"slices"
)

// maxLookahead bounds the jobs in the making, and so the threads of use.
const maxLookahead = 16

// opening is how many children improve on the first answer, one after the other,
// before there is a population. That gains fastest at first.
const opening = 3

// lookahead returns how many jobs are planned before their turn. It grows with
// the population: a small one changes fast, and its parents are soon outdated.
// After a restart all these jobs are immigrants, so later populations are larger.
func (s *Search) lookahead() int {
	if s.progress.children < opening {
		return 1
	}
	return min(sizeAfter(s.progress.children), maxLookahead)
}

// sizeAfter returns the size that suits a population which has had so many children.
func sizeAfter(children int) int { return max(int(math.Sqrt(float64(2*children))), 3) }

// nextChild is not done if the run was interrupted. Jobs are planned some
// generations ahead, by a rule that knows nothing of threads: that keeps many
// threads busy, and gives the same children with any number of them.
func (s *Search) nextChild() (j job, child *individual, done bool) {
	for s.jobs.Len() < s.lookahead() {
		s.jobs.Add(s.plan())
	}
	return s.jobs.Next()
}

// plan chooses the parents of a child. Whenever the population is due to grow,
// the child is an immigrant.
func (s *Search) plan() job {
	r := &s.restart
	j := job{seed: s.problem.Rand.Uint64(), effort: s.effort, finer: 1, restart: r.number}
	switch {
	case s.progress.children < opening:
		j.parents = []*individual{r.population[0]}
		r.immigrants = 1
	case len(r.population) == 0 || r.immigrants < min(sizeAfter(r.children), s.largest):
		j.immigrant = true
		r.immigrants++
	default:
		j.parents = s.drawParents()
		if s.problem.Rand.IntN(4) == 0 {
			j.fresh = 1
		}
	}
	j.fresh = max(j.fresh, 2-len(j.parents))
	return j
}

// drawParents draws three or four individuals, and returns those that differ.
func (s *Search) drawParents() (parents []*individual) {
	individuals := s.restart.population
	wanted := min(3+s.problem.Rand.IntN(2), len(individuals))
	for _, rank := range s.problem.Rand.Perm(len(individuals))[:wanted] {
		drawn := individuals[rank]
		if !slices.ContainsFunc(parents, func(parent *individual) bool { return parent.distance(drawn) == 0 }) {
			parents = append(parents, drawn)
		}
	}
	return parents
}
