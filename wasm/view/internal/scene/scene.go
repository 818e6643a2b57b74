// Package scene is all that the view computes: the tweening and the
// triangles. It needs no screen.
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
	renderer
}

// New returns an empty scene for a screen with ratio device pixels to a CSS pixel.
func New(ratio float32) *Scene {
	start := Shot{Scale: 1, Unit: 1}
	return &Scene{camera: camera{start, start}, renderer: renderer{ratio: ratio}}
}

// SetTheme sets the colours, whose opacity is ignored.
func (s *Scene) SetTheme(theme Theme) {
	theme.Background |= opaque
	theme.Ink |= opaque
	theme.Negative |= opaque
	s.changed = s.changed || theme != s.theme
	s.theme = theme
}

// SetPanes gives each pane its box.
func (s *Scene) SetPanes(boxes []Box) {
	same := len(boxes) == len(s.panes)
	panes := make([]*pane, len(boxes))
	copy(panes, s.panes)
	for i, box := range boxes {
		if panes[i] == nil {
			panes[i] = &pane{highlight: -1, progress: 1}
		}
		same = same && panes[i].box == box
		panes[i].box = box
	}
	s.panes, s.changed = panes, s.changed || !same
}

// SetShape starts a pane afresh. It is drawn once it has been placed and painted.
func (s *Scene) SetShape(index int, shape Shape) {
	s.panes[index] = &pane{Shape: shape, box: s.panes[index].box, highlight: -1, progress: 1}
}

// Place sends a pane's nodes to new positions.
func (s *Scene) Place(index int, positions []Point) {
	s.panes[index].place(positions)
	s.changed = true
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
func (s *Scene) Highlight(index int, node int32, edges Lines) {
	p := s.panes[index]
	if int(node) >= len(p.Radii) {
		node = -1
	}
	s.emphasised = s.emphasised || node != p.highlight
	p.highlight, p.highlighted = node, edges
}

// Drag puts a node at a position in every pane, at once.
func (s *Scene) Drag(node int32, position Point) {
	for _, p := range s.panes {
		if int(node) < len(p.positions) {
			p.positions[node], p.goals[node] = position, position
		}
	}
	s.changed = true
}

// Aim sends the camera to a shot.
func (s *Scene) Aim(shot Shot, motion Motion) {
	moved := s.camera.aim(shot, motion)
	s.changed = s.changed || moved
}

// Update lets some seconds pass.
func (s *Scene) Update(seconds float32) {
	share := 1 - float32(math.Exp(float64(-seconds/glideTime)))
	if s.theme.Calm {
		share = 1
	}
	s.changed = s.camera.glide(share) || s.changed
	for _, p := range s.panes {
		tweened, glided := p.tween(seconds), p.glide(share, 0.3/s.camera.Scale)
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
