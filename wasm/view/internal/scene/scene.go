// Package scene is all that the view computes: the camera, the tweening, the
// picking and the triangles. It needs no screen.
//
// Points are CSS pixels from a pane's corner, unless they are called positions.
package scene

import "math"

// glideTime is the seconds in which nodes and camera cover 63% of their way.
const glideTime = 0.16

// Scene is one or two panes on one camera.
type Scene struct {
	panes  []*pane
	camera camera
	theme  Theme
	// changed says that the picture must be drawn anew, and emphasised that only what lies over it must.
	changed, emphasised bool
	// reframe says that the layout or the panes have another extent.
	reframe bool
	renderer
}

// New returns an empty scene for a screen with ratio device pixels to a CSS pixel.
func New(ratio float32) *Scene {
	start := shot{scale: 1}
	return &Scene{camera: camera{shot: start, goal: start, whole: start}, renderer: renderer{ratio: ratio}}
}

// SetTheme sets the colours, whose opacity is ignored.
func (s *Scene) SetTheme(theme Theme) {
	theme.Background |= opaque
	theme.Ink |= opaque
	s.changed = s.changed || theme != s.theme
	s.theme = theme
}

// SetPanes gives each pane its box, all of one size, and leaves room at the top for titles.
func (s *Scene) SetPanes(boxes []Box, top float32) {
	same := len(boxes) == len(s.panes)
	panes := make([]*pane, len(boxes))
	copy(panes, s.panes)
	for i, box := range boxes {
		if panes[i] == nil {
			panes[i] = &pane{highlight: -1, progress: 1}
		}
		window := Box{Point{margin, margin + top}, box.Size.minus(Point{2 * margin, 2.5*margin + top})}
		same = same && panes[i].box == box && s.camera.window == window
		panes[i].box, s.camera.window = box, window
	}
	s.panes, s.reframe = panes, s.reframe || !same
}

// SetShape starts a pane afresh. It is drawn once it has been placed and painted.
func (s *Scene) SetShape(index int, shape Shape) {
	s.panes[index] = &pane{Shape: shape, box: s.panes[index].box, highlight: -1, progress: 1}
}

// Place sends a pane's nodes to new positions.
func (s *Scene) Place(index int, positions []Point) {
	s.panes[index].place(positions)
	s.reframe = true
}

// Paint blends a pane's colours and swings its arrows, over some seconds.
func (s *Scene) Paint(index int, paint Paint, seconds float32) {
	if s.theme.Calm || len(paint.Fills) > 5*sketchNodes {
		seconds = 0
	}
	s.panes[index].paint(paint, seconds)
	s.changed = true
}

// Highlight rings a node and shows its edges. A node that the pane lacks highlights none.
func (s *Scene) Highlight(index int, node int32, neighbours []int32) {
	p := s.panes[index]
	if int(node) >= len(p.Radii) {
		node = -1
	}
	s.emphasised = s.emphasised || node != p.highlight
	p.highlight, p.neighbours = node, neighbours
}

// Pick returns the node within reach of a point, or -1. It passes over nodes
// whose radius is below smallest.
func (s *Scene) Pick(index int, at Point, reach, smallest float32) int32 {
	if index >= len(s.panes) {
		return -1
	}
	return s.panes[index].pick(at, reach, smallest)
}

// Drag puts a node at a point in every pane, and returns its position.
func (s *Scene) Drag(node int32, to Point) Point {
	s.Pan(Point{}) // a camera that followed the node would never let the pointer reach the edge
	position := s.camera.unproject(to)
	for _, p := range s.panes {
		if int(node) < len(p.positions) {
			p.positions[node], p.goals[node] = position, position
		}
	}
	return position
}

// Pan moves the picture.
func (s *Scene) Pan(by Point) {
	s.camera.pan(by)
	s.changed = true
}

// Zoom scales the picture about a point.
func (s *Scene) Zoom(factor float32, about Point, glide bool) {
	s.camera.zoom(factor, about)
	s.aim(glide)
}

// Look brings a box of positions to the middle.
func (s *Scene) Look(box Box) { s.camera.look(box) }

// Fit shows the whole layout, and follows it from now on.
func (s *Scene) Fit(glide bool) {
	s.camera.follow(boundsOf(s.panes))
	s.camera.fit()
	s.aim(glide)
}

func (s *Scene) aim(glide bool) {
	if !glide {
		s.changed = s.camera.glide(1) || s.changed
	}
}

// Update lets some seconds pass.
func (s *Scene) Update(seconds float32) {
	share := 1 - float32(math.Exp(float64(-seconds/glideTime)))
	if s.theme.Calm {
		share = 1
	}
	if s.reframe {
		s.camera.follow(boundsOf(s.panes))
		s.reframe, s.changed = false, true
	}
	s.changed = s.camera.glide(share) || s.changed
	for _, p := range s.panes {
		tweened, glided := p.tween(seconds), p.glide(share, 0.3/s.camera.scale)
		s.changed = s.changed || tweened || glided
	}
	s.stillFor += seconds
}

// Spots returns, for each pane, the node, x, y and radius of those that most deserve a label.
func (s *Scene) Spots() [][]float32 {
	spots := make([][]float32, len(s.panes))
	for i, p := range s.panes {
		if p.discs != nil {
			spots[i] = p.appendSpots(make([]float32, 0, 4*mostSpots))
		}
	}
	return spots
}
