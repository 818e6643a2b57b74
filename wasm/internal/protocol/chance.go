package protocol

import (
	"time"

	"larkspur/engine"
)

var chanceOperations = operations{"chance": (*Session).testChance}

// testChance takes the open graph's test against chance on by a copy, and by
// more until Milliseconds have passed. It returns the figures so far, and in
// the end the verdict.
func (s *Session) testChance(request Request) (Reply, error) {
	var body struct{ Milliseconds float64 }
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	if s.graph == nil {
		return Reply{}, errNoGraph
	}
	if s.chance == nil {
		s.chance = engine.NewChanceTest(s.graph)
	}
	deadline := time.Now().Add(time.Duration(body.Milliseconds * float64(time.Millisecond)))
	for last := false; !last; last = s.chance.Done() || time.Now().After(deadline) {
		if err := s.chance.Step(); err != nil {
			return Reply{}, err
		}
	}
	reply := map[string]any{"done": s.chance.Done(), "trials": s.chance.Trials()}
	if s.chance.Done() {
		reply["chance"] = s.chance.Verdict()
	}
	return Reply{Body: reply}, nil
}
