package memetic

import "larkspur/graph"

// progress decides when a run without a limit ends. It counts children and not
// seconds, so that the run repeats, and allows the fewer the more each costs.
type progress struct {
	patience, limit int // in children

	children   int
	marked     int // the child that last brought a gain worth waiting for
	modularity float64
}

// worthwhile is the least gain in Q that earns a run more patience.
const worthwhile = 1e-5

func newProgress(g *graph.Graph) progress {
	size := g.Edges() + g.Nodes()
	return progress{
		patience: min(max(12_000_000/size, 8), 30+g.Nodes(), 300),
		limit:    max(60_000_000/size, 16),
	}
}

// note counts a child, given the best modularity so far.
func (p *progress) note(modularity float64) {
	if p.children++; p.children == 1 || modularity > p.modularity+worthwhile {
		p.marked, p.modularity = p.children, modularity
	}
}

func (p *progress) ended() bool { return p.children-p.marked >= p.patience || p.children >= p.limit }
