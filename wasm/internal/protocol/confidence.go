package protocol

import (
	"context"

	"larkspur/engine"
)

var confidenceOperations = operations{"repeat": (*Session).repeat}

// repeat makes one more run with the settings, or with First the first of a new
// series. It returns what the runs so far say of the partition and its cover.
func (s *Session) repeat(request Request) (Reply, error) {
	var body struct {
		First bool
		Runs  any
	}
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	runs, err := engine.ConfidenceOption().Check(body.Runs)
	if err != nil {
		return Reply{}, err
	}
	var found engine.Result
	if found.Membership, found.Cover, err = s.communities(request); err != nil {
		return Reply{}, err
	}
	if body.First || s.repeats == nil {
		settings, err := Settings(request)
		if err != nil {
			return Reply{}, err
		}
		s.repeats = engine.NewRepeats(s.graph, settings)
	}
	if err := s.repeats.Step(context.Background()); err != nil {
		return Reply{}, err
	}
	s.repeats.Judge(&found)
	return Reply{
		Body:   map[string]any{"runs": s.repeats.Runs(), "done": float64(s.repeats.Runs()) >= runs.(float64)},
		Arrays: Arrays{"values": found.Confidence, "second": found.Second},
	}, nil
}
