package pool

import "math/rand/v2"

// Pair draws two different parents, each as likely as another.
func (p *Pool[Gene]) Pair(rng *rand.Rand) (a, b *Individual[Gene]) {
	first, second := rng.IntN(len(p.Parents)), rng.IntN(len(p.Parents)-1)
	if second >= first {
		second++
	}
	return p.Parents[first], p.Parents[second]
}

// KeepBest is μ+λ selection: the best of parents and children survive. Among
// equals, parents come first.
func (p *Pool[Gene]) KeepBest() { Sort(p.all) }

// KeepDistinct is KeepBest, but an individual whose Q another already has
// survives only where there are too few others.
func (p *Pool[Gene]) KeepDistinct() {
	Sort(p.all)
	distinct, repeated := p.all[:1], p.spare[:0]
	for _, individual := range p.all[1:] {
		if individual.Q == distinct[len(distinct)-1].Q {
			repeated = append(repeated, individual)
		} else {
			distinct = append(distinct, individual)
		}
	}
	copy(p.all[len(distinct):], repeated)
	Sort(p.Parents)
}

// Fit draws a parent by fitness: the better of two drawn at random, so that the
// chance falls evenly with the rank. A roulette wheel would not do, as Q can be negative.
func (p *Pool[Gene]) Fit(rng *rand.Rand) *Individual[Gene] {
	return p.Parents[min(rng.IntN(len(p.Parents)), rng.IntN(len(p.Parents)))]
}

// KeepElite lets the children replace as many of the worst parents.
func (p *Pool[Gene]) KeepElite() {
	replaced := p.Parents[len(p.Parents)-len(p.Children):]
	for i := range p.Children {
		replaced[i], p.Children[i] = p.Children[i], replaced[i]
	}
	Sort(p.Parents)
}

// KeepWinners lets each child replace the parent of its own number, if it is no worse.
func (p *Pool[Gene]) KeepWinners() {
	for i, child := range p.Children {
		if child.Q >= p.Parents[i].Q {
			p.Parents[i], p.Children[i] = child, p.Parents[i]
		}
	}
	Sort(p.Parents)
}
