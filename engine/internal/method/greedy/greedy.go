// Package greedy merges the two communities whose union raises modularity
// most, until no union does (Clauset, Newman and Moore, "Finding community
// structure in very large networks"). From there Q could only fall.
package greedy

import (
	"container/heap"

	"larkspur/engine/internal/search"
	"larkspur/graph"
)

// longestRun bounds the generations: a larger graph has several merges in each.
const longestRun = 200

// Search keeps a heap with each community's best merge.
//
// A merge changes the gain of every pair that it touches. In place of mending
// them all, a pair belongs to the end that changed last, and an offer whose
// partner has changed since is made anew when it comes to the top.
type Search struct {
	communities *communities
	offers      offers
	interrupted func() bool
	scorer      *graph.Scorer
	partition   graph.Partition
}

// New starts with every node alone.
func New(p search.Problem) search.Search {
	s := &Search{
		communities: newCommunities(p.Graph, p.Resolution),
		interrupted: p.Interrupted,
		scorer:      graph.NewScorer(p.Graph, p.Resolution),
		partition:   graph.Singletons(p.Graph.Nodes()),
	}
	for _, community := range s.partition {
		s.offer(community)
	}
	return s
}

// Step makes the best merge, or on a large graph the next several.
func (s *Search) Step() {
	for range (len(s.partition) + longestRun - 1) / longestRun {
		if s.Converged() || s.interrupted() {
			return
		}
		best := heap.Pop(&s.offers).(offer)
		s.offer(s.communities.merge(best.owner, best.partner))
		s.renewStaleOffers()
	}
}

// Best returns the present communities, since every merge raised Q.
func (s *Search) Best() (graph.Partition, float64) {
	for node := range s.partition {
		s.partition[node] = s.communities.find(int32(node))
	}
	return s.partition, s.scorer.Modularity(s.partition)
}

// Converged reports that no merge would raise Q.
func (s *Search) Converged() bool { return len(s.offers) == 0 }

func (s *Search) offer(community int32) {
	if best := s.communities.bestOffer(community); best.gain > 0 {
		heap.Push(&s.offers, best)
	}
}

// renewStaleOffers leaves the best of all merges on top of the heap.
func (s *Search) renewStaleOffers() {
	changed := s.communities.changed
	for len(s.offers) > 0 {
		top := s.offers[0]
		if max(changed[top.owner], changed[top.partner]) <= top.made {
			return
		}
		heap.Pop(&s.offers)
		if changed[top.owner] <= top.made {
			s.offer(top.owner)
		}
	}
}
