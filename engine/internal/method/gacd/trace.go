package gacd

import (
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/engine/internal/story"
	"larkspur/engine/lar"
)

// birth is how a child came about.
type birth struct {
	source, destination *individual // a mutant is a copy of its source
	crossed             bool
	node                int32 // whose community was copied
}

// TracedStep does what Step does, and tells of the best child that is unlike
// its parents, one of crossover if there is one.
func (s *Search) TracedStep() []search.Phase {
	s.breed()
	child := s.Pick(func(child *individual) []bool {
		b := s.rebreed(child)
		novel := child.Q != b.source.Q && child.Q != b.destination.Q
		return []bool{novel, novel && b.crossed}
	})
	if child == nil {
		return nil
	}
	t, b := story.New(s.Problem), s.rebreed(child)
	phases := []search.Phase{s.TellParents("Two parents are drawn at random.",
		"Each arrow is a gene, and nodes that are joined by arrows form one community.", b.source, b.destination,
		t.GenomePane("Parent A", b.source.Genes), t.GenomePane("Parent B", b.destination.Genes))}
	if b.crossed {
		phases = append(phases, s.tellCrossover(t, b, child)...)
	} else {
		phases = append(phases, s.tellMutation(t, b.source, child))
	}
	return append(phases, s.TellSelection(
		"The {children} children compete with the {population} parents, and the best {population} survive.",
		child, t.GenomePane("Child", child.Genes), s.KeepBest))
}

// rebreed repeats the choices that made the child and its twin.
func (s *Search) rebreed(child *individual) birth {
	rng, twin := child.Replay(), &individual{Genes: make(lar.Genome, len(child.Genes))}
	var b birth
	b.source, b.destination = s.Pair(rng)
	if b.crossed = rng.Float64() < s.crossoverRate; b.crossed {
		b.node = s.crossover(twin, b.source, b.destination, rng)
	}
	if second := slices.Index(s.Children, child)%2 == 1; second {
		b.source, b.destination = b.destination, b.source
		if b.crossed {
			b.node = s.crossover(twin, b.source, b.destination, rng)
		}
	}
	return b
}

func (s *Search) tellCrossover(t story.Teller, b birth, child *individual) []search.Phase {
	members := story.Members(s.Decode(b.source.Genes), b.node)
	before, after := t.GenomePane("Parent B", b.destination.Genes, members...), t.GenomePane("Child", child.Genes, members...)
	mixed := t.GenomePane("Child", child.Genes, members...)
	mixed.Origin = story.Copied(len(child.Genes), members)
	facts := story.Facts{
		"rate": story.Percent(s.crossoverRate), "node": t.Name(b.node), "members": len(members), "nodes": t.Nodes(members),
		"rest": len(child.Genes) - len(members), "changed": len(story.Differences(b.destination.Genes, child.Genes)),
		"joined":      len(story.Members(after.Partition, b.node)) - len(members),
		"communities": after.Partition.Communities(), "before": before.Modularity, "after": after.Modularity,
	}
	return []search.Phase{
		story.Phase("community", "One community is chosen",
			"This pair crosses, as {rate} of pairs do; the others mutate. The gene of node {node} is drawn at random. "+
				"In parent A its community has {members|member|members}: {nodes}. The same nodes are ringed in parent B.",
			facts, t.GenomePane("Parent A", b.source.Genes, members...), before),
		story.Phase("crossover", "The community is copied",
			"The child takes the {members|arrow|arrows} of that community from parent A, and the other {rest} from parent B. "+
				"That changes {changed|gene|genes} of B. A twin is made the other way round, with a community of B.", facts, mixed),
		story.Phase("decoding", "Decoding",
			"The copied arrows all stay inside their community, so it arrives whole. Arrows of B that lead into it add "+
				"{joined|node|nodes}. The child has {communities|community|communities}; against parent B, "+
				story.Change(before.Modularity, after.Modularity)+".", facts, before, after),
	}
}

func (s *Search) tellMutation(t story.Teller, parent, child *individual) search.Phase {
	turned := story.Differences(parent.Genes, child.Genes)
	return story.Phase("mutation", "Mutation",
		"This pair mutates, as {rate} of pairs do; the others cross. In a copy of parent A, {drawn|gene is|genes are} drawn "+
			"anew among the node's neighbours, which turns the arrow of {nodes}. Whatever hangs on such a node goes with it, "+
			"so communities can split or merge. "+story.Change(parent.Q, child.Q)+".",
		story.Facts{
			"rate": story.Percent(1 - s.crossoverRate), "drawn": s.mutatedGenes, "nodes": t.Nodes(turned),
			"before": parent.Q, "after": child.Q,
		}, t.GenomePane("Parent A", parent.Genes, turned...), t.GenomePane("Child", child.Genes, turned...))
}
