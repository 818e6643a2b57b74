package pool

import (
	"larkspur/engine/internal/tally"
	"larkspur/graph"
)

// scorer computes modularity for children, whose partitions no processor can
// predict. Unlike graph.Scorer it looks at each edge once and never branches,
// which it pays for with a list of the edges. Q does not depend on how the
// communities are numbered, so equal partitions tie exactly.
type scorer struct {
	graph      *graph.Graph
	resolution float64
	ends       [][2]int32
	weights    []float64 // nil where all are 1
	degreeSum  []float64
}

func newScorer(g *graph.Graph, resolution float64) *scorer {
	s := &scorer{graph: g, resolution: resolution, ends: make([][2]int32, 0, g.Edges()), degreeSum: make([]float64, g.Nodes())}
	if g.Weighted() {
		s.weights = make([]float64, 0, g.Edges())
	}
	for edge := range g.EachEdge {
		s.ends = append(s.ends, [2]int32{edge.From, edge.To})
		if g.Weighted() {
			s.weights = append(s.weights, edge.Weight)
		}
	}
	return s
}

func (s *scorer) modularity(p graph.Partition) float64 {
	m := s.graph.Weight()
	return s.inside(p)/m - float64(s.resolution*s.squares(p))/float64(4*m*m)
}

// inside returns the weight of the edges within communities.
func (s *scorer) inside(p graph.Partition) float64 {
	if s.weights == nil {
		count := 0
		for _, ends := range s.ends {
			count += tally.One(p[ends[0]] == p[ends[1]])
		}
		return float64(count)
	}
	weights, sum := s.weights[:len(s.ends)], 0.0
	for k, ends := range s.ends {
		sum += float64(weights[k] * float64(tally.One(p[ends[0]] == p[ends[1]])))
	}
	return sum
}

// squares returns Σ_c d_c², as Σ_i k_i d_c(i).
func (s *scorer) squares(p graph.Partition) float64 {
	degrees, degreeSum, sum := s.graph.Degrees()[:len(p)], s.degreeSum, 0.0
	clear(degreeSum)
	for node, community := range p {
		degreeSum[community] += degrees[node]
	}
	for node, community := range p {
		sum += float64(degrees[node] * degreeSum[community])
	}
	return sum
}
