package parallel

import (
	"sync/atomic"
	"time"
)

// goroutines is a pool that shares the search's memory. Each job has a goroutine
// that ends with it, so a search that is dropped leaves nothing behind.
type goroutines[J, R any] struct {
	newWorker func() Worker[J, R]
	idle      chan Worker[J, R] // one for each thread; nil until its first job
	waiting   chan ticketed[J]
	finished  chan outcome[R]
	free      int
	stopped   atomic.Bool
}

type ticketed[J any] struct {
	ticket int
	job    J
}

func newGoroutines[J, R any](threads int, newWorker func() Worker[J, R]) *goroutines[J, R] {
	// With a second job at hand a thread need not wait while the search's own is busy.
	jobs := 2 * threads
	g := &goroutines[J, R]{
		newWorker: newWorker, idle: make(chan Worker[J, R], threads),
		waiting: make(chan ticketed[J], jobs), finished: make(chan outcome[R], jobs), free: jobs,
	}
	for range threads {
		g.idle <- nil
	}
	return g
}

func (g *goroutines[J, R]) room() int { return g.free }

func (g *goroutines[J, R]) send(ticket int, job J) {
	g.free--
	g.waiting <- ticketed[J]{ticket, job}
	go g.doOldest()
}

func (g *goroutines[J, R]) doOldest() {
	do := <-g.idle
	if do == nil {
		do = g.newWorker()
	}
	oldest := <-g.waiting
	o := outcome[R]{ticket: oldest.ticket}
	if !g.stopped.Load() {
		o.result, o.done = do(oldest.job, g.stopped.Load)
	}
	g.finished <- o
	g.idle <- do
}

func (g *goroutines[J, R]) receive(wait time.Duration) (o outcome[R], arrived bool) {
	if wait == 0 && len(g.finished) == 0 {
		return o, false
	}
	select {
	case o = <-g.finished:
		g.free++
		return o, true
	case <-time.After(max(wait, time.Millisecond)):
		return o, false
	}
}

func (g *goroutines[J, R]) stop() { g.stopped.Store(true) }
