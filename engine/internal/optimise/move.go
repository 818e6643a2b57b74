package optimise

import (
	"math"

	"larkspur/engine/internal/objective"
)

// Move is the local moving phase: it takes nodes from a queue, at first all of
// them in random order, and puts each into the community where it gains most.
// It reports whether any node moved.
//
// A node's slack is how far its community led the next best at its last visit.
// Moves of its neighbours use the slack up, and only then does the node queue
// again, which spares most visits to hubs. Queued nodes have negative slack.
func (o *Optimiser) Move(net *objective.Network, community []int32) (moved bool) {
	o.open(net, community)
	n := len(community)
	queue, slack := o.order[:n], o.slack[:n]
	o.Random.visitingOrder(queue)
	for node := range slack {
		slack[node] = -1
	}
	for head, tail, waiting := 0, 0, n; waiting > 0; waiting-- {
		node := queue[head]
		if head++; head == n {
			head = 0
		}
		if head%askEvery == 0 && o.stopsAt(net) {
			break
		}
		from := community[node]
		to := o.choose(net, node, from)
		if to == from {
			continue
		}
		moved = true
		o.transfer(node, from, to)
		if net.Signed { // a neighbour in either community may now want to leave it
			from, to = -1, -1
		}
		neighbours, weights := net.Neighbours(node)
		weights = weights[:len(neighbours)]
		for k, neighbour := range neighbours {
			before, theirs := slack[neighbour], community[neighbour]
			if before < 0 || theirs == to {
				continue
			}
			after := before - weights[k]
			if theirs == from {
				after -= weights[k]
			} else if from < 0 {
				after = before - float64(2*math.Abs(weights[k]))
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
func (o *Optimiser) choose(net *objective.Network, node, own int32) int32 {
	around := o.ledger.Gather(node)
	weight, total, mass := o.ledger.Weight, o.ledger.Total, net.Masses[node]
	cost := net.Scale * mass
	best, second := own, 0.0 // standing alone gains 0
	most := weight[own] - float64(cost*(total[own]-mass)) + float64(objective.Tolerance*mass)
	if most < 0 && o.ledger.Size[own] > 1 {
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

// open books a partition, and lists its vacant communities.
func (o *Optimiser) open(net *objective.Network, community []int32) {
	o.ledger.Open(net, community, len(community))
	o.vacant = o.vacant[:0]
	for c, nodes := range o.ledger.Size {
		if nodes == 0 {
			o.vacant = append(o.vacant, int32(c))
		}
	}
}

// transfer moves a node. The only vacant community that it may take is the last.
func (o *Optimiser) transfer(node, from, to int32) {
	size := o.ledger.Size
	if size[to] == 0 {
		o.vacant = o.vacant[:len(o.vacant)-1]
	}
	if size[from] == 1 {
		o.vacant = append(o.vacant, from)
	}
	o.ledger.Move(node, to)
}
