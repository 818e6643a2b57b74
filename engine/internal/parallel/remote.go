package parallel

import (
	"time"

	"larkspur/engine/internal/wire"
	"larkspur/internal/crew"
)

// remote is a pool of workers that share no memory with the search.
type remote[J, R any] struct {
	workers crew.Crew
	job     func(*wire.Wire, *J)
	result  func(*wire.Wire, *R)
}

func (r remote[J, R]) room() int { return r.workers.Room() }

func (r remote[J, R]) send(ticket int, job J) { r.workers.Send(ticket, wire.Encode(job, r.job)) }

func (r remote[J, R]) receive(wait time.Duration) (outcome[R], bool) {
	ticket, message, arrived := r.workers.Receive(wait)
	if !arrived {
		return outcome[R]{}, false
	}
	o := outcome[R]{ticket: ticket}
	o.done = wire.Decode(message, &o.result, r.result)
	return o, true
}

// stop has nothing to do: whoever lent the workers ends them with the run.
func (remote[J, R]) stop() {}
