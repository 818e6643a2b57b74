package table

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/scan"
)

// kindEvidence weighs the ends as two kinds of node, each with names of its own.
func (s *sample) kindEvidence(p *pair, weight *column) evidence {
	a, b := p.a, p.b
	numbered, known := a.kind == wholes && b.kind == wholes, min(a.Kind, b.Kind) > 0
	isPart := func(c *column) bool { return c.Kind == heading.AnyKind || c.Kind == 0 && c.Source+c.Target > 0 }
	ids := numbered && a.Role == heading.ID && b.Role == heading.ID && min(len(a.Words), len(b.Words)) > 1
	oneKind := numbered && !known && max(a.Kind, b.Kind) > heading.AnyKind && s.headed
	rated := !s.headed && weight != nil && weight.low > 0 && weight.high == 5 && len(s.columns) == 4 && s.columns[3].low > 3e8
	return evidence{
		{-2, "most networks have one kind of node", 1},
		{8, "the headings name two kinds", is(known && a.Kind != b.Kind && min(a.Kind, b.Kind) != heading.AnyKind)},
		{-9, "the headings name one kind", is(p.twins != 0 || known && a.Kind == b.Kind || a.Kind+b.Kind == 0 && min(a.Source+a.Target, b.Source+b.Target) > 0)},
		{-8, "a heading names a part that any node may play", is(isPart(a) || isPart(b))},
		{-3, "a heading sounds like one", p.each(func(c *column) bool { return c.Kind == 0 && slices.ContainsFunc(c.Words, isRoleWord) })},
		{1, "both are called ids", is(ids)},
		{0.5, "one heading names a kind", is(oneKind)},
		{1, "each has a range of its own", is((ids || oneKind) && p.likeness() < 0.7)},
		{4, "equal numbers meet as often as by chance", is((ids || oneKind) && p.loops > 0 && float64(3*p.loops) >= p.chanceLoops && float64(p.loops) < 3+3*p.chanceLoops)},
		{-3, "equal names never meet", is(p.loops == 0) * share(p.chanceLoops-1, 2)},
		{3, "the rows are ratings with their times", is(numbered && rated && (p.loops > 0 || p.likeness() < 0.7))},
		{-12, "the same words are in both columns", is(a.kind == texts) * share(p.sharing, 0.4)},
	}
}

// isRoleWord recognises "lender", "mentee" and "liked".
func isRoleWord(word string) bool {
	return len(word) > 4 && slices.ContainsFunc([]string{"er", "or", "ee", "ed", "ing"}, func(end string) bool { return strings.HasSuffix(word, end) })
}

// layerEvidence weighs a column as the types of the edges. Having none scores 0.
func (s *sample) layerEvidence(c *column, p *pair, chosen string) evidence {
	typed := c.Role == heading.Layer || c.Role == heading.Tie && c.kind == texts
	return evidence{
		{-2, "most columns are no types", 1},
		{20, "it holds the chosen layer", is(chosen != "" && slices.ContainsFunc(c.cells, func(cell string) bool { return strings.EqualFold(cell, chosen) }))},
		{9, "a known layout has its types there", is(c.is(s.layout.layer))},
		{6, "its heading names a type", is(typed)},
		{3, "it holds a few words, and has no heading", is(!s.headed && c.kind == texts && 2*len(c.counts) <= c.given && len(c.counts) <= 20)},
		{-8, "it describes a node", is(c.Source+c.Target > 0 || describe(p.a, c) || describe(p.b, c)) * is(!typed || len(c.Words) > 1)},
		{-30, "it gives the direction", is(c.givesDirection())},
	}
}

// givesDirection recognises Gephi's column Type.
func (c *column) givesDirection() bool {
	return c.kind == texts && scan.All(c.cells, func(cell string) bool { return cell == "" || isDirected(cell) || isUndirected(cell) })
}

func isDirected(cell string) bool { return strings.EqualFold(cell, "directed") }
func isUndirected(cell string) bool {
	return strings.EqualFold(cell, "undirected") || strings.EqualFold(cell, "mutual")
}
