package scene

import "testing"

func TestAnArrowSwingsAtItsLengthWhileColoursBlend(t *testing.T) {
	s, r := corner(t, 1)
	p := s.panes[0]
	s.Paint(0, plain(blue, []int32{2, 0, 0}, 3), 1)
	r.step(s, 0.2929) // the eased half
	if arrow := p.arrow(0); !near(arrow, Point{1.414, 1.414}) {
		t.Errorf("half-way the arrow is %v", arrow)
	}
	if fill := p.fill(0); fill != 0xff7f007f {
		t.Errorf("half-way the colour is %x", fill)
	}
	r.settle(t, s)
	if p.arrow(0) != (Point{0, 2}) || p.fill(0) != blue {
		t.Errorf("at the end the arrow is %v and the colour %x", p.arrow(0), p.fill(0))
	}
}

func TestAnInterruptedChangeGoesOnFromWhereItWas(t *testing.T) {
	s, r := corner(t, 1)
	p := s.panes[0]
	s.Paint(0, plain(blue, []int32{2, 0, 0}, 3), 1)
	for _, genome := range [][]int32{{2, 0, 0}, {1, 0, 0}} {
		r.step(s, 0.2)
		arrow, fill := p.arrow(0), p.fill(0)
		s.Paint(0, plain(red, genome, 3), 1)
		if !near(p.arrow(0), arrow) || p.fill(0) != fill {
			t.Errorf("jumped from %v and %x to %v and %x", arrow, fill, p.arrow(0), p.fill(0))
		}
	}
}

func TestReducedMotionHasNoTweening(t *testing.T) {
	s, r := corner(t, 1)
	s.SetTheme(Theme{Calm: true})
	s.Paint(0, plain(blue, []int32{2, 0, 0}, 3), 1)
	s.Place(0, []Point{{0, 0}, {9, 0}, {0, 9}})
	s.Aim(Shot{Scale: 2, Unit: 2}, Glide)
	if busy, p := r.step(s, frame), s.panes[0]; busy || p.arrow(0) != (Point{0, 9}) || p.fill(0) != blue {
		t.Errorf("after one frame: busy %t, arrow %v, colour %x", busy, p.arrow(0), p.fill(0))
	}
}
