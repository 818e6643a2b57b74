package graph

// Modularity returns Q = Σ_c (w_c/m − γ(d_c/2m)²), where w_c is the weight
// inside community c, d_c the sum of its degrees, m the total weight and γ the
// resolution (Newman and Girvan, "Finding and evaluating community structure
// in networks"). A graph with no edges has Q = 0.
//
// With direction or two modes, out_c·in_c/m² replaces (d_c/2m)² (Leicht and
// Newman; Barber). With signs, Q = (m⁺Q⁺ − m⁻Q⁻)/(m⁺ + m⁻) (Gómez, Jensen and
// Arenas).
func (g *Graph) Modularity(p Partition, resolution float64) float64 {
	return NewScorer(g, resolution).Modularity(p)
}

// Scorer computes the modularity of many partitions of one graph without
// allocating. It serves one goroutine at a time.
type Scorer struct {
	graph      *Graph
	resolution float64
	degreeSum  []float64
	// Other kinds than the plain one sum two strengths for each sign.
	strengths []Strengths
	inSum     []float64
}

// NewScorer returns a Scorer for g at the given resolution.
func NewScorer(g *Graph, resolution float64) *Scorer {
	s := &Scorer{graph: g, resolution: resolution, degreeSum: make([]float64, g.Nodes())}
	if !g.Plain() {
		s.strengths, s.inSum = g.Strengths(), make([]float64, g.Nodes())
	}
	return s
}

// Modularity returns Q of p. Every bit of it is the same on every processor,
// and however the communities are numbered.
func (s *Scorer) Modularity(p Partition) float64 {
	g := s.graph
	if g.edges == 0 {
		return 0
	}
	inside := 0.0 // twice the weight inside communities
	for node, community := range p {
		inside += g.loops[node] + g.loops[node]
		neighbours, weights := g.Neighbours(int32(node))
		for k, neighbour := range neighbours {
			if p[neighbour] == community {
				inside += weights[k]
			}
		}
	}
	twice := g.absolute + g.absolute
	if !g.Plain() {
		return inside/twice - float64(s.resolution*s.expectedInside(p))/g.absolute
	}
	return inside/twice - float64(s.resolution*s.squaredDegrees(p))/float64(twice*twice)
}

// squaredDegrees returns Σ_c d_c².
func (s *Scorer) squaredDegrees(p Partition) float64 {
	degreeSum := s.degreeSum
	for node, community := range p {
		degreeSum[community] += s.graph.degrees[node]
	}
	squares := 0.0
	for _, community := range p {
		// The conversions keep a processor from fusing a product with a sum.
		squares += float64(degreeSum[community] * degreeSum[community])
		degreeSum[community] = 0
	}
	return squares
}

// expectedInside returns Σ_c out_c·in_c/m, of the positive edges less the negative.
func (s *Scorer) expectedInside(p Partition) float64 {
	outSum, inSum, expected := s.degreeSum, s.inSum, 0.0
	for _, sign := range s.strengths {
		for node, community := range p {
			outSum[community] += sign.Out[node]
			inSum[community] += sign.In[node]
		}
		products := 0.0
		for _, community := range p {
			products += float64(outSum[community] * inSum[community])
			outSum[community], inSum[community] = 0, 0
		}
		expected += float64(sign.Sign*products) / sign.Weight
	}
	return expected
}
