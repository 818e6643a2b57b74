package scene

import "testing"

// pair returns two blue nodes of radius 20, at (100, 100) and (300, 100), and
// an edge from the first to the second, drawn after a change.
func pair(t *testing.T, change func(*pane)) *recorder {
	s, r := sceneOf(1, Shot{Point{100, 100}, 100, 100}, []Point{{0, 0}, {2, 0}}, [][2]int32{{0, 1}}, nil), &recorder{}
	s.Paint(0, plain(blue, nil, 2), 0)
	change(s.panes[0])
	r.settle(t, s)
	return r
}

// hue names what is at a point: 'r', 'b', or ' ' for the background or nothing.
func (r *recorder) hue(x, y float32) byte {
	switch red, blue := r.at(Point{x, y}); {
	case red > blue+0.2:
		return 'r'
	case blue > red+0.2:
		return 'b'
	}
	return ' '
}

func (r *recorder) count(hue byte, from, step Point, steps int) int {
	count := 0
	for i := range steps {
		if at := from.plus(step.times(float32(i))); r.hue(at.X, at.Y) == hue {
			count++
		}
	}
	return count
}

func TestADirectedEdgeNarrowsTowardsItsTarget(t *testing.T) {
	r := pair(t, func(p *pane) { p.Directed = true })
	across := func(x float32) int { return r.count('b', Point{x, 90.01}, Point{0, 0.25}, 80) }
	if source, middle, target := across(125), across(200), across(275); source < 20 || middle > source-6 || target > middle-6 {
		t.Errorf("the edge is %d, %d and %d quarter pixels wide", source, middle, target)
	}
}

func TestANegativeEdgeIsDashed(t *testing.T) {
	along := func(r *recorder, hue byte) int { return r.count(hue, Point{150.1, 100.1}, Point{1, 0}, 90) }
	if solid := along(pair(t, func(*pane) {}), 'b'); solid != 90 {
		t.Errorf("a positive edge covers %d of 90 pixels", solid)
	}
	if dashes := along(pair(t, func(p *pane) { p.Widths[0] = -1 }), 'r'); dashes < 45 || dashes > 65 {
		t.Errorf("a negative edge covers %d of 90 pixels", dashes)
	}
}

func TestTheSecondModeIsSquare(t *testing.T) {
	r := pair(t, func(p *pane) { p.Marks[1] = secondMode })
	if got := string([]byte{r.hue(84, 115.5), r.hue(100, 119), r.hue(284, 115.5), r.hue(300, 119)}); got != " bb " {
		t.Errorf("the corner and the foot of each node are %q", got)
	}
}

func TestSelfLoops(t *testing.T) {
	r := pair(t, func(p *pane) { p.Marks[0], p.Marks[1] = looped, looped|loopedNegatively })
	// A loop of radius 12.4 lies round (117, 83).
	if got := string([]byte{r.hue(129.4, 83.1), r.hue(122, 78), r.hue(329.4, 83.1), r.hue(327.7, 76.8)}); got != "b r " {
		t.Errorf("rim and inside of the loop, and dash and gap of the negative one, are %q", got)
	}
}

func TestANodeInSeveralCommunitiesIsSliced(t *testing.T) {
	for _, mode := range []byte{0, secondMode} {
		r := pair(t, func(p *pane) {
			p.Marks[0], p.SliceStarts, p.Slices = sliced|mode, []int32{0, 2, 2}, []Colour{red, blue}
		})
		got := string([]byte{r.hue(113, 87), r.hue(113, 113), r.hue(87, 113), r.hue(87, 87), r.hue(100.5, 122)})
		if got != "rrbb " {
			t.Errorf("mode %d: clockwise the quarters, then outside, are %q", mode, got)
		}
	}
}

func TestWithoutRegionsNothingButTheNodesHasTheirColour(t *testing.T) {
	for _, regions := range []bool{true, false} {
		r := pair(t, func(p *pane) { p.Regions = regions })
		_, ground := r.at(Point{100, 130})
		if edge := r.hue(200, 100.1) == 'b'; edge != regions || (ground > 0) != regions {
			t.Errorf("regions %t: coloured edge %t, blue ground %g", regions, edge, ground)
		}
	}
}
