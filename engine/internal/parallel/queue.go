package parallel

import (
	"runtime"
	"time"

	"larkspur/engine/internal/search"
	"larkspur/engine/internal/wire"
	"larkspur/internal/memory"
)

// pool is the threads beside the search's own.
type pool[J, R any] interface {
	// room returns how many more jobs they can take now.
	room() int
	send(ticket int, job J)
	// receive returns a finished job, waiting at most so long.
	receive(wait time.Duration) (o outcome[R], arrived bool)
	// stop tells them that no job is wanted any more.
	stop()
}

// outcome is not done where its thread was lost.
type outcome[R any] struct {
	ticket int
	result R
	done   bool
}

// Load tells how many threads a search can use.
type Load struct {
	// Edges is the size of the network that a job works on.
	Edges int
	// Bytes is the memory of one worker.
	Bytes int64
	// Jobs is the most that will wait in the Queue.
	Jobs int
}

// Queue does jobs on any number of threads, the caller's among them.
type Queue[J, R any] struct {
	interrupted func() bool
	own         Worker[J, R]
	carryJob    func(*wire.Wire, *J)
	start       func() pool[J, R]
	others      pool[J, R] // nil where there are none
	entries     []*entry[J, R]
	served      int // the ticket of entries[0]
}

type entry[J, R any] struct {
	job         J
	result      R
	taken, done bool
}

// NewQueue returns a Queue whose caller works with own. Other threads start at
// the first call of Next, so that a search's first answer waits for nothing.
func (t Task[S, J, R]) NewQueue(p search.Problem, shared S, own Worker[J, R], load Load) *Queue[J, R] {
	start := func() pool[J, R] {
		switch count := load.otherThreads(p.Threads); {
		case count < 1:
		case p.Workers != nil:
			p.Workers.Hire(count, wire.Encode(shared, t.carrySetup))
			return remote[J, R]{p.Workers, t.Job, t.Result}
		case runtime.GOARCH != "wasm": // where goroutines share one thread
			return newGoroutines(count, func() Worker[J, R] { return t.NewWorker(shared) })
		}
		return nil
	}
	return &Queue[J, R]{interrupted: p.Interrupted, own: own, carryJob: t.Job, start: start}
}

// otherThreads returns as many as the threads, the jobs and memory allow.
func (l Load) otherThreads(threads int) int {
	const (
		fewestEdges = 2000     // below this a job costs little more than a message
		threadBytes = 16 << 20 // what a worker needs before it has a network
	)
	if l.Edges < fewestEdges {
		return 0
	}
	budget := int64(4 << 30)
	if runtime.GOARCH == "wasm" {
		budget = memory.Budget(1 << 30)
	}
	return min(threads-1, l.Jobs-1, int(budget/(threadBytes+l.Bytes)))
}

// Add queues a job, which nobody may change from then on.
func (q *Queue[J, R]) Add(job J) { q.entries = append(q.entries, &entry[J, R]{job: job}) }

// Carry writes the jobs that wait, or reads them into a new Queue.
func (q *Queue[J, R]) Carry(w *wire.Wire) {
	wire.List(w, &q.entries, func(w *wire.Wire, e **entry[J, R]) {
		if w.Reading() {
			*e = new(entry[J, R])
		}
		q.carryJob(w, &(*e).job)
	})
}

// Len returns the number of jobs that Next has yet to return.
func (q *Queue[J, R]) Len() int { return len(q.entries) }

// Next returns the oldest job and its result. It is not done if the run was interrupted.
func (q *Queue[J, R]) Next() (job J, result R, done bool) {
	if q.start != nil {
		q.others, q.start = q.start(), nil
	}
	oldest := q.entries[0]
	for !oldest.done {
		if q.interrupted() {
			if q.others != nil {
				q.others.stop()
			}
			return job, result, false
		}
		q.work()
	}
	q.entries, q.served = q.entries[1:], q.served+1
	return oldest.job, oldest.result, true
}

// work keeps the oldest free job for this thread and passes the others on.
func (q *Queue[J, R]) work() {
	q.receive(0)
	if q.entries[0].done {
		return
	}
	var own *entry[J, R]
	for i, e := range q.entries {
		switch {
		case e.taken:
		case own == nil:
			own, e.taken = e, true
		case q.others != nil && q.others.room() > 0:
			e.taken = true
			q.others.send(q.served+i, e.job)
		}
	}
	if own == nil {
		q.receive(20 * time.Millisecond)
		return
	}
	own.result, own.done = q.own(own.job, q.interrupted)
}

// receive files the results that have arrived. A lost job becomes free again.
func (q *Queue[J, R]) receive(wait time.Duration) {
	for ; q.others != nil; wait = 0 {
		o, arrived := q.others.receive(wait)
		if !arrived {
			return
		}
		e := q.entries[o.ticket-q.served]
		e.result, e.done, e.taken = o.result, o.done, o.done
	}
}
