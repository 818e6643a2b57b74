package table

import (
	"slices"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/scan"
)

// couldBeEnd is false for a column that its heading or its values rule out.
func (s *sample) couldBeEnd(c *column) bool {
	return c.kind <= wholes && !c.IsNoNode() && !s.isIndex(c) && (len(c.counts) > 1 || len(s.columns) == 3)
}

// isIndex reports whether a header says that a column only numbers the rows.
func (s *sample) isIndex(c *column) bool {
	return s.headed && c.isKey() && (c.name == "" && c.index == 0 || c.Role == heading.ID && c.Kind+c.Source+c.Target == 0)
}

// endEvidence weighs two columns as the ends: by their headings, their place, their values and their network.
func (s *sample) endEvidence(p *pair, all []*pair) evidence {
	a, b, rows := p.a, p.b, len(p.a.cells)
	named := max(min(a.Source, b.Target), min(a.Target, b.Source))
	isTime := func(c *column) bool { return c.isClock() || c.isYears() }
	left := s.columns[:min(b.index, len(s.columns))]
	first := !s.isIndex(a) && !slices.ContainsFunc(left, func(c *column) bool {
		return c != a && s.couldBeEnd(c) && !isTime(c) && (!c.serial || c.index == 0)
	})
	passed := slices.ContainsFunc(left, func(c *column) bool {
		return c.index > a.index && s.couldBeEnd(c) && !isTime(c) && !c.rises && 3*len(c.counts) > 2*min(len(a.counts), len(b.counts))
	})
	small := a.isNumeric() && b.isNumeric() && min(a.low, b.low) < 100 && named == 0 && p.twins == 0
	describes := func(classes, ends *pair) bool {
		return classes.sharing > 0 && ends.sharing > 0 && classes.nodes < ends.nodes && ends.isDescribedBy(classes.a, classes.b)
	}
	avoiding := share(p.chanceLoops-float64(2*p.loops), 2)
	// Trees, paths and many lists of pairs have the lower number on one side throughout.
	ordered := small && p.sharing > 0 && p.loops == 0 &&
		(p.ascending%max(1, p.rows) == 0 && (p.likeness() > 0.5 || rows < 8) || p.ascending == p.rows-1 && p.likeness() > 0.8)
	enough := share(rows-2, 4)
	return evidence{
		{40, "a known layout has its ends there", is(a.is(s.layout.source) && b.is(s.layout.target))},
		{6, "the headings name both ends", share(named+1, heading.Surely) * is(named > 0)},
		{6, "they do so plainly and in order, or the values agree", is(named >= heading.Surely && (a.Source > 0 || p.sharing > 0))},
		{1, "they do so exactly", is(named == heading.Exactly)},
		{5, "the headings are twins", is(p.twins != 0 && named < heading.Surely)},
		{4, "a heading names nodes", p.each(func(c *column) bool { return c.Kind > 0 || named == 0 && c.Source+c.Target > heading.InPart })},
		{-14, "a heading names something other than nodes", p.each(func(c *column) bool { return c.IsNoNode() })},
		{-6, "a heading names a category", p.each(func(c *column) bool {
			return c.Role == heading.Category || c.Role == heading.Layer || c.Role == heading.Tie
		})},

		{3, "they are the first columns that could be ends", is(first)},
		{2, "and no pair of them comes twice", is(first && p.edges == rows && !a.isKey() && !a.isClock())},
		{-6, "small numbers agree across a column that could be an end", is(small && passed) * (1 - avoiding*p.likeness())},
		{8, "they are the first two of three columns of small numbers", is(small && b.index == 1 && len(s.columns) == 3 && (!a.serial || ordered || rows < 6)) * (1 - 0.6*enough)},
		{2, "they stand side by side", is(b.index == a.index+1)},
		{-1, "they stand far to the right", share(a.index+b.index, 20)},

		{8, "they share many values", share(p.sharing, 0.4) * (1 - is(small)/2)},
		{3, "the lower number is always on one side", is(ordered && first)},
		{7, "the second's numbers go on from the first's", is(small && b.low > a.high && b.low <= a.high+3 && len(a.counts) > 1 && b.index == a.index+1)},
		{4, "their values are alike", p.likeness()},
		{3, "they meet less often than by chance", avoiding},
		{-16, "a column holds fractions, dates, flags or nothing", p.each(func(c *column) bool { return c.kind > wholes })},
		{-10, "a column holds times", p.each(isTime) * (1 - share(p.sharing, 0.4)*is(a.step >= 20 == (b.step >= 20)))},
		{-12, "they hold a start and an end in time", is(p.isInterval())},
		{-3, "a column rises, and shares little", p.each(func(c *column) bool { return c.rises }) * (1 - share(p.sharing, 0.4))},
		{-11, "a column numbers the rows", p.each(func(c *column) bool { return (c.serial && rows > 5 || s.isIndex(c)) && !ordered }) * enough},
		{-6, "a column has one value, or only 0 and 1", p.each(func(c *column) bool { return len(c.counts) == 1 || c.isFlag() }) * enough},
		{4, "two other columns describe them", is(slices.ContainsFunc(all, func(o *pair) bool { return describes(o, p) }))},
		{-12, "they describe two other columns", is(slices.ContainsFunc(all, func(o *pair) bool { return describes(p, o) }))},

		{-12, "many rows would lack an end", 1 - share(p.rows, rows)},
		{-2, "some edges would be self-loops", is(p.loops > 0)},
		{-4, "they are small numbers that meet and repeat as by chance", is(small) * share(p.rows-p.edges, 1+p.rows/8) * (1 - avoiding) * is(p.sharing > 0 && p.likeness() < 0.8)},
		{-16, "most edges would be self-loops", share(2*p.loops-p.rows/2, p.rows)},
		{-5, "most edges would be separate pairs", share(p.separate, p.rows) * is(s.whole) * enough},
		{-4, "it would be separate stars", is(describe(a, b) || describe(b, a) || s.whole && p.sharing == 0 && (a.isKey() || b.isKey())) * enough},
		{-3, "the same pairs would come again and again", 1 - share(p.edges, p.rows)},
		{-6, "a column looks like counts beside the other", is(small && (a.isCounts(b) || b.isCounts(a))) * enough * (1 - avoiding)},
		{-5, "there would be a handful of nodes for many rows", share(rows-p.nodes*p.nodes/2, rows)},
	}
}

// nodeEvidence weighs the table as one of nodes, on the scale of endEvidence.
func (s *sample) nodeEvidence(best *pair) evidence {
	has := func(fact func(*column) bool) bool { return slices.ContainsFunc(s.columns, fact) }
	isKey := func(c *column) bool {
		return c.isKey() && c.kind <= wholes && (c.low < 3e8 || c.Role == heading.ID) && c.Source+c.Target == 0 && (c.name != "" || !s.headed)
	}
	first := s.columns[int(is(s.headed && s.columns[0].name == "" && len(s.columns) > 2))]
	isCategory := func(c *column) bool { return c.kind == texts && 2*len(c.counts) <= c.given }
	labelled := has(func(c *column) bool { return isKey(c) && c.Role == heading.Label && c != first })
	keyed := has(func(c *column) bool {
		return isKey(c) && (c == first || c.Role == heading.ID || c.Role == heading.Label)
	})
	return evidence{
		{-99, "no column has a value of its own for each row", is(!keyed)},
		{20, "a known layout is one of nodes", is(s.layout.nodes)},
		{7, "the key is called an id or a name", is(has(func(c *column) bool { return isKey(c) && heading.IDWords.HasWithAffix(c.name) }))},
		{5, "each row has a label", is(labelled)},
		{5, "a heading names a group or a measure of nodes", is(has(func(c *column) bool {
			return c.Role == heading.Measure || c.Role == heading.Category || heading.GroupWords.HasAsPart(c.name)
		}))},
		{5, "a long table has the key first, and more beside it", is(isKey(first) && s.whole && (len(s.columns) > 3 || s.headed && len(s.columns) > 2)) * share(len(first.cells)-3, 4)},
		{-5, "two other headings name nodes", is(!labelled && scan.CountFunc(s.columns, func(c *column) bool { return c.Kind > 0 && c != first }) > 1)},
		{-16, "another column names the keys, as in a tree", is(best.a.isKey() && best.sharing > 0.5 && best.loops == 0 && (best.b.kind == texts || best.b.Role == heading.ID))},
		{18, "without a header, only categories stand beside the key", is(!s.headed && len(s.columns) > 2 && len(first.cells) > 5 && scan.All(s.columns[1:], isCategory) && best.sharing == 0)},
		{-4, "it has only two columns", is(len(s.columns) == 2)},
		{-3, "a heading names a weight", is(has(func(c *column) bool { return c.Role == heading.Weight }))},
		{-12, "it has few columns, and no header", is(len(s.columns) <= 3 && !s.headed)},
		{20, "the second holds fractions, and so would any third", is(first.kind != decimals && s.columns[1].kind == decimals && (len(s.columns) == 2 || !s.headed && s.columns[2].kind == decimals))},
	}
}
