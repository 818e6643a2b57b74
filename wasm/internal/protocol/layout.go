package protocol

import (
	"cmp"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"larkspur/graph"
	"larkspur/graph/layout"
	"larkspur/wasm/internal/message"
)

var layoutOperations = operations{"layout": (*Session).stepLayout}

type layoutState struct {
	layout *layout.Layout
}

const (
	// layoutSlice is how long the layout works before it shows where it is.
	layoutSlice = 120 * time.Millisecond
	// mostDrawnEdges already cover a screen several times over.
	mostDrawnEdges = 200_000
)

type layoutRequest struct {
	// Begin starts anew, from the array "positions" if there is one.
	Begin bool
	// WantShape asks for the arrays of shapeArrays too.
	WantShape bool
	Aspect    float64
	// Pins replace the earlier ones, unless they are missing.
	Pins []struct {
		Node int32
		X, Y float64
	}
}

// stepLayout takes in what has changed, the array "membership" included, and
// improves the layout for a moment.
func (s *Session) stepLayout(request Request) (Reply, error) {
	var body layoutRequest
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	if err := s.changeLayout(body, request); err != nil {
		return Reply{}, err
	}
	moving := true
	for start := time.Now(); moving && time.Since(start) < layoutSlice; {
		moving = s.layout.Step()
	}
	arrays := Arrays{}
	if body.WantShape {
		arrays = shapeArrays(s.graph, s.layout.Radii())
	}
	arrays["positions"] = s.layout.Positions()
	return Reply{Body: map[string]bool{"settled": !moving}, Arrays: arrays}, nil
}

func (s *Session) changeLayout(body layoutRequest, request Request) error {
	switch {
	case s.graph == nil:
		return errNoGraph
	case body.Begin:
		s.layout = layout.New(s.graph)
	case s.layout == nil:
		return errors.New("no layout has begun")
	}
	if positions := message.Array[float32](request, "positions"); positions != nil {
		s.layout.Place(positions)
	}
	s.layout.SetAspect(body.Aspect)
	if body.Pins != nil {
		pins := map[int32][2]float64{}
		for _, pin := range body.Pins {
			pins[pin.Node] = [2]float64{pin.X, pin.Y}
		}
		s.layout.Pin(pins)
	}
	if request.Arrays["membership"] == nil {
		return nil
	}
	p, err := s.partition(request)
	if err == nil {
		s.layout.Separate(p)
	}
	return err
}

// shapeArrays returns what the page needs to draw g and should not spend its
// own thread on: the nodes from largest to smallest, and the edges in random order.
func shapeArrays(g *graph.Graph, radii []float32) Arrays {
	order := graph.Singletons(g.Nodes())
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(cmp.Compare(radii[b], radii[a]), cmp.Compare(a, b)) })
	sample := sampleEdges(g)
	ends, widths := make([]int32, 0, 2*len(sample)), make([]float32, 0, len(sample))
	meanWeight := g.Weight() / float64(g.Edges())
	for _, edge := range sample {
		ends = append(ends, edge.From, edge.To)
		widths = append(widths, float32(min(max(math.Sqrt(edge.Weight/meanWeight), 0.5), 3)))
	}
	return Arrays{"radii": radii, "order": order, "edges": ends, "widths": widths}
}

// sampleEdges returns up to mostDrawnEdges edges other than self-loops, shuffled.
func sampleEdges(g *graph.Graph) []graph.Edge {
	rng := rand.New(rand.NewPCG(1, 1))
	sample, seen := make([]graph.Edge, 0, min(g.Edges(), mostDrawnEdges)), 0
	for edge := range g.EachEdge {
		if edge.From == edge.To {
			continue
		}
		seen++
		place := rng.IntN(seen)
		if len(sample) < mostDrawnEdges {
			sample = append(sample, edge)
			sample[place], sample[seen-1] = edge, sample[place]
		} else if place < mostDrawnEdges {
			sample[place] = edge
		}
	}
	return sample
}
