package chance

import (
	"fmt"
	"math"
	"slices"
)

const (
	// significantZ or more, in either trial, is more structure than chance.
	significantZ = 3
	// At misfitZ or less the copies' weights are unlike the network's.
	misfitZ = -2
)

// Verdict is the outcome of a test.
type Verdict struct {
	// Significant says whether the network has more structure than its copies.
	// It and Z are nil where no test applies.
	Significant *bool `json:"significant"`
	// Z is the greater of the trials' z.
	Z      *float64 `json:"z"`
	Copies int      `json:"copies"`
	// Verdict says the same in a sentence.
	Verdict string `json:"verdict"`
}

// obstacle returns a sentence where the network cannot be tested, else "".
func (t *Test) obstacle() string {
	switch {
	case t.graph.Kind().Correlations:
		return "Not tested against chance: the entries of a correlation matrix depend on each other, so even noise would pass."
	case t.graph.Edges() < fewestEdges:
		return fmt.Sprintf("Not tested against chance: the test needs at least %d edges.", fewestEdges)
	}
	return ""
}

// Verdict returns the outcome of a test that is done.
func (t *Test) Verdict() Verdict {
	v := Verdict{Copies: t.copies(), Verdict: t.obstacle()}
	if v.Verdict != "" {
		return v
	}
	edges, last := t.trials[0], t.trials[len(t.trials)-1]
	z := max(edges.z(), last.z())
	// The Q that stands beside the verdict has weights, so that trial speaks where it can.
	speaker, aside := last, ""
	if last.Z == nil || last.z() < significantZ && z >= significantZ {
		speaker = edges
	}
	if speaker.Name != last.Name {
		aside = "with weights ignored, "
	}
	switch {
	case z >= significantZ:
		own, theirs := tellApart(speaker.Modularity, speaker.mean())
		v.Verdict = fmt.Sprintf("More structure than shuffled copies: %sthey reach Q = %s, and this network %s in the same short search.",
			aside, theirs, own)
	case last.Name == "weights" && last.Z != nil && *last.Z <= misfitZ:
		v.Verdict = "No verdict: the edges alone show no more structure than chance, and shuffled copies do not fit this network's weights."
		return v
	case !slices.ContainsFunc(t.trials, func(trial Trial) bool { return trial.Z != nil }):
		v.Verdict = "No verdict: all shuffled copies of this network reach the same Q, so they give no measure of chance."
		return v
	default:
		v.Verdict = fmt.Sprintf("No more structure than chance: %sshuffled copies of this network reach Q = %.2f too.", aside, speaker.mean())
	}
	v.Significant, v.Z = new(z >= significantZ), &z
	return v
}

// z returns −∞ for a trial with no deviation.
func (t *Trial) z() float64 {
	if t.Z == nil {
		return math.Inf(-1)
	}
	return *t.Z
}

// tellApart writes two numbers to two places, or as many as show that they differ.
func tellApart(a, b float64) (first, second string) {
	for places := 2; first == second && places < 10; places++ {
		first, second = fmt.Sprintf("%.*f", places, a), fmt.Sprintf("%.*f", places, b)
	}
	return first, second
}
