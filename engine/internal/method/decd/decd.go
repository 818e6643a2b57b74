// Package decd is the differential evolution of Jia et al.
package decd

import (
	"math"
	"math/rand/v2"
	"slices"

	"larkspur/engine/internal/commid"
	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
)

// Search is a run of DECD. The step numbers are those of the paper's section 2.7.
type Search struct {
	*pool.Pool[int32]
	*commid.Operators
	scale         float64 // F
	crossoverRate float64 // CR
	mutant        []int32
	taken         []bool // the mutant's communities that go into the trial
}

func newSearch(p search.Problem) search.Search {
	operators, n := commid.New(p), p.Graph.Nodes()
	return &Search{
		Pool:      pool.New(p, p.Options.Int(search.PopulationOption), operators.Communities, operators.Start), // steps 2 and 3
		Operators: operators, scale: p.Options.Float("scale"), crossoverRate: p.Options.Float("crossover"),
		mutant: make([]int32, n), taken: make([]bool, n),
	}
}

// Step makes a trial for each individual, which replaces it if it is no worse.
func (s *Search) Step() {
	s.breed()
	s.KeepWinners() // step 9
}

func (s *Search) breed() {
	for target, trial := range s.Brood {
		s.mutate(s.threeOthers(target, s.Rand))                   // step 4
		s.CleanUp(s.mutant, s.Rand)                               // step 5
		s.crossover(trial.Genes, s.Parents[target].Genes, s.Rand) // step 6
		s.CleanUp(trial.Genes, s.Rand)                            // step 7
		s.Evaluate(trial)                                         // step 8
	}
}

// threeOthers draws the ranks r1, r2 and r3, which differ from each other and from the target's.
func (s *Search) threeOthers(target int, rng *rand.Rand) (r [3]int) {
	for drawn := 0; drawn < len(r); {
		if rank := rng.IntN(len(s.Parents)); rank != target && !slices.Contains(r[:drawn], rank) {
			r[drawn] = rank
			drawn++
		}
	}
	return r
}

// mutate sets the mutant to x_r1 + F (x_r2 − x_r3) (equation 1).
func (s *Search) mutate(r [3]int) {
	x1, x2, x3 := s.Parents[r[0]].Genes, s.Parents[r[1]].Genes, s.Parents[r[2]].Genes
	highest := int32(len(s.mutant) - 1)
	for j := range s.mutant {
		s.mutant[j] = reflect(x1[j]+round(float64(s.scale*float64(x2[j]-x3[j]))), highest)
	}
}

func round(x float64) int32 { return int32(math.Floor(x + 0.5)) }

// reflect mirrors v at the bound that it crossed (equation 2). With F at most
// 1, once is enough.
func reflect(v, highest int32) int32 {
	v = max(v, -v)
	return min(v, 2*highest-v)
}

// crossover starts the trial as the target. For each node with chance CR, and
// for one always, it writes in the mutant's whole community of that node
// (section 2.5). Noting the communities first keeps it linear.
func (s *Search) crossover(trial, target []int32, rng *rand.Rand) {
	clear(s.taken)
	s.taken[s.mutant[s.RandomNode(rng)]] = true
	for _, community := range s.mutant {
		if !s.taken[community] && rng.Float64() < s.crossoverRate {
			s.taken[community] = true
		}
	}
	copy(trial, target)
	for j, community := range s.mutant {
		if s.taken[community] {
			trial[j] = community
		}
	}
}
