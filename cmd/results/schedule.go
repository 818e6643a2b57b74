package main

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
)

// schedule makes runs one at a time, each where it narrows an interval most
// for its processor time.
type schedule struct {
	folder keptRuns
	// limit is the processor time, in seconds, that each study may have in all.
	limit float64
	// skip names the methods that get no new runs.
	skip []string
}

// run ends when every study is complete or at its limit, or with ctx.
func (sc schedule) run(ctx context.Context, all studies) error {
	const runsBetweenReviews = 50
	var doubtful []*series
	for count := 0; ctx.Err() == nil; count++ {
		if count%runsBetweenReviews == 0 {
			doubtful = all.doubtful()
		}
		s := sc.choose(all, doubtful)
		if s == nil {
			return nil
		}
		err := s.extend(ctx, sc.folder, s.study.allowance(sc.limit))
		if err != nil && ctx.Err() == nil && !errors.Is(err, errTooLong) {
			return err
		}
	}
	return nil
}

// allowance is the processor time that the study's next run may take. A row
// whose runs are too long to give an interval is not begun.
func (st *study) allowance(limit float64) float64 { return min(limit-st.seconds, limit/fewestRuns) }

func (sc schedule) choose(all studies, doubtful []*series) (best *series) {
	const urgency, shortest = 30, 5e-3
	highest := 0.0
	for _, st := range all {
		for _, s := range st.series {
			if s.complete() || s.needs >= st.allowance(sc.limit) || slices.Contains(sc.skip, s.methodName()) {
				continue
			}
			worth := s.narrowing()
			if slices.Contains(doubtful, s) {
				worth = urgency * max(worth, fewestRuns/float64(len(s.outcomes)+1))
			}
			if worth /= max(s.needs, shortest); worth > highest {
				best, highest = s, worth
			}
		}
	}
	return best
}

// narrowing says by how many tolerances one more run should narrow the
// interval of the series' main figure.
func (s *series) narrowing() float64 {
	const withoutInterval, leastDeviation = 10, 0.2
	figure, tolerance := "modularity", ofModularity
	switch s.study.spec.Kind {
	case "accuracy":
		figure, tolerance = "fvic", ofShare
	case "complexes":
		figure, tolerance = "f", ofShare
	}
	runs := s.sample(figure, 0)
	values := runs.values
	if len(values) < fewestRuns {
		return withoutInterval
	} else if !runs.givesInterval() {
		return leastDeviation
	}
	// The margin is about deviation · 2/√(n−2), which allows for Student's t.
	n, deviation := float64(len(values)), max(stat.StdDev(values, nil)/tolerance, leastDeviation)
	return deviation * (2/math.Sqrt(n-2) - 2/math.Sqrt(n-1))
}
