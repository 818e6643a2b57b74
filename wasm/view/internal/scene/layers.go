package scene

// Theme is the page's colours and its user's wishes.
type Theme struct {
	Background, Ink Colour
	// Negative is the colour of negative edges.
	Negative Colour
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
	if len(p.Radii) > washNodes || p.Map || !p.Regions {
		return
	}
	for _, node := range p.visible[from:to] {
		if p.Marks[node]&ungrouped != 0 {
			continue
		}
		d := &p.discs[node]
		// A glow that crossed the pane's edge would show that edge as a line.
		room := 1.15 * min(d.X, d.Y, p.box.Size.X-d.X, p.box.Size.Y-d.Y)
		p.mesh.colour(p.fill(node), 0.085)
		p.mesh.glow(d.Point, clamp(room, 1, 1.1*p.unit+d.radius))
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
			p.outline(node, d.radius*growth, 0)
		}
	}
}

// node draws a node on a rim of background, which sets it off from the lines behind.
func (p painter) node(node int32, radius float32) {
	marks := p.Marks[node]
	if marks&looped != 0 {
		p.loop(node, radius)
	}
	p.mesh.colour(p.theme.Background, 1)
	p.outline(node, radius+clamp(radius/8, 0.4, 1.2), 0)
	if marks&sliced != 0 {
		slices := p.Slices[p.SliceStarts[node]:p.SliceStarts[node+1]]
		for k, colour := range slices {
			p.mesh.colour(colour, 1)
			p.mesh.slice(p.discs[node].Point, radius, k, len(slices), marks&secondMode != 0)
		}
		return
	}
	p.mesh.colour(p.fill(node), 1)
	p.outline(node, radius, p.hollow(node)*(radius-clamp(0.22*radius, 1.3, 4)))
}

// outline draws the shape of a node's mode.
func (p painter) outline(node int32, radius, hole float32) {
	if p.Marks[node]&secondMode != 0 {
		p.mesh.tile(p.discs[node].Point, radius, hole)
	} else {
		p.mesh.ring(p.discs[node].Point, radius, hole)
	}
}

// emphasis draws what lies over the picture: rings, and the highlighted node with its edges.
func (p painter) emphasis() {
	const mostRings = 2500
	if node := p.highlight; node >= 0 {
		edges := p.highlighted.Edges
		alpha := clamp(4/sqrt(float32(len(edges))), 0.15, 0.6)
		for k, edge := range edges {
			width := p.highlighted.Widths[k]
			p.mesh.colour(p.theme.Ink, alpha)
			if width < 0 {
				p.mesh.colour(p.theme.Negative, 1.5*alpha)
			}
			p.edge(&p.discs[edge[0]], &p.discs[edge[1]], width*max(p.edgeWidth(), 1.3))
		}
		p.node(node, max(p.discs[node].radius, 3))
		p.circle(node)
	}
	for _, node := range p.rings[:min(len(p.rings), mostRings)] {
		p.circle(node)
	}
}

func (p painter) circle(node int32) {
	d := p.discs[node]
	gap := clamp(0.4*d.radius, 1, 3)
	p.mesh.colour(p.theme.Ink, 0.9)
	p.outline(node, d.radius+gap+clamp(0.3*d.radius, 1, 2), d.radius+gap)
}
