package graph_test

import (
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestAGraphComesBackFromItsRows(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.GraphOfAnyKind(t, 12)
		offsets, targets, weights := g.Rows()
		if g.Directed() {
			weights, _ = g.Arcs()
		}
		again, err := graph.FromRows(g.Names(), offsets, targets, weights, g.Loops(), g.Kind())
		if err != nil || !reflect.DeepEqual(again, g) {
			t.Fatalf("got %+v (%v), want %+v", again, err, g)
		}
	})
}

func TestRowsOfNoGraphAreRefused(t *testing.T) {
	type rows struct {
		names            []string
		offsets, targets []int32
		weights          []float64
		kind             graph.Kind
	}
	for fault, spoil := range map[string]func(*rows){
		"":                      func(*rows) {},
		"names out of order":    func(r *rows) { r.names[0] = "z" },
		"a row too few":         func(r *rows) { r.offsets = r.offsets[:3] },
		"a neighbour too far":   func(r *rows) { r.targets[0] = 3 },
		"an entry with no twin": func(r *rows) { r.targets[3] = 0 },
		"twins that differ":     func(r *rows) { r.weights[0] = 5 },
		"a weight of 0":         func(r *rows) { r.weights[0], r.weights[1] = 0, 0 },
		"a weight too large":    func(r *rows) { r.weights[0], r.weights[1] = 1e200, 1e200 },
		"an edge within a mode": func(r *rows) { r.kind.Modes = []uint8{0, 1, 1} },
	} {
		path := rows{names: []string{"a", "b", "c"}, offsets: []int32{0, 1, 3, 4}, targets: []int32{1, 0, 2, 1}, weights: []float64{1, 1, 2, 2}}
		spoil(&path)
		_, err := graph.FromRows(path.names, path.offsets, path.targets, path.weights, make([]float64, 3), path.kind)
		if (err == nil) != (fault == "") {
			t.Errorf("%q: the error is %v", fault, err)
		}
	}
}
