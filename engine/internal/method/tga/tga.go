// Package tga is the genetic algorithm of Tasgin and Bingol.
package tga

import (
	"math/rand/v2"

	"larkspur/engine/internal/commid"
	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
)

// Search is a run of TGA. The headings in its comments are those of the paper's section III.
type Search struct {
	*pool.Pool[int32]
	*commid.Operators
	crossoverRate, mutationRate float64
	mutatedNodes                int
}

func newSearch(p search.Problem) search.Search {
	operators := commid.New(p)
	return &Search{
		Pool: pool.New(p, children(p.Options), operators.Communities, operators.Start), Operators: operators,
		crossoverRate: p.Options.Float("crossover"), mutationRate: p.Options.Float("mutation"),
		mutatedNodes: p.Options.Int("mutated"),
	}
}

// Step keeps the best individuals and replaces the others with children.
func (s *Search) Step() {
	s.breed()
	s.KeepElite() // "preserving of better genomes"
}

func (s *Search) breed() {
	for _, child := range s.Brood {
		source, destination := s.Fit(s.Rand), s.Fit(s.Rand)
		copy(child.Genes, destination.Genes)
		if s.Rand.Float64() < s.crossoverRate {
			s.crossover(child.Genes, source.Genes, s.Rand) // "Cross-over"
		}
		if s.Rand.Float64() < s.mutationRate {
			s.mutate(child.Genes, s.Rand) // "Mutations"
		}
		s.CleanUp(child.Genes, s.Rand) // "Clean-up"
		s.Evaluate(child)
	}
}

// crossover writes one community of the source into the destination: that of a
// random node, which it returns (figure 3).
func (s *Search) crossover(destination, source []int32, rng *rand.Rand) (node int32) {
	node = s.RandomNode(rng)
	copied := source[node]
	for i, community := range source {
		if community == copied {
			destination[i] = copied
		}
	}
	return node
}

// mutate puts random nodes into the communities of other random nodes.
func (s *Search) mutate(genes []int32, rng *rand.Rand) {
	for range s.mutatedNodes {
		node, host := s.RandomNode(rng), s.RandomNode(rng)
		genes[node] = genes[host]
	}
}
