package memetic

import (
	"larkspur/engine/lar"
	"larkspur/graph"
)

// Best returns the best individual so far.
func (s *Search) Best() (graph.Partition, float64) { return s.Partition(0), s.best.value }

// ranked returns the population after the best individual so far, which may
// come from an earlier one.
func (s *Search) ranked() population {
	ranked := population{s.best}
	for _, in := range s.restart.population {
		if in != s.best {
			ranked = append(ranked, in)
		}
	}
	return ranked
}

// Qualities returns every individual's value, best first.
func (s *Search) Qualities() []float64 {
	var qualities []float64
	for _, in := range s.ranked() {
		qualities = append(qualities, in.value)
	}
	return qualities
}

// Partition returns the partition of the individual at a rank.
func (s *Search) Partition(rank int) graph.Partition {
	return s.core.Unfold(s.ranked()[rank].partition)
}

// Genome returns a spanning tree of each community of the individual at a rank.
func (s *Search) Genome(rank int) []int32 { return lar.Spanning(s.problem.Graph, s.Partition(rank)) }
