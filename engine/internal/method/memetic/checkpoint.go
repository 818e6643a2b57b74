package memetic

import (
	"larkspur/engine/internal/scales"
	"larkspur/engine/internal/wire"
)

// Carry writes or reads the population, the jobs that are planned, and the counts.
func (s *Search) Carry(w *wire.Wire) {
	r, p := &s.restart, &s.progress
	carryIndividual(w, &s.best)
	wire.List(w, &r.population, carryIndividual)
	wire.Number(w, &r.number, &r.immigrants, &r.children, &r.improved)
	wire.Number(w, &r.joined)
	wire.Number(w, &p.children, &p.marked, &p.immigrants, &p.confirmed)
	wire.Number(w, &p.value)
	s.jobs.Carry(w)
}

// Carry writes or reads the front, and the plans with their jobs.
func (s *autoSearch) Carry(w *wire.Wire) {
	s.planner.Carry(w)
	wire.List(w, &s.plans, scales.CarryPlan)
	s.jobs.Carry(w)
}
