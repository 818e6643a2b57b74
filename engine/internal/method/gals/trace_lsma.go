package gals

import (
	"cmp"
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/engine/internal/story"
	"larkspur/engine/lar"
)

// visit is what local search did at one marginal gene.
type visit struct {
	node, from, to int32   // the node, and its communities before and after
	gain           float64 // Δf
}

func (v visit) moves() bool { return v.from != v.to }

// remutate repeats the child's local search, and shows each visit to watch
// with the genome as it stands and the gene's new value.
func (s *Search) remutate(child *individual, watch func(v visit, genome lar.Genome, target int32)) {
	l := s.lsma
	_, _, genome, rng := s.recross(child)
	l.watch = func(node, community, target int32) {
		own := l.labels[node]
		watch(visit{node, own, community, l.fitness(node, community) - l.fitness(node, own)}, genome, target)
	}
	l.mutate(genome, rng)
	l.watch = nil
}

func (s *Search) visits(child *individual) []visit {
	var visits []visit
	s.remutate(child, func(v visit, _ lar.Genome, _ int32) { visits = append(visits, v) })
	return visits
}

// worthShowing returns all visits where there are few, else those of the
// greatest gain. Each costs a picture, so a larger graph gets fewer.
func worthShowing(visits []visit, nodes int) []visit {
	const few, several, picturedNodes = 32, 12, 200_000
	if len(visits) <= few && len(visits)*nodes <= picturedNodes {
		return visits
	}
	ranked := slices.Clone(visits)
	slices.SortStableFunc(ranked, func(a, b visit) int { return cmp.Compare(b.gain, a.gain) })
	return ranked[:min(len(ranked), several, max(1, picturedNodes/nodes))]
}

func (s *Search) tellMutation(t story.Teller, child *individual) []search.Phase {
	visits := s.visits(child)
	shown := worthShowing(visits, len(child.Genes))
	_, _, crossed, _ := s.recross(child)
	marginal := crossed.Marginal()
	var phases []search.Phase
	s.remutate(child, func(v visit, genome lar.Genome, target int32) {
		if slices.Contains(shown, v) {
			phases = append(phases, s.tellVisit(t, v, genome, target, slices.Contains(marginal, v.node)))
		}
	})

	var moved []int32
	for _, v := range visits {
		if v.moves() {
			moved = append(moved, v.node)
		}
	}
	before, after := t.GenomePane("Before", crossed, moved...), t.GenomePane("After", child.Genes, moved...)
	caption := "Local search visited {visits|marginal gene|marginal genes}" +
		story.If(len(shown) < len(visits), ", of which you saw the {shown} of the greatest gain,", "") +
		" and moved {nodes}. " +
		story.If(len(visits) != len(marginal), "(It began with {marginal}; that changes as arrows turn.) ", "") +
		"In all, " + story.Change(before.Modularity, after.Modularity) + ". " +
		story.If(s.reading.staleLabels,
			"Each node chose by the labels from before the pass, so Q can fall; that shakes the search out of local optima.",
			"No move can lower Q, because staying is always among the choices.")
	return append(phases, story.Phase("mutation", "After local search", caption, story.Facts{
		"visits": len(visits), "marginal": len(marginal), "shown": len(shown), "nodes": t.Nodes(moved),
		"before": before.Modularity, "after": after.Modularity,
	}, before, after))
}

func (s *Search) tellVisit(t story.Teller, v visit, genome lar.Genome, target int32, wasMarginal bool) search.Phase {
	before, changed := s.Modularity(genome.Decode()), slices.Clone(genome)
	changed[v.node] = target
	pane := t.GenomePane("Child", changed, v.node)
	candidates := s.lsma.describeCandidates(v, target)
	chosen := candidates[slices.IndexFunc(candidates, func(c search.Candidate) bool { return c.Chosen })]
	facts := story.Facts{
		"node": t.Name(v.node), "target": t.Name(target), "candidates": len(candidates),
		"f": story.Amount(chosen.Fitness), "fOwn": story.Amount(chosen.Fitness - v.gain), "deltaF": story.Amount(v.gain),
		"m": story.Amount(s.Graph.Weight()), "gain": v.gain / s.Graph.Weight(), "before": before, "after": pane.Modularity,
	}
	caption := story.If(wasMarginal, "", "Node {node} became marginal when the last arrow to it turned away. ") +
		s.visitCaption(v, len(candidates), genome[v.node] != target) + story.Change(before, pane.Modularity) + "."
	phase := story.Phase("move", "Node "+t.Name(v.node)+story.If(v.moves(), " moves", " stays"), caption, facts, pane)
	phase.Candidates = shortList(candidates)
	return phase
}

func (s *Search) visitCaption(v visit, candidates int, turns bool) string {
	const choice = "The neighbours of node {node} lie in {candidates} communities. " +
		"Each scores f: the node's links into it, less the links that chance would give. "
	arrow := story.If(turns, "Its arrow is drawn anew inside that community, and lands on {target}. ",
		"Its arrow is drawn anew inside that community, and lands on {target} again. ")
	switch {
	case candidates == 1:
		return "Every neighbour of node {node} is in its own community, so it has nowhere else to go. " + arrow
	case !v.moves():
		return choice + "Its own scores best, f = {f}, so it stays. " + arrow
	case s.reading.staleLabels:
		return choice + "The community of node {target} scores {f} against {fOwn} for its own, so it points to {target}. " +
			"The labels from before the pass promise Δf / m = {deltaF} / {m} = {gain}, and are not updated. In truth "
	default:
		return choice + "The community of node {target} scores {f} against {fOwn} for its own, so it points to {target}. " +
			"The gain is Δf / m = {deltaF} / {m} = {gain}: "
	}
}

// describeCandidates returns the communities of the visit in progress, best
// first. The chosen one is known by the gene's new value.
func (l *lsma) describeCandidates(v visit, target int32) []search.Candidate {
	neighbours, _ := l.graph.Neighbours(v.node)
	member := map[int32]int32{}
	for _, neighbour := range slices.Backward(neighbours) {
		member[l.labels[neighbour]] = neighbour
	}
	member[v.to] = target
	loop := 2 * l.graph.Loops()[v.node]
	var candidates []search.Candidate
	for _, community := range l.candidates(v.node) {
		candidates = append(candidates, search.Candidate{
			Member: member[community], Current: community == v.from, Chosen: community == v.to,
			Fitness: l.fitness(v.node, community) + loop, Links: l.links.Weight[community] + loop,
		})
	}
	slices.SortStableFunc(candidates, func(a, b search.Candidate) int { return cmp.Compare(b.Fitness, a.Fitness) })
	return candidates
}

// shortList keeps the best few candidates, and the node's own community.
func shortList(candidates []search.Candidate) []search.Candidate {
	const most = 5
	var kept []search.Candidate
	for i, candidate := range candidates {
		if i < most || candidate.Current {
			kept = append(kept, candidate)
		}
	}
	return kept
}
