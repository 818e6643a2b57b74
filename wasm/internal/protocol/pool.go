package protocol

import (
	"errors"
	"runtime"

	"larkspur/engine"
	"larkspur/internal/crew"
	"larkspur/wasm/internal/message"
)

var poolOperations = operations{
	"memory": (*Session).memory,
	"setup":  (*Session).setUp,
	"job":    (*Session).job,
}

// Pool is the other workers that a page can start for this one.
type Pool interface {
	crew.Crew
	// Cores returns the number of threads that the machine can run at once, or
	// 0 where the page offers no workers.
	Cores() int
}

type poolState struct{ doJob crew.Member }

// lendPool gives a run that is about to start the workers that help this one.
func (s *Session) lendPool(settings *engine.Settings) {
	if s.Pool == nil || s.Pool.Cores() == 0 {
		return
	}
	settings.Crew = s.Pool
	if settings.Threads == 0 {
		settings.Threads = min(s.Pool.Cores(), 256)
	}
}

// memory tells how much this worker has taken. WebAssembly never gives any
// back, so that is also the most that it has needed.
func (*Session) memory(Request) (Reply, error) {
	var statistics runtime.MemStats
	runtime.ReadMemStats(&statistics)
	return Reply{Body: map[string]any{"bytes": statistics.Sys}}, nil
}

// setUp makes this worker one of another's pool.
func (s *Session) setUp(request Request) (Reply, error) {
	var err error
	s.doJob, err = engine.Enlist(message.Array[byte](request, "setup"))
	return Reply{}, err
}

// job does one job of the other worker's search.
func (s *Session) job(request Request) (Reply, error) {
	if s.doJob == nil {
		return Reply{}, errors.New("this worker has not been set up")
	}
	outcome, err := s.doJob(message.Array[byte](request, "job"))
	return Reply{Arrays: Arrays{"outcome": outcome}}, err
}
