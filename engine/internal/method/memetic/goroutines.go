package memetic

import (
	"sync/atomic"
	"time"

	"larkspur/engine/internal/method/leiden"
)

// goroutines are helpers that share the search's memory. Each job has one that
// ends with it, so a search that is dropped leaves nothing behind.
type goroutines struct {
	net       *leiden.Network
	idle      chan *breeder // one for each thread; nil until its first job
	waiting   chan parcel
	finished  chan parcel
	free      int
	dismissed atomic.Bool
}

type parcel struct {
	ticket int
	job    *job
	child  *individual
}

func newGoroutines(net *leiden.Network, threads int) *goroutines {
	// With a second job at hand a thread need not wait while the search's own is busy.
	jobs := 2 * threads
	g := &goroutines{
		net: net, idle: make(chan *breeder, threads),
		waiting: make(chan parcel, jobs), finished: make(chan parcel, jobs), free: jobs,
	}
	for range threads {
		g.idle <- nil
	}
	return g
}

func (g *goroutines) room() int { return g.free }

func (g *goroutines) send(ticket int, j *job) {
	g.free--
	g.waiting <- parcel{ticket: ticket, job: j}
	go g.doOldest()
}

func (g *goroutines) doOldest() {
	b := <-g.idle
	if b == nil {
		b = newBreeder(g.net, leiden.NewOptimiser(g.net.Nodes(), 0))
	}
	p := <-g.waiting
	if !g.dismissed.Load() {
		p.child = b.breed(p.job, g.dismissed.Load).child
	}
	g.finished <- p
	g.idle <- b
}

func (g *goroutines) receive(wait time.Duration) (ticket int, child *individual, arrived bool) {
	if wait == 0 && len(g.finished) == 0 {
		return 0, nil, false
	}
	select {
	case p := <-g.finished:
		g.free++
		return p.ticket, p.child, true
	case <-time.After(max(wait, time.Millisecond)):
		return 0, nil, false
	}
}

func (g *goroutines) dismiss() { g.dismissed.Store(true) }
