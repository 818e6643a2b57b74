package protocol

import (
	"errors"
	"runtime"

	"larkspur/engine"
	"larkspur/internal/crew"
)

var crewOperations = operations{
	"memory": (*Session).memory,
	"brief":  (*Session).brief,
	"assist": (*Session).assist,
}

// Crew is the other workers that a page can start for this one.
type Crew interface {
	crew.Crew
	// Cores returns the number of threads that the machine can run at once, or
	// 0 where the page offers no workers.
	Cores() int
}

type crewState struct{ member crew.Member }

// lendCrew gives a run that is about to start the workers that help this one.
func (r Request) lendCrew(settings *engine.Settings) {
	if r.Crew == nil || r.Crew.Cores() == 0 {
		return
	}
	settings.Crew = r.Crew
	if settings.Threads == 0 {
		settings.Threads = min(r.Crew.Cores(), 256)
	}
}

// memory tells how much this worker has taken. WebAssembly never gives any
// back, so that is also the most that it has needed.
func (*Session) memory(Request) (Reply, error) {
	var statistics runtime.MemStats
	runtime.ReadMemStats(&statistics)
	return Reply{Body: map[string]any{"bytes": statistics.Sys}}, nil
}

// brief makes this worker a member of another's crew.
func (s *Session) brief(request Request) (Reply, error) {
	var err error
	s.member, err = engine.Enlist(array[byte](request, "brief"))
	return Reply{}, err
}

// assist does one job of the other worker's search.
func (s *Session) assist(request Request) (Reply, error) {
	if s.member == nil {
		return Reply{}, errors.New("this worker has had no brief")
	}
	outcome, err := s.member(array[byte](request, "job"))
	return Reply{Arrays: Arrays{"outcome": outcome}}, err
}
