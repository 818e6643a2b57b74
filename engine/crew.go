package engine

import (
	"larkspur/engine/internal/method/memetic"
	"larkspur/internal/crew"
)

// Enlist reads the brief that a run gave to its Settings.Crew, and returns the
// function that does that run's jobs. Only Larkspur's own workers need it:
// natively a run uses goroutines.
func Enlist(brief []byte) (crew.Member, error) { return memetic.Enlist(brief) }
