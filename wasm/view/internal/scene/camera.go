package scene

// Shot is how the layout maps to a pane. The page decides it (web/src/stage/camera.js),
// so that its SVG picture and this canvas can take each other's place.
type Shot struct {
	// Origin is the point of the pane at which the layout's origin lies.
	Origin Point
	// Scale is the pixels to a unit of the layout, and Unit those to a unit of a node's radius.
	Scale, Unit float32
}

// Motion is how the camera gets to a new shot.
type Motion int

// The motions, numbered as web/src/stage/canvas.js does.
const (
	// Glide eases to the shot.
	Glide Motion = iota
	// Carry follows a finger at once, and finishes any glide that was under way.
	Carry
	// Cut jumps to the shot.
	Cut
)

// camera is on its way to a goal. All panes share one.
type camera struct {
	Shot
	goal Shot
}

// aim sets the goal, and reports whether the picture has moved already.
func (c *camera) aim(goal Shot, motion Motion) bool {
	before := c.Shot
	switch {
	case motion == Cut, motion == Carry && c.Shot == c.goal:
		c.Shot = goal
	case motion == Carry:
		factor := goal.Scale / c.goal.Scale
		c.Shot = Shot{goal.Origin.plus(c.Origin.minus(c.goal.Origin).times(factor)), c.Scale * factor, c.Unit * goal.Unit / c.goal.Unit}
	}
	c.goal = goal
	return c.Shot != before
}

// glide goes a share of the way to the goal, which moves every point of the
// picture along a straight line, and reports whether it moved.
func (c *camera) glide(share float32) bool {
	if c.Shot == c.goal {
		return false
	}
	c.Shot = Shot{c.Origin.towards(c.goal.Origin, share), lerp(c.Scale, c.goal.Scale, share), lerp(c.Unit, c.goal.Unit, share)}
	// Far from the layout's origin, a float32 cannot come within a fraction of a pixel.
	tolerance := 0.3 + 1e-5*c.goal.Origin.length()
	drift := c.Origin.minus(c.goal.Origin).length()
	if ratio := c.Scale / c.goal.Scale; share == 1 || drift < tolerance && ratio > 0.999 && ratio < 1.001 {
		c.Shot = c.goal
	}
	return true
}
