package gals

import (
	"math/rand/v2"
	"slices"

	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/engine/internal/story"
	"larkspur/engine/lar"
)

type individual = pool.Individual[int32]

// TracedStep does what Step does, and tells of the best child whose parents
// differ and in which local search moved a node.
func (s *Search) TracedStep() []search.Phase {
	s.breed()
	child := s.Pick(func(child *individual) []bool {
		a, b, _, _ := s.recross(child)
		return []bool{slices.ContainsFunc(s.visits(child), visit.moves), a.Q != b.Q}
	})
	if child == nil {
		return nil
	}
	t := story.New(s.Problem)
	a, b, crossed, _ := s.recross(child)
	parents := s.TellParents("Two parents are drawn at random.",
		"Each arrow is a gene: it holds the neighbour that its node points to.",
		a, b, t.GenomePane("Parent A", a.Genes), t.GenomePane("Parent B", b.Genes))
	phases := []search.Phase{parents, s.tellCrossover(t, child), tellDecoding(t, a, b, crossed), tellMarginal(t, crossed)}
	phases = append(phases, s.tellMutation(t, child)...)
	rule := "The {children|child competes|children compete} with the {population} parents, and the best {population} survive" +
		story.If(s.reading.dropDuplicates, ", those that repeat another's Q coming last.", ".")
	return append(phases, s.TellSelection(rule, child, t.GenomePane("Child", child.Genes), s.survive))
}

// recross repeats the child's crossover, and returns the random numbers that its mutation had.
func (s *Search) recross(child *individual) (a, b *individual, crossed lar.Genome, rng *rand.Rand) {
	rng, crossed = child.Replay(), make(lar.Genome, len(child.Genes))
	a, b = s.Pair(rng)
	lar.UniformCrossover(crossed, a.Genes, b.Genes, rng)
	return a, b, crossed, rng
}

// coins returns the parent that each gene came from, by crossing a genome of
// zeros with one of ones.
func (s *Search) coins(child *individual) []int32 {
	rng, coins := child.Replay(), make([]int32, len(child.Genes))
	s.Pair(rng)
	lar.UniformCrossover(coins, coins, slices.Repeat(lar.Genome{1}, len(coins)), rng)
	return coins
}

func (s *Search) tellCrossover(t story.Teller, child *individual) search.Phase {
	a, b, crossed, _ := s.recross(child)
	pane := t.GenomePane("Child", crossed)
	pane.Origin = s.coins(child)
	fromB := len(story.Differences(pane.Origin, make([]int32, len(crossed))))
	differing := story.Differences(a.Genes, b.Genes)
	facts := story.Facts{"fromA": len(crossed) - fromB, "fromB": fromB, "differing": len(differing)}
	caption := "A coin is tossed for every gene: the child takes {fromA|arrow|arrows} from parent A and {fromB} from parent B. "
	if len(differing) == 0 {
		caption += "These parents have the same genes, so the child is a copy of both."
	} else {
		node := differing[0]
		pane.Marked = []int32{node}
		facts["node"], facts["inA"], facts["inB"] = t.Name(node), t.Name(a.Genes[node]), t.Name(b.Genes[node])
		caption += "The coin matters at the {differing|gene|genes} where they differ. Node {node}, for one, points to " +
			"{inA} in A and to {inB} in B, and the coin chose " + story.If(pane.Origin[node] == 0, "A.", "B.")
	}
	return story.Phase("crossover", "Uniform crossover", caption, facts, pane)
}

func tellDecoding(t story.Teller, a, b *individual, crossed lar.Genome) search.Phase {
	pane := t.GenomePane("Child", crossed)
	verdict := "That is within its parents' range."
	if pane.Modularity < min(a.Q, b.Q) {
		verdict = "That is worse than both parents: crossover splits and merges communities blindly."
	} else if pane.Modularity > max(a.Q, b.Q) {
		verdict = "That is already better than both parents."
	}
	return story.Phase("decoding", "Decoding",
		"Nodes that are joined by arrows, whichever way they point, form one community. "+
			"The child's arrows fall into {communities|component|components}, with Q = {q}. "+verdict,
		story.Facts{"communities": pane.Partition.Communities(), "q": pane.Modularity}, pane)
}

func tellMarginal(t story.Teller, crossed lar.Genome) search.Phase {
	marginal := crossed.Marginal()
	caption := "A gene is marginal when no arrow points to its node. Here that holds for {marginal} of {genes} genes ({share}): " +
		"{nodes}. Nothing hangs on such a node, so turning its arrow moves it alone, and never splits or merges communities."
	return story.Phase("marginal", "Marginal genes", caption, story.Facts{
		"marginal": len(marginal), "genes": len(crossed), "nodes": t.Nodes(marginal),
		"share": story.Percent(float64(len(marginal)) / float64(len(crossed))),
	}, t.GenomePane("Child", crossed, marginal...))
}
