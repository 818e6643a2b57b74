package leiden

// Tolerance times a node's degree is the least gain that counts. Rounding
// alone could otherwise send a node back and forth for ever.
const Tolerance = 1e-11

// Move is the local moving phase: it takes nodes from a queue, at first all of
// them in random order, and puts each into the community where it adds most to
// Q. It reports whether any node moved.
//
// A node's slack is how far its community led the next best at its last visit.
// Moves of its neighbours use the slack up, and only then does the node queue
// again, which spares most visits to hubs. Queued nodes have negative slack.
func (o *Optimiser) Move(net *Network, community []int32) (moved bool) {
	o.countCommunities(net, community)
	n := len(community)
	queue, slack := o.order[:n], o.slack[:n]
	o.Random.Permute(queue)
	for node := range slack {
		slack[node] = -1
	}
	for head, tail, waiting := 0, 0, n; waiting > 0; waiting-- {
		node := queue[head]
		if head++; head == n {
			head = 0
		}
		from := community[node]
		to := o.choose(net, community, node)
		if to == from {
			continue
		}
		moved = true
		o.transfer(from, to, net.Degrees[node])
		community[node] = to
		neighbours, weights := net.Neighbours(node)
		for k, neighbour := range neighbours {
			before, theirs := slack[neighbour], community[neighbour]
			if before < 0 || theirs == to {
				continue
			}
			after := before - weights[k]
			if theirs == from {
				after -= weights[k]
			}
			if slack[neighbour] = after; after < 0 {
				queue[tail] = neighbour
				waiting++
				if tail++; tail == n {
					tail = 0
				}
			}
		}
	}
	return moved
}

// choose returns the best community for a node, which may be a vacant one, and
// notes the node's slack there.
func (o *Optimiser) choose(net *Network, community []int32, node int32) int32 {
	around := o.tally.Gather(net, node, community)
	weight, total := o.tally.Weight, o.total
	own, degree := community[node], net.Degrees[node]
	cost := net.Scale * degree
	best, second := own, 0.0 // standing alone gains 0
	most := weight[own] - float64(cost*(total[own]-degree)) + float64(Tolerance*degree)
	if most < 0 && o.size[own] > 1 {
		best, most = o.vacant[len(o.vacant)-1], 0
	}
	for _, c := range around {
		gain := weight[c] - float64(cost*total[c])
		weight[c] = 0
		if gain > second && c != own {
			if second = gain; gain > most {
				best, most, second = c, gain, most
			}
		}
	}
	if o.slack[node] = 0; most > second {
		o.slack[node] = most - second
	}
	return best
}

// transfer books the move of a node with the given degree.
func (o *Optimiser) transfer(from, to int32, degree float64) {
	if o.size[to] == 0 {
		o.vacant = o.vacant[:len(o.vacant)-1]
	}
	o.size[to]++
	o.total[to] += degree
	o.size[from]--
	o.total[from] -= degree
	if o.size[from] == 0 {
		o.total[from] = 0
		o.vacant = append(o.vacant, from)
	}
}

func (o *Optimiser) countCommunities(net *Network, community []int32) {
	total, size := o.total[:len(community)], o.size[:len(community)]
	clear(total)
	clear(size)
	for node, c := range community {
		total[c] += net.Degrees[node]
		size[c]++
	}
	o.vacant = o.vacant[:0]
	for c, nodes := range size {
		if nodes == 0 {
			o.vacant = append(o.vacant, int32(c))
		}
	}
}
