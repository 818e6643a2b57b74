package scene

import "slices"

// Lines are edges to draw.
type Lines struct {
	// Edges go from source to target.
	Edges [][2]int32
	// Widths are 1 for the usual weight, and negative for a negative one.
	Widths []float32
}

// Shape is what stays the same while a graph is shown.
type Shape struct {
	Radii []float32
	// Order lists the nodes from largest to smallest.
	Order []int32
	// Lines are shuffled, so that the first few are a fair sample.
	Lines
	Directed bool
	// Map says that the nodes stand for communities, and keep their area under zoom.
	Map bool
}

// Paint is one partition's look.
type Paint struct {
	Membership []int32
	// Fills colour the nodes and their arrows.
	Fills []Colour
	// Genome is empty where there are no arrows.
	Genome []int32
	Marks  []byte
	// A node in several communities has the colours Slices[SliceStarts[node]:SliceStarts[node+1]].
	SliceStarts []int32
	Slices      []Colour
	// Regions says that communities tint their ground and their edges.
	Regions bool
}

// The bits of Paint.Marks, as in web/src/stage/figure.js.
const (
	marginal = 1 << iota
	ringed
	secondMode
	looped
	loopedNegatively
	sliced
	ungrouped
)

// pane is one picture, on its way from how it looked to how it should.
type pane struct {
	Shape
	Paint
	box Box

	positions, goals []Point
	gliding          bool

	// before is how each node looked when the paint last changed.
	before []look
	// The change takes duration seconds. progress is its eased share, from 0 to 1.
	elapsed, duration, progress float32

	rings     []int32
	highlight int32
	// highlighted are the edges of that node.
	highlighted Lines

	projection
}

type look struct {
	fill   Colour
	hollow float32
	// arrow is the vector to the gene's value, where that is changing.
	arrow    Point
	swinging bool
}

func (p *pane) ready() bool { return p.positions != nil && p.Fills != nil }

func (p *pane) place(goals []Point) {
	p.goals, p.gliding = goals, p.positions != nil
	if p.positions == nil {
		p.positions = slices.Clone(goals)
	}
}

// paint starts a change from what is on screen now, even in the middle of another.
func (p *pane) paint(paint Paint, seconds float32) {
	p.elapsed, p.duration = 0, seconds
	if !p.ready() || seconds <= 0 {
		p.progress = 1
	} else {
		p.remember(paint.Genome)
		p.progress = 0
	}
	p.Paint = paint
	p.rings = p.rings[:0]
	for node, mark := range paint.Marks {
		if mark&ringed != 0 {
			p.rings = append(p.rings, int32(node))
		}
	}
}

func (p *pane) remember(next []int32) {
	if p.before == nil {
		p.before = make([]look, len(p.Radii))
	}
	for node := range int32(len(p.before)) {
		now := look{fill: p.fill(node), hollow: p.hollow(node)}
		if len(next) > 0 && (len(p.Genome) == 0 || next[node] != p.Genome[node] || p.swinging(node)) {
			now.arrow, now.swinging = p.arrow(node), true
		}
		p.before[node] = now
	}
}

func (p *pane) fill(node int32) Colour {
	if p.progress == 1 {
		return p.Fills[node]
	}
	return p.before[node].fill.blend(p.Fills[node], p.progress)
}

// hollow is 1 at a marginal gene and 0 at others.
func (p *pane) hollow(node int32) float32 {
	hollow := float32(p.Marks[node] & marginal)
	if p.progress == 1 {
		return hollow
	}
	return lerp(p.before[node].hollow, hollow, p.progress)
}

func (p *pane) swinging(node int32) bool { return p.progress < 1 && p.before[node].swinging }

// arrow returns the vector from a node to where its gene points, in the layout's units.
func (p *pane) arrow(node int32) Point {
	if len(p.Genome) == 0 {
		return Point{}
	}
	arrow := p.positions[p.Genome[node]].minus(p.positions[node])
	if p.swinging(node) {
		return p.before[node].arrow.turnedTowards(arrow, p.progress)
	}
	return arrow
}

// tween lets time pass for the paint, and reports whether it changed.
func (p *pane) tween(seconds float32) bool {
	if p.progress == 1 {
		return false
	}
	p.elapsed += seconds
	// Easing out alone keeps up when changes come faster than they end.
	left := 1 - clamp(p.elapsed/p.duration, 0, 1)
	p.progress = 1 - left*left
	return true
}

// glide moves the nodes a share of the way to their goals, and reports whether
// they moved. They arrive once all are within tolerance.
func (p *pane) glide(share, tolerance float32) bool {
	if !p.gliding {
		return false
	}
	p.gliding = false
	for i, goal := range p.goals {
		at := p.positions[i].towards(goal, share)
		p.positions[i] = at
		if d := at.minus(goal); d.X*d.X+d.Y*d.Y > tolerance*tolerance {
			p.gliding = true
		}
	}
	if !p.gliding {
		copy(p.positions, p.goals)
	}
	return true
}
