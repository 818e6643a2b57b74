package memetic

import (
	"cmp"
	"slices"

	"larkspur/engine/internal/optimise"
	"larkspur/engine/internal/scales"
	"larkspur/engine/internal/search"
	"larkspur/engine/internal/story"
)

// TracedStep does what Step does, and tells how its child came about. Q is at
// the child's resolution throughout, and each picture's score is its saving.
func (s *autoSearch) TracedStep() []search.Phase {
	j, child, done := s.nextChild()
	if !done {
		return nil
	}
	problem, plan := s.problem, s.plans[0]
	problem.Objective, problem.Resolution = search.Modularity, plan.Resolution
	// Another thread may have made the child, so this one makes it again.
	n := narrator{story.New(problem), s.breeder.breed(j, problem.Interrupted), problem.Graph, optimise.Whole(s.breeder.net), j}
	if n.child == nil {
		return nil
	}
	n.child = child
	phases := slices.Concat([]search.Phase{s.tellAim(n, plan)}, n.tellBirth(), []search.Phase{s.tellAdmission(n, plan)})
	for _, phase := range phases {
		for i, pane := range phase.Panes {
			phase.Panes[i].Score = s.meter.Measure(pane.Partition).Saving
		}
	}
	return phases
}

var aims = map[scales.Aim]string{
	scales.Spread:   "one of the steps by which the population first spreads from coarse to fine",
	scales.Peak:     "near the scale that is chosen so far",
	scales.Anywhere: "drawn from the whole range",
}

func (s *autoSearch) tellAim(n narrator, plan scales.Plan) search.Phase {
	rival := n.genomePane("Best so far", &individual{partition: s.front.At(plan.Resolution).Partition})
	return story.Phase("aim", "A place on the front",
		"The population is a front: each individual has the highest Q at some resolution γ. This child is bred at γ = {resolution}, "+
			aims[plan.Aim]+". Every Q that follows is at that γ. The best there so far has {communities|community|communities} and Q = {rival}.",
		story.Facts{"resolution": story.Amount(plan.Resolution), "communities": rival.Partition.Communities(), "rival": rival.Modularity}, rival)
}

// tellAdmission admits the child, as Step does.
func (s *autoSearch) tellAdmission(n narrator, plan scales.Plan) search.Phase {
	rivals := s.front.Ranked()
	child := s.admit(n.child)
	survivors, chosen := s.front.Ranked(), s.front.Chosen()
	displaced := slices.DeleteFunc(slices.Clone(rivals), func(p *scales.Point) bool { return slices.Contains(survivors, p) })

	caption := "The child competes at every resolution at once. " + story.If(slices.Contains(survivors, child),
		"It joins the front, and displaces {displaced|individual|individuals}. ", "It is dropped: it does not lead over a range of its own. ") +
		"With {communities|community|communities} it has a saving of {saving} bits: that much shorter is the network's description. " +
		story.If(chosen == child, "It becomes the chosen scale: ", "The chosen scale has {chosen|community|communities}: ") +
		story.If(s.front.Saves(), "its saving of {best} bits is the greatest.", "nothing saves any bits so far, so the best at γ = 1 stands.")
	panes := []search.Pane{n.genomePane("Child", n.child)}
	if chosen != child {
		panes = append(panes, n.genomePane("Chosen", &individual{partition: chosen.Partition}))
	}
	phase := story.Phase("replacement", "Replacement", caption, story.Facts{
		"displaced": len(displaced), "communities": child.Communities, "saving": story.Amount(child.Saving),
		"chosen": chosen.Communities, "best": story.Amount(chosen.Saving),
	}, panes...)

	rivals = append(rivals, child)
	slices.SortStableFunc(rivals, func(a, b *scales.Point) int { return cmp.Compare(b.Saving, a.Saving) })
	for _, p := range rivals {
		phase.Standings = append(phase.Standings, search.Standing{
			Modularity: p.Modularity(plan.Resolution), Score: p.Saving,
			Child: p == child, Followed: p == child, Survives: slices.Contains(survivors, p),
		})
	}
	return phase
}
