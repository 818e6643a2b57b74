package scales

import (
	"cmp"
	"slices"

	"larkspur/graph/measure"
)

const (
	// mostScales bounds the scales on offer.
	mostScales = 12
	// sameScale is the AMI over which two partitions count as one scale.
	sameScale = 0.98
)

// Scale is a point with a resolution that stands for it: the middle, in log γ,
// of the range in which it is best.
type Scale struct {
	*Point
	Resolution float64
	Chosen     bool

	width float64
}

// Saves reports whether any partition so far shortens the network's description.
func (f *Front) Saves() bool { return f.greatest != nil && f.greatest.Saving > 0 }

// Chosen returns the point with the greatest saving or, if none saves anything,
// the best at the resolution 1.
func (f *Front) Chosen() *Point {
	if f.Saves() {
		return f.greatest
	}
	return f.plain
}

// Points returns the population, coarse to fine. Where the chosen point has
// left the hull, it stands in for the one nearest to it.
func (f *Front) Points() []Scale {
	chosen := f.Chosen()
	place := f.nearest(chosen)
	var points []Scale
	for i, p := range f.hull {
		scale := Scale{Point: p, Resolution: f.middle(i), width: f.width(i)}
		if i == place {
			scale.Point, scale.Chosen = chosen, true
			if !f.Saves() {
				scale.Resolution = 1
			}
		}
		if scale.Chosen || scale.width > 1 {
			points = append(points, scale)
		}
	}
	return points
}

// Ranked returns the population by saving, after the chosen point.
func (f *Front) Ranked() []*Point {
	ranked := []*Point{f.Chosen()}
	for _, scale := range f.Points() {
		if !scale.Chosen {
			ranked = append(ranked, scale.Point)
		}
	}
	slices.SortStableFunc(ranked[1:], func(a, b *Point) int { return cmp.Compare(b.Saving, a.Saving) })
	return ranked
}

// Scales returns the clearly different scales, coarse to fine: the chosen one,
// and those that stay best over the widest range of log γ.
func (f *Front) Scales() []Scale {
	points := f.Points()
	listed := []Scale{points[slices.IndexFunc(points, func(s Scale) bool { return s.Chosen })]}
	slices.SortStableFunc(points, func(a, b Scale) int { return cmp.Compare(b.width, a.width) })
	known := f.likeness
	f.likeness = map[[2]*Point]bool{}
	for _, candidate := range points {
		clashes := func(other Scale) bool {
			return !inOrder(candidate, other) || f.alike(candidate.Point, other.Point, known)
		}
		if len(listed) < mostScales && candidate.cohesive && !candidate.shattered && !slices.ContainsFunc(listed, clashes) {
			listed = append(listed, candidate)
		}
	}
	slices.SortFunc(listed, func(a, b Scale) int { return cmp.Compare(a.Resolution, b.Resolution) })
	return listed
}

// inOrder reports whether the finer of two scales has more communities.
func inOrder(a, b Scale) bool {
	return a.Resolution < b.Resolution && a.Communities < b.Communities ||
		a.Resolution > b.Resolution && a.Communities > b.Communities
}

// alike reports whether two points are one scale. A generation changes little,
// so most answers are known from the last listing. Others follow from the
// entropies: AMI is at most the smaller over their mean.
func (f *Front) alike(a, b *Point, known map[[2]*Point]bool) bool {
	if 2*min(a.entropy, b.entropy) < sameScale*(a.entropy+b.entropy) {
		return false
	}
	pair := [2]*Point{a, b}
	answer, has := known[pair]
	if !has {
		answer = measure.AMI(a.Partition, b.Partition) > sameScale
	}
	f.likeness[pair] = answer
	return answer
}
