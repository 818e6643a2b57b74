package leiden

// Contract is the aggregation phase: it fills coarse with one node for each
// group of fine's nodes. The groups must be numbered from 0 without gaps. A
// partition of coarse has the same Q as the one that it stands for in fine.
func (o *Optimiser) Contract(fine *Network, group []int32, groups int, coarse *Network) {
	members, ends := o.sortByGroup(group, groups)
	offsets, degrees := Resize(coarse.Offsets, groups+1), Resize(coarse.Degrees, groups)
	room := int(min(int64(len(fine.Targets)), int64(groups)*int64(groups)))
	targets, weights := Resize(coarse.Targets, room), Resize(coarse.Weights, room)
	weight := o.tally.Weight
	first, arcs := int32(0), 0
	for g, end := range ends {
		degree, count := 0.0, 0
		for _, node := range members[first:end] {
			degree += fine.Degrees[node]
			count = o.tally.add(fine, node, group, count)
		}
		for _, other := range o.tally.groups[:count] {
			if int(other) != g {
				targets[arcs], weights[arcs] = other, weight[other]
				arcs++
			}
			weight[other] = 0
		}
		degrees[g], offsets[g+1], first = degree, int32(arcs), end
	}
	*coarse = Network{offsets, targets[:arcs], weights[:arcs], degrees, fine.Volume, fine.Scale}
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
