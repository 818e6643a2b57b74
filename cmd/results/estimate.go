package main

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// sample holds one figure of some runs, in the order of their seeds.
type sample struct {
	values []float64
	// exact says that more runs would give the same value again.
	exact bool
	from  []*series
}

// estimate is a mean with half the width of its 95% confidence interval, which
// is infinite where the runs are too few to tell.
type estimate struct {
	mean, margin float64
	runs         int
	from         []*series
}

const (
	// fewestRuns give an interval.
	fewestRuns = 3
	// Runs that all agree give an interval of no width, though one run in ten may
	// fail. That is believed only of so many, or of all that were planned.
	fewestThatAgree = 20
)

func (s sample) givesInterval() bool {
	if len(s.values) < fewestRuns {
		return false
	}
	agree := slices.Max(s.values)-slices.Min(s.values) < lastBits
	return !agree || len(s.values) >= fewestThatAgree || !slices.ContainsFunc(s.from, func(s *series) bool { return !s.complete() })
}

// lastBits is the greatest difference that rounding makes.
const lastBits = 1e-9

func studentT(freedom int) float64 {
	return distuv.StudentsT{Sigma: 1, Nu: float64(freedom)}.Quantile(0.975)
}

func (s sample) estimate() estimate {
	e := estimate{mean: math.NaN(), margin: math.Inf(1), runs: len(s.values), from: s.from}
	if e.runs == 0 {
		return e
	}
	e.mean = stat.Mean(s.values, nil)
	if s.exact {
		e.margin, e.runs = 0, 1
	} else if s.givesInterval() {
		e.margin = studentT(e.runs-1) * stat.StdDev(s.values, nil) / math.Sqrt(float64(e.runs))
	}
	return e
}

// less estimates the lead of one sample over another, seed by seed. Where each
// seed has its own graph, that cancels how hard the graph is.
func (s sample) less(other sample) estimate {
	lead := sample{exact: s.exact && other.exact, from: slices.Concat(s.from, other.from)}
	for i, value := range s.values {
		switch {
		case other.exact && len(other.values) > 0:
			lead.values = append(lead.values, value-other.values[0])
		case i < len(other.values):
			lead.values = append(lead.values, value-other.values[i])
		}
	}
	return lead.estimate()
}

// exponent estimates b in y = a·x^b, by least squares over every run.
func exponent(xs, ys sample) estimate {
	e := estimate{mean: math.NaN(), margin: math.Inf(1), runs: len(xs.values), from: ys.from}
	x, y := logarithms(xs.values), logarithms(ys.values)
	if e.runs <= fewestRuns || slices.Min(x) == slices.Max(x) {
		return e
	}
	intercept, slope := stat.LinearRegression(x, y, nil, false)
	residuals := 0.0
	for i := range x {
		residual := y[i] - intercept - slope*x[i]
		residuals += residual * residual
	}
	spread := stat.Variance(x, nil) * float64(e.runs-1)
	e.mean, e.margin = slope, studentT(e.runs-2)*math.Sqrt(residuals/float64(e.runs-2)/spread)
	return e
}

func logarithms(values []float64) (logs []float64) {
	for _, value := range values {
		logs = append(logs, math.Log(value))
	}
	return logs
}

// format writes the mean to so many places, with its margin unless that rounds to 0.
func (e estimate) format(places int) string {
	switch {
	case math.IsNaN(e.mean):
		return "not run"
	case math.IsInf(e.margin, 0):
		return fmt.Sprintf("%.*f ± ?", places, e.mean)
	case e.margin < math.Pow10(-places)/2:
		return fmt.Sprintf("%.*f", places, e.mean)
	}
	return fmt.Sprintf("%.*f ± %.*f", places, e.mean, places, e.margin)
}

// asLead words a difference, to go before the name of a rival.
func (e estimate) asLead() string {
	places := 3
	if math.Abs(e.mean) < 0.005 {
		places = 4
	}
	switch {
	case math.IsNaN(e.mean):
		return "not run beside"
	case math.Abs(e.mean)+e.margin < lastBits:
		return "the same as"
	case e.mean < 0:
		e.mean = -e.mean
		return e.format(places) + " below"
	}
	return e.format(places) + " above"
}

// verdict is ordered so that a claim's is the lowest of its parts'.
type verdict int

const (
	fails verdict = iota
	undecided
	holds
)

func (v verdict) String() string { return [...]string{"does not hold", "undecided", "holds"}[v] }

// within holds if the whole interval lies between two bounds, and fails if none of it does.
func (e estimate) within(low, high float64) verdict {
	switch {
	case e.mean-e.margin >= low && e.mean+e.margin <= high:
		return holds
	case e.mean+e.margin < low || e.mean-e.margin > high:
		return fails
	}
	return undecided
}

func (e estimate) atLeast(low float64) verdict { return e.within(low, math.Inf(1)) }

// positive does not take a tie, or a difference in the last bits, for a lead.
func (e estimate) positive() verdict { return e.atLeast(lastBits) }

// sample returns a figure of each run, for one of the series' values.
func (s *series) sample(figure string, row int) sample {
	out := sample{from: []*series{s}}
	for _, outcome := range s.outcomes {
		out.values = append(out.values, outcome.Figures[row][figure])
	}
	// On one graph, all the runs of a deterministic method are one run, with one time.
	if describe(s.methodName()).Deterministic && s.study.experiment.Graph() != nil {
		if out.exact = figure != "seconds" && figure != "pace"; !out.exact {
			out.values = out.values[:min(len(out.values), 1)]
		}
	}
	return out
}
