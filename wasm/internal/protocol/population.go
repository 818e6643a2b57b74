package protocol

import "slices"

const (
	// pictures is how many individuals the page shows side by side.
	pictures = 5
	// mostPicturedNodes are as many dots as such a small picture can hold.
	mostPicturedNodes = 2000
)

// attachPopulation adds "population.N", the partitions of a few individuals from
// the best to the worst, one after another. It returns their ranks.
func (s *Session) attachPopulation(b *batch, size int) []int {
	if size < 2 || s.graph.Nodes() > mostPicturedNodes {
		return nil
	}
	ranks := make([]int, min(pictures, size))
	partitions := make([]int32, 0, len(ranks)*s.graph.Nodes())
	for i := range ranks {
		ranks[i] = i * (size - 1) / (len(ranks) - 1)
		individual, _ := s.run.Individual(ranks[i])
		partitions = append(partitions, individual.Partition...)
	}
	if !slices.Equal(partitions, s.sentPopulation) {
		s.sentPopulation = partitions
		b.attach("population", partitions)
	}
	return ranks
}
