// Package memetic is Larkspur's own method: a genetic algorithm whose local
// search is Leiden. This file has the six steps of docs/methods.md.
//
// The population starts with one Leiden run and grows with the run, so that it
// suits a second as well as an hour. When it stalls, the search restarts.
package memetic

import (
	"slices"

	"larkspur/engine/internal/optimise"
	"larkspur/engine/internal/parallel"
	"larkspur/engine/internal/search"
)

// Search is a population that gets one child in each generation.
type Search struct {
	problem search.Problem
	core    optimise.Core
	breeder *breeder // this thread's
	jobs    *parallel.Queue[job, *individual]
	effort  int
	largest int // the size at which the population stops growing

	restart  restart
	best     *individual // of all restarts
	progress progress
}

// New makes generation 0, which is one iteration of Leiden, the caller's start, or
// on a very large graph rough clusters.
func New(p search.Problem) search.Search {
	if p.Objective == search.Auto && p.Graph.Negative() == 0 { // signs leave no saving to choose a scale by
		return newAuto(p)
	}
	core, b, first := begin(p)
	first.markCut(b.net)
	return &Search{
		problem: p, core: core, breeder: b, jobs: b.newQueue(p),
		effort: p.Options.Int(effortOption), largest: p.Options.Int(search.PopulationOption),
		restart: restart{population: population{first}}, best: b.bestKnown(first, p.Steering), progress: newProgress(p.Graph, b.net),
	}
}

// Step breeds one child and lets it compete.
func (s *Search) Step() {
	j, child, done := s.nextChild()
	if !done {
		return
	}
	s.admit(j, child)
	s.restart.renewIfStalled(s.best)
}

// breed makes a child by steps 1 to 5. It asks between them whether to go on,
// and else makes none.
func (b *breeder) breed(j job, interrupted func() bool) (made birth) {
	o, net := b.optimiser, b.net.Finer(j.finer)
	b.base.Random, b.base.Interrupted = optimise.Random(j.seed), interrupted
	budget := optimise.Budget(net, j.effort)
	made.parents = b.parents(net, j, interrupted)
	if interrupted() {
		return made
	}

	// 1. Overlay the parents, and contract each piece on which they all agree.
	made.overlay = o.Overlay(net, partitions(made.parents))
	pieces, donors := made.overlay.Network, made.projectParents()

	// 2. On that small network Leiden improves the first parent.
	made.start, made.repaired = donors[0], slices.Clone(donors[0])
	o.Iterate(pieces, made.repaired)

	// 3. Kick it, repair it nearby, and undo what loses.
	made.kicks, made.gains = o.Repair(pieces, made.repaired, donors, budget)
	partition := made.overlay.Expand(made.repaired)

	// 4. Half of the children mutate: nodes choose again, with noise that dies down.
	if !interrupted() && b.base.Random.Below(2) == 0 {
		const sweeps, heat = 10, 2 // in edges of the mean weight
		o.Anneal(net, partition, sweeps, heat*b.meanWeight)
		made.mutant = slices.Clone(partition)
	}
	if interrupted() {
		return made
	}

	// 5. Leiden polishes the child on the whole network, with more kicks: those
	// among the pieces cannot mend what all parents get wrong.
	if value := o.Polish(net, partition, budget/2); !interrupted() {
		made.child = &individual{partition: partition, value: value}
		made.child.markCut(net)
	}
	return made
}

// admit is step 6: the child replaces the most similar individual that is no
// better. It reports whether the child stays, and whom it replaces.
func (s *Search) admit(j job, child *individual) (stays bool, replaced *individual) {
	stays, replaced = s.restart.admit(j, child, s.largest)
	if child.value > s.best.value || replaced == s.best {
		s.best, stays = child, true
	}
	s.progress.note(j, child, s.best)
	return stays, replaced
}

// Converged reports that progress has ended in a run without a limit.
func (s *Search) Converged() bool { return !s.problem.Limited && s.progress.ended() }
