package memetic

// kick makes a change that local moving alone never would.
func (r *repairer) kick() int {
	x := int(r.random.Below(kickSum))
	kind := 0
	for x >= kickShare[kind] {
		x -= kickShare[kind]
		kind++
	}
	if r.donors == nil && kind > 3 {
		kind = int(r.random.Below(4))
	}
	node, other := r.cutEdge()
	switch kind {
	case 0:
		r.pin(node, r.community[other])
	case 1:
		r.pin(node, r.vacancy(r.community[other]))
	case 2:
		r.merge(r.community[node], r.community[other])
	case 3:
		r.dissolve(r.community[node])
	case 4:
		r.transplant(node, r.donors[r.random.Below(len(r.donors))])
	case 5:
		r.graft(node, r.donors[r.random.Below(len(r.donors))], r.community[other])
	case 6:
		r.graft(node, r.donors[r.random.Below(len(r.donors))], r.vacancy(r.community[other]))
	}
	return kind
}

// cutEdge returns the ends of a random edge, one between communities if a few
// draws find any.
func (r *repairer) cutEdge() (node, other int32) {
	for range 8 {
		node = r.net.Targets[r.random.Below(len(r.net.Targets))]
		neighbours, _ := r.net.Neighbours(node)
		other = neighbours[r.random.Below(len(neighbours))]
		if r.community[node] != r.community[other] {
			break
		}
	}
	r.work += 32
	return node, other
}

// pin puts a node into a community and holds it there while the others settle.
func (r *repairer) pin(node, to int32) {
	r.standing[node].state = pinned
	r.pins = append(r.pins, node)
	if r.community[node] != to {
		r.move(node, to)
	}
}

func (r *repairer) membersOf(partition []int32, c int32) []int32 {
	members := r.members[:0]
	for node, own := range partition {
		if own == c {
			members = append(members, int32(node))
		}
	}
	r.members = members
	r.work += len(partition) / 4
	return members
}

func (r *repairer) merge(a, b int32) {
	if r.total[a] > r.total[b] {
		a, b = b, a
	}
	for _, node := range r.membersOf(r.community, a) {
		r.pin(node, b)
	}
}

func (r *repairer) dissolve(c int32) {
	r.banned = c
	members := r.membersOf(r.community, c)
	for range 2 {
		for _, node := range members {
			if r.community[node] == c {
				r.visit(node)
			}
		}
	}
}

// transplant gathers the community that a node has in a donor.
func (r *repairer) transplant(node int32, donor []int32) {
	to := r.vacancy(r.community[node])
	for _, member := range r.membersOf(donor, donor[node]) {
		r.pin(member, to)
	}
}

// graft moves the nodes that share a node's community both here and in a donor.
func (r *repairer) graft(node int32, donor []int32, to int32) {
	from := r.community[node]
	for _, member := range r.membersOf(donor, donor[node]) {
		if r.community[member] == from {
			r.pin(member, to)
		}
	}
}
