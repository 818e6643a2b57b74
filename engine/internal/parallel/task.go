// Package parallel does a search's jobs on goroutines, or on workers that share
// no memory with it, and hands the results back in the order of the jobs. So the
// number of threads never changes a run. It knows no method.
package parallel

import (
	"errors"
	"fmt"

	"larkspur/engine/internal/wire"
	"larkspur/internal/crew"
)

// Worker does jobs on one thread. What all workers share and the job must fix
// the result. It may ask now and then whether to go on, and else is not done.
type Worker[J, R any] func(job J, interrupted func() bool) (result R, done bool)

// Task is a kind of work: workers that share an S turn each J into an R.
type Task[S, J, R any] struct {
	// Name tells the tasks apart on another thread.
	Name      string
	NewWorker func(shared S) Worker[J, R]

	// Each of these both writes its value to a Wire and reads it from one.
	Shared func(*wire.Wire, *S)
	Job    func(*wire.Wire, *J)
	Result func(*wire.Wire, *R)
}

// Servable is any Task.
type Servable interface {
	name() string
	serve(setup []byte) (crew.Member, error)
}

// Serve is the other end of a Queue whose threads share no memory. It reads the
// message that sets a worker up, and returns the function that does its jobs.
func Serve(setup []byte, tasks ...Servable) (crew.Member, error) {
	var name []byte
	wire.Decode(setup, &name, wire.Array)
	for _, task := range tasks {
		if task.name() == string(name) {
			return task.serve(setup)
		}
	}
	return nil, fmt.Errorf("a worker knows no task named %q", name)
}

func (t Task[S, J, R]) name() string { return t.Name }

func (t Task[S, J, R]) carrySetup(w *wire.Wire, shared *S) {
	name := []byte(t.Name)
	wire.Array(w, &name)
	t.Shared(w, shared)
}

func (t Task[S, J, R]) serve(setup []byte) (crew.Member, error) {
	var shared S
	if !wire.Decode(setup, &shared, t.carrySetup) {
		return nil, errors.New("the worker's setup is cut off")
	}
	do := t.NewWorker(shared)
	return func(message []byte) ([]byte, error) {
		var job J
		if !wire.Decode(message, &job, t.Job) {
			return nil, errors.New("the job is cut off")
		}
		result, done := do(job, func() bool { return false })
		if !done {
			return nil, errors.New("the job is for another graph")
		}
		return wire.Encode(result, t.Result), nil
	}, nil
}
