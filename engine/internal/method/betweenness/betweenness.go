// Package betweenness takes a graph apart by removing the edge that most
// shortest paths cross, and keeps the level of highest modularity (Newman and
// Girvan, "Finding and evaluating community structure in networks").
package betweenness

import (
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/graph"
)

// Search stands at one level of the dendrogram: the remaining components.
type Search struct {
	graph       *graph.Graph
	remainder   *remainder
	paths       *pathCounter
	scorer      *graph.Scorer
	interrupted func() bool

	// stale holds the nodes of the components whose betweenness is out of date.
	stale []int32

	level, best   graph.Partition
	levelQ, bestQ float64
}

// New starts with the graph's own components.
func New(p search.Problem) search.Search {
	r := newRemainder(p.Graph)
	s := &Search{
		graph: p.Graph, remainder: r, paths: newPathCounter(r),
		scorer: graph.NewScorer(p.Graph, p.Resolution), interrupted: p.Interrupted,
		stale: graph.Singletons(p.Graph.Nodes()), level: r.components(),
	}
	s.levelQ = s.scorer.Modularity(s.level)
	s.best, s.bestQ = slices.Clone(s.level), s.levelQ
	return s
}

// Step removes edges until a component falls in two.
func (s *Search) Step() {
	for split := false; !split; {
		if !s.paths.recount(s.stale, s.interrupted) {
			return
		}
		split = s.remove(s.paths.busiestEdge())
	}
	s.level = s.remainder.components()
	s.levelQ = s.scorer.Modularity(s.level)
	if s.levelQ > s.bestQ {
		s.best, s.bestQ = s.level, s.levelQ
	}
}

// remove takes an edge out and reports whether that split its component.
func (s *Search) remove(edge int32) (split bool) {
	ends := s.remainder.edges[edge]
	s.remainder.remove(edge)
	s.stale = s.remainder.appendComponent(s.stale[:0], ends.From)
	if slices.Contains(s.stale, ends.To) {
		return false
	}
	s.stale = s.remainder.appendComponent(s.stale, ends.To)
	return true
}

// Best returns the best level so far.
func (s *Search) Best() (graph.Partition, float64) { return s.best, s.bestQ }

// Current returns the last level.
func (s *Search) Current() (graph.Partition, float64) { return s.level, s.levelQ }

// Converged reports that no later level can be the best: Q never exceeds the
// share of the weight inside communities, and that share only falls.
func (s *Search) Converged() bool {
	return s.remainder.left == 0 || s.graph.Modularity(s.level, 0) <= s.bestQ
}

// Work estimates how many edges a whole run visits. Each removal is followed by
// a search from every node of its component, and by a look at every edge.
func Work(g *graph.Graph) float64 {
	nodes, edges := make([]float64, g.Nodes()), make([]float64, g.Nodes())
	for node, component := range newRemainder(g).components() {
		neighbours, _ := g.Neighbours(int32(node))
		nodes[component]++
		edges[component] += float64(len(neighbours)) / 2
	}
	work := float64(g.Edges()) * float64(g.Nodes()+g.Edges())
	for component, n := range nodes {
		// A component that is nearly a tree falls apart after few removals.
		m := edges[component]
		work += (m - n + 2) * n * m
	}
	return work
}
