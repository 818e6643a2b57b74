package memetic

import (
	"slices"

	"larkspur/engine/internal/optimise"
	"larkspur/engine/internal/search"
	"larkspur/engine/internal/story"
	"larkspur/engine/lar"
	"larkspur/graph"
)

// TracedStep does what Step does, and tells how its child came about.
func (s *Search) TracedStep() []search.Phase {
	j, child, done := s.nextChild()
	if !done {
		return nil
	}
	// Another thread may have made the child, so this one makes it again.
	n := narrator{story.New(s.problem), s.breeder.breed(j, s.problem.Interrupted), s.problem.Graph, s.core, j}
	if n.child == nil {
		return nil
	}
	n.child = child
	phases := append(n.tellBirth(), n.tellReplacement(s))
	s.restart.renewIfStalled(s.best)
	return phases
}

// narrator tells of the birth that the search's own breeder has just seen to.
type narrator struct {
	story.Teller
	birth
	graph *graph.Graph
	core  optimise.Core
	job   job
}

// tellBirth tells steps 1 to 5.
func (n narrator) tellBirth() []search.Phase {
	phases := append(n.tellParents(), n.tellOverlay(), n.tellContraction(), n.tellRepair())
	if n.mutant != nil {
		phases = append(phases, n.tellMutation())
	}
	return append(phases, n.tellPolish())
}

func (n narrator) unfold(in *individual) graph.Partition { return n.core.Unfold(in.partition) }

// expand returns the partition of the graph that one of the pieces stands for.
func (n narrator) expand(ofPieces []int32) graph.Partition {
	return n.core.Unfold(n.overlay.Expand(ofPieces))
}

func (n narrator) pieces() graph.Partition {
	return n.core.Unfold(n.overlay.Piece)
}

func (n narrator) genomePane(title string, in *individual, marked ...int32) search.Pane {
	// The genome alone would split a community that is not connected.
	pane := n.Pane(title, n.unfold(in), marked...)
	pane.Genome = lar.Spanning(n.graph, pane.Partition)
	return pane
}

// tellParents shows them two at a time.
func (n narrator) tellParents() (phases []search.Phase) {
	for first := 0; first < len(n.parents); first += 2 {
		title, caption := "More parents", ""
		if first == 0 {
			title, caption = "The parents", "This child has {parents|parent|parents}. Arrows show a spanning tree of each community. "
		}
		facts, panes := story.Facts{"parents": len(n.parents)}, []search.Pane{}
		for i := first; i < min(first+2, len(n.parents)); i++ {
			letter := string(rune('A' + i))
			pane := n.genomePane("Parent "+letter, n.parents[i])
			facts["q"+letter], facts["communities"+letter] = pane.Score, pane.Partition.Communities()
			caption += story.If(i > first, " ", "") + "Parent " + letter +
				story.If(i < len(n.job.parents), " comes from the population", " is a fresh run of Leiden, at a raised resolution") +
				", with {communities" + letter + "|community|communities} and " + n.Score("q"+letter) + "."
			panes = append(panes, pane)
		}
		phases = append(phases, story.Phase("parents", title, caption, facts, panes...))
	}
	return phases
}

func (n narrator) tellOverlay() search.Phase {
	pieces, start := n.pieces(), n.expand(n.start)
	caption := "The parents are laid over each other. Connected nodes that share a community in all of them form a piece. " +
		"That makes {pieces|piece|pieces} of the {communities|community|communities} of parent A" +
		story.If(pieces.Communities() == start.Communities(), ": no other parent divides any of them.", ".")
	return story.Phase("overlay", "Overlay", caption,
		story.Facts{"pieces": pieces.Communities(), "communities": start.Communities()},
		n.Pane("Parent A", start), n.Pane("Pieces", pieces))
}

func (n narrator) tellContraction() search.Phase {
	g, small := n.graph, n.overlay.Network
	var marked []int32
	seen, pieces := make([]bool, small.Nodes()), n.pieces()
	for node, piece := range pieces {
		if !seen[piece] {
			seen[piece], marked = true, append(marked, int32(node))
		}
	}
	return story.Phase("contraction", "Contraction",
		"What the parents agree on is kept: each piece is contracted to one node, ringed here. The graph of {nodes|node|nodes} and "+
			"{edges|edge|edges} becomes one of {pieces|node|nodes} and {links|edge|edges}, in which a move carries a whole piece.",
		story.Facts{"nodes": g.Nodes(), "edges": g.Edges(), "pieces": len(marked), "links": len(small.Targets) / 2},
		n.Pane("Pieces", pieces, marked...))
}

func (n narrator) tellRepair() search.Phase {
	start, repaired := n.expand(n.start), n.expand(n.repaired)
	before, after := n.Pane("Parent A", start), n.Pane("Repaired", repaired, moved(start, repaired)...)
	return story.Phase("repair", "Kicks and repair",
		"Leiden improves parent A on the small graph. Then come {kicks|kick|kicks}, such as merging two communities or copying one "+
			"from another parent. After each the pieces nearby settle, and the change is undone if it lost; {gains} gained. "+
			"In all, {moved|node changes|nodes change} community. "+n.Change(before.Score, after.Score)+".",
		story.Facts{
			"kicks": n.kicks, "gains": n.gains, "moved": len(after.Marked), "before": before.Score, "after": after.Score,
		}, before, after)
}

func (n narrator) tellMutation() search.Phase {
	repaired, mutant := n.expand(n.repaired), n.core.Unfold(n.mutant)
	before, after := n.Pane("Repaired", repaired), n.Pane("Mutant", mutant, moved(repaired, mutant)...)
	return story.Phase("mutation", "Mutation",
		"This child mutates, as about half do. Single nodes choose their community again, with noise that dies down, "+
			"so they can cross a tie or a small loss. In the end {moved|node has|nodes have} moved. "+
			n.Change(before.Score, after.Score)+".",
		story.Facts{"moved": len(after.Marked), "before": before.Score, "after": after.Score}, before, after)
}

func (n narrator) tellPolish() search.Phase {
	before := n.Pane("Repaired", n.expand(n.repaired))
	if n.mutant != nil {
		before = n.Pane("Mutant", n.core.Unfold(n.mutant))
	}
	after := n.genomePane("Child", n.child, moved(before.Partition, n.unfold(n.child))...)
	return story.Phase("polish", "Local search",
		"One iteration of Leiden on the whole graph can break pieces up again, "+
			"and cuts off parts that do not belong. With a few more kicks, it moves {moved|node|nodes}. "+n.Change(before.Score, after.Score)+".",
		story.Facts{"moved": len(after.Marked), "before": before.Score, "after": after.Score}, before, after)
}

// tellReplacement admits the child, as Step does.
func (n narrator) tellReplacement(s *Search) search.Phase {
	rivals := s.ranked()
	stays, replaced := s.admit(n.job, n.child)
	survivors := s.ranked()
	panes := []search.Pane{n.genomePane("Child", n.child)}
	facts := story.Facts{"child": panes[0].Score, "population": len(survivors), "best": s.core.Network.Score(s.best.value)}
	var caption string
	switch {
	case replaced != nil:
		panes = append(panes, n.genomePane("Replaced", replaced))
		facts["replaced"], facts["distance"] = panes[1].Score, n.disagreements(panes[0].Partition, panes[1].Partition)
		caption = "replaces the most similar individual that is no better. That one has " + n.Score("replaced") +
			", and the two disagree on {distance|edge|edges}."
	case stays:
		caption = "joins the population without replacing anyone: the population is still growing."
	case n.job.restart != s.restart.number:
		caption = "is dropped: the population of its parents had stalled, and a new one has begun."
	default:
		caption = "is dropped: every individual is better."
	}
	phase := story.Phase("replacement", "Replacement",
		"The child, with "+n.Score("child")+", "+caption+" The best of {population|individual|individuals} has "+n.Score("best")+".",
		facts, panes...)
	rivals.insert(n.child)
	for _, in := range rivals {
		score := s.core.Network.Score(in.value)
		phase.Standings = append(phase.Standings, search.Standing{
			Modularity: n.Pane("", n.unfold(in)).Modularity, Score: score,
			Child: in == n.child, Followed: in == n.child, Survives: slices.Contains(survivors, in),
		})
	}
	return phase
}

// disagreements counts the graph's edges that one partition cuts and the other does not.
func (n narrator) disagreements(a, b graph.Partition) (count int) {
	for edge := range n.graph.EachEdge {
		if (a[edge.From] == a[edge.To]) != (b[edge.From] == b[edge.To]) {
			count++
		}
	}
	return count
}

// moved returns the nodes that changed community. A community lives on in
// another where each is the other's largest overlap.
func moved(before, after graph.Partition) (nodes []int32) {
	heir, origin := largestOverlaps(before, after), largestOverlaps(after, before)
	for node, community := range before {
		if heir[community] != after[node] || origin[after[node]] != community {
			nodes = append(nodes, int32(node))
		}
	}
	return nodes
}

// largestOverlaps gives, for each community of a, the one of b that holds most of its nodes.
func largestOverlaps(a, b graph.Partition) []int32 {
	shared, most, largest := map[[2]int32]int{}, make([]int, len(a)), make([]int32, len(a))
	for node, community := range a {
		pair := [2]int32{community, b[node]}
		if shared[pair]++; shared[pair] > most[community] {
			most[community], largest[community] = shared[pair], b[node]
		}
	}
	return largest
}
