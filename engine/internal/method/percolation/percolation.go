// Package percolation finds communities that overlap: each is a union of
// k-cliques that reach one another through k − 1 shared nodes (Palla, Derényi,
// Farkas and Vicsek, "Uncovering the overlapping community structure of complex
// networks in nature and society"). Two maximal cliques of k nodes or more are
// in one community when they share k − 1, so only those are listed.
package percolation

import (
	"cmp"
	"fmt"
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/memory"
)

const (
	// mostMembers bounds the sum of the cliques' sizes. Each member takes 8
	// bytes, in slices that grow by copying.
	mostMembers = 20_000_000
	// generations is the most that a run has.
	generations = 40
)

// Search lists the maximal cliques of a few nodes in each generation, and
// joins them to those before.
type Search struct {
	search.Problem
	k           int
	finder      *finder
	roots       []int32 // the nodes whose cliques are still to be listed
	batch       int
	communities *communities
	limit       int
	err         error
	cover       graph.Cover
}

// newSearch starts with no clique, and so with no community.
func newSearch(p search.Problem) search.Search {
	k := p.Options.Int("k")
	s := &Search{
		Problem: p, k: k, finder: newFinder(p.Graph, k, p.Interrupted),
		communities: newCommunities(p.Graph.Nodes(), k), limit: int(memory.Budget(mostMembers)), cover: graph.Cover{},
	}
	for node := range int32(p.Graph.Nodes()) {
		if s.finder.room(node) >= k {
			s.roots = append(s.roots, node)
		}
	}
	// The densest places first: communities grow from their cores, and a graph
	// with too many cliques is refused soon.
	slices.SortStableFunc(s.roots, func(a, b int32) int { return cmp.Compare(s.finder.room(b), s.finder.room(a)) })
	s.batch = (len(s.roots) + generations - 1) / generations
	return s
}

// Step adds the cliques of the next roots.
func (s *Search) Step() {
	batch := s.roots[:min(s.batch, len(s.roots))]
	s.roots = s.roots[len(batch):]
	for _, root := range batch {
		if !s.finder.each(root, s.add) {
			return
		}
	}
	s.cover = s.communities.cover()
}

func (s *Search) add(clique []int32) (goOn bool) {
	if len(s.communities.members)+len(clique) > s.limit {
		s.err = fmt.Errorf("clique-percolation keeps cliques of up to %d members in all, and this graph has more at k=%d "+
			"(%d cliques so far, of %d nodes on average); raise k well past that size, or drop weak edges with threshold",
			s.limit, s.k, s.communities.cliques(), s.limit/max(s.communities.cliques(), 1))
		return false
	}
	s.communities.add(clique)
	return true
}

// Converged reports that every maximal clique is in.
func (s *Search) Converged() bool { return len(s.roots) == 0 }

// Err says why the search has given up, if it has.
func (s *Search) Err() error { return s.err }

// Cover returns the communities of the cliques so far.
func (s *Search) Cover() graph.Cover { return s.cover }

// Best gives each node its largest community.
func (s *Search) Best() (graph.Partition, float64) {
	p := s.cover.Partition(s.Graph.Nodes())
	return p, s.Graph.Modularity(p, s.Resolution)
}
