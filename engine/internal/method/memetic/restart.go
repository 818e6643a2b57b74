package memetic

// restart is the life of one population. Sooner or later all its individuals
// descend from the same few, and the search starts afresh. The best individual
// so far joins the new population late, when the others are good enough not to
// be swamped.
type restart struct {
	number     int // the first population has 0
	population population
	immigrants int // how many were planned
	children   int
	improved   int  // the child that last raised the population's best
	joined     bool // the best of the earlier populations has been brought in
}

// admit lets a child compete, unless its parents are of an earlier population.
func (r *restart) admit(j job, child *individual, largest int) (stays bool, replaced *individual) {
	if j.restart != r.number {
		return false, nil
	}
	r.children++
	if len(r.population) == 0 || child.value > r.population[0].value {
		r.improved = r.children
	}
	if !j.immigrant || len(r.population) >= largest {
		if replaced = r.population.nearestNoBetter(child); replaced == nil {
			return false, nil
		}
		r.population.remove(replaced)
	}
	r.population.insert(child)
	return true, replaced
}

// renewIfStalled at first brings in the best individual so far, and the next
// time starts a new population.
func (r *restart) renewIfStalled(best *individual) {
	if len(r.population) < 2 || r.children-r.improved < 3*len(r.population)+r.improved/2 {
		return
	}
	if r.joined || best.value <= r.population[0].value {
		*r = restart{number: r.number + 1}
		return
	}
	r.population.remove(r.population[len(r.population)-1])
	r.population.insert(best)
	r.joined, r.improved = true, r.children
}
