package table

import (
	"cmp"
	"slices"

	"larkspur/graph/format/internal/heading"
)

// pair is two columns read as the ends of edges, with the network that they make of the sample.
type pair struct {
	a, b *column
	// rows counts those with both ends; separate, those whose names occur nowhere else;
	// ascending, those whose second number is the larger.
	rows, nodes, edges, loops, separate, ascending int
	// sharing is the share of recurring names that are in both columns.
	sharing float64
	// chanceLoops is how many loops the columns would make if they were shuffled.
	chanceLoops float64
	// twins is the order in which the headings are twins, if they are.
	twins    int
	evidence evidence
}

func newPair(a, b *column) *pair {
	p, edges := &pair{a: a, b: b}, map[[2]string]bool{}
	_, p.twins = heading.Twins(a.Meaning, b.Meaning)
	for i, from := range a.cells {
		if to := b.cells[i]; from != "" && to != "" {
			edges[[2]string{from, to}] = true
			p.rows, p.loops = p.rows+1, p.loops+int(is(from == to))
			p.ascending += int(is(cmp.Or(len(to)-len(from), cmp.Compare(to, from)) > 0))
			p.separate += int(is(a.counts[from]+b.counts[from]+a.counts[to]+b.counts[to] == 2))
		}
	}
	shared, recurring, meetings := 0, 0, 0
	for name, count := range a.counts {
		shared, recurring, meetings = shared+min(1, b.counts[name]), recurring+int(is(count+b.counts[name] > 1)), meetings+count*b.counts[name]
	}
	for name, count := range b.counts {
		recurring += int(is(count > 1 && a.counts[name] == 0))
	}
	p.nodes, p.edges, p.sharing = len(a.counts)+len(b.counts)-shared, len(edges), share(shared, recurring)
	p.chanceLoops = float64(meetings) / float64(max(1, len(a.cells)))
	return p
}

// each is the share of the two ends for which a fact holds.
func (p *pair) each(fact func(*column) bool) float64 { return (is(fact(p.a)) + is(fact(p.b))) / 2 }

// likeness says how far the ends are values of one kind and range.
func (p *pair) likeness() float64 {
	if a, b := p.a, p.b; a.isNumeric() && b.isNumeric() {
		return share(min(a.high, b.high)-max(a.low, b.low)+1, max(a.high, b.high)-min(a.low, b.low)+1)
	}
	return is(p.a.kind == p.b.kind) * (1 + is(p.sharing > 0)) / 2
}

// isDescribedBy recognises a category beside each end.
func (p *pair) isDescribedBy(a, b *column) bool {
	return a != p.a && a != p.b && b != p.a && b != p.b && (describe(p.a, a, p.b, b) || describe(p.a, b, p.b, a))
}

// isInterval reports whether each row's second time is at or after its first.
func (p *pair) isInterval() bool {
	if p.ascending+p.loops < p.rows {
		return false
	}
	return p.a.rises && p.b.rises && p.sharing < 0.2 ||
		slices.Contains([]string{"from", "start"}, heading.Key(p.a.name)) && (p.a.rises && p.b.rises || p.each((*column).isStamp) == 1)
}
