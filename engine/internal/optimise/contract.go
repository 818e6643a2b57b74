package optimise

import "larkspur/engine/internal/objective"

// Contract is the aggregation phase: it fills coarse with one node for each
// group of fine's nodes. The groups must be numbered from 0 without gaps. A
// partition of coarse has the same value as the one that it stands for in fine.
func (o *Optimiser) Contract(fine *objective.Network, group []int32, groups int, coarse *objective.Network) {
	members, ends := o.sortByGroup(group, groups)
	offsets := objective.Resize(coarse.Offsets, groups+1)
	room := int(min(int64(len(fine.Targets)), int64(groups)*int64(groups)))
	// Most levels fill a small part of that room, so they start with little and grow.
	start := max(room/16, min(cap(coarse.Targets), cap(coarse.Weights)))
	targets, weights := objective.Resize(coarse.Targets, start), objective.Resize(coarse.Weights, start)
	weight := o.ledger.Weight
	first, arcs := int32(0), 0
	for g, end := range ends {
		others := o.gatherGroup(fine, group, members[first:end])
		if needed := arcs + len(others); needed > len(targets) {
			likely := int(min(int64(needed)*int64(len(members))/int64(end), int64(room)))
			targets, weights = grown(targets[:arcs], max(needed, likely)), grown(weights[:arcs], max(needed, likely))
		}
		for _, other := range others {
			if int(other) != g {
				targets[arcs], weights[arcs] = other, weight[other]
				arcs++
			}
			weight[other] = 0
		}
		offsets[g+1], first = int32(arcs), end
	}
	*coarse = objective.Network{
		Offsets: offsets, Targets: targets[:arcs], Weights: weights[:arcs], Model: fine.Model,
		Masses: addByGroup(coarse.Masses, fine.Masses, 1, group, groups),
		Extra:  addByGroup(coarse.Extra, fine.Extra, len(fine.ExtraScales), group, groups),
	}
}

// grown returns a copy of s whose length is a little over n.
func grown[E any](s []E, n int) []E {
	larger := make([]E, n+n/8)
	copy(larger, s)
	return larger
}

// gatherGroup adds up the edges of some nodes by group, and lists those groups.
func (o *Optimiser) gatherGroup(net *objective.Network, group, members []int32) []int32 {
	tally, count := o.ledger.Reserve(len(group)), 0
	for _, node := range members {
		if neighbours, weights := net.Neighbours(node); net.Signed {
			count = tally.AddMarked(count, group, neighbours, weights)
		} else {
			count = tally.Add(count, group, neighbours, weights)
		}
	}
	return tally.Met(count)
}

// addByGroup adds up masses, of which each node has width, in the memory of sums.
func addByGroup(sums, masses []float64, width int, group []int32, groups int) []float64 {
	sums = objective.Resize(sums, width*groups)
	clear(sums)
	for k := range width {
		for node, g := range group {
			sums[int(g)*width+k] += masses[node*width+k]
		}
	}
	return sums
}

// sortByGroup lists the nodes group by group, with the end of each group's run.
func (o *Optimiser) sortByGroup(group []int32, groups int) (members, ends []int32) {
	members, next := o.order[:len(group)], o.number[:groups+1]
	clear(next)
	for _, g := range group {
		next[g+1]++
	}
	for g := range groups {
		next[g+1] += next[g]
	}
	for node, g := range group {
		members[next[g]] = int32(node)
		next[g]++
	}
	return members, next[:groups]
}
