package experiment

import (
	"maps"
	"math"
	"slices"
)

// tally sums up the runs of a cell in their own order, whatever order they
// finish in: a sum's last bits depend on it. It keeps a run only while an
// earlier one is still under way.
type tally struct {
	counted int
	sums    map[figureKey]statistic
	waiting map[int][]figures
	seconds float64
}

type figureKey struct {
	row  int
	name string
}

func (t *tally) done() int { return t.counted + len(t.waiting) }

func (t *tally) has(run int) bool { return run < t.counted || t.waiting[run] != nil }

func (t *tally) add(run int, rows []figures) {
	if t.sums == nil {
		t.sums, t.waiting = map[figureKey]statistic{}, map[int][]figures{}
	}
	t.waiting[run] = rows
	t.seconds += rows[0]["seconds"]
	for ; t.waiting[t.counted] != nil; t.counted++ {
		include(t.sums, t.waiting[t.counted])
		delete(t.waiting, t.counted)
	}
}

// statistics includes the runs that wait, so that a cancelled experiment loses none.
func (t *tally) statistics() map[figureKey]statistic {
	sums := maps.Clone(t.sums)
	for _, run := range slices.Sorted(maps.Keys(t.waiting)) {
		include(sums, t.waiting[run])
	}
	return sums
}

func include(sums map[figureKey]statistic, rows []figures) {
	for row, f := range rows {
		for name, value := range f {
			key := figureKey{row, name}
			sums[key] = sums[key].with(value)
		}
	}
}

// statistic follows Welford, "Note on a method for calculating corrected sums
// of squares and products".
type statistic struct {
	count               int
	mean, squares, best float64
}

func (s statistic) with(x float64) statistic {
	if s.count == 0 {
		return statistic{count: 1, mean: x, best: x}
	}
	mean := s.mean + (x-s.mean)/float64(s.count+1)
	return statistic{s.count + 1, mean, s.squares + float64((x-s.mean)*(x-mean)), max(s.best, x)}
}

// deviation is the sample standard deviation.
func (s statistic) deviation() float64 { return math.Sqrt(s.squares / float64(s.count-1)) }

// interval is half the width of the mean's 95% confidence interval.
func (s statistic) interval() float64 {
	return studentT(s.count-1) * s.deviation() / math.Sqrt(float64(s.count))
}

// studentT returns the 97.5% quantile of Student's t: from a table, then from
// its expansion in powers of 1/freedom.
func studentT(freedom int) float64 {
	if table := []float64{12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469}; freedom <= len(table) {
		return table[freedom-1]
	}
	t := 0.0
	for _, coefficient := range []float64{1.589534, 2.555850, 2.822499, 2.372271, 1.959964} {
		t = t/float64(freedom) + coefficient
	}
	return t
}
