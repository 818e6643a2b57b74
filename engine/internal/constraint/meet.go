package constraint

import (
	"cmp"
	"slices"

	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/optimise"
	"larkspur/graph"
)

// Meet brings any partition of the whole network within the rules, in place,
// and leaves one that meets them as it is.
func (o *Optimiser) Meet(net *objective.Network, partition []int32) {
	s := &o.state
	s.open(net, o.counts, partition)
	if len(s.suspects) == 0 && (s.Communities == 0 || s.Communities == s.used) {
		return
	}
	s.separatePins()
	o.agglomerate(net, partition)
	s.open(net, o.counts, partition)
	if !s.mend() {
		copy(partition, s.Witness)
	}
}

// agglomerate merges whole communities while some are too small or there are too
// many. In each round they are contracted, so that a merger is a move.
func (o *Optimiser) agglomerate(net *objective.Network, partition []int32) {
	counts, merged := o.counts, slices.Clone(partition)
	optimise.Separate(partition)
	for level := 0; ; level++ {
		communities, coarse := o.free.Renumber(merged), &o.levels[level%2]
		o.free.Contract(net, merged, communities, coarse)
		optimise.Lift(partition, merged)
		net, counts, merged = coarse, countGroups(counts, merged, communities), graph.Singletons(communities)
		o.state.open(net, counts, merged)
		if o.state.mergeRound() == 0 {
			return
		}
	}
}

// mergeRound moves nodes that are alone, those first that lose least, and counts
// them. The ones that are too small go first. Of those that are only too many it
// takes half, since each merger changes the price of the next.
func (s *state) mergeRound() (mergers int32) {
	movers, wanted := s.suspects, s.used-s.Communities
	if len(movers) == 0 && s.Communities > 0 {
		movers, wanted = s.inUse(), (wanted+1)/2
	}
	var ranked []offer
	for _, node := range movers {
		_, gain := s.best(node, s.mayMerge)
		ranked = append(ranked, offer{node, gain})
	}
	slices.SortStableFunc(ranked, func(a, b offer) int { return cmp.Compare(b.gain, a.gain) })
	for _, mover := range ranked {
		if mergers >= wanted {
			break
		}
		if to, _ := s.best(mover.node, s.mayMerge); to != nobody && s.alone(mover.node) {
			s.move(mover.node, to)
			mergers++
		}
	}
	return mergers
}
