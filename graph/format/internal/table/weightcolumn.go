package table

import (
	"slices"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// planWeight takes the column that is named as a weight, else a lone column of
// numbers after the ends. It tells of any numbers that it leaves.
func (t *table) planWeight(p *columnPlan, body []scan.Row) {
	var numeric []int
	bestRank := 0
	for i, name := range p.names[:min(len(p.names), 100)] {
		cells := columnOf(body, i)
		if i == p.source || i == p.target || i == 0 && (scan.IsSequence(cells) || name == "" && filled(p.names) > 0) {
			continue
		}
		const surely = 5
		if rank := heading.WeightRank(name); rank > bestRank && (rank >= surely || mostlyNumeric(cells)) {
			p.weight, bestRank = i, rank
		}
		if mostlyNumeric(cells) && !heading.IsNeverWeight(name) {
			numeric = append(numeric, i)
		}
	}
	if p.weight >= 0 || len(numeric) == 0 {
		return
	}
	first, named := numeric[0], filled(p.names) > 0
	if !areTimes(columnOf(body, first)) && (len(numeric) == 1 || !named) {
		p.weight = first
		t.Alternative(report.IgnoreWeights.Label, report.IgnoreWeights.Choices)
		numeric = numeric[1:]
	}
	for _, i := range numeric[:min(len(numeric), 3)] {
		t.Note("The numbers in %s are not used as weights.", p.title(i))
		t.Alternative("take weights from "+p.title(i), report.Choices{Weight: p.handle(i)})
	}
}

// areTimes recognises seconds or milliseconds since 1970, as temporal networks have them.
func areTimes(cells []string) bool {
	times := make([]int, len(cells))
	for i, cell := range cells {
		times[i], _ = scan.WholeNumber(cell)
	}
	earliest, latest := slices.Min(times), slices.Max(times)
	return earliest > 300_000_000 && latest < 5*earliest
}
