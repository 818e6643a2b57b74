package constraint

// mend brings a partition within the rules by changes near those that broke
// them, and reports whether it did. It can fail where nodes are few and large.
func (s *state) mend() bool {
	s.separatePins()
	for s.Communities > 0 && s.used > s.Communities {
		if !s.mergeAway(s.communityWithoutPin()) {
			return false
		}
	}
	for s.used < s.Communities {
		if !s.splitOff() {
			return false
		}
	}
	for len(s.suspects) > 0 {
		c := s.suspects[len(s.suspects)-1]
		s.suspects = s.suspects[:len(s.suspects)-1]
		if s.short(s.sums[c]) && !s.enlarge(c) {
			return false
		}
	}
	return true
}

// enlarge does away with a community that is too small, one way or the other.
func (s *state) enlarge(c int32) bool {
	mayVanish := s.Communities == 0
	if mayVanish && s.random.Below(2) == 0 && s.mergeAway(c) {
		return true
	}
	return s.grow(c, s.MinSize) || mayVanish && s.mergeAway(c)
}

// separatePins puts all pinned nodes of a community but one into new ones.
func (s *state) separatePins() {
	for _, c := range s.suspects {
		for _, heldToo := range []bool{false, true} {
			for node := range s.members(c) {
				if s.sums[c].pins <= 1 {
					break
				}
				if s.counts[node].pins > 0 && (heldToo || !s.held[node]) {
					s.move(node, s.vacancy())
				}
			}
		}
	}
}

// communityWithoutPin returns one at random. There is one where there are more
// communities than labels.
func (s *state) communityWithoutPin() int32 {
	return s.find(func(c int32) bool { return s.sums[c].pins == 0 })
}

// find returns a community that fits, looking from a random place on, or nobody.
func (s *state) find(fits func(c int32) bool) int32 {
	start := s.random.Below(int(s.used))
	for i := range s.used {
		if c := s.numbers[(start+i)%s.used]; fits(c) {
			return c
		}
	}
	return nobody
}

// mergeAway merges a community into the one at the end of a random edge, or into
// any other if it has no such edge. It reports whether one could take it.
func (s *state) mergeAway(c int32) bool {
	open := func(other int32) bool { return other != c && s.mayMerge(s.sums[c], other) }
	into, edges := int32(nobody), 0
	for node := range s.members(c) {
		neighbours, _ := s.net.Neighbours(node)
		for _, neighbour := range neighbours {
			if !open(s.community[neighbour]) {
				continue
			}
			if edges++; s.random.Below(edges) == 0 {
				into = s.community[neighbour]
			}
		}
	}
	if into == nobody {
		into = s.find(open)
	}
	if into != nobody {
		s.merge(c, into)
	}
	return into != nobody
}

func (s *state) merge(c, into int32) {
	for node := range s.members(c) {
		s.move(node, into)
		s.wake(node)
	}
}

// splitOff starts a community with the node that loses least among a few.
func (s *state) splitOff() bool {
	seeds := s.sample(4, s.mayLeave)
	if len(seeds) == 0 {
		return false
	}
	c := s.vacancy()
	seed, most := seeds[0], s.gainsOf(seeds[0], c)[0]
	for _, node := range seeds[1:] {
		if gain := s.gainsOf(node, c)[0]; gain > most {
			seed, most = node, gain
		}
	}
	s.move(seed, c)
	return true
}

// sample returns up to so many nodes that fit, looking from a random place on.
func (s *state) sample(most int, fits func(node int32) bool) (nodes []int32) {
	n, start := int32(len(s.community)), s.anyNode()
	for i := int32(0); i < n && len(nodes) < most; i++ {
		if node := (start + i) % n; fits(node) {
			nodes = append(nodes, node)
		}
		s.work++
	}
	return nodes
}
