package decd

import (
	"math/rand/v2"
	"slices"
	"testing"

	"larkspur/engine/internal/search"
	"larkspur/internal/option"
	"larkspur/internal/testkit"
)

func searchOfSix(t *testing.T, crossoverRate float64) *Search {
	t.Helper()
	values, err := option.Resolve("decd", Method.Options, map[string]any{"population": 4, "crossover": crossoverRate})
	if err != nil {
		t.Fatal(err)
	}
	return newSearch(search.Problem{
		Graph: testkit.Parse(t, "a b; c d; e f"), Resolution: 1, Options: values, Rand: rand.New(rand.NewPCG(1, 1)),
	}).(*Search)
}

func TestMutantIsRoundedAndReflected(t *testing.T) {
	s := searchOfSix(t, 0.3)
	s.Parents[0].Genes = []int32{2, 2, 5, 0, 5, 0}
	s.Parents[1].Genes = []int32{4, 3, 2, 0, 5, 0}
	s.Parents[2].Genes = []int32{4, 1, 0, 3, 0, 5}
	s.mutate([3]int{0, 1, 2})
	// With F = 0.9 the sums are 2, 3.8, 6.8, −2.7, 9.5 and −4.5, and the bounds 0 and 5.
	if want := []int32{2, 4, 3, 3, 0, 4}; !slices.Equal(s.mutant, want) {
		t.Errorf("mutant = %v, want %v", s.mutant, want)
	}
}

func TestTrialTakesWholeCommunities(t *testing.T) {
	target, trial := []int32{5, 5, 5, 5, 5, 5}, make([]int32, 6)
	for rate, allowed := range map[float64][][]int32{
		0: {{0, 5, 0, 5, 0, 5}, {5, 1, 5, 1, 5, 1}}, // one community always comes
		1: {{0, 1, 0, 1, 0, 1}},
	} {
		s := searchOfSix(t, rate)
		s.mutant = []int32{0, 1, 0, 1, 0, 1}
		for range 20 {
			s.crossover(trial, target, s.Rand)
			if !slices.ContainsFunc(allowed, func(want []int32) bool { return slices.Equal(trial, want) }) {
				t.Fatalf("CR = %v gave the trial %v", rate, trial)
			}
		}
	}
}
