package table

import (
	"cmp"
	"slices"
)

// clue is a piece of evidence: it gives a reading its points times its strength, which is from 0 to 1.
type clue struct {
	points   float64
	says     string
	strength float64
}

type evidence []clue

// closeCall is the lead below which a reading is in doubt.
const closeCall = 2

func (e evidence) total() (sum float64) {
	for _, c := range e {
		sum += float64(c.points * c.strength)
	}
	return sum
}

// objection returns what counts most against a reading.
func (e evidence) objection() string {
	return slices.MinFunc(e, func(a, b clue) int { return cmp.Compare(a.points*a.strength, b.points*b.strength) }).says
}

// rank puts the likeliest reading first, and keeps equals in their order.
func rank[T any](readings []T, of func(T) evidence) {
	slices.SortStableFunc(readings, func(a, b T) int { return cmp.Compare(of(b).total(), of(a).total()) })
}

// is turns a fact into a strength.
func is(fact bool) float64 {
	if fact {
		return 1
	}
	return 0
}

// share turns a part of a whole into a strength.
func share[N int | float64](part, whole N) float64 {
	if whole <= 0 {
		return 0
	}
	return min(1, max(0, float64(part)/float64(whole)))
}
