// Package realga is the real-valued genetic algorithm that Jia et al. compare
// DECD with. They call it GACD, but it is not the GACD of Shi et al.
package realga

import (
	"math/rand/v2"

	"larkspur/engine/internal/commid"
	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/graph"
)

type individual = pool.Individual[float64]

// Search is a run of the GA that the paper's section 3 describes. A gene is a
// number from 0 up to n, whose whole part is the node's community.
type Search struct {
	*pool.Pool[float64]
	*commid.Operators
	crossoverRate, mutationRate float64
	identifiers                 []int32
}

// attempts bounds the search for a child whose genes are all in range.
const attempts = 3

func newSearch(p search.Problem) search.Search {
	s := &Search{
		Operators:     commid.New(p),
		crossoverRate: p.Options.Float("crossover"), mutationRate: p.Options.Float("mutation"),
		identifiers: make([]int32, p.Graph.Nodes()),
	}
	s.Pool = pool.New(p, children(p.Options), s.decode, s.start)
	return s
}

// Step keeps the best individual and replaces the others with children.
func (s *Search) Step() {
	s.breed()
	s.KeepElite()
}

func (s *Search) breed() {
	for _, child := range s.Brood {
		better, worse := s.parents(s.Rand)
		copy(child.Genes, better.Genes)
		if s.Rand.Float64() < s.crossoverRate {
			heuristicCrossover(child.Genes, better.Genes, worse.Genes, s.Rand)
		}
		if s.Rand.Float64() < s.mutationRate {
			uniformMutation(child.Genes, s.Rand)
		}
		s.CleanUp(s.wholeParts(child.Genes), s.Rand) // "the same clean-up operation"
		s.adopt(child.Genes)
		s.Evaluate(child)
	}
}

func (s *Search) parents(rng *rand.Rand) (better, worse *individual) {
	a, b := s.Fit(rng), s.Fit(rng)
	if b.Q > a.Q {
		return b, a
	}
	return a, b
}

// heuristicCrossover steps from the worse parent past the better one: the child
// is better + r (better − worse), for a random r from 0 to 1, which it returns.
// If no attempt stays in range, the child is the better parent and r is 0.
func heuristicCrossover(child, better, worse []float64, rng *rand.Rand) (r float64) {
	for range attempts {
		if r = rng.Float64(); extrapolate(child, better, worse, r) {
			return r
		}
	}
	copy(child, better)
	return 0
}

func extrapolate(child, better, worse []float64, r float64) (inRange bool) {
	for j := range child {
		child[j] = better[j] + float64(r*(better[j]-worse[j]))
		if child[j] < 0 || child[j] >= float64(len(child)) {
			return false
		}
	}
	return true
}

// uniformMutation draws one gene anew from its whole range, and returns its node.
func uniformMutation(genes []float64, rng *rand.Rand) (node int32) {
	node = rng.Int32N(int32(len(genes)))
	genes[node] = rng.Float64() * float64(len(genes))
	return node
}

// start is "the same biased process" as DECD's.
func (s *Search) start(genes []float64, rng *rand.Rand) {
	s.Start(s.identifiers, rng)
	for j, identifier := range s.identifiers {
		genes[j] = middle(identifier)
	}
}

func (s *Search) decode(genes []float64) graph.Partition { return s.Communities(s.wholeParts(genes)) }

func (s *Search) wholeParts(genes []float64) []int32 {
	for j, gene := range genes {
		s.identifiers[j] = int32(gene)
	}
	return s.identifiers
}

// adopt writes back the identifiers that the clean-up changed.
func (s *Search) adopt(genes []float64) {
	for j, identifier := range s.identifiers {
		if int32(genes[j]) != identifier {
			genes[j] = middle(identifier)
		}
	}
}

func middle(identifier int32) float64 { return float64(identifier) + 0.5 }
