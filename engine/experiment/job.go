package experiment

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sort"
	"sync"
	"time"

	"larkspur/engine"
	"larkspur/graph"
)

// figures are the numbers of one run, by name.
type figures = map[string]float64

// Outcome is what a job found. It can travel as JSON from the Experiment that
// did the job to another with the same plan.
type Outcome struct {
	Job int `json:"job"`
	// Figures has the run's numbers for each row that it counts in.
	Figures []map[string]float64 `json:"figures"`
	// Partition is there only where the experiment needs it.
	Partition graph.Partition `json:"partition,omitempty"`
	// Chance is there where the run was tested against chance.
	Chance *engine.Chance `json:"chance,omitempty"`
}

// Jobs returns the number of jobs, which are numbered from 0.
func (e *Experiment) Jobs() int { return e.jobsBefore(math.MaxInt) }

// jobsBefore counts the jobs of the runs before the given one. Every row has
// its first run before any has its second, so that charts fill in evenly.
func (e *Experiment) jobsBefore(run int) (jobs int) {
	for _, c := range e.cells {
		jobs += min(c.runs, run)
	}
	return jobs
}

func (e *Experiment) locate(job int) (c *cell, run int, err error) {
	run = sort.Search(e.Jobs(), func(run int) bool { return e.jobsBefore(run+1) > job })
	place := job - e.jobsBefore(run)
	for _, c := range e.cells {
		if c.runs > run {
			if place == 0 {
				return c, run, nil
			}
			place--
		}
	}
	return nil, 0, fmt.Errorf("the experiment has no job %d", job)
}

// Job says what a job does: one run, counted from 0, of a method on a network.
type Job struct {
	Network, Method string
	// Values has the swept value of each of the outcome's Figures, or one 0.
	Values []float64
	Run    int
}

// Job describes the job of that number.
func (e *Experiment) Job(job int) (Job, error) {
	c, run, err := e.locate(job)
	if err != nil {
		return Job{}, err
	}
	return Job{c.network, c.method.text, slices.Clone(c.values), run}, nil
}

// Search gives the result of a whole run, and the seconds that it took.
type Search func(context.Context, *graph.Graph, engine.Settings) (result engine.Result, seconds float64, err error)

func searchAnew(ctx context.Context, g *graph.Graph, s engine.Settings) (engine.Result, float64, error) {
	began := time.Now()
	result, err := engine.Detect(ctx, g, s)
	return result, time.Since(began).Seconds(), err
}

// Do does one job. If ctx ends first, it returns that error.
func (e *Experiment) Do(ctx context.Context, job int) (Outcome, error) {
	return e.DoWith(ctx, job, searchAnew)
}

// DoWith is Do with the caller's own search, such as one that keeps its results.
// The graph is made and the result is measured here, every time.
func (e *Experiment) DoWith(ctx context.Context, job int, search Search) (Outcome, error) {
	c, number, err := e.locate(job)
	if err != nil {
		return Outcome{}, err
	}
	settings := c.method.settings
	settings.Seed = e.seed(number)
	n, err := c.source(settings.Seed)
	if err != nil {
		return Outcome{}, err
	}
	result, seconds, err := search(ctx, n.Graph, settings)
	if err != nil {
		return Outcome{}, fmt.Errorf("%s: %w", c.network, err)
	}
	if err := ctx.Err(); err != nil {
		return Outcome{}, err
	}
	outcome, best := Outcome{Job: job, Chance: result.Chance}, result.Membership
	for _, value := range c.values {
		f := figures{
			"modularity": n.Graph.Modularity(best, settings.Resolution), "communities": float64(best.Communities()),
			"generations": float64(result.Generations), "seconds": seconds, "pace": 1000 * seconds / float64(max(result.Generations, 1)),
		}
		if result.Objective != "" && result.Objective != engine.Objectives()[0].Name {
			f["score"] = result.Score
		}
		addVerdict(f, result.Chance)
		if c.measure != nil {
			c.measure(f, n, result, value)
		}
		outcome.Figures = append(outcome.Figures, f)
	}
	if c.together != nil {
		outcome.Partition = best
	}
	return outcome, nil
}

// addVerdict gives a run figures whose means are the share of significant runs, and their z.
func addVerdict(f figures, verdict *engine.Chance) {
	if verdict == nil || verdict.Significant == nil {
		return
	}
	if f["significant"], f["z"] = 0, *verdict.Z; *verdict.Significant {
		f["significant"] = 1
	}
}

// Add counts the outcome of a job, once. Outcomes may come in any order.
func (e *Experiment) Add(o Outcome) error {
	c, run, err := e.locate(o.Job)
	switch {
	case err != nil:
		return err
	case c.has(run):
		return fmt.Errorf("job %d is already counted", o.Job)
	case len(o.Figures) != len(c.values) || c.together != nil && len(o.Partition) != c.graph.Nodes():
		return errors.New("the outcome is not one of this experiment")
	}
	c.add(run, o.Figures)
	c.chance = o.Chance
	if c.together != nil {
		c.together.Add(o.Partition)
	}
	return nil
}

// Run does the jobs that are not yet counted, on so many goroutines (0 takes
// every core), and calls watch, unless it is nil, after adding each. If ctx
// ends or a job fails it returns that error, and keeps what is done.
func (e *Experiment) Run(ctx context.Context, threads int, watch func()) error {
	if threads <= 0 {
		threads = runtime.GOMAXPROCS(0)
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var group sync.WaitGroup
	var lock sync.Mutex
	next, jobs := 0, e.Jobs()
	for range min(threads, jobs) {
		group.Go(func() {
			lock.Lock()
			defer lock.Unlock()
			for next < jobs && ctx.Err() == nil {
				job := next
				next++
				if c, run, _ := e.locate(job); c.has(run) {
					continue
				}
				lock.Unlock()
				outcome, err := e.Do(ctx, job)
				lock.Lock()
				if err == nil {
					err = e.Add(outcome)
				}
				if err != nil {
					stop(err)
				} else if watch != nil {
					watch()
				}
			}
		})
	}
	group.Wait()
	return context.Cause(ctx)
}

// Progress says how far an experiment has come.
type Progress struct {
	Done int `json:"done"`
	Jobs int `json:"jobs"`
	// Left estimates the seconds to go, and is 0 before any job is done.
	Left float64 `json:"left"`
}

// Progress expects each row's runs to take as long as they have so far, on so
// many threads. A row with none yet is taken for an average one.
func (e *Experiment) Progress(threads int) Progress {
	p := Progress{Jobs: e.Jobs()}
	spent, untried := 0.0, 0
	for _, c := range e.cells {
		p.Done, spent = p.Done+c.done(), spent+c.seconds
		if c.done() == 0 {
			untried += c.runs
		} else {
			p.Left += c.seconds / float64(c.done()) * float64(c.runs-c.done())
		}
	}
	p.Left += spent / float64(max(p.Done, 1)) * float64(untried)
	p.Left /= float64(max(1, min(threads, p.Jobs-p.Done)))
	return p
}
