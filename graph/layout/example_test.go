package layout_test

import (
	"fmt"
	"math"

	"larkspur/graph"
	"larkspur/graph/layout"
)

// Two triangles that share one edge are drawn as two islands.
func Example() {
	var builder graph.Builder
	for _, pair := range []string{"ab", "bc", "ca", "cd", "de", "ef", "fd"} {
		builder.AddEdge(pair[:1], pair[1:], 1)
	}
	g, _ := builder.Build()

	l := layout.New(g)
	l.Separate(graph.Partition{0, 0, 0, 1, 1, 1})
	for moving := true; moving; {
		moving = l.Step()
	}

	xy := l.Positions()
	distance := func(i, j int) float64 {
		return math.Hypot(float64(xy[2*i]-xy[2*j]), float64(xy[2*i+1]-xy[2*j+1]))
	}
	fmt.Println("c is nearer to a than to d:", distance(2, 0) < distance(2, 3))
	// Output: c is nearer to a than to d: true
}
