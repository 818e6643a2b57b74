// Package chance tests whether a network has more community structure than
// shuffled copies of it. The network and each copy get the same short search,
// and z is the network's Q less the copies' mean, over their deviation.
package chance

import (
	"math"
	"math/rand/v2"
	"slices"

	"larkspur/graph"
	"larkspur/internal/shuffle"
)

const (
	mostCopies = 19
	// After fewCopies, a z over obvious ends the test.
	fewCopies, obvious = 5, 10
	// A network with fewer edges has too few different copies.
	fewestEdges = 30
)

// Trial compares the network with its copies in one respect.
type Trial struct {
	// Name is "edges", where weights are ignored and signs kept, or "weights".
	Name string `json:"name"`
	// Modularity is the network's Q after the short search, and Copies the copies'.
	Modularity float64   `json:"modularity"`
	Copies     []float64 `json:"copies"`
	// Z is nil while the copies have no deviation.
	Z *float64 `json:"z"`
}

// Test is stepped by its caller. It draws from a fixed seed, so that a network
// has one verdict, whatever search stands beside it.
type Test struct {
	graph    *graph.Graph
	rng      *rand.Rand
	shuffled *shuffle.Ties // the last copy, with signs for weights
	weights  *weights      // nil where all are equal
	searcher *searcher
	trials   []Trial // of the edges, then of the weights
}

// New returns a test that has not begun.
func New(g *graph.Graph) *Test {
	return &Test{graph: g, rng: rand.New(rand.NewPCG(1, 0x6368616e6365))}
}

// Done reports whether the verdict is in.
func (t *Test) Done() bool {
	isObvious := func(trial Trial) bool { return trial.Z != nil && *trial.Z > obvious }
	return t.obstacle() != "" || t.copies() == mostCopies || t.copies() == fewCopies && slices.ContainsFunc(t.trials, isObvious)
}

// Trials returns the figures so far.
func (t *Test) Trials() []Trial {
	trials := append([]Trial{}, t.trials...)
	for i := range trials {
		trials[i].Copies = append([]float64{}, trials[i].Copies...)
	}
	return trials
}

func (t *Test) copies() int {
	if t.trials == nil {
		return 0
	}
	return len(t.trials[0].Copies)
}

// Step searches the network the first time, and then one more copy, unless the test is done.
func (t *Test) Step() error {
	switch {
	case t.Done():
		return nil
	case t.trials == nil:
		return t.begin()
	}
	// Each copy is shuffled from the last, so only the first has structure to lose.
	rounds := shuffle.Thorough
	if t.copies() > 0 {
		rounds = effort(t.graph)
	}
	t.shuffled.Mix(rounds, t.rng)
	deal(t.shuffled, t.rng)
	scores, err := t.search(t.shuffled, t.weights.handOver(t.shuffled, t.rng), 1)
	for i, q := range scores {
		t.trials[i].add(q)
	}
	return err
}

func (t *Test) begin() error {
	ties := shuffle.TiesOf(t.graph)
	t.shuffled, t.weights, t.searcher = ties.Clone(), newWeights(ties, t.graph, t.rng), newSearcher(t.graph, t.rng.Uint64())
	keepSigns(t.shuffled)
	if t.weights == nil {
		ties = nil
	}
	// The mean of several searches, where they are cheap, keeps a lucky one from passing for structure.
	scores, err := t.search(t.shuffled, ties, effort(t.graph)/2)
	for i, q := range scores {
		t.trials = append(t.trials, Trial{Name: []string{"edges", "weights"}[i], Modularity: q})
	}
	return err
}

// search returns the mean Q of some searches of plain, and of weighted unless that is nil.
func (t *Test) search(plain, weighted *shuffle.Ties, searches int) (scores []float64, err error) {
	for _, ties := range []*shuffle.Ties{plain, weighted} {
		if ties == nil {
			continue
		}
		g, err := ties.Graph()
		if err != nil {
			return nil, err
		}
		sum := 0.0
		for range searches {
			sum += t.searcher.modularity(g)
		}
		scores = append(scores, sum/float64(searches))
	}
	return scores, nil
}

func (t *Trial) add(q float64) {
	// Equal copies differ in Q by rounding alone.
	const noDeviation = 1e-9
	t.Copies, t.Z = append(t.Copies, q), nil
	mean, squares := t.mean(), 0.0
	for _, q := range t.Copies {
		squares += float64((q - mean) * (q - mean))
	}
	if deviation := math.Sqrt(squares / float64(max(len(t.Copies)-1, 1))); deviation > noDeviation {
		t.Z = new((t.Modularity - mean) / deviation)
	}
}

func (t *Trial) mean() float64 {
	sum := 0.0
	for _, q := range t.Copies {
		sum += q
	}
	return sum / float64(len(t.Copies))
}
