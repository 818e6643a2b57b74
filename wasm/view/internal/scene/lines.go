package scene

import "math"

// The kinds of edge, each with an opacity of its own.
const (
	inner = iota
	outer
	negative
)

func (p painter) kindOf(k int) int {
	switch edge := p.Edges[k]; {
	case p.Widths[k] < 0:
		return negative
	case p.Regions && p.Membership[edge[0]] == p.Membership[edge[1]]:
		return inner
	}
	return outer
}

// edgeWidth is that of an edge of the usual weight; of a directed one, at its source.
func (p painter) edgeWidth() float32 {
	if p.Directed {
		return clamp(p.unit/8, 2.2, 6)
	}
	return clamp(p.unit/40, 0.7, 1.2)
}

// edges draws those inside a community in its colour and the others in grey,
// as faintly as suits a picture with that many in total.
func (p painter) edges(from, to, total int) {
	width, crowded := p.edgeWidth(), len(p.Edges) > sketchEdges
	opacity := p.edgeOpacities(total, width)
	for k := from; k < to; k++ {
		source, target := p.Edges[k][0], p.Edges[k][1]
		a, b := &p.discs[source], &p.discs[target]
		if a.beyond&b.beyond != 0 || crowded && a.beyond != 0 && b.beyond != 0 {
			continue
		}
		dimmer := min(p.Fills[source], p.Fills[target]) & opaque
		switch p.kindOf(k) {
		case inner:
			p.mesh.colour(p.fill(source), opacity[inner])
		case outer:
			p.mesh.colour(p.theme.Ink&^opaque|dimmer, opacity[outer]*clamp(p.Widths[k], 0, 1))
		case negative:
			p.mesh.colour(p.theme.Negative&^opaque|dimmer, opacity[negative]*clamp(-p.Widths[k], 0, 1))
		}
		p.edge(a, b, width*p.Widths[k])
	}
}

// edge draws from rim to rim, in dashes if its width is negative. A directed edge
// narrows towards its target and has no head, so that an arrow is always a gene.
func (p painter) edge(a, b *disc, width float32) {
	d := b.minus(a.Point)
	length := d.length()
	if length <= a.radius+b.radius {
		return
	}
	along := d.times(1 / length)
	p.mesh.line(a.plus(along.times(squareSide*a.radius)), b.minus(along.times(squareSide*b.radius)), along, abs(width))
	if p.Directed {
		p.mesh.taper()
	}
	if width < 0 {
		p.mesh.dash(length - squareSide*(a.radius+b.radius))
	}
}

// edgeOpacities falls with the share of the picture that each kind of edge
// would cover, which it estimates from the first few.
func (p painter) edgeOpacities(total int, width float32) [3]float32 {
	sample := p.Edges[:min(len(p.Edges), 500)]
	var lengths [3]float32
	for k, edge := range sample {
		lengths[p.kindOf(k)] += p.positions[edge[0]].minus(p.positions[edge[1]]).length()
	}
	if p.Directed {
		width /= 4 // a wedge covers half of its box, and counts for half of that, since its shape must be seen
	}
	// A node takes up one square unit.
	cover := float32(total) / float32(max(len(sample), 1)) * width / p.scale / float32(len(p.Radii))
	faintness := func(kind int) float32 { return sqrt(lengths[kind]*cover) * sqrt(sqrt(lengths[kind]*cover)) }
	opacity := [3]float32{
		inner:    clamp(0.14/faintness(inner), 0.04, 0.55),
		outer:    clamp(0.06/faintness(outer), 0.008, 0.24),
		negative: clamp(0.16/faintness(negative), 0.02, 0.7),
	}
	switch {
	case p.Map:
		opacity[outer] = 0.2
	case len(p.Genome) > 0:
		opacity[inner] *= 0.55 // the arrows come first
	}
	return opacity
}

// loop draws a self-loop at a node's upper right, in dashes if it is negative.
func (p painter) loop(node int32, radius float32) {
	at := p.discs[node].plus(Point{0.85 * radius, -0.85 * radius})
	size, width := 0.62*radius, clamp(radius/8, 0.9, 1.8)
	if p.Marks[node]&loopedNegatively == 0 {
		p.mesh.colour(p.fill(node), 1)
		p.mesh.ring(at, size+width/2, size-width/2)
		return
	}
	const dashes = 6
	p.mesh.colour(p.theme.Negative&^opaque|p.Fills[node]&opaque, 1)
	for i := range dashes {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / dashes)
		middle, along := at.plus(Point{float32(cos), float32(sin)}.times(size)), Point{float32(-sin), float32(cos)}
		p.mesh.line(middle.minus(along.times(0.3*size)), middle.plus(along.times(0.3*size)), along, width)
	}
}

// arrows draws the genes of the visible nodes.
func (p painter) arrows(from, to int) {
	if len(p.Genome) == 0 {
		return
	}
	width, alpha := clamp(p.unit/28, 0.6, 3.4), clamp(p.unit/22, 0.15, 1)
	for _, node := range p.visible[from:to] {
		d, arrow := &p.discs[node], p.arrow(node).times(p.scale)
		length := arrow.length()
		reach := length - p.discs[p.Genome[node]].radius - width
		if reach <= d.radius {
			continue
		}
		along, head := arrow.times(1/length), clamp(3+3.4*width, 0, reach-d.radius)
		p.mesh.colour(p.fill(node), alpha)
		if p.unit < 7 {
			head = 0 // it would be larger than the nodes
		} else {
			p.mesh.arrowhead(d.plus(along.times(reach)), along, head)
		}
		p.mesh.line(d.Point, d.plus(along.times(reach-0.9*head)), along, width)
	}
}
