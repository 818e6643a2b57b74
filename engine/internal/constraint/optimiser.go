package constraint

import (
	"slices"

	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/optimise"
	"larkspur/graph"
)

// Optimiser has the phases of an optimise.Optimiser, within some rules: each
// takes a partition that meets them to another. Their network is that of the
// fused nodes, or the pieces of the last Overlay. It serves one goroutine at a time.
type Optimiser struct {
	free   *optimise.Optimiser
	state  state
	levels [2]objective.Network // each is contracted into the other

	counts      []count // by fused node
	pieces      *objective.Network
	pieceCounts []count
}

// New returns an Optimiser that shares the memory and the random numbers of a free one.
func New(rules *Rules, free *optimise.Optimiser) *Optimiser {
	return &Optimiser{free: free, state: state{Rules: rules, random: &free.Random}, counts: rules.counts()}
}

func (o *Optimiser) countsOf(net *objective.Network) []count {
	if net == o.pieces {
		return o.pieceCounts
	}
	return o.counts
}

// Fresh returns a new partition and its value. It starts from free Leiden, at a
// resolution that gives enough communities, since merging is surer than splitting.
func (o *Optimiser) Fresh(net *objective.Network) ([]int32, float64) {
	const finest = 64
	var partition []int32
	for multiple := 1.0; multiple <= finest; multiple *= 2 {
		partition = graph.Singletons(net.Nodes())
		o.free.Iterate(net.Finer(multiple), partition)
		if slices.Max(partition)+1 >= o.state.Communities || net.Flow {
			break
		}
	}
	o.Meet(net, partition)
	return partition, o.Iterate(net, partition)
}

// Overlay cuts the network into the pieces on which some partitions agree.
func (o *Optimiser) Overlay(net *objective.Network, partitions [][]int32) *optimise.Overlay {
	overlay := o.free.Overlay(net, partitions)
	o.pieces, o.pieceCounts = overlay.Network, countGroups(o.counts, overlay.Piece, overlay.Network.Nodes())
	return overlay
}

// Iterate improves a partition in place by one iteration of Leiden whose moves
// keep to the rules, and returns its value.
func (o *Optimiser) Iterate(net *objective.Network, partition []int32) float64 {
	return o.Polish(net, partition, 0)
}

// Polish is Iterate with a budget of work for kicks. Half of it goes to a small
// level, where they reach far, and half to single nodes, which can trade places.
func (o *Optimiser) Polish(net *objective.Network, partition []int32, budget int) float64 {
	o.climb(net, partition, budget/2)
	o.Repair(net, partition, nil, budget/2)
	return net.Value(partition)
}

// climb moves, refines and contracts until no two nodes of a level unite.
func (o *Optimiser) climb(net *objective.Network, partition []int32, budget int) {
	const small = 500
	s, counts, community := &o.state, o.countsOf(net), slices.Clone(partition)
	// From here on, partition gives each node's place in the present level.
	optimise.Separate(partition)
	for level := 0; ; level++ {
		s.open(net, counts, community)
		s.settleAll()
		if budget > 0 && level > 0 && net.Nodes() <= small {
			s.repair(nil, budget)
			budget = 0
		}
		part := make([]int32, net.Nodes())
		parts := o.free.Refine(net, community, part)
		o.free.Renumber(community)
		if parts == net.Nodes() {
			optimise.Lift(partition, community)
			return
		}
		coarse, ofParts := &o.levels[level%2], make([]int32, parts)
		o.free.Contract(net, part, parts, coarse)
		optimise.Lift(partition, part)
		for node, p := range part {
			ofParts[p] = community[node]
		}
		net, counts, community = coarse, countGroups(counts, part, parts), ofParts
	}
}

// Repair improves a partition in place by kicks, some of which copy a community
// from a donor. It returns how many it tried and how many raised the value.
func (o *Optimiser) Repair(net *objective.Network, partition []int32, donors [][]int32, budget int) (kicks, gains int) {
	o.state.open(net, o.countsOf(net), partition)
	o.state.settleAll()
	kicks, gains = o.state.repair(donors, budget)
	o.free.Renumber(partition)
	return kicks, gains
}

// Anneal is the free mutation, after which the rules are restored. So it also
// lets many nodes trade places between communities that have none to spare.
func (o *Optimiser) Anneal(net *objective.Network, partition []int32, sweeps int, heat float64) {
	o.free.Anneal(net, partition, sweeps, heat)
	o.Meet(net, partition)
}
