package memetic

import (
	"math"

	"larkspur/engine/internal/objective"
	"larkspur/graph"
)

// progress decides when a run without a limit ends. It counts children and not
// seconds, so that the run repeats, and allows the fewer the more each costs.
type progress struct {
	patience, limit int     // in children
	worthwhile      float64 // the least gain that counts as progress

	children   int
	marked     int     // the child that last brought a worthwhile gain
	value      float64 // the best at that time
	immigrants int
	confirmed  int // immigrants since then that reached the best on their own
}

func newProgress(g *graph.Graph, net *objective.Network) progress {
	size := g.Edges() + g.Nodes()
	return progress{
		patience:   min(int(35_000/math.Sqrt(float64(size))), 1500),
		limit:      max(25_000_000/size, 16),
		worthwhile: 1e-5 * net.Magnitude(),
		value:      math.Inf(-1),
	}
}

// note counts a child, given the best individual so far.
func (p *progress) note(j job, child, best *individual) {
	p.children++
	if best.value > p.value+p.worthwhile {
		p.marked, p.value, p.confirmed = p.children, best.value, 0
	}
	if j.immigrant {
		p.immigrants++
		if child.distance(best) == 0 || child.value == best.value {
			p.confirmed++
		}
	}
}

// ended is true early where nearly every immigrant finds the same answer: they
// have no ancestor in common, so such a graph is easy.
func (p *progress) ended() bool {
	easy := p.confirmed >= 8 && 4*p.confirmed >= 3*p.immigrants
	return easy || p.children-p.marked >= p.patience || p.children >= p.limit
}
