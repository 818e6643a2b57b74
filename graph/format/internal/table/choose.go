package table

import (
	"cmp"
	"slices"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// free lists the columns that have no role yet.
func (p *columnPlan) free() []*column {
	return slices.DeleteFunc(slices.Clone(p.columns), func(c *column) bool { return c == p.source || c == p.target || c == p.weight })
}

// rankEnds returns the pairs of columns that the choices leave open, the likeliest first.
func (p *columnPlan) rankEnds() (pairs []*pair) {
	candidates := p.free()
	rank(candidates, func(c *column) evidence {
		return evidence{
			{2, "its heading names an end", is(c.Source+c.Target > 0 || c.Kind > 0) + is(c.is(p.layout.source) || c.is(p.layout.target))},
			{3, "it could be an end", is(p.couldBeEnd(c))},
			{1, "it has many values", share(len(c.counts), 5)},
		}
	})
	candidates = candidates[:min(len(candidates), mostCandidates)]
	chosen := slices.DeleteFunc([]*column{p.source, p.target}, func(c *column) bool { return c == nil })
	candidates = slices.SortedFunc(slices.Values(append(candidates, chosen...)), func(a, b *column) int { return a.index - b.index })
	for i, a := range candidates {
		for _, b := range candidates[i+1:] {
			if scan.All(chosen, func(c *column) bool { return c == a || c == b }) {
				pairs = append(pairs, newPair(a, b))
			}
		}
	}
	for _, ends := range pairs {
		ends.evidence = p.endEvidence(ends, pairs)
	}
	rank(pairs, func(ends *pair) evidence { return ends.evidence })
	// Ids beside names make the same network, so the pair on the left stands for both.
	for len(pairs) > 1 && pairs[1].isRenaming(pairs[0]) {
		if pairs[1].a.index < pairs[0].a.index && pairs[1].a.Source >= pairs[0].a.Source && pairs[0].evidence.total() < pairs[1].evidence.total()+3*closeCall {
			pairs[1].evidence, pairs[0] = pairs[0].evidence, pairs[1]
		}
		pairs = slices.Delete(pairs, 1, 2)
	}
	return pairs
}

// ordered returns the source and the target, by the choices, else by the headings, else from the left.
func (p *columnPlan) ordered(ends *pair) (source, target *column) {
	a, b := ends.a, ends.b
	if a == p.target || b == p.source || a != p.source && b != p.target && cmp.Or(ends.twins, a.Source+b.Target-a.Target-b.Source) < 0 {
		return b, a
	}
	return a, b
}

func (p *columnPlan) fix(ends *pair) (span string, c report.Choices) {
	source, target := p.ordered(ends)
	return "from " + source.title() + " to " + target.title(), report.Choices{Source: p.handle(source), Target: p.handle(target)}
}

func (t *table) chooseEnds(p *columnPlan) (*pair, error) {
	pairs := p.rankEnds()
	if len(pairs) == 0 {
		return nil, report.Refuse(0, "the table has too few columns for a source, a target and a weight")
	}
	best, open := pairs[0], p.source == nil && p.target == nil
	span, choices := p.fix(best)
	if other := p.otherKindOfTable(best); open && other != "" {
		return nil, report.Refuse(0, "the file has no edges: it looks like %s", other).Offer(report.Fix{Label: "read edges " + span, Choices: choices})
	}
	if len(pairs) > 1 && best.evidence.total()-max(0, pairs[1].evidence.total()) < closeCall {
		other, choices := p.fix(pairs[1])
		t.Doubt("Edges are read %s, but may run %s.", span, other)
		t.Alternative("read edges "+other, choices)
	} else if open && (best.b.index > 1 || len(p.names) > 3) && min(best.a.Source+best.a.Target, best.b.Source+best.b.Target) < heading.Surely {
		t.Note("Edges are read %s.", span)
	}
	if open && p.headed && best.evidence.total()-p.nodeEvidence(best).total() < closeCall {
		t.Note("Each row has a key of its own, so this may be a table of nodes, not of edges.")
	}
	p.source, p.target = p.ordered(best)
	t.EndsSource, t.Reading.Used.Source, t.Reading.Used.Target = span, choices.Source, choices.Target
	return best, nil
}

// isRenaming reports whether two pairs of columns make one network, as ids and names do.
func (p *pair) isRenaming(other *pair) bool {
	return p.nodes == other.nodes && p.edges == other.edges && p.a != other.a && p.b != other.b && p.a != other.b && p.b != other.a &&
		len(p.a.counts) == len(other.a.counts)
}

// otherKindOfTable says what a table is, if that is likelier than its best reading as edges.
func (s *sample) otherKindOfTable(best *pair) string {
	if s.nodeEvidence(best).total() > best.evidence.total() {
		return "a table of nodes, which can be added to a network as attributes or known groups"
	}
	isName := scan.SetOf(s.names)
	if slices.ContainsFunc(s.columns, func(c *column) bool {
		return c.given > 2 && c.isKey() && c.kind == texts && scan.All(c.cells, func(cell string) bool { return isName[cell] })
	}) {
		return "a matrix, which needs its rows' labels in the first column and numbers in the others"
	}
	return ""
}

// weighed is a column with the evidence for one of its roles.
type weighed struct {
	*column
	evidence
}

func weigh(columns []*column, of func(*column) evidence) []weighed {
	list := make([]weighed, len(columns))
	for i, c := range columns {
		list[i] = weighed{c, of(c)}
	}
	rank(list, func(w weighed) evidence { return w.evidence })
	return list
}

// chooseWeight also tells of the numbers that it leaves, so that no weight is lost in silence.
func (t *table) chooseWeight(p *columnPlan, ends *pair) {
	list := weigh(p.free(), func(c *column) evidence { return p.weightEvidence(c, ends) })
	if len(list) == 0 {
		return
	}
	lead := list[0].total()
	switch unknown := list[0].Role < heading.Amount; {
	case lead <= 0:
	case unknown && list[0].name != "" && len(list) > 1 && list[1].total() == lead:
		t.Doubt("Several columns could hold the weights, and none is used.")
	default:
		p.weight, list = list[0].column, list[1:]
		if lead < closeCall {
			t.Doubt("The numbers in %s are read as weights, though %s.", p.weight.title(), p.weightEvidence(p.weight, ends).objection())
		}
		if unknown || lead < closeCall {
			t.Alternative(report.IgnoreWeights.Label, report.IgnoreWeights.Choices)
		}
	}
	const unlikely = -12
	for i, w := range list[:min(len(list), 3)] {
		switch score := w.total(); {
		case score < unlikely || !w.isNumeric() || p.weight != nil && p.weight.Role == heading.Weight && score < lead-closeCall:
			continue
		case score > 0:
			t.Note("The numbers in %s are not used as weights.", w.title())
		case i == 0 && p.weight == nil && score > -closeCall:
			t.Doubt("The numbers in %s are not used as weights, since %s.", w.title(), w.objection())
		default:
			t.Note("The numbers in %s are not used as weights, since %s.", w.title(), w.objection())
		}
		t.Alternative("take weights from "+w.title(), report.Choices{Weight: p.handle(w.column)})
	}
}

// chooseKinds settles whether a name in both columns is one node or two.
func (t *table) chooseKinds(p *columnPlan, ends *pair) {
	lead := p.kindEvidence(ends, p.weight).total()
	p.twoKinds = t.Choices.Modes == report.ModesTwo || t.Choices.Modes == "" && lead > 0
	if p.twoKinds {
		t.Headings = [2]string{report.Shorten(scan.CleanName(p.source.name), 50), report.Shorten(scan.CleanName(p.target.name), 50)}
	}
	if p.twoKinds && (t.Headings[0] == t.Headings[1] || filled(t.Headings[:]) < 2) {
		t.Headings = [2]string{"source", "target"}
	}
	switch {
	case t.Choices.Modes != "" || p.layout.twoMode || ends.sharing == 0 || max(lead, -lead) >= closeCall:
	case p.twoKinds:
		t.Doubt("The two ends are read as two kinds of node, each with its own numbers, but may be one kind.")
		t.Alternative("read one kind of node", report.Choices{Modes: report.ModesOne})
	default:
		t.Doubt("The two ends are read as one kind of node, but may be two kinds, each with its own numbers.")
		t.Alternative("read two kinds of node", report.Choices{Modes: report.ModesTwo})
	}
}

func (t *table) chooseLayer(p *columnPlan, ends *pair) {
	free := p.free()
	if i := slices.IndexFunc(free, (*column).givesDirection); i >= 0 {
		p.direction = free[i]
	}
	if list := weigh(free, func(c *column) evidence { return p.layerEvidence(c, ends, t.Choices.Layer) }); len(list) > 0 && list[0].total() > 0 {
		p.layer = list[0].column
	}
}
