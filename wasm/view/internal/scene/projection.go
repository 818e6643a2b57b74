package scene

// mostSpots nodes of a pane are offered for labels.
const mostSpots = 200

// disc is a node on screen, in CSS pixels from its pane's corner.
type disc struct {
	Point
	radius float32
	// beyond has a bit for each side of the pane that the disc lies past.
	beyond uint32
}

// projection is a pane as the camera sees it.
type projection struct {
	discs []disc
	// visible lists the nodes in sight, from largest to smallest.
	visible     []int32
	scale, unit float32
}

func (p *pane) project(shot Shot) {
	p.scale, p.unit = shot.Scale, shot.Unit
	if p.Map {
		p.unit = shot.Scale
	}
	if p.discs == nil {
		p.discs = make([]disc, len(p.positions))
	}
	origin, size := shot.Origin, p.box.Size
	// From afar the nodes are drawn larger than they are, or their colours would wash out.
	smallest := clamp(0.42*p.scale, 0.7, 1.3)
	for i, at := range p.positions {
		d := &p.discs[i]
		x, y := at.X*p.scale+origin.X, at.Y*p.scale+origin.Y
		r := clamp(p.Radii[i]*p.unit, smallest, 1e6)
		d.X, d.Y, d.radius = x, y, r
		d.beyond = bit(x < -r) | bit(x > size.X+r)<<1 | bit(y < -r)<<2 | bit(y > size.Y+r)<<3
	}
	p.visible = p.visible[:0]
	for _, node := range p.Order {
		if p.discs[node].beyond == 0 {
			p.visible = append(p.visible, node)
		}
	}
}

func bit(set bool) uint32 {
	if set {
		return 1
	}
	return 0
}

// appendSpots appends the node, x, y and radius of the nodes that most deserve
// a label: the highlighted one, those with rings, then the largest.
func (p *pane) appendSpots(spots []float32) []float32 {
	add := func(node int32) {
		if d := p.discs[node]; d.beyond == 0 {
			spots = append(spots, float32(node), d.X, d.Y, d.radius)
		}
	}
	if p.highlight >= 0 {
		add(p.highlight)
	}
	for _, node := range p.rings[:min(len(p.rings), mostSpots)] {
		if node != p.highlight {
			add(node)
		}
	}
	for _, node := range p.visible[:min(len(p.visible), mostSpots)] {
		if node != p.highlight && p.Marks[node]&ringed == 0 {
			add(node)
		}
	}
	return spots
}
