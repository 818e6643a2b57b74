package scene

// Theme is the page's colours and its user's wishes.
type Theme struct {
	Background, Ink Colour
	// Calm turns all tweening off.
	Calm bool
}

// A sketch is what is drawn while the picture moves. These limits keep it
// within a frame's time on any graph.
const (
	sketchNodes  = 20_000
	sketchEdges  = 3000
	sketchArrows = 3000
	// washNodes is the most nodes that get a wash of colour behind them.
	washNodes = 2000
)

// painter adds the layers of a pane to a mesh.
type painter struct {
	*pane
	mesh  *Mesh
	theme Theme
}

// layer is a number of things to draw, and how to draw those from one index up to another.
type layer struct {
	count int
	draw  func(p painter, from, to int)
}

// layers returns the full picture, from back to front.
func (p *pane) layers() [4]layer {
	return [...]layer{
		{len(p.visible), painter.wash},
		{len(p.Edges), func(p painter, from, to int) { p.edges(from, to, len(p.Edges)) }},
		{len(p.visible), painter.arrows},
		{len(p.visible), func(p painter, from, to int) { p.nodes(from, to, 1) }},
	}
}

// sketch draws as much as there is time for, and reports whether that was all.
// share is the part of the frame that this pane may use.
func (p painter) sketch(share float32) bool {
	visible := len(p.visible)
	// The more nodes, the less of the frame is left for lines.
	lines := share * clamp(1-float32(visible)/sketchNodes, 0.3, 1)
	edges, arrows := min(len(p.Edges), int(lines*sketchEdges)), min(visible, int(lines*sketchArrows))
	nodes := min(1, share*sketchNodes/float32(visible))
	p.wash(0, visible)
	p.edges(0, edges, edges)
	p.arrows(0, arrows)
	p.nodes(0, visible, nodes)
	return edges == len(p.Edges) && nodes == 1 && (arrows == visible || len(p.Genome) == 0)
}

// wash tints the ground under each node, which makes a community a region.
func (p painter) wash(from, to int) {
	if len(p.Radii) > washNodes || p.Map {
		return
	}
	for _, node := range p.visible[from:to] {
		d := &p.discs[node]
		// A glow that crossed the pane's edge would show that edge as a line.
		room := 1.15 * min(d.X, d.Y, p.box.Size.X-d.X, p.box.Size.Y-d.Y)
		p.mesh.colour(p.fill(node), 0.085)
		p.mesh.glow(d.Point, clamp(room, 1, 1.1*p.unit+d.radius))
	}
}

// edges draws those inside a community in its colour and the others in grey,
// as faintly as suits a picture with that many in total.
func (p painter) edges(from, to, total int) {
	width, crowded := clamp(p.unit/40, 0.7, 1.2), len(p.Edges) > sketchEdges
	inner, outer := p.edgeOpacities(total, width)
	for k, edge := range p.Edges[from:to] {
		a, b := &p.discs[edge[0]], &p.discs[edge[1]]
		d := b.minus(a.Point)
		length := d.length()
		if a.beyond&b.beyond != 0 || crowded && a.beyond != 0 && b.beyond != 0 || length <= a.radius+b.radius {
			continue
		}
		if p.Membership[edge[0]] == p.Membership[edge[1]] {
			p.mesh.colour(p.fill(edge[0]), inner)
		} else {
			dimmer := min(p.Fills[edge[0]], p.Fills[edge[1]]) & opaque
			p.mesh.colour(p.theme.Ink&^opaque|dimmer, outer*clamp(p.Widths[from+k], 0, 1))
		}
		p.mesh.line(a.Point, b.Point, d.times(1/length), width*p.Widths[from+k])
	}
}

// edgeOpacities falls with the share of the picture that the edges inside and
// between communities would cover, which it estimates from the first few.
func (p painter) edgeOpacities(total int, width float32) (inner, outer float32) {
	sample := p.Edges[:min(len(p.Edges), 500)]
	var lengths [2]float32
	for _, edge := range sample {
		length := p.positions[edge[0]].minus(p.positions[edge[1]]).length()
		lengths[bit(p.Membership[edge[0]] != p.Membership[edge[1]])] += length
	}
	// A node takes up one square unit.
	cover := float32(total) / float32(max(len(sample), 1)) * width / p.scale / float32(len(p.Radii))
	faintness := func(length float32) float32 { return sqrt(length*cover) * sqrt(sqrt(length*cover)) }
	inner, outer = clamp(0.14/faintness(lengths[0]), 0.04, 0.55), clamp(0.06/faintness(lengths[1]), 0.008, 0.24)
	switch {
	case p.Map:
		outer = 0.2
	case len(p.Genome) > 0:
		inner *= 0.55 // the arrows come first
	}
	return inner, outer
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

// nodes draws the visible nodes from the smallest up. Of the tiny ones it
// draws only a share, always the same ones, and enlarges them to make up.
func (p painter) nodes(from, to int, share float32) {
	const tiny, goldenRatio = 2.5, 0x9e3779b9
	kept, growth := uint32(share*0xffff), clamp(1/sqrt(share), 1, 1.6)
	last := len(p.visible) - 1
	for i := from; i < to; i++ {
		node := p.visible[last-i]
		d := &p.discs[node]
		if d.radius >= tiny {
			p.node(node, d.radius)
		} else if uint32(node)*goldenRatio>>16 <= kept {
			p.mesh.colour(p.fill(node), 1)
			p.mesh.ring(d.Point, d.radius*growth, 0)
		}
	}
}

// node draws a disc on a rim of background, which sets it off from the lines behind.
func (p painter) node(node int32, radius float32) {
	at := p.discs[node].Point
	p.mesh.colour(p.theme.Background, 1)
	p.mesh.ring(at, radius+clamp(radius/8, 0.4, 1.2), 0)
	p.mesh.colour(p.fill(node), 1)
	p.mesh.ring(at, radius, p.hollow(node)*(radius-clamp(0.22*radius, 1.3, 4)))
}

// emphasis draws what lies over the picture: rings, and the highlighted node with its edges.
func (p painter) emphasis() {
	const most = 2500
	if node := p.highlight; node >= 0 {
		neighbours, at := p.neighbours[:min(len(p.neighbours), most)], p.discs[node]
		alpha := clamp(4/sqrt(float32(len(neighbours))), 0.15, 0.6)
		p.mesh.colour(p.theme.Ink, alpha)
		for _, other := range neighbours {
			to := p.discs[other]
			if d := to.minus(at.Point); d.length() > at.radius+to.radius {
				along := d.times(1 / d.length())
				p.mesh.line(at.plus(along.times(at.radius)), to.minus(along.times(to.radius)), along, 1.3)
			}
		}
		p.node(node, max(at.radius, 3))
		p.circle(node)
	}
	for _, node := range p.rings[:min(len(p.rings), most)] {
		p.circle(node)
	}
}

func (p painter) circle(node int32) {
	d := p.discs[node]
	gap := clamp(0.4*d.radius, 1, 3)
	p.mesh.colour(p.theme.Ink, 0.9)
	p.mesh.ring(d.Point, d.radius+gap+clamp(0.3*d.radius, 1, 2), d.radius+gap)
}
