package scales

import "larkspur/engine/internal/wire"

// Carry writes or reads all that children change in the planner and its front.
func (p *Planner) Carry(w *wire.Wire) {
	f, l := p.front, &p.ladder
	wire.List(w, &f.hull, carryPoint)
	carryPoint(w, &f.greatest)
	carryPoint(w, &f.plain)
	wire.Number(w, &f.low, &f.high, &p.saving)
	wire.Array(w, &l.waiting)
	wire.Number(w, &l.pending, &l.lowest, &l.highest, &p.children, &p.marked)
}

// CarryPlan writes or reads a plan.
func CarryPlan(w *wire.Wire, plan *Plan) {
	wire.Number(w, &plan.Aim)
	wire.Number(w, &plan.Resolution)
	wire.Number(w, &plan.Fresh)
	wire.List(w, &plan.Parents, carryPoint)
}

func carryPoint(w *wire.Wire, point **Point) {
	wire.Pointer(w, point, func(w *wire.Wire, p *Point) {
		wire.Array(w, &p.Partition)
		wire.Number(w, &p.Communities)
		wire.Number(w, &p.Inside, &p.Expected, &p.Saving, &p.entropy)
		wire.Number(w, &p.cohesive, &p.shattered)
	})
}
