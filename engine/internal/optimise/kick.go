package optimise

// kick makes a change, at a random border, that local moving never would.
// Without donors there are no transplants.
func (r *repairer) kick() {
	const plainKicks = 4
	node, other := r.border()
	own, theirs := r.ledger.Community[node], r.ledger.Community[other]
	switch kind := r.random.Below(plainKicks + len(r.donors)); kind {
	case 0:
		r.pin(node, theirs)
	case 1:
		r.pin(node, r.vacancy(theirs))
	case 2:
		r.merge(own, theirs)
	case 3:
		r.dissolve(own)
	default:
		r.transplant(node, r.donors[kind-plainKicks])
	}
}

// border returns the ends of a random edge, one between communities if a few
// draws find any.
func (r *repairer) border() (node, other int32) {
	for range 8 {
		node = r.net.Targets[r.random.Below(len(r.net.Targets))]
		neighbours, _ := r.net.Neighbours(node)
		other = neighbours[r.random.Below(len(neighbours))]
		if r.ledger.Community[node] != r.ledger.Community[other] {
			break
		}
	}
	r.work += 4 * visitWork
	return node, other
}

// pin puts a node into a community and holds it there while the others settle.
func (r *repairer) pin(node, to int32) {
	r.standing[node].state = pinned
	r.pins = append(r.pins, node)
	if r.ledger.Community[node] != to {
		r.move(node, to)
	}
}

// merge moves the smaller of two communities into the larger.
func (r *repairer) merge(a, b int32) {
	if r.ledger.Total[a] > r.ledger.Total[b] {
		a, b = b, a
	}
	for _, node := range r.membersOf(r.ledger.Community, a) {
		r.pin(node, b)
	}
}

// dissolve sends each member of a community to the best other one. Those deep
// inside see another only once the rim has left, so there is a second round.
func (r *repairer) dissolve(c int32) {
	r.banned = c
	members := r.membersOf(r.ledger.Community, c)
	for range 2 {
		for _, node := range members {
			if r.ledger.Community[node] == c {
				r.visit(node)
			}
		}
	}
}

// transplant makes a new community of the one that a node has in a donor.
func (r *repairer) transplant(node int32, donor []int32) {
	to := r.vacancy(r.ledger.Community[node])
	for _, member := range r.membersOf(donor, donor[node]) {
		r.pin(member, to)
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
