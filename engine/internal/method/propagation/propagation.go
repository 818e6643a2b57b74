// Package propagation lets each node take the label that most of its
// neighbours carry (Raghavan, Albert and Kumara, "Near linear time algorithm to
// detect community structures in large-scale networks"). Modularity only
// scores the outcome.
package propagation

import (
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/engine/internal/tally"
	"larkspur/graph"
)

// tolerance makes equal votes a tie, whatever order they were summed in.
const tolerance = 1e-12

// Search holds a label for each node.
type Search struct {
	search.Problem
	labels  []int32
	order   []int32
	settled bool

	scorer    *graph.Scorer
	partition graph.Partition

	// Scratch.
	votes   *tally.Tally
	leading []int32
	stack   []int32
}

// New gives every node a label of its own.
func New(p search.Problem) search.Search {
	n := p.Graph.Nodes()
	return &Search{
		Problem: p, labels: graph.Singletons(n), order: graph.Singletons(n),
		scorer: graph.NewScorer(p.Graph, p.Resolution), partition: make(graph.Partition, n),
		votes: tally.New(n),
	}
}

// Step visits the nodes in a new random order, breaking ties at random.
func (s *Search) Step() {
	s.Rand.Shuffle(len(s.order), func(i, j int) { s.order[i], s.order[j] = s.order[j], s.order[i] })
	for i, node := range s.order {
		if i%1024 == 0 && s.Interrupted() {
			return
		}
		leading := s.leadingLabels(node)
		s.labels[node] = leading[s.Rand.IntN(len(leading))]
	}
	s.settled = !slices.ContainsFunc(s.order, s.outvoted)
}

// Converged reports that every node carries one of its leading labels.
func (s *Search) Converged() bool { return s.settled }

// Best returns the present labelling, whatever the modularity of earlier ones.
// Groups that share a label but no edge are separate communities.
func (s *Search) Best() (graph.Partition, float64) {
	for node := range s.partition {
		s.partition[node] = -1
	}
	for node, community := range s.partition {
		if community < 0 {
			s.gatherCommunity(int32(node))
		}
	}
	return s.partition, s.scorer.Modularity(s.partition)
}

func (s *Search) outvoted(node int32) bool {
	return !slices.Contains(s.leadingLabels(node), s.labels[node])
}

// leadingLabels returns the labels of greatest weight among node's neighbours,
// or its own where it has none.
func (s *Search) leadingLabels(node int32) []int32 {
	neighbours, weights := s.Graph.Neighbours(node)
	if len(neighbours) == 0 {
		return s.labels[node : node+1]
	}
	leading, most := s.leading[:0], 0.0
	for _, label := range s.votes.Count(s.labels, neighbours, weights) {
		switch weight := s.votes.Weight[label]; {
		case weight > most*(1+tolerance):
			leading, most = append(leading[:0], label), weight
		case weight >= most*(1-tolerance):
			leading = append(leading, label)
		}
	}
	s.leading = leading
	return leading
}

// gatherCommunity gives first's number to all that it reaches through its label.
func (s *Search) gatherCommunity(first int32) {
	s.partition[first] = first
	for s.stack = append(s.stack, first); len(s.stack) > 0; {
		neighbours, _ := s.Graph.Neighbours(s.stack[len(s.stack)-1])
		s.stack = s.stack[:len(s.stack)-1]
		for _, neighbour := range neighbours {
			if s.partition[neighbour] < 0 && s.labels[neighbour] == s.labels[first] {
				s.partition[neighbour] = first
				s.stack = append(s.stack, neighbour)
			}
		}
	}
}
