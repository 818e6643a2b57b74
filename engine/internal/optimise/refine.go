package optimise

import "larkspur/engine/internal/objective"

// Refine is the refinement phase: it cuts each community into connected parts,
// and returns how many there are. Nodes start alone. In random order, each that
// is still alone joins the part of its own community where it gains most, if it
// loses nothing there.
func (o *Optimiser) Refine(net *objective.Network, community, part []int32) (parts int) {
	order := o.order[:len(part)]
	o.Random.visitingOrder(order)
	Separate(part)
	o.ledger.Open(net, part, len(part))
	weight, total, size := o.ledger.Weight, o.ledger.Total, o.ledger.Size
	for _, node := range order {
		if size[node] > 1 {
			continue
		}
		own, cost := community[node], net.Scale*net.Masses[node]
		best, most := node, 0.0
		// A part has the number of its first node, and so that node's community.
		for _, p := range o.ledger.Gather(node) {
			gain := weight[p] - float64(cost*total[p])
			weight[p] = 0
			if gain >= most && community[p] == own && p != node {
				best, most = p, gain
			}
		}
		if best != node {
			o.ledger.Move(node, best)
		}
	}
	if parts = o.Renumber(part); parts < len(part) || net.Connected && net.Pairwise() {
		return parts
	}
	// No two nodes gain by joining, and yet a whole community may be worth keeping.
	if net.Connected {
		return len(o.overlay.cut(net, [][]int32{community}, part, o.number[:0]))
	}
	copy(part, community)
	return o.Renumber(part)
}
