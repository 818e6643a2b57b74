// Package drawing prepares what the page needs to draw a graph and should not
// spend its own thread on.
package drawing

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"larkspur/graph"
	"larkspur/graph/layout"
)

// mostEdges already cover a screen several times over.
const mostEdges = 200_000

// Shape is what stays the same while a graph is shown.
type Shape struct {
	Radii []float32 `json:"radii"`
	// Order lists the nodes from largest to smallest.
	Order []int32 `json:"order"`
	// Edges holds the source and target of each edge in turn, without self-loops.
	// They are shuffled, so that any start of them is a fair sample.
	Edges []int32 `json:"edges"`
	// Widths are 1 for an edge of the usual weight, and have the weight's sign.
	Widths []float32 `json:"widths"`
}

// Drawing is a shape with the x and y of each node in turn.
type Drawing struct {
	Shape
	Positions []float32 `json:"positions"`
}

// AtRest lays g out about aspect times as wide as it is high, for a page that
// shows it before any WebAssembly has arrived.
func AtRest(g *graph.Graph, aspect float64) Drawing {
	l := layout.New(g)
	l.SetAspect(aspect)
	for moving := true; moving; {
		moving = l.Step()
	}
	return Drawing{ShapeOf(g, l.Radii()), l.Positions()}
}

// ShapeOf returns the shape of g, whose nodes have the given radii.
func ShapeOf(g *graph.Graph, radii []float32) Shape {
	order := graph.Singletons(g.Nodes())
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(cmp.Compare(radii[b], radii[a]), cmp.Compare(a, b)) })
	sample, usual := sampleEdges(g), 0.0
	for _, edge := range sample {
		usual += math.Abs(edge.Weight) / float64(len(sample))
	}
	shape := Shape{radii, order, make([]int32, 0, 2*len(sample)), make([]float32, 0, len(sample))}
	for _, edge := range sample {
		width := min(max(math.Sqrt(math.Abs(edge.Weight)/usual), 0.5), 3)
		shape.Edges = append(shape.Edges, edge.From, edge.To)
		shape.Widths = append(shape.Widths, float32(math.Copysign(width, edge.Weight)))
	}
	return shape
}

// sampleEdges returns up to mostEdges edges other than self-loops, shuffled.
func sampleEdges(g *graph.Graph) []graph.Edge {
	rng := rand.New(rand.NewPCG(1, 1))
	sample, seen := make([]graph.Edge, 0, min(g.Edges(), mostEdges)), 0
	for edge := range g.EachEdge {
		if edge.From == edge.To {
			continue
		}
		seen++
		place := rng.IntN(seen)
		if len(sample) < mostEdges {
			sample = append(sample, edge)
			sample[place], sample[seen-1] = edge, sample[place]
		} else if place < mostEdges {
			sample[place] = edge
		}
	}
	return sample
}
