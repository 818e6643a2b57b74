package memetic

import (
	"slices"

	"larkspur/engine/internal/constraint"
	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/optimise"
	"larkspur/engine/internal/parallel"
	"larkspur/engine/internal/search"
)

// job is the recipe for one child. The network and the job fix the child,
// whichever thread makes it.
type job struct {
	seed    uint64
	parents []*individual // the child starts from the first
	fresh   int           // new runs of Leiden, which serve as further parents
	effort  int
	finer   float64 // the multiple of the network's resolution to work at

	// These two concern the child's admission, and do not travel to other threads.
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
	Shared: func(w *parallel.Wire, s *setup) {
		parallel.Network(w, &s.net)
		carryRules(w, &s.rules)
	},
	Job: func(w *parallel.Wire, j *job) {
		parallel.Number(w, &j.seed)
		parallel.Number(w, &j.fresh, &j.effort)
		parallel.Number(w, &j.finer)
		parallel.List(w, &j.parents, carryParent)
	},
	Result: func(w *parallel.Wire, child **individual) {
		carryParent(w, child)
		parallel.Array(w, &(*child).cut)
		parallel.Number(w, &(*child).value)
	},
}

func carryRules(w *parallel.Wire, rules **constraint.Rules) {
	constrained := *rules != nil
	parallel.Number(w, &constrained)
	if !constrained {
		return
	}
	if w.Reading() {
		*rules = new(constraint.Rules)
	}
	r := *rules
	parallel.Number(w, &r.Communities, &r.MinSize)
	for _, values := range []*[]int32{&r.Nodes, &r.Bound, &r.Pins, &r.Witness} {
		parallel.Array(w, values)
	}
}

// carryParent carries an individual's partition, which is all that breeding needs.
func carryParent(w *parallel.Wire, in **individual) {
	if w.Reading() {
		*in = new(individual)
	}
	parallel.Array(w, &(*in).partition)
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
