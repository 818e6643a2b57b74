package memetic

import "slices"

// era is the life of one population. Sooner or later all its individuals
// descend from the same few, and a new era starts afresh. The best individual
// so far joins that one late, when the others are good enough not to be swamped.
type era struct {
	number     int
	population population
	founders   int // how many were planned
	children   int
	improved   int // the child that last raised the population's best
	joined     bool
}

// maxLookahead bounds the jobs in the making, and so the threads of use.
const maxLookahead = 16

// lookahead returns how many jobs are planned before their turn. A small
// population changes fast, and gains little from children of outdated parents.
func (e *era) lookahead() int { return min(max(len(e.population)*look/10, 3), maxLookahead) }

// plan chooses the parents of a child. A founder has none but newcomers, fresh
// Leiden runs; there is one whenever the population is due to grow, which it
// does as the square root of the children.
func (s *Search) plan() *job {
	e := &s.era
	j := &job{seed: s.rng.Uint64(), effort: s.effort, era: e.number}
	switch {
	case e.founders == 0 && e.number == 0:
		j.parents = []*individual{s.best}
		e.founders++
	case len(e.population) == 0 || e.founders < popSize || e.founders*e.founders*grow < e.children*10 && e.founders < s.largest:
		j.founds = true
		e.founders++
	default:
		j.parents = s.drawParents()
		if s.rng.IntN(100) < immigrants {
			j.newcomers = 1
		}
	}
	j.newcomers = max(j.newcomers, founderParents-len(j.parents))
	return j
}

// drawParents returns a few random individuals that differ from each other.
func (s *Search) drawParents() (parents []*individual) {
	individuals := s.era.population
	wanted := min(parentsMin+s.rng.IntN(parentsSpan), len(individuals))
	for _, rank := range s.rng.Perm(len(individuals))[:wanted] {
		drawn := individuals[rank]
		if !slices.ContainsFunc(parents, func(parent *individual) bool { return parent.distance(drawn) == 0 }) {
			parents = append(parents, drawn)
		}
	}
	return parents
}

// admit lets a child compete, unless its parents are of an earlier era.
func (e *era) admit(j *job, child *individual, largest int) (stays bool, replaced *individual) {
	if j.era != e.number {
		return false, nil
	}
	if e.children++; len(e.population) == 0 || child.modularity > e.population[0].modularity {
		e.improved = e.children
	}
	if !j.founds || len(e.population) >= largest {
		if replaced = e.population.nearestNoBetter(child); replaced == nil {
			return false, nil
		}
		e.population.remove(replaced)
	}
	e.population.insert(child)
	return true, replaced
}

// renew acts once the population has stalled: at first by bringing in the best
// individual so far, then by starting the next era.
func (e *era) renew(best *individual) {
	if e.children-e.improved < stall+e.improved*stallShare/10 {
		return
	}
	if verbose == 1 {
		println("era", e.number, e.children, e.joined, int(e.population[0].modularity*1e6), int(best.modularity*1e6))
	}
	if e.joined || best.distance(e.population[0]) == 0 {
		*e = era{number: e.number + 1}
		return
	}
	e.population.remove(e.population[len(e.population)-1])
	e.population.insert(best)
	e.joined, e.improved = true, e.children
}
