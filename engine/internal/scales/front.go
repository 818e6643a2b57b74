// Package scales is the objective auto, less the breeding: the front of the
// best partitions over all resolutions, the choice among them, and where on the
// front to search next.
//
// Q at the resolution γ is Inside − γ·Expected. So the partitions that are best
// at some γ form the upper convex hull of those two figures, and one child
// competes at every resolution at once.
package scales

import (
	"cmp"
	"math"
	"slices"
)

// tolerance is the least difference in Q that counts.
const tolerance = 1e-12

// Front is a population in which each individual is the best at some resolution.
type Front struct {
	hull      []*Point // coarse to fine
	capacity  int
	low, high float64 // the range of resolutions that was searched

	// These two are kept even when they have left the hull.
	greatest *Point // the cohesive point with the greatest saving, or nil
	plain    *Point // the best at the resolution 1

	likeness map[[2]*Point]bool // see alike
}

// NewFront returns a front of one point, found at the resolution 1, whose hull
// will hold up to capacity.
func NewFront(first *Point, capacity int) *Front {
	f := &Front{capacity: capacity, low: 1, high: 1, plain: first}
	f.Admit(first, 1)
	return f
}

// Admit lets a point compete that was found at a resolution.
func (f *Front) Admit(p *Point, resolution float64) {
	f.low, f.high = min(f.low, resolution), max(f.high, resolution)
	if p.cohesive && (f.greatest == nil || p.Saving > f.greatest.Saving) {
		f.greatest = p
	}
	if p.Modularity(1) > f.plain.Modularity(1)+tolerance {
		f.plain = p
	}
	if f.improves(p) {
		f.hull = upperHull(append(f.hull, p))
	}
	if len(f.hull) > f.capacity {
		f.dropNarrowest()
	}
}

// improves reports whether a point beats the hull at some resolution. It leads
// by most at an end of the range, or where the hull's best changes.
func (f *Front) improves(p *Point) bool {
	for i, rival := range f.hull {
		from, to := f.span(i)
		if max(p.Modularity(from)-rival.Modularity(from), p.Modularity(to)-rival.Modularity(to)) > tolerance {
			return true
		}
	}
	return len(f.hull) == 0
}

// upperHull returns the points that are best at some positive resolution, coarse to fine.
func upperHull(points []*Point) (hull []*Point) {
	slices.SortStableFunc(points, func(a, b *Point) int {
		return cmp.Or(cmp.Compare(b.Inside, a.Inside), cmp.Compare(a.Expected, b.Expected))
	})
	for _, p := range points {
		if len(hull) > 0 && p.Expected >= hull[len(hull)-1].Expected {
			continue
		}
		for n := len(hull); n > 1 && crossing(hull[n-2], hull[n-1]) >= crossing(hull[n-1], p); n-- {
			hull = hull[:n-1]
		}
		hull = append(hull, p)
	}
	return hull
}

// crossing returns the resolution at which the finer of two points takes the lead.
func crossing(coarse, fine *Point) float64 {
	return (coarse.Inside - fine.Inside) / (coarse.Expected - fine.Expected)
}

// span returns the resolutions, of those searched, at which a point of the hull is best.
func (f *Front) span(i int) (from, to float64) {
	from, to = f.low, f.high
	if i > 0 {
		from = min(max(crossing(f.hull[i-1], f.hull[i]), f.low), f.high)
	}
	if i+1 < len(f.hull) {
		to = min(max(crossing(f.hull[i], f.hull[i+1]), f.low), f.high)
	}
	return from, to
}

// width orders the points of the hull by their range of log γ.
func (f *Front) width(i int) float64 {
	from, to := f.span(i)
	return to / from
}

func (f *Front) middle(i int) float64 {
	from, to := f.span(i)
	return math.Sqrt(from * to)
}

// dropNarrowest gives the shortest range to its neighbours.
func (f *Front) dropNarrowest() {
	narrowest := -1
	for i, p := range f.hull {
		if p != f.Chosen() && (narrowest < 0 || f.width(i) < f.width(narrowest)) {
			narrowest = i
		}
	}
	f.hull = slices.Delete(f.hull, narrowest, narrowest+1)
}

// place returns where in the hull the best at a resolution stands.
func (f *Front) place(resolution float64) int {
	i := 0
	for i+1 < len(f.hull) && crossing(f.hull[i], f.hull[i+1]) < resolution {
		i++
	}
	return i
}

// At returns the best point at a resolution.
func (f *Front) At(resolution float64) *Point { return f.hull[f.place(resolution)] }

// nearest returns the place in the hull whose point is most like p in scale.
func (f *Front) nearest(p *Point) int {
	distance := func(i int) float64 { return math.Abs(f.hull[i].Expected - p.Expected) }
	nearest := 0
	for i := range f.hull {
		if distance(i) < distance(nearest) {
			nearest = i
		}
	}
	return nearest
}

// top returns the highest resolution that is worth a child.
func (f *Front) top() float64 {
	if i := slices.IndexFunc(f.hull, func(p *Point) bool { return p.shattered }); i >= 0 {
		from, _ := f.span(i)
		return max(from, 1)
	}
	return f.high
}
