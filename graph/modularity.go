package graph

// Modularity returns Q = Σ_c (w_c/m − γ(d_c/2m)²), where w_c is the weight
// inside community c, d_c the sum of its degrees, m the total weight and γ the
// resolution (Newman and Girvan, "Finding and evaluating community structure
// in networks"). A graph with no edges has Q = 0.
func (g *Graph) Modularity(p Partition, resolution float64) float64 {
	return NewScorer(g, resolution).Modularity(p)
}

// Scorer computes the modularity of many partitions of one graph without
// allocating. It serves one goroutine at a time.
type Scorer struct {
	graph      *Graph
	resolution float64
	degreeSum  []float64
}

// NewScorer returns a Scorer for g at the given resolution.
func NewScorer(g *Graph, resolution float64) *Scorer {
	return &Scorer{g, resolution, make([]float64, g.Nodes())}
}

// Modularity returns Q of p. Every bit of it is the same on every processor,
// and however the communities are numbered.
func (s *Scorer) Modularity(p Partition) float64 {
	g, degreeSum := s.graph, s.degreeSum
	if g.edges == 0 {
		return 0
	}
	inside := 0.0 // twice the weight inside communities
	for node, community := range p {
		degreeSum[community] += g.degrees[node]
		inside += g.loops[node] + g.loops[node]
		neighbours, weights := g.Neighbours(int32(node))
		for k, neighbour := range neighbours {
			if p[neighbour] == community {
				inside += weights[k]
			}
		}
	}
	squares := 0.0
	for _, community := range p {
		// The conversions keep a processor from fusing a product with a sum.
		squares += float64(degreeSum[community] * degreeSum[community])
		degreeSum[community] = 0
	}
	twice := g.weight + g.weight
	return inside/twice - float64(s.resolution*squares)/float64(twice*twice)
}
