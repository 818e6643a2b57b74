package engine

import (
	"larkspur/engine/internal/method/memetic"
	"larkspur/engine/internal/parallel"
	"larkspur/internal/crew"
)

// Enlist reads the setup that a run gave to its Settings.Crew, and returns the
// function that does that run's jobs.
//
// Deprecated: this is plumbing between Larkspur's own web workers. It keeps
// working, but a program needs only Settings.Threads.
func Enlist(brief []byte) (crew.Member, error) { return parallel.Serve(brief, memetic.Task) }
