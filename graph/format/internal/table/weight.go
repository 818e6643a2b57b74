package table

import (
	"slices"

	"larkspur/graph/format/internal/heading"
)

// weightEvidence weighs a column as the weights of a pair's edges. Having no weights scores 0.
func (s *sample) weightEvidence(c *column, p *pair) evidence {
	rank := heading.WeightRank(c.name)
	unnamed := is(c.Role != heading.Weight)
	rising, rows := is(c.rises)*unnamed, len(c.cells)
	even := c.mean-c.low > (c.high-c.low)/4
	everyPair := slices.Contains([]int{p.nodes * p.nodes, p.nodes * (p.nodes - 1), p.nodes * (p.nodes - 1) / 2, len(p.a.counts) * len(p.b.counts)}, p.edges)
	ofNodes := c.isNumeric() && len(s.columns) > 3 && slices.ContainsFunc(s.columns[:min(len(s.columns), 2*mostCandidates)], func(o *column) bool {
		return o != c && (o.isNumeric() && p.isDescribedBy(c, o) || o.kind == texts && len(s.columns) > 4 && describe(c, o) && describe(o, c))
	})
	return evidence{
		{60, "a known layout has its weights there", is(c.is(s.layout.weight) && c.isNumeric() && c.low < 3e8)},
		{40, "its heading says weight", is(rank >= heading.PlainWeight)},
		{8, "its heading names a strength", is(rank > 0) * (0.5 + share(rank, heading.PlainWeight-1)/2)},
		{3, "its heading names an amount", is(c.Role == heading.Amount)},
		{3, "it holds numbers", 1},
		{-30, "it holds no numbers", is(!c.isNumeric())},
		{-9, "its heading names a p-value, which is smallest for the surest edges", is(c.Role == heading.Significance)},
		{-9, "its heading names a distance, which is smallest for the closest nodes", is(c.Role == heading.Distance)},
		{-12, "its heading names a measure of nodes", is(c.Role == heading.Measure)},
		{-20, "its heading names a time, a category or an id", is(c.Role == heading.Time || c.Role >= heading.Layer && c.Role <= heading.Label || s.isIndex(c))},
		{-20, "its heading names nodes", is(c.Role == heading.Unknown && (c.Kind > heading.AnyKind || c.Source+c.Target > heading.InPart))},
		{-12, "most of its cells are marked as missing", is(2*c.given < rows && c.mark != "")},
		{-8, "it holds only 0 and 1", is(c.isFlag() && c.high == 1 && (!everyPair || rows < 6)) * unnamed},
		{-12, "it holds only 0", is(c.isFlag() && c.high == 0 && len(s.columns) > 3 || c.kind == flags)},
		{-6, "it looks like times or catalogue numbers", is(c.isStamp()) * (unnamed + is(c.low > 3e8 && c.rises))},
		{-4, "it looks like p-values", is(c.low > 0 && c.high <= 1 && c.low < 1e-6*c.high) * unnamed},
		{-8, "it numbers the rows", is(c.serial && (rows >= 8 || c.index == 0) && rank <= 1)},
		{-1.5, "it rises evenly down the file", rising * is(even)},
		{-6, "it rises in the steps of a clock", rising * is(c.step >= 20)},
		{-3, "it rises as times do", rising * is(c.low == 0 || even && (c.high > 300 || c.index < p.a.index && c.kind == wholes) || 10*p.edges < 9*p.rows)},
		{-14, "it describes a node, not an edge", is(ofNodes && rank < heading.PlainWeight)},
		{-6, "it never changes", is(len(c.counts) == 1 && c.low != 1 && rows > 3 && len(s.columns) > 3) * unnamed},
		{-2, "it stands far from the ends", is(!s.headed && (c.index > p.b.index+2 || c.index < p.a.index && len(s.columns) > 4))},
		{-0.5, "it stands before the ends", is(!s.headed && c.index < p.a.index)},
	}
}
