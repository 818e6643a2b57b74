package engine

import (
	"context"
	"math"
	"math/rand/v2"
	"runtime"
	"sync/atomic"
	"time"

	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
)

// Run is a search that its caller steps, a generation at a time. The graph,
// the settings and the number of generations fix its result.
type Run struct {
	graph    *graph.Graph
	settings Settings
	method   search.Method
	values   option.Values
	search   search.Search
	source   *rand.PCG

	objective Objective
	density   float64
	searched  *graph.Graph // the graph as the method reads it
	steering  steering
	notes     []string

	generation int
	limit      int
	patience   int
	improved   int // the generation that last raised the value

	// The answer of the last whole generation, which outlives an interruption.
	best  graph.Partition
	cover graph.Cover
	value float64

	spent       time.Duration
	deadline    time.Time
	cancelled   <-chan struct{}
	interrupted atomic.Bool
}

// Start checks the settings and makes generation 0.
func Start(g *graph.Graph, s Settings) (*Run, error) {
	method, values, err := s.resolveFor(g)
	if err != nil {
		return nil, err
	}
	r := &Run{graph: g, settings: s, method: method, values: values, objective: s.objective(), limit: math.MaxInt, value: math.Inf(-1)}
	if r.steering, err = s.steeringOf(g); err != nil {
		return nil, err
	}
	r.searched, r.notes = readBy(method, g)
	if s.Density != nil {
		r.density = *s.Density
	} else if r.objective.Name == search.CPM {
		r.density = objective.MeanDensity(g)
	}
	if s.Generations != nil {
		r.limit = *s.Generations
	} else if s.Time == 0 && method.Generations > 0 {
		r.limit = method.Generations
	}
	if _, has := values[search.PatienceOption]; has {
		r.patience = values.Int(search.PatienceOption)
	}
	threads := s.Threads
	if threads == 0 {
		threads = runtime.GOMAXPROCS(0)
	}
	r.source = rand.NewPCG(s.Seed, 0x4c61726b73707572)
	began := time.Now()
	r.search = method.New(search.Problem{
		Graph: r.searched, Objective: r.objective.Name, Resolution: s.Resolution, Density: r.density, Options: values,
		Steering: r.steering.Steering,
		Seed:     s.Seed, Rand: rand.New(r.source),
		Limited: s.Generations != nil || s.Time > 0,
		Threads: threads, Workers: s.Crew, Interrupted: r.checkInterruption,
	})
	r.keepAnswer()
	r.spent = time.Since(began)
	return r, nil
}

// Detect runs a search to its end, and then any test against chance. If ctx
// ends first, it returns the best partition so far.
func Detect(ctx context.Context, g *graph.Graph, s Settings) (Result, error) {
	r, err := Start(g, s)
	if err != nil {
		return Result{}, err
	}
	if err := r.finish(ctx); err != nil {
		return Result{}, err
	}
	result := r.Result() // from here on, the search's memory is free for the test
	result.Chance, err = TestChance(ctx, g, s)
	return result, err
}

func (r *Run) finish(ctx context.Context) error {
	for !r.Done() {
		r.Step(ctx)
	}
	return r.Err()
}

// Step does one generation, unless the run is done. If ctx or the time limit
// ends first, that generation is dropped and the run is done.
func (r *Run) Step(ctx context.Context) { r.step(ctx, r.search.Step) }

// Phase is one step in the making of a child.
type Phase = search.Phase

// Explain does what Step does, and returns how one child of that generation
// came about. It returns nil for a method that is not Traced.
func (r *Run) Explain(ctx context.Context) []Phase {
	var phases []Phase
	if tracer, can := r.search.(search.Tracer); can {
		r.step(ctx, func() { phases = tracer.TracedStep() })
	} else {
		r.Step(ctx)
	}
	if r.interrupted.Load() {
		return nil
	}
	return phases
}

// Generation returns the number of whole generations so far.
func (r *Run) Generation() int { return r.generation }

// Elapsed returns the time spent in Start and Step.
func (r *Run) Elapsed() time.Duration { return r.spent }

// Done reports whether the run has reached a limit, converged or been interrupted.
func (r *Run) Done() bool {
	return r.interrupted.Load() ||
		r.generation >= r.limit ||
		r.settings.Time > 0 && r.spent.Seconds() >= r.settings.Time ||
		r.patience > 0 && r.generation-r.improved >= r.patience ||
		r.search.Converged()
}

// Err says why a run is done without an answer: its method has met a limit on
// memory that could not be foreseen. The error names the option that helps.
func (r *Run) Err() error {
	if failing, can := r.search.(search.Failing); can {
		return failing.Err()
	}
	return nil
}

func (r *Run) step(ctx context.Context, generation func()) {
	if r.Done() {
		return
	}
	began := time.Now()
	r.cancelled = ctx.Done()
	if r.settings.Time > 0 {
		r.deadline = began.Add(time.Duration(r.settings.Time*float64(time.Second)) - r.spent)
	}
	if !r.checkInterruption() {
		generation()
	}
	if r.Err() != nil {
		r.interrupted.Store(true)
	}
	if !r.interrupted.Load() {
		r.generation++
		r.keepAnswer()
	}
	r.spent += time.Since(began)
}

// checkInterruption reads the clock itself: no timer fires in a busy
// WebAssembly program.
func (r *Run) checkInterruption() bool {
	select {
	case <-r.cancelled:
		r.interrupted.Store(true)
	default:
		if !r.deadline.IsZero() && time.Now().After(r.deadline) {
			r.interrupted.Store(true)
		}
	}
	return r.interrupted.Load()
}

func (r *Run) keepAnswer() {
	r.keepCover()
	best, value := r.search.Best()
	if value > r.value+1e-12 {
		r.improved = r.generation
	}
	r.best, r.value = append(r.best[:0], best...), value
}
