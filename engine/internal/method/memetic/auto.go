package memetic

import (
	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/optimise"
	"larkspur/engine/internal/parallel"
	"larkspur/engine/internal/scales"
	"larkspur/engine/internal/search"
	"larkspur/engine/lar"
	"larkspur/graph"
)

// autoSearch is memetic under the objective auto. Children are bred as always,
// but each at a resolution of its own, and the population is the front of the
// partitions that are best at some resolution.
type autoSearch struct {
	problem search.Problem
	breeder *breeder // this thread's
	jobs    *parallel.Queue[job, *individual]
	plans   []scales.Plan // of the jobs

	meter   *scales.Meter
	front   *scales.Front
	planner *scales.Planner
}

// newAuto makes generation 0, which is one iteration of Leiden at the resolution 1.
// It folds no leaves: at higher resolutions they may leave their neighbours.
func newAuto(p search.Problem) *autoSearch {
	b := newBreeder(objective.Modularity(p.Graph, 1), nil, optimise.New(p.Graph.Nodes(), p.Rand.Uint64()))
	meter := scales.NewMeter(p.Graph)
	front := scales.NewFront(meter.Measure(b.leiden(b.net).partition), p.Options.Int(search.PopulationOption))
	return &autoSearch{
		problem: p, breeder: b, jobs: b.newQueue(p),
		meter: meter, front: front, planner: scales.NewPlanner(front, p.Graph, p.Rand),
	}
}

// Step breeds one child and lets it compete at every resolution.
func (s *autoSearch) Step() {
	if _, child, done := s.nextChild(); done {
		s.admit(child)
	}
}

// nextChild plans ahead as Search.nextChild does, but further at first: the
// first children have fresh parents, and so need not wait for each other.
func (s *autoSearch) nextChild() (j job, child *individual, done bool) {
	for s.jobs.Len() < min(max(sizeAfter(s.planner.Children()), scales.Independent), maxLookahead) {
		plan := s.planner.Next()
		j := job{seed: s.problem.Rand.Uint64(), fresh: plan.Fresh, effort: s.problem.Options.Int(effortOption), finer: plan.Resolution}
		for _, parent := range plan.Parents {
			j.parents = append(j.parents, &individual{partition: parent.Partition})
		}
		s.plans = append(s.plans, plan)
		s.jobs.Add(j)
	}
	return s.jobs.Next()
}

// admit gives the child of the oldest plan its place on the front, if it earns one.
func (s *autoSearch) admit(child *individual) *scales.Point {
	point := s.meter.Measure(child.partition)
	s.planner.Admit(s.plans[0], point)
	s.plans = s.plans[1:]
	return point
}

// Converged reports that progress has ended in a run without a limit.
func (s *autoSearch) Converged() bool { return !s.problem.Limited && s.planner.Ended() }

// Front returns the population. Only whole generations change it.
func (s *autoSearch) Front() *scales.Front { return s.front }

// Best returns the chosen partition and its saving.
func (s *autoSearch) Best() (graph.Partition, float64) {
	chosen := s.front.Chosen()
	return chosen.Partition, chosen.Saving
}

// Qualities returns every individual's saving, the chosen one's first.
func (s *autoSearch) Qualities() (savings []float64) {
	for _, point := range s.front.Ranked() {
		savings = append(savings, point.Saving)
	}
	return savings
}

// Partition returns the partition of the individual at a rank.
func (s *autoSearch) Partition(rank int) graph.Partition { return s.front.Ranked()[rank].Partition }

// Genome returns a spanning tree of each community of the individual at a rank.
func (s *autoSearch) Genome(rank int) []int32 {
	return lar.Spanning(s.problem.Graph, s.Partition(rank))
}
