package leiden

// refine is the refinement phase: it cuts each community into connected parts.
// Nodes start alone. In random order, each that is still alone joins the part
// of its own community where it adds most to Q, if it loses nothing there.
func (o *Optimiser) refine(net *Network, community, part []int32) {
	n := len(part)
	order, total, joined := o.order[:n], o.total[:n], o.size[:n]
	o.Random.Permute(order)
	Separate(part)
	copy(total, net.Degrees)
	clear(joined)
	weight := o.tally.Weight
	for _, node := range order {
		if joined[node] != 0 {
			continue
		}
		own, degree := community[node], net.Degrees[node]
		cost := net.Scale * degree
		best, most := node, 0.0
		// A part has the number of its first node, and so that node's community.
		for _, p := range o.tally.Gather(net, node, part) {
			gain := weight[p] - float64(cost*total[p])
			weight[p] = 0
			if gain >= most && community[p] == own {
				best, most = p, gain
			}
		}
		if best != node {
			part[node] = best
			total[best] += degree
			joined[best] = 1
		}
	}
}
