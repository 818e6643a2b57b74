package scene

import "testing"

func TestFitShowsEveryNodeAndFillsThePane(t *testing.T) {
	s := random(500, 0)
	new(recorder).settle(t, s)
	top, bottom := box.Size.Y, float32(0)
	for _, d := range s.panes[0].discs {
		top, bottom = min(top, d.Y), max(bottom, d.Y)
	}
	if len(s.panes[0].visible) != 500 || bottom-top < 0.85*box.Size.Y {
		t.Errorf("%d nodes in sight, from y = %g to %g", len(s.panes[0].visible), top, bottom)
	}
}

func TestZoomKeepsThePointUnderThePointerAndHasLimits(t *testing.T) {
	s, _ := corner(t, 1)
	pointer := Point{123, 456}
	position := s.camera.unproject(pointer)
	for _, factor := range []float32{2, 1e9, 1e-9} {
		s.Zoom(factor, pointer, false)
		if at := s.camera.project(position); !near(at, pointer) {
			t.Errorf("after a zoom by %g the point is at %v", factor, at)
		}
		if scale := s.camera.scale; scale > largestScale || scale < s.camera.whole.scale/4 {
			t.Errorf("a zoom by %g gave the scale %g", factor, scale)
		}
	}
}

func TestTheCameraFollowsTheLayoutUntilTheUserMovesIt(t *testing.T) {
	s, r := corner(t, 1)
	first := s.panes[0].discs[0].Point
	moveTo := func(x float32) Point {
		s.Place(0, []Point{{x, 0}, {x + 2, 0}, {x, 2}})
		r.settle(t, s)
		return s.panes[0].discs[0].Point
	}
	if at := moveTo(10); !near(at, first) {
		t.Errorf("the camera lost the node, which is at %v", at)
	}
	s.Pan(Point{30, 0})
	if at, want := moveTo(11), first.plus(Point{30 + s.camera.scale, 0}); !near(at, want) {
		t.Errorf("the node is at %v, want %v", at, want)
	}
	s.Fit(true)
	if at := moveTo(11); !near(at, first) {
		t.Errorf("after Fit the node is at %v, want %v", at, first)
	}
}

func TestLookCentresAndMagnifies(t *testing.T) {
	s, r := random(3000, 0), &recorder{}
	p := s.panes[0]
	s.Look(Box{Corner: p.goals[7]})
	r.settle(t, s)
	if d := p.discs[7]; !near(d.Point, s.camera.window.middle()) || d.radius < 4 {
		t.Errorf("the node is drawn as %+v", d)
	}
}

func TestPickAndDrag(t *testing.T) {
	s, r := corner(t, 2)
	d := s.panes[0].discs[1]
	beside := d.plus(Point{d.radius + 4, 0})
	for _, c := range []struct {
		at              Point
		reach, smallest float32
		want            int32
	}{{d.Point, 0, 0, 1}, {beside, 5, 0, 1}, {beside, 3, 0, -1}, {d.Point, 5, d.radius + 1, -1}} {
		if got := s.Pick(0, c.at, c.reach, c.smallest); got != c.want {
			t.Errorf("%+v picked %d", c, got)
		}
	}
	to, other := Point{700, 60}, s.panes[0].discs[0]
	s.Drag(1, to)
	r.settle(t, s)
	if s.Pick(0, to, 0, 0) != 1 || s.panes[0].discs[0] != other {
		t.Errorf("after the drag the nodes are %v", s.panes[0].discs)
	}
}

func TestSpotsPutTheHighlightedAndRingedFirst(t *testing.T) {
	s, r := corner(t, 1)
	paint := plain(red, nil, 3)
	paint.Marks[1] = ringed
	s.Paint(0, paint, 0)
	s.Highlight(0, 2, []int32{0})
	r.settle(t, s)
	if spots := s.Spots()[0]; len(spots) != 12 || [3]float32{spots[0], spots[4], spots[8]} != [3]float32{2, 1, 0} {
		t.Errorf("the spots are %v", spots)
	}
}
