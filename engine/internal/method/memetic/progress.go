package memetic

import (
	"math"

	"larkspur/graph"
)

// progress decides when a run without a limit ends. It counts children and not
// seconds, so that the run repeats, and allows the fewer the more each costs.
type progress struct {
	patience, limit int // in children

	children   int
	marked     int     // the child that last brought a worthwhile gain
	modularity float64 // the best at that time
	founders   int
	confirmed  int // founders since then that reached the best on their own
}

func newProgress(g *graph.Graph) progress {
	size := g.Edges() + g.Nodes()
	return progress{
		patience:   min(int(35_000/math.Sqrt(float64(size))), 1500),
		limit:      max(25_000_000/size, 16),
		modularity: math.Inf(-1),
	}
}

// note counts a child, given the best individual so far.
func (p *progress) note(j *job, child, best *individual) {
	const worthwhile = 1e-5
	if p.children++; best.modularity > p.modularity+worthwhile {
		p.marked, p.modularity, p.confirmed = p.children, best.modularity, 0
	}
	if j.founds {
		p.founders++
		if child.distance(best) == 0 || child.modularity == best.modularity {
			p.confirmed++
		}
	}
}

// ended is true early where nearly every founder finds the same answer: they
// have no ancestor in common, so such a graph is easy.
func (p *progress) ended() bool {
	easy := p.confirmed >= 8 && 4*p.confirmed >= 3*p.founders
	return easy || p.children-p.marked >= p.patience || p.children >= p.limit
}
