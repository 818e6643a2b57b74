package constraint

// repair is an iterated local search on a partition that meets the rules: it
// kicks, mends what that breaks, lets the nodes nearby settle, and undoes what
// loses. Kicks are also how nodes trade places where no community can spare one.
// It returns how many it tried and how many raised the value.
func (s *state) repair(donors [][]int32, budget int) (kicks, gains int) {
	const kicksPerNode = 8 // more would mostly repeat earlier ones
	s.keep()
	for s.work = 0; s.work < budget && kicks < kicksPerNode*len(s.community); kicks++ {
		if !s.try(donors) || s.gain < 0 {
			s.undo()
			continue
		}
		if s.gain > s.tolerance() {
			gains++
		}
		s.keep()
	}
	return kicks, gains
}

// try kicks, now and then in several places at once, and reports whether the
// partition is within the rules again.
func (s *state) try(donors [][]int32) bool {
	for s.kick(donors); s.random.Below(10) < 3; {
		s.kick(donors)
	}
	if !s.mend() {
		return false
	}
	s.settle()
	s.release()
	s.settle()
	return true
}

// kick makes a change that local moving never would, heedless of the rules.
func (s *state) kick(donors [][]int32) {
	const plainKicks = 8
	node, theirs := s.border()
	switch kind := s.random.Below(plainKicks + len(donors)); kind {
	case 0, 1, 2, 3:
		s.force(node, theirs)
	case 4:
		s.force(node, s.anyCommunity())
	case 5:
		s.split(s.anyNode())
	case 6:
		if s.random.Below(4) == 0 {
			theirs = s.anyCommunity()
		}
		if own := s.community[node]; own != theirs {
			s.merge(own, theirs)
		}
	case 7:
		s.split(node)
	default:
		s.transplant(node, donors[kind-plainKicks])
	}
}

// border returns a node and a neighbour's community: another than its own, if a
// few draws find any.
func (s *state) border() (node, theirs int32) {
	for range 8 {
		node, theirs = s.anyNode(), s.anyCommunity()
		if neighbours, _ := s.net.Neighbours(node); len(neighbours) > 0 {
			theirs = s.community[neighbours[s.random.Below(len(neighbours))]]
		}
		if theirs != s.community[node] {
			break
		}
	}
	s.work += 4 * visitWork
	return node, theirs
}

func (s *state) force(node, to int32) {
	if s.community[node] != to {
		s.move(node, to)
	}
	s.hold(node)
}

// split grows a new community around a node, up to half the size of its own.
func (s *state) split(node int32) {
	if s.alone(node) {
		return
	}
	c, half := s.vacancy(), s.sums[s.community[node]].nodes/2
	s.force(node, c)
	s.grow(c, 1+s.random.Below(int(half)))
	for member := range s.members(c) {
		s.hold(member)
	}
}

// transplant makes a new community of the one that a node has in a donor.
func (s *state) transplant(node int32, donor []int32) {
	to := s.community[node]
	if !s.alone(node) {
		to = s.vacancy()
	}
	for member, theirs := range donor {
		if theirs == donor[node] {
			s.force(int32(member), to)
		}
	}
	s.work += len(donor) / 4
}
