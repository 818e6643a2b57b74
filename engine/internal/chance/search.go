package chance

import (
	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/optimise"
	"larkspur/graph"
)

// searcher is the short search that the network and its copies all get.
type searcher struct {
	optimiser  *optimise.Optimiser
	iterations int
}

// effort returns the iterations of a search, and scales a copy's swaps. Small graphs
// get more: there they cost little, and scatter would hide the difference.
func effort(g *graph.Graph) int { return min(max(50_000/g.Edges(), 2), 8) }

func newSearcher(g *graph.Graph, seed uint64) *searcher {
	return &searcher{optimise.New(g.Nodes(), seed), effort(g)}
}

// modularity returns Q at the resolution 1 after a few iterations of Leiden.
func (s *searcher) modularity(g *graph.Graph) (q float64) {
	net, partition := objective.Modularity(g, 1), graph.Singletons(g.Nodes())
	for range s.iterations {
		q = s.optimiser.Iterate(net, partition)
	}
	return q
}

// meanModularity repeats the search where that is cheap, so that a lucky one
// does not pass for structure.
func (s *searcher) meanModularity(g *graph.Graph) float64 {
	searches, sum := s.iterations/2, 0.0
	for range searches {
		sum += s.modularity(g)
	}
	return sum / float64(searches)
}
