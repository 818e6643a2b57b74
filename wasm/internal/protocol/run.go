package protocol

import (
	"context"
	"errors"
	"time"

	"larkspur/engine"
	"larkspur/wasm/internal/message"
)

var runOperations = operations{
	"review":     (*Session).review,
	"start":      (*Session).start,
	"advance":    (*Session).advance,
	"checkpoint": (*Session).checkpoint,
	"detect":     (*Session).detect,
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

// start begins a run, at generation 0 or at the state of a checkpoint. It returns
// that frame, and a result whose names, membership and scales the page fills in.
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
	if state := message.Array[byte](request, "state"); state != nil {
		s.run, err = engine.Resume(s.graph, settings, state)
	} else {
		s.run, err = engine.Start(s.graph, settings)
	}
	if err != nil {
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

// checkpoint returns the run's state, unless its method cannot be resumed.
func (s *Session) checkpoint(Request) (Reply, error) {
	if s.run == nil {
		return Reply{}, errNoRun
	}
	if state := s.run.Checkpoint(); state != nil {
		return Reply{Arrays: Arrays{"state": state}}, nil
	}
	return Reply{}, nil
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
