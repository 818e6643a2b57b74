package memetic

// era is the life of one population. Sooner or later all its individuals
// descend from the same few, and a new era starts afresh. The best individual
// so far joins that one late, when the others are good enough not to be swamped.
type era struct {
	number     int
	population population
	founders   int // how many were planned
	children   int
	improved   int  // the child that last raised the population's best
	joined     bool // the best of the earlier eras has been brought in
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
	if len(e.population) < 2 || e.children-e.improved < 3*len(e.population)+e.improved/2 {
		return
	}
	if e.joined || best.modularity <= e.population[0].modularity {
		*e = era{number: e.number + 1}
		return
	}
	e.population.remove(e.population[len(e.population)-1])
	e.population.insert(best)
	e.joined, e.improved = true, e.children
}
