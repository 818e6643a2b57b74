package realga

import (
	"slices"

	"larkspur/engine/internal/commid"
	"larkspur/engine/internal/search"
	"larkspur/engine/internal/story"
)

// birth is how a child came about.
type birth struct {
	better, worse    *individual
	crosses, mutates bool
	r                float64   // of the crossover, or 0 where it found no child in range
	node             int32     // whose gene mutated
	crossed, mutated []float64 // the genes after each operator
	cleaning         commid.Cleaning
}

// TracedStep does what Step does, and tells of the best child among those
// that the most operators changed.
func (s *Search) TracedStep() []search.Phase {
	s.breed()
	child := s.Pick(func(child *individual) []bool {
		b := s.rebreed(child)
		return []bool{!slices.Equal(b.better.Genes, b.crossed), b.mutates, b.cleaning.Changed()}
	})
	if child == nil {
		return nil
	}
	t, b := story.New(s.Problem), s.rebreed(child)
	phases := []search.Phase{
		s.TellParents("Two parents are drawn, the fitter more often.",
			"Each gene is a real number, whose whole part is its node's community.", b.better, b.worse,
			s.pane(t, "Parent A", b.better.Genes), s.pane(t, "Parent B", b.worse.Genes)),
		s.tellCrossover(t, b),
	}
	if b.mutates {
		phases = append(phases, s.tellMutation(t, b))
	}
	return append(phases, s.TellCleanUp(t, "child", b.cleaning), s.TellSelection(
		"The best parent survives, and {children|child replaces|children replace} the rest, better or not.",
		child, s.pane(t, "Child", child.Genes), s.KeepElite))
}

// rebreed makes the child again, and keeps what each operator left.
func (s *Search) rebreed(child *individual) birth {
	rng := child.Replay()
	var b birth
	b.better, b.worse = s.parents(rng)
	b.crossed = slices.Clone(b.better.Genes)
	if b.crosses = rng.Float64() < s.crossoverRate; b.crosses {
		b.r = heuristicCrossover(b.crossed, b.better.Genes, b.worse.Genes, rng)
	}
	b.mutated = slices.Clone(b.crossed)
	if b.mutates = rng.Float64() < s.mutationRate; b.mutates {
		b.node = uniformMutation(b.mutated, rng)
	}
	b.cleaning = s.RecordCleanUp(s.wholeParts(b.mutated), rng)
	return b
}

func (s *Search) pane(t story.Teller, title string, genes []float64, marked ...int32) search.Pane {
	return s.Pane(t, title, s.wholeParts(genes), marked...)
}

// shown counts from 1, as the papers do.
func shown(gene float64) story.Amount { return story.Amount(gene + 1) }

func (s *Search) tellCrossover(t story.Teller, b birth) search.Phase {
	node := int32(0)
	for j := range b.crossed {
		if b.crossed[j] != b.better.Genes[j] {
			node = int32(j)
			break
		}
	}
	before, after := s.pane(t, "Parent A", b.better.Genes, node), s.pane(t, "Child", b.crossed, node)
	caption := "The child steps from the worse parent past the better: A + r (A − B), "
	switch {
	case !b.crosses:
		caption = "Only {rate} of children come from crossover. This one starts as a copy of the better parent, A."
	case b.r == 0:
		caption += "for a random r. All {attempts} tries put some gene out of range, so the child starts as a copy of A."
	default:
		caption += "here with r = {r}. For node {node} that is {a} + {r} × ({a} − {b}) = {gene}. The arithmetic knows " +
			"nothing of the graph, which is why this method leans on its clean-up. " +
			story.Change(before.Modularity, after.Modularity) + "."
	}
	return story.Phase("crossover", "Heuristic crossover", caption, story.Facts{
		"rate": story.Percent(s.crossoverRate), "attempts": attempts, "r": story.Amount(b.r), "node": t.Name(node),
		"a": shown(b.better.Genes[node]), "b": shown(b.worse.Genes[node]), "gene": shown(b.crossed[node]),
		"before": before.Modularity, "after": after.Modularity,
	}, before, after)
}

func (s *Search) tellMutation(t story.Teller, b birth) search.Phase {
	before, after := s.pane(t, "Before", b.crossed, b.node), s.pane(t, "After", b.mutated, b.node)
	return story.Phase("mutation", "Uniform mutation",
		"This child mutates, as {rate} of children do. The gene of node {node} is drawn anew from its whole range: "+
			"{old} becomes {gene}, which means community {community}. "+story.Change(before.Modularity, after.Modularity)+".",
		story.Facts{
			"rate": story.Percent(s.mutationRate), "node": t.Name(b.node), "old": shown(b.crossed[b.node]),
			"gene": shown(b.mutated[b.node]), "community": commid.Number(int32(b.mutated[b.node])),
			"before": before.Modularity, "after": after.Modularity,
		}, before, after)
}
