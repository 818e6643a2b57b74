package scene

import (
	"slices"
	"testing"
)

func TestShapesCoverTheRightPixelsAtAnyRatio(t *testing.T) {
	for _, ratio := range []float32{1, 1.25, 3} {
		s, r := corner(t, ratio)
		paint := plain(blue, []int32{1, 0, 0}, 3)
		paint.Marks[2] = marginal
		s.Paint(0, paint, 0)
		r.settle(t, s)
		d := s.panes[0].discs
		for _, c := range []struct {
			name string
			at   Point
			blue bool
		}{
			{"a node", d[0].plus(Point{-d[0].radius + 1, 0}), true},
			{"just outside it", d[0].plus(Point{-d[0].radius - 1, 0}), false},
			{"the middle of a marginal node", d[2].plus(Point{1, 0}), false},
			{"its rim", d[2].plus(Point{d[2].radius - 1, 0}), true},
			{"a shaft", d[0].towards(d[1].Point, 0.4), true},
			{"beside it", d[0].towards(d[1].Point, 0.4).plus(Point{0, 3.5}), false},
			{"the arrowhead", d[1].plus(Point{-d[1].radius - 15, 3.5}), true},
		} {
			red, blue := r.at(c.at.times(ratio))
			if isBlue := blue > 0.9 && red < 0.1; isBlue != c.blue {
				t.Errorf("ratio %g, %s: red %.2f, blue %.2f", ratio, c.name, red, blue)
			}
		}
	}
}

func TestAStillPictureDrawsNothing(t *testing.T) {
	s, r := corner(t, 1)
	r.work = nil
	s.SetTheme(white)
	s.SetPanes([]Box{box})
	s.Highlight(0, -1, Lines{})
	s.Aim(s.camera.goal, Glide)
	if r.step(s, 1) || len(r.work) > 0 {
		t.Errorf("drew %v", r.work)
	}
}

func TestALargeGraphIsSketchedThenCompletedInBoundedFrames(t *testing.T) {
	const nodes, edges, mostVertices = 37_000, 180_000, 80_000
	s, r := random(nodes, edges), &recorder{}
	r.step(s, frame)
	sketch := len(r.screen) / 3
	r.settle(t, s)
	// A tiny node is one triangle; an edge and an arrow are two, but the shortest are left out.
	if all, full := nodes+2*(edges+nodes), len(r.screen)/3; sketch > all/10 || full > all || full < all-100 {
		t.Errorf("%d triangles in the sketch and %d at rest, of %d", sketch, full, all)
	}
	if most := slices.Max(r.work); most > mostVertices {
		t.Errorf("one frame drew %d vertices", most)
	}

	full := len(r.screen)
	s.Highlight(0, 5, Lines{[][2]int32{{5, 6}, {7, 5}}, []float32{1, 1}})
	if busy := r.step(s, frame); busy || len(r.screen) <= full || r.work[len(r.work)-1] > 100 {
		t.Error("a highlight did not reuse the finished picture")
	}
}

func TestTheSecondPaneIsTheFirstShifted(t *testing.T) {
	s, r := corner(t, 1)
	left := Box{Size: Point{400, 600}}
	s.SetPanes([]Box{left, {Point{400, 0}, left.Size}})
	s.SetShape(1, s.panes[0].Shape)
	s.Place(1, slices.Clone(s.panes[0].goals))
	s.Paint(1, plain(blue, nil, 3), 0)
	r.settle(t, s)
	at := s.panes[0].discs[0].Point
	_, first := r.at(at)
	if red, second := r.at(at.plus(Point{400, 0})); first > 0.1 || second < 0.9 || red > 0.1 {
		t.Errorf("the node's blue is %.2f in the first pane and %.2f in the second", first, second)
	}
}
