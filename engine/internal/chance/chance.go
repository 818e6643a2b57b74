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
	copier   *copier
	searcher *searcher
	trials   []Trial // of the edges, then of the weights
}

// New returns a test that has not begun.
func New(g *graph.Graph) *Test { return &Test{graph: g} }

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
	// A swap moves two edges, so even the least of these leaves few in place.
	swaps := 0.375 * float64(effort(t.graph))
	if t.copies() == 0 {
		swaps *= 4 // only the first copy has structure to lose
	}
	weighted := t.copier.next(swaps)
	for i, ties := range []*shuffle.Ties{t.copier.plain, weighted}[:len(t.trials)] {
		g, err := ties.Graph()
		if err != nil {
			return err
		}
		t.trials[i].add(t.searcher.modularity(g))
	}
	if t.Done() {
		t.copier, t.searcher = nil, nil // their memory
	}
	return nil
}

func (t *Test) begin() error {
	rng := rand.New(rand.NewPCG(1, 0x6368616e6365))
	t.copier, t.searcher = newCopier(t.graph, rng), newSearcher(t.graph, rng.Uint64())
	plain := t.graph
	if plain.Weighted() {
		var err error
		if plain, err = t.copier.plain.Graph(); err != nil {
			return err
		}
	}
	t.trials = []Trial{{Name: "edges", Modularity: t.searcher.meanModularity(plain)}}
	if t.copier.weights != nil {
		t.trials = append(t.trials, Trial{Name: "weights", Modularity: t.searcher.meanModularity(t.graph)})
	}
	return nil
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
