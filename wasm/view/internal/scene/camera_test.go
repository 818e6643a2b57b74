package scene

import "testing"

func TestTheCameraGlidesToItsShotOrCutsToIt(t *testing.T) {
	s, r := corner(t, 1)
	node, from := &s.panes[0].discs[1], s.panes[0].discs[1].Point
	shot := Shot{Point{300, 200}, 50, 25}
	s.Aim(shot, Glide)
	r.step(s, glideTime)
	if want := from.towards(Point{400, 200}, 0.63212); !near(node.Point, want) {
		t.Errorf("on its way the node is at %v, want %v", node.Point, want)
	}
	r.settle(t, s)
	if *node != (disc{Point: Point{400, 200}, radius: 5}) {
		t.Errorf("at the end the node is %+v", *node)
	}
	s.Aim(Shot{Point{10, 10}, 50, 25}, Cut)
	if busy := r.step(s, frame); busy || node.Point != (Point{110, 10}) {
		t.Errorf("after a cut: busy %t, node at %v", busy, node.Point)
	}
}

func TestAPanDuringAGlideMovesThePictureByJustThat(t *testing.T) {
	s, r := corner(t, 1)
	node := &s.panes[0].discs[1]
	s.Aim(Shot{Point{300, 200}, 50, 50}, Glide)
	r.step(s, glideTime)
	want := node.plus(Point{30, 0})
	s.Aim(Shot{Point{330, 200}, 50, 50}, Carry)
	r.step(s, 0)
	if !near(node.Point, want) {
		t.Errorf("the node is at %v, want %v", node.Point, want)
	}
}

func TestADraggedNodeMovesAtOnceAndAlone(t *testing.T) {
	s, r := corner(t, 2)
	other := s.panes[0].discs[0]
	s.Drag(1, Point{3, 1})
	if busy, d := r.step(s, frame), s.panes[0].discs; busy || d[1].Point != (Point{470, 240}) || d[0] != other {
		t.Errorf("busy %t, and the nodes are %v", busy, d)
	}
}

func TestSpotsPutTheHighlightedAndRingedFirst(t *testing.T) {
	s, r := corner(t, 1)
	paint := plain(red, nil, 3)
	paint.Marks[1] = ringed
	s.Paint(0, paint, 0)
	s.Highlight(0, 2, Lines{})
	r.settle(t, s)
	if spots := s.Spots()[0]; len(spots) != 12 || [3]float32{spots[0], spots[4], spots[8]} != [3]float32{2, 1, 0} {
		t.Errorf("the spots are %v", spots)
	}
}
