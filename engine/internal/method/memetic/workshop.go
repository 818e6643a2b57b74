package memetic

import (
	"runtime"
	"time"

	"larkspur/engine/internal/search"
)

// helpers are the threads beside the search's own.
type helpers interface {
	// room returns how many more jobs they can take now.
	room() int
	send(ticket int, j *job)
	// receive returns a finished job, waiting at most so long. The child is nil
	// where its thread was lost.
	receive(wait time.Duration) (ticket int, child *individual, arrived bool)
	// dismiss tells them that no job is wanted any more.
	dismiss()
}

// order is a job on its way through the workshop.
type order struct {
	job   *job
	taken bool
	child *individual
}

// workshop does jobs on any number of threads and hands the children back in
// the order of their jobs. The search's own thread works too.
type workshop struct {
	problem search.Problem
	breeder *breeder
	helpers helpers // nil where there are none
	orders  []*order
	served  int // the ticket of orders[0]
}

func newWorkshop(p search.Problem, b *breeder) *workshop { return &workshop{problem: p, breeder: b} }

func (w *workshop) order(j *job) { w.orders = append(w.orders, &order{job: j}) }

// collect returns the oldest job and its child, or no child if the run was interrupted.
func (w *workshop) collect() (*job, *individual) {
	if w.served == 0 {
		w.hire() // not before, so that the first answer waits for nothing
	}
	next := w.orders[0]
	for next.child == nil {
		if w.problem.Interrupted() {
			if w.helpers != nil {
				w.helpers.dismiss()
			}
			return nil, nil
		}
		w.work()
	}
	w.orders, w.served = w.orders[1:], w.served+1
	return next.job, next.child
}

// work keeps the oldest free job for this thread and passes the others on.
func (w *workshop) work() {
	if w.receive(0); w.orders[0].child != nil {
		return
	}
	var own *order
	for i, o := range w.orders {
		switch {
		case o.taken:
		case own == nil:
			own, o.taken = o, true
		case w.helpers != nil && w.helpers.room() > 0:
			o.taken = true
			w.helpers.send(w.served+i, o.job)
		}
	}
	if own == nil {
		w.receive(20 * time.Millisecond)
		return
	}
	own.child = w.breeder.breed(own.job, w.problem.Interrupted).child
}

// receive files the children that have arrived. A lost job becomes free again.
func (w *workshop) receive(wait time.Duration) {
	for ; w.helpers != nil; wait = 0 {
		ticket, child, arrived := w.helpers.receive(wait)
		if !arrived {
			return
		}
		o := w.orders[ticket-w.served]
		o.child, o.taken = child, child != nil
	}
}

// hire takes as many helpers as the threads, the lookahead and memory allow.
func (w *workshop) hire() {
	const (
		fewestEdges = 2000     // below this a child costs little more than a message
		threadBytes = 16 << 20 // what a worker needs before it has a graph
	)
	net, budget := w.breeder.net, int64(4<<30)
	if runtime.GOARCH == "wasm" {
		budget = 1 << 30
	}
	edges := int64(len(net.Targets) / 2)
	fitting := budget / (threadBytes + breederBytes(int64(net.Nodes()), edges))
	count := min(w.problem.Threads-1, maxLookahead-1, int(fitting))
	switch {
	case count < 1 || edges < fewestEdges:
	case w.problem.Crew != nil:
		w.helpers = hireCrew(w.problem.Crew, net, count)
	case runtime.GOARCH != "wasm": // where goroutines share one thread
		w.helpers = newGoroutines(net, count)
	}
}
