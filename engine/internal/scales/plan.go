package scales

import (
	"math"
	"math/rand/v2"
	"slices"

	"larkspur/graph"
	"larkspur/internal/portable"
)

// Aim is the reason for a child's resolution.
type Aim int

const (
	// Spread is a rung of the ladder.
	Spread Aim = iota
	// Peak is near the greatest saving.
	Peak
	// Anywhere is drawn from the whole range.
	Anywhere
)

// Plan is the recipe for a child.
type Plan struct {
	Aim        Aim
	Resolution float64
	// Parents are neighbours on the front. The child starts from the first.
	Parents []*Point
	// Fresh is the number of new runs of Leiden that serve as further parents.
	Fresh int
}

// Planner says where on a front each child is bred, and when a run without a
// limit ends. It counts children and not seconds, so that the run repeats.
type Planner struct {
	front  *Front
	ladder ladder
	rng    *rand.Rand

	patience, limit int // in children
	children        int
	marked          int     // the child that last brought a worthwhile gain
	saving          float64 // the greatest at that time
}

// NewPlanner returns the planner of a front on g.
func NewPlanner(front *Front, g *graph.Graph, rng *rand.Rand) *Planner {
	size := g.Edges() + g.Nodes()
	return &Planner{
		front: front, ladder: newLadder(front), rng: rng,
		patience: min(int(6000/math.Sqrt(float64(size))), 300), limit: max(8_000_000/size, 24),
		saving: math.Inf(-1),
	}
}

// Next plans a child. After the ladder, three in five are near the peak.
func (p *Planner) Next() Plan {
	if rung, found := p.ladder.next(); found {
		if rung%2 == 0 && rung != 0 {
			return Plan{Aim: Spread, Resolution: resolutionOf(rung), Fresh: 2}
		}
		return Plan{Spread, resolutionOf(rung), p.neighbours(p.ladder.at(rung), resolutionOf(rung)), 1}
	}
	var first *Point
	plan := Plan{Aim: Anywhere}
	if p.front.greatest != nil && p.rng.IntN(5) < 3 {
		plan.Aim = Peak
		first, plan.Resolution = p.nearPeak()
	} else {
		plan.Resolution = p.between(p.front.low, p.front.top())
		first = p.front.At(plan.Resolution)
	}
	if plan.Parents = p.neighbours(first, plan.Resolution); len(plan.Parents) < 2 || p.coin() {
		plan.Fresh = 1
	}
	return plan
}

// nearPeak draws a resolution within half an octave of the range of the greatest
// saving, and a first parent. While nothing saves, the answer is the best at the
// resolution 1, which gets half of these children.
func (p *Planner) nearPeak() (first *Point, resolution float64) {
	f := p.front
	if !f.Saves() && p.coin() {
		return f.plain, 1
	}
	from, to := f.span(f.nearest(f.greatest))
	resolution = min(max(p.between(from/math.Sqrt2, to*math.Sqrt2), f.low), f.high)
	if p.coin() {
		return f.greatest, resolution
	}
	return f.At(resolution), resolution
}

func (p *Planner) coin() bool { return p.rng.IntN(2) == 0 }

// between draws a resolution, evenly in log γ.
func (p *Planner) between(from, to float64) float64 {
	return from * portable.Pow(to/from, p.rng.Float64())
}

// neighbours returns a first parent and the best points at a lower and at a
// higher resolution, up to an octave away, where they differ.
func (p *Planner) neighbours(first *Point, resolution float64) []*Point {
	parents := []*Point{first}
	for _, farthest := range []float64{resolution / 2, resolution * 2} {
		if other := p.front.At(p.between(resolution, farthest)); !slices.Contains(parents, other) {
			parents = append(parents, other)
		}
	}
	return parents
}

// Admit lets the child of a plan compete. A gain is worthwhile if it raises the
// greatest saving by a thousandth, or Q at the child's resolution by a hundredth.
func (p *Planner) Admit(plan Plan, child *Point) {
	f := p.front
	lead := child.Modularity(plan.Resolution) - f.At(plan.Resolution).Modularity(plan.Resolution)
	f.Admit(child, plan.Resolution)
	p.children++
	if peak := f.greatest; peak != nil && peak.Saving > p.saving+math.Abs(peak.Saving)/1000 {
		p.marked, p.saving = p.children, peak.Saving
	}
	if plan.Aim == Spread || lead > 0.01 {
		p.marked = p.children
	}
	if plan.Aim == Spread {
		p.ladder.pending--
	}
	p.ladder.extend()
}

// Children returns how many have been admitted.
func (p *Planner) Children() int { return p.children }

// Ended reports that the ladder is complete and progress has ended.
func (p *Planner) Ended() bool {
	return p.ladder.complete() && (p.children-p.marked >= p.patience || p.children >= p.limit)
}
