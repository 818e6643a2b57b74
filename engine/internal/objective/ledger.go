package objective

import "larkspur/engine/internal/tally"

// Ledger keeps a partition with the sums of each community, from which the gain
// of a move follows at the cost of the node's degree. Its zero value is ready to
// Open, and it allocates nothing once it has grown.
type Ledger struct {
	// Community is by node.
	Community []int32
	// Total is by community: the sum of its masses. Size counts its nodes.
	Total []float64
	Size  []int32
	// Weight is by community. Gather fills it, and who reads an entry clears it.
	Weight []float64

	net   *Network
	tally *tally.Tally
	plain bool      // there are no further terms and no negative weights
	sums  []float64 // by community, for the further terms
	// attractors are the communities that a node may join without an edge.
	attractors []int32
	flow       flowState
}

// Reserve makes room for communities numbered below n, and returns the Tally,
// which others may borrow between calls of Gather.
func (l *Ledger) Reserve(n int) *tally.Tally {
	if len(l.Weight) < n {
		l.tally = tally.New(n)
		l.Weight = l.tally.Weight
	}
	return l.tally
}

// Open books a partition whose numbers are below communities. Move edits it.
func (l *Ledger) Open(net *Network, partition []int32, communities int) {
	l.Reserve(communities)
	l.net, l.Community = net, partition
	l.plain = !net.Flow && !net.Signed && len(net.ExtraScales) == 0
	total, size, masses := zeroed(l.Total, communities), zeroed(l.Size, communities), net.Masses[:len(partition)]
	for node, c := range partition {
		total[c] += masses[node]
		size[c]++
	}
	l.Total, l.Size = total, size
	if net.Flow {
		l.openFlow()
	} else {
		l.openSquares()
	}
}

// Gather lists the communities that a node could join, and fills Weight so that
// its gain in each is Weight[c] − Scale·mass·Total[c]. In its own community,
// which may or may not be listed, the Total must be taken without the node.
func (l *Ledger) Gather(node int32) []int32 {
	neighbours, weights := l.net.Neighbours(node)
	if l.plain {
		return l.tally.Met(l.tally.Add(0, l.Community, neighbours, weights))
	}
	return l.gatherWithTerms(node, nil)
}

func (l *Ledger) gatherWithTerms(node int32, also []int32) []int32 {
	neighbours, weights := l.net.Neighbours(node)
	count := l.tally.AddMarked(0, l.Community, neighbours, weights)
	count = l.tally.Include(count, l.Community[node])
	if !l.net.Connected {
		count = l.includeAttractors(count, node)
	}
	for _, c := range also {
		count = l.tally.Include(count, c)
	}
	around := l.tally.Met(count)
	if l.net.Flow {
		l.addFlow(node, around)
	} else {
		l.addSquares(node, around)
	}
	return around
}

// Gains fills gains with what moving a node to each candidate would bring, to
// within the Tolerance. Candidates may be empty or distant.
func (l *Ledger) Gains(node int32, candidates []int32, gains []float64) {
	around := l.gatherWithTerms(node, candidates)
	own, mass := l.Community[node], l.net.Masses[node]
	cost := l.net.Scale * mass
	staying := l.Weight[own] - float64(cost*(l.Total[own]-mass))
	for i, c := range candidates {
		if gains[i] = 0; c != own {
			gains[i] = l.Weight[c] - float64(cost*l.Total[c]) - staying
		}
	}
	tally.Clear(l.Weight, around)
}

// Move puts a node into another community. It returns the gain but for its first
// part: the weight to the new community, less that to the old.
func (l *Ledger) Move(node, to int32) float64 {
	total, size := l.Total, l.Size
	from, mass := l.Community[node], l.net.Masses[node]
	gain := -float64(l.net.Scale * mass * (total[to] - total[from] + mass))
	l.Community[node] = to
	total[from] -= mass
	total[to] += mass
	size[to]++
	if size[from]--; size[from] == 0 {
		total[from] = 0
	}
	switch {
	case l.plain:
		return gain
	case l.net.Flow:
		return l.moveFlow(node, from, to)
	default:
		return gain + l.moveSquares(node, from, to)
	}
}

// Checkpoint is a copy of what moves change in a Ledger.
type Checkpoint struct {
	community, size []int32
	total, sums     []float64
	entries         float64
}

// Save fills a Checkpoint.
func (l *Ledger) Save(c *Checkpoint) {
	c.community, c.size = append(c.community[:0], l.Community...), append(c.size[:0], l.Size...)
	c.total, c.sums = append(c.total[:0], l.Total...), append(c.sums[:0], l.sums...)
	c.entries = l.flow.entries
}

// Restore undoes the moves since Save.
func (l *Ledger) Restore(c *Checkpoint) {
	copy(l.Community, c.community)
	copy(l.Size, c.size)
	copy(l.Total, c.total)
	copy(l.sums, c.sums)
	l.flow.entries = c.entries
}
