package decd

import (
	"slices"

	"larkspur/engine/internal/commid"
	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/engine/internal/story"
)

type individual = pool.Individual[int32]

// birth is how a trial came about.
type birth struct {
	target        *individual
	r             [3]int
	mutant, trial commid.Cleaning
	taken         []int32 // the nodes whose genes came from the mutant
	communities   int     // how many communities they make
}

// TracedStep does what Step does, and tells of the best trial among those that
// beat their target and in which both clean-ups moved a node.
func (s *Search) TracedStep() []search.Phase {
	s.breed()
	trial := s.Pick(func(trial *individual) []bool {
		b := s.rebreed(trial)
		return []bool{trial.Q > b.target.Q, b.mutant.Changed(), b.trial.Changed()}
	})
	if trial == nil {
		return nil
	}
	t, b := story.New(s.Problem), s.rebreed(trial)
	base := s.Parents[b.r[0]]
	return []search.Phase{
		s.TellParents("Every individual in turn is the target, and is challenged by a trial. That starts from a random base, x₁.",
			"Each gene is the number of its node's community.", b.target, base,
			s.Pane(t, "Target x", b.target.Genes), s.Pane(t, "Base x₁", base.Genes)),
		s.tellDifference(t, b), s.tellMutant(t, b), s.TellCleanUp(t, "mutant", b.mutant),
		s.tellTrial(t, b), s.TellCleanUp(t, "trial", b.trial), s.tellSelection(t, b.target, trial),
	}
}

// rebreed makes the trial again, and keeps what each operator left.
func (s *Search) rebreed(trial *individual) birth {
	rng, target := trial.Replay(), slices.Index(s.Children, trial)
	b := birth{target: s.Parents[target], r: s.threeOthers(target, rng)}
	s.mutate(b.r)
	b.mutant = s.RecordCleanUp(s.mutant, rng)
	genes := make([]int32, len(s.mutant))
	s.crossover(genes, b.target.Genes, rng)
	for node, community := range s.mutant {
		if s.taken[community] {
			b.taken = append(b.taken, int32(node))
		}
	}
	b.communities = len(slices.DeleteFunc(slices.Clone(s.taken), func(taken bool) bool { return !taken }))
	b.trial = s.RecordCleanUp(genes, rng)
	return b
}

func (s *Search) tellDifference(t story.Teller, b birth) search.Phase {
	x2, x3 := s.Parents[b.r[1]], s.Parents[b.r[2]]
	return story.Phase("difference", "A difference",
		"Two more are drawn: x₂ with Q = {q2}, and x₃ with Q = {q3}. Their community numbers differ at {differing} of {genes} "+
			"genes. Only those genes will mutate, so the steps shrink as the population comes to agree.",
		story.Facts{"q2": x2.Q, "q3": x3.Q, "differing": len(story.Differences(x2.Genes, x3.Genes)), "genes": len(x2.Genes)},
		s.Pane(t, "x₂", x2.Genes), s.Pane(t, "x₃", x3.Genes))
}

func (s *Search) tellMutant(t story.Teller, b birth) search.Phase {
	x1, x2, x3 := s.Parents[b.r[0]].Genes, s.Parents[b.r[1]].Genes, s.Parents[b.r[2]].Genes
	node := int32(0)
	if changed := story.Differences(x1, b.mutant.Before); len(changed) > 0 {
		node = changed[0]
	}
	base, mutant := s.Pane(t, "Base x₁", x1, node), s.Pane(t, "Mutant", b.mutant.Before, node)
	step := float64(s.scale * float64(x2[node]-x3[node]))
	reflected := x1[node]+round(step) != b.mutant.Before[node]
	return story.Phase("mutant", "The mutant",
		"Gene by gene, the mutant is x₁ + F (x₂ − x₃). For node {node} that is {x1} + {F} × ({x2} − {x3}) = {sum}, "+
			story.If(reflected, "which is rounded and reflected back into range as {gene}. ", "which is rounded to {gene}. ")+
			"Nodes that are together in all three stay together; the others scatter. The mutant has "+
			"{communities|community|communities}, and "+story.Change(base.Modularity, mutant.Modularity)+".",
		story.Facts{
			"node": t.Name(node), "x1": commid.Number(x1[node]), "x2": commid.Number(x2[node]), "x3": commid.Number(x3[node]),
			"F": story.Amount(s.scale), "sum": story.Amount(float64(commid.Number(x1[node])) + step),
			"gene": commid.Number(b.mutant.Before[node]), "communities": mutant.Partition.Communities(),
			"before": base.Modularity, "after": mutant.Modularity,
		}, base, mutant)
}

func (s *Search) tellTrial(t story.Teller, b birth) search.Phase {
	trial := s.Pane(t, "Trial", b.trial.Before, b.taken...)
	return story.Phase("trial", "The trial",
		"The trial starts as the target. Each node has a {rate} chance to bring its whole community over from the mutant, "+
			"and one always does. So {communities|community comes|communities come} across, with {taken} of the {genes} nodes. "+
			"Against the target, "+story.Change(b.target.Q, trial.Modularity)+".",
		story.Facts{
			"rate": story.Percent(s.crossoverRate), "communities": b.communities, "taken": len(b.taken),
			"genes": len(b.target.Genes), "before": b.target.Q, "after": trial.Modularity,
		}, s.Pane(t, "Mutant", b.mutant.After, b.taken...), trial)
}

func (s *Search) tellSelection(t story.Teller, target, trial *individual) search.Phase {
	standings := s.Standings(trial, s.KeepWinners)
	phase := story.Phase("selection", "Selection",
		"The trial meets its own target and no one else: Q = {q} against {target}. "+story.If(s.Rank(trial) > 0,
			"It is no worse, so it takes the target's place, and ranks {rank} of {population}.",
			"It is worse, so it is dropped and the target stays.")+" No place in the population can ever get worse.",
		story.Facts{"q": trial.Q, "target": target.Q, "rank": s.Rank(trial), "population": len(s.Parents)},
		s.Pane(t, "Target x", target.Genes), s.Pane(t, "Trial", trial.Genes))
	phase.Standings = standings
	return phase
}
