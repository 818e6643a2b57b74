package memetic

import (
	"slices"

	"larkspur/engine/internal/constraint"
	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/optimise"
	"larkspur/engine/internal/parallel"
	"larkspur/engine/internal/search"
	"larkspur/engine/internal/wire"
)

// job is the recipe for one child. The network and the job fix the child,
// whichever thread makes it.
type job struct {
	seed    uint64
	parents []*individual // the child starts from the first
	fresh   int           // new runs of Leiden, which serve as further parents
	effort  int
	finer   float64 // the multiple of the network's resolution to work at

	// These two concern the child's admission.
	restart   int
	immigrant bool // all its parents are fresh, and it replaces nobody
}

// setup is what all breeders of a search share.
type setup struct {
	net   *objective.Network
	rules *constraint.Rules // nil where the search is free
}

// Task is the breeding of children, on any thread.
var Task = parallel.Task[setup, job, *individual]{
	Name: "memetic",
	NewWorker: func(s setup) parallel.Worker[job, *individual] {
		return newBreeder(s.net, s.rules, optimise.New(s.net.Nodes(), 0)).do
	},
	Shared: func(w *wire.Wire, s *setup) {
		wire.Pointer(w, &s.net, objective.Carry)
		wire.Pointer(w, &s.rules, carryRules)
	},
	Job: func(w *wire.Wire, j *job) {
		wire.Number(w, &j.seed)
		wire.Number(w, &j.fresh, &j.effort, &j.restart)
		wire.Number(w, &j.finer)
		wire.Number(w, &j.immigrant)
		wire.List(w, &j.parents, carryIndividual)
	},
	Result: carryIndividual,
}

func carryRules(w *wire.Wire, r *constraint.Rules) {
	wire.Number(w, &r.Communities, &r.MinSize)
	for _, values := range []*[]int32{&r.Nodes, &r.Bound, &r.Pins, &r.Witness} {
		wire.Array(w, values)
	}
}

func carryIndividual(w *wire.Wire, pointer **individual) {
	wire.Pointer(w, pointer, func(w *wire.Wire, in *individual) {
		wire.Array(w, &in.partition)
		wire.Array(w, &in.cut)
		wire.Number(w, &in.value)
	})
}

func (b *breeder) do(j job, interrupted func() bool) (child *individual, done bool) {
	if slices.ContainsFunc(j.parents, func(parent *individual) bool { return len(parent.partition) != b.net.Nodes() }) {
		return nil, false
	}
	child = b.breed(j, interrupted).child
	return child, child != nil
}

// newQueue returns a queue of jobs in which this breeder works beside others.
func (b *breeder) newQueue(p search.Problem) *parallel.Queue[job, *individual] {
	edges := len(b.net.Targets) / 2
	load := parallel.Load{Edges: edges, Bytes: breederBytes(int64(b.net.Nodes()), int64(edges)), Jobs: maxLookahead}
	return Task.NewQueue(p, setup{b.net, b.rules}, b.do, load)
}
