package protocol

import (
	"errors"
	"time"

	"larkspur/graph/layout"
	"larkspur/internal/drawing"
	"larkspur/wasm/internal/message"
)

var layoutOperations = operations{"layout": (*Session).stepLayout}

type layoutState struct {
	layout *layout.Layout
}

// layoutSlice is how long the layout works before it shows where it is.
const layoutSlice = 120 * time.Millisecond

type layoutRequest struct {
	// Begin starts anew, from the array "positions" if there is one.
	Begin bool
	// WantShape asks for the arrays of a drawing.Shape too.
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
		shape := drawing.ShapeOf(s.graph, s.layout.Radii())
		arrays = Arrays{"radii": shape.Radii, "order": shape.Order, "edges": shape.Edges, "widths": shape.Widths}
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
