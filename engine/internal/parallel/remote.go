package parallel

import (
	"time"

	"larkspur/internal/crew"
)

// remote is a pool of workers that share no memory with the search.
type remote[J, R any] struct {
	workers crew.Crew
	job     func(*Wire, *J)
	result  func(*Wire, *R)
}

func (r remote[J, R]) room() int { return r.workers.Room() }

func (r remote[J, R]) send(ticket int, job J) { r.workers.Send(ticket, encode(job, r.job)) }

func (r remote[J, R]) receive(wait time.Duration) (outcome[R], bool) {
	ticket, message, arrived := r.workers.Receive(wait)
	if !arrived {
		return outcome[R]{}, false
	}
	result, whole := decode(message, r.result)
	return outcome[R]{ticket, result, whole}, true
}

// stop has nothing to do: whoever lent the workers ends them with the run.
func (remote[J, R]) stop() {}
