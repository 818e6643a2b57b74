package protocol

import (
	"context"
	"errors"
	"time"

	"larkspur/engine"
)

var runOperations = operations{
	"review":  (*Session).review,
	"start":   (*Session).start,
	"advance": (*Session).advance,
	"detect":  (*Session).detect,
}

// negativeError tells the page that it can offer to drop the negative weights.
type negativeError struct {
	error
	Negative bool `json:"negative"`
}

func (s *Session) review(request Request) (Reply, error) {
	settings, err := Settings(request)
	if err != nil {
		return Reply{}, err
	}
	if s.graph == nil {
		return Reply{}, errNoGraph
	}
	warning, err := engine.Review(s.graph, settings)
	if errors.Is(err, engine.ErrNegativeWeights) {
		err = negativeError{err, true}
	}
	return Reply{Body: map[string]any{"warning": warning}}, err
}

// start begins a run. It returns the frame of generation 0, and a result whose
// names, membership and scales the page fills in.
func (s *Session) start(request Request) (Reply, error) {
	settings, err := Settings(request)
	if err != nil {
		return Reply{}, err
	}
	if s.graph == nil {
		return Reply{}, errNoGraph
	}
	s.run, s.runState = nil, runState{resolution: settings.Resolution, steered: settings.Steered()}
	s.lendPool(&settings)
	if s.run, err = engine.Start(s.graph, settings); err != nil {
		return Reply{}, err
	}
	result := s.run.Result()
	s.byModularity = result.Objective == engine.Objectives()[0].Name
	result.Names, result.Membership, result.Scales = nil, nil, nil
	if s.steered { // the frames carry these
		result.Labels, result.Notes = nil, nil
	}
	reply := batch{Result: &result, arrays: Arrays{}}
	s.addFrame(&reply)
	return s.reply(&reply), nil
}

// detect does a whole run, for a caller who wants no frames. The page has the names.
func (s *Session) detect(request Request) (Reply, error) {
	settings, err := Settings(request)
	if err != nil {
		return Reply{}, err
	}
	if s.graph == nil {
		return Reply{}, errNoGraph
	}
	s.run, s.runState = nil, runState{}
	s.lendPool(&settings)
	result, err := engine.Detect(context.Background(), s.graph, settings)
	arrays := Arrays{"membership": result.Membership}
	result.Names, result.Membership = nil, nil
	return Reply{Body: result, Arrays: arrays}, err
}

// advance does up to Generations generations, and stops early once
// Milliseconds have passed. It returns a frame for each, or for the last only.
func (s *Session) advance(request Request) (Reply, error) {
	var body struct {
		Generations  int
		Milliseconds float64
		LastOnly     bool
		Explain      bool
	}
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	if s.run == nil {
		return Reply{}, errNoRun
	}
	reply := batch{arrays: Arrays{}}
	deadline := time.Now().Add(time.Duration(body.Milliseconds * float64(time.Millisecond)))
	for done, last := 1, false; !last; done++ {
		if body.Explain {
			reply.Phases = s.run.Explain(context.Background())
		} else {
			s.run.Step(context.Background())
		}
		if err := s.run.Err(); err != nil {
			return Reply{}, err
		}
		last = done >= body.Generations || s.run.Done() || time.Now().After(deadline)
		if last || !body.LastOnly {
			s.addFrame(&reply)
		}
	}
	return s.reply(&reply), nil
}
