package tga

import (
	"slices"

	"larkspur/engine/internal/commid"
	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/engine/internal/story"
)

type individual = pool.Individual[int32]

// birth is how a child came about.
type birth struct {
	source, destination *individual
	crosses, mutates    bool
	node                int32   // whose community was copied
	crossed             []int32 // the genes after crossover
	cleaning            commid.Cleaning
}

// TracedStep does what Step does, and tells of the best child among those
// that the most operators changed.
func (s *Search) TracedStep() []search.Phase {
	s.breed()
	child := s.Pick(func(child *individual) []bool {
		b := s.rebreed(child)
		return []bool{!slices.Equal(b.destination.Genes, b.crossed), !slices.Equal(b.crossed, b.cleaning.Before), b.cleaning.Changed()}
	})
	if child == nil {
		return nil
	}
	t, b := story.New(s.Problem), s.rebreed(child)
	phases := []search.Phase{s.TellParents("Two parents are drawn, the fitter more often.",
		"Each gene is the number of its node's community.", b.source, b.destination,
		s.Pane(t, "Parent A", b.source.Genes), s.Pane(t, "Parent B", b.destination.Genes))}
	phases = append(phases, s.tellCrossover(t, b)...)
	if b.mutates {
		phases = append(phases, s.tellMutation(t, b))
	}
	return append(phases, s.TellCleanUp(t, "child", b.cleaning), s.TellSelection(
		"The best {elite|parent survives|parents survive}, and {children|child replaces|children replace} the rest, better or not.",
		child, s.Pane(t, "Child", child.Genes), s.KeepElite))
}

// rebreed makes the child again, and keeps what each operator left.
func (s *Search) rebreed(child *individual) birth {
	rng := child.Replay()
	b := birth{source: s.Fit(rng), destination: s.Fit(rng)}
	genes := slices.Clone(b.destination.Genes)
	if b.crosses = rng.Float64() < s.crossoverRate; b.crosses {
		b.node = s.crossover(genes, b.source.Genes, rng)
	}
	b.crossed = slices.Clone(genes)
	if b.mutates = rng.Float64() < s.mutationRate; b.mutates {
		s.mutate(genes, rng)
	}
	b.cleaning = s.RecordCleanUp(genes, rng)
	return b
}

func (s *Search) tellCrossover(t story.Teller, b birth) []search.Phase {
	facts := story.Facts{"rate": story.Percent(s.crossoverRate)}
	if !b.crosses {
		return []search.Phase{story.Phase("crossover", "No crossover",
			"Only {rate} of children come from crossover. This one starts as a copy of parent B.",
			facts, s.Pane(t, "Child", b.crossed))}
	}
	members := story.Members(b.source.Genes, b.node)
	before, after := s.Pane(t, "Parent B", b.destination.Genes, members...), s.Pane(t, "Child", b.crossed, members...)
	after.Origin = story.Copied(len(b.crossed), members)
	joined := len(story.Members(b.crossed, b.node)) - len(members)
	facts["community"], facts["members"], facts["nodes"] = commid.Number(b.crossed[b.node]), len(members), t.Nodes(members)
	facts["joined"], facts["before"], facts["after"] = joined, before.Modularity, after.Modularity
	return []search.Phase{
		story.Phase("community", "One community is chosen",
			"Numbers mean nothing from one parent to the next, so crossover moves a whole community, not single genes. "+
				"It draws community {community} of parent A, with {members|member|members}: {nodes}.",
			facts, s.Pane(t, "Parent A", b.source.Genes, members...), before),
		story.Phase("crossover", "One-way crossover",
			"The child is parent B with the number {community} written over {members|gene|genes}. "+
				story.If(joined > 0, "In B {joined|other node has|other nodes have} that number too, so they merge. ", "")+
				"Against parent B, "+story.Change(before.Modularity, after.Modularity)+".", facts, before, after),
	}
}

func (s *Search) tellMutation(t story.Teller, b birth) search.Phase {
	moved := story.Differences(b.crossed, b.cleaning.Before)
	before, after := s.Pane(t, "Before", b.crossed, moved...), s.Pane(t, "After", b.cleaning.Before, moved...)
	return story.Phase("mutation", "Mutation",
		"This child mutates, as {rate} of children do: {drawn|random node is|random nodes are} put into a random community, "+
			"linked to it or not. That moves {nodes}, and "+story.Change(before.Modularity, after.Modularity)+".",
		story.Facts{
			"rate": story.Percent(s.mutationRate), "drawn": s.mutatedNodes, "nodes": t.Nodes(moved),
			"before": before.Modularity, "after": after.Modularity,
		}, before, after)
}
