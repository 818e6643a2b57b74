package scene

const (
	// Scales are CSS pixels to a unit of the layout.
	largestScale = 600
	// legibleScale shows nodes large enough to be named.
	legibleScale = 30
	margin       = 20
	// fewestUnits fit across a pane, so that a tiny graph is not blown up.
	fewestUnits = 4
)

// shot is where a camera looks.
type shot struct {
	centre Point
	scale  float32
}

// camera maps the layout to a pane. All panes share one.
type camera struct {
	shot
	goal shot
	// free says that the user has taken over, so the camera no longer follows the layout.
	free bool
	// window is the part of a pane that the picture should fill.
	window Box
	// whole shows all of the layout.
	whole shot
}

func (c *camera) project(p Point) Point {
	return p.minus(c.centre).times(c.scale).plus(c.window.middle())
}

func (c *camera) unproject(p Point) Point {
	return p.minus(c.window.middle()).times(1 / c.scale).plus(c.centre)
}

// unit returns the pixels to a unit of a node's radius. Past the legible scale
// nodes grow slower than the gaps between them, so zooming in makes room.
func (c *camera) unit() float32 {
	if knee := max(c.whole.scale, legibleScale); c.scale > knee {
		return sqrt(knee * c.scale)
	}
	return c.scale
}

// framing returns the shot that fills the window with a box of the layout.
func (c *camera) framing(box Box, largest float32) shot {
	scale := min(max(c.window.Size.X, 1)/box.Size.X, max(c.window.Size.Y, 1)/box.Size.Y, largest)
	return shot{box.middle(), scale}
}

// follow tells the camera where the layout now is.
func (c *camera) follow(bounds Box) {
	c.whole = c.framing(bounds.grown(0.15), max(min(c.window.Size.X, c.window.Size.Y), 1)/fewestUnits)
	if !c.free {
		c.goal = c.whole
	}
}

func (c *camera) fit() { c.free, c.goal = false, c.whole }

func (c *camera) look(box Box) {
	c.free, c.goal = true, c.framing(box.grown(1), max(1.2*c.whole.scale, legibleScale))
}

func (c *camera) pan(by Point) {
	c.centre = c.centre.minus(by.times(1 / c.scale))
	c.free, c.goal = true, c.shot
}

// zoom keeps what is at a point of the pane in its place.
func (c *camera) zoom(factor float32, about Point) {
	scale := clamp(c.goal.scale*factor, c.whole.scale/4, largestScale)
	offset := about.minus(c.window.middle())
	c.free, c.goal = true, shot{c.goal.centre.plus(offset.times(1/c.goal.scale - 1/scale)), scale}
}

// glide goes a share of the way to the goal, and reports whether it moved.
func (c *camera) glide(share float32) bool {
	if c.shot == c.goal {
		return false
	}
	c.centre = c.centre.towards(c.goal.centre, share)
	// Easing the reciprocal moves every point of the picture along a straight line.
	c.scale = 1 / lerp(1/c.scale, 1/c.goal.scale, share)
	drift := c.centre.minus(c.goal.centre).length() * c.scale
	if ratio := c.scale / c.goal.scale; share == 1 || drift < 0.3 && ratio > 0.999 && ratio < 1.001 {
		c.shot = c.goal
	}
	return true
}
