package memetic

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"testing"
	"time"

	"pgregory.net/rapid"

	"larkspur/engine/internal/objective/objectivetest"
	"larkspur/engine/internal/parallel"
	"larkspur/engine/internal/search"
	"larkspur/engine/lar"
	"larkspur/graph"
	"larkspur/graph/generate"
	"larkspur/internal/crew"
	"larkspur/internal/option"
	"larkspur/internal/testkit"
)

func problem(g *graph.Graph, seed uint64) search.Problem {
	values, _ := option.Resolve("memetic", Method.Options, nil)
	return search.Problem{
		Graph: g, Resolution: 1, Options: values, Rand: rand.New(rand.NewPCG(seed, 1)),
		Threads: 1, Interrupted: func() bool { return false },
	}
}

func run(p search.Problem, generations int) *Search {
	s := New(p).(*Search)
	for i := 0; i < generations && !s.Converged(); i++ {
		s.Step()
	}
	return s
}

func TestFindsTheOptimumOfSmallGraphs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		drawn := objectivetest.Draw(t, 8)
		p := problem(drawn.Graph, rapid.Uint64().Draw(t, "seed"))
		p.Objective, p.Resolution, p.Density = drawn.Objective, drawn.Resolution, drawn.Density
		value, optimum := objectivetest.Valuer(p), math.Inf(-1)
		for partition := range testkit.EveryPartition(p.Graph.Nodes()) {
			optimum = max(optimum, value(partition))
		}
		if partition, claimed := run(p, math.MaxInt).Best(); math.Abs(claimed-optimum)+math.Abs(claimed-value(partition)) > 1e-9 {
			t.Fatalf("found %v, claimed %v, and the optimum is %v", value(partition), claimed, optimum)
		}
	})
}

// hardGraph has weak groups, so that children differ, and enough edges for helpers.
func hardGraph(t *testing.T) *graph.Graph {
	t.Helper()
	planted, _, err := generate.Generate("lfr", nil, 1)
	if err != nil {
		t.Fatal(err)
	}
	g, err := generate.Rewire(planted, 1)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestIndividualsAreConnectedScoredAndOnlyImprove(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := problem(testkit.Graph(t, 60), rapid.Uint64().Draw(t, "seed"))
		p.Resolution = rapid.Float64Range(0, 4).Draw(t, "resolution")
		s, before := run(p, 0), math.Inf(-1)
		for range 12 {
			qualities := s.Qualities()
			if qualities[0] < before || slices.Max(qualities) != qualities[0] {
				t.Fatalf("the qualities are %v after a best of %v", qualities, before)
			}
			for rank, q := range qualities {
				partition := s.Partition(rank)
				if want := p.Graph.Modularity(partition, p.Resolution); math.Abs(q-want) > 1e-12 {
					t.Fatalf("rank %d claims %v and has %v", rank, q, want)
				}
				if !slices.Equal(lar.Genome(s.Genome(rank)).Decode().Canonical(), partition.Canonical()) {
					t.Fatalf("rank %d has a community that is not connected: %v", rank, partition)
				}
			}
			before = qualities[0]
			s.Step()
		}
	})
}

// slowWorkers does its jobs late and newest first, and loses every fifth.
type slowWorkers struct {
	member  crew.Member
	tickets []int
	jobs    [][]byte
	done    int
}

func (c *slowWorkers) Hire(_ int, brief []byte) { c.member, _ = parallel.Serve(brief, Task) }

func (c *slowWorkers) Room() int { return 4 - len(c.jobs) }

func (c *slowWorkers) Send(ticket int, job []byte) {
	c.tickets, c.jobs = append(c.tickets, ticket), append(c.jobs, job)
}

func (c *slowWorkers) Receive(wait time.Duration) (ticket int, outcome []byte, arrived bool) {
	last := len(c.jobs) - 1
	if wait == 0 || last < 0 {
		return 0, nil, false
	}
	ticket, job := c.tickets[last], c.jobs[last]
	c.tickets, c.jobs = c.tickets[:last], c.jobs[:last]
	if c.done++; c.done%5 != 0 {
		outcome, _ = c.member(job)
	}
	return ticket, outcome, true
}

func TestThreadsAndTracingDoNotChangeTheRun(t *testing.T) {
	const generations = 30
	g := hardGraph(t)
	want := run(problem(g, 1), generations).ranked()
	check := func(name string, s *Search) {
		if !reflect.DeepEqual(s.ranked(), want) {
			t.Errorf("%s: the population differs from that of one thread", name)
		}
	}
	for _, threads := range []int{2, 7} {
		p := problem(g, 1)
		p.Threads, p.Limited = threads, true
		check(strconv.Itoa(threads)+" goroutines", run(p, generations))
	}
	p, others := problem(g, 1), &slowWorkers{}
	p.Threads, p.Workers = 3, others
	traced := run(p, 0)
	for range generations {
		traced.TracedStep()
	}
	check("a crew, traced", traced)
	if others.done < generations/3 {
		t.Errorf("the crew did only %d jobs", others.done)
	}
}

func TestSmallGraphsAndFirstAnswersHireNobody(t *testing.T) {
	for generations, g := range []*graph.Graph{hardGraph(t), testkit.Parse(t, "a b; b c; c a; c d")} {
		p, others := problem(g, 1), &slowWorkers{}
		p.Threads, p.Workers = 8, others
		if run(p, generations); others.member != nil {
			t.Errorf("%d edges and %d generations hired a crew", g.Edges(), generations)
		}
	}
}

func TestMembersRefuseMessagesThatAreCutOff(t *testing.T) {
	if _, err := parallel.Serve([]byte{200, 0, 0, 0, 1}, Task); err == nil {
		t.Error("a brief that is cut off was read")
	}
	p, others := problem(hardGraph(t), 1), &slowWorkers{}
	p.Threads, p.Workers = 2, others
	run(p, 1)
	for _, job := range [][]byte{nil, {8, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8}} {
		if _, err := others.member(job); err == nil {
			t.Errorf("the job %v was done", job)
		}
	}
}

// On this graph a new population starts far below the best of the last one.
func TestTheBestOutlivesItsEra(t *testing.T) {
	planted, _, err := generate.Generate("planted", nil, 1)
	if err != nil {
		t.Fatal(err)
	}
	g, err := generate.Rewire(planted, 1)
	if err != nil {
		t.Fatal(err)
	}
	p := problem(g, 1)
	p.Limited = true
	highest, outlived, rejoined := math.Inf(-1), false, false
	for s := run(p, 0); s.restart.number < 3 || !rejoined && s.restart.number < 30; s.Step() {
		partition, _ := s.Best()
		q, present := g.Modularity(partition, 1), s.restart.population
		if q < highest-1e-12 {
			t.Fatalf("population %d took the best from %v to %v", s.restart.number, highest, q)
		}
		highest = q
		outlived = outlived || len(present) > 0 && present[0].value < highest-1e-6
		if s.restart.joined {
			rejoined = true
			if present[0].value < highest-1e-12 {
				t.Fatalf("population %d is said to hold the best, %v, and has %v", s.restart.number, highest, present[0].value)
			}
		}
	}
	if !outlived || !rejoined {
		t.Errorf("a population stood below the best: %v; the best joined one: %v", outlived, rejoined)
	}
}
