package protocol

import (
	"slices"
	"testing"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestLayoutGivesAShapeAndHonoursPins(t *testing.T) {
	s := Session{graph: testkit.Parse(t, "a b 1; b c 16; b d 1; d d 1")}
	body := `{"begin": true, "wantShape": true, "pins": [{"node": 2, "x": 3, "y": -4}]}`
	reply, err := s.Call("layout", Request{Body: []byte(body), Arrays: Arrays{"membership": []int32{0, 0, 1, 1}}})
	if err != nil {
		t.Fatal(err)
	}
	positions, order := reply.Arrays["positions"].([]float32), reply.Arrays["order"].([]int32)
	if !slices.Equal(positions[4:6], []float32{3, -4}) || order[0] != 1 {
		t.Errorf("positions %v, order %v; want c at (3, -4) and b first", positions, order)
	}
	edges, widths := reply.Arrays["edges"].([]int32), reply.Arrays["widths"].([]float32)
	widest := slices.Index(widths, slices.Max(widths))
	if len(widths) != 3 || !slices.Equal(edges[2*widest:][:2], []int32{1, 2}) {
		t.Errorf("edges %v, widths %v; want three, of which b-c is the widest", edges, widths)
	}
}

func TestLayoutRefusesWhatDoesNotFit(t *testing.T) {
	g := testkit.Parse(t, "a b")
	for want, call := range map[string]struct {
		graph      *graph.Graph
		body       string
		membership []int32
	}{
		"no graph is open":                           {nil, `{"begin": true}`, nil},
		"no layout has begun":                        {g, `{}`, nil},
		"the partition is not one of the open graph": {g, `{"begin": true}`, []int32{0}},
	} {
		s := Session{graph: call.graph}
		_, err := s.Call("layout", Request{Body: []byte(call.body), Arrays: Arrays{"membership": call.membership}})
		if err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
