package optimise

import (
	"slices"

	"larkspur/engine/internal/objective"
	"larkspur/graph"
)

// In a large network nearly all of a search's time goes to waiting for memory,
// as a node's neighbours lie anywhere. This file numbers the nodes anew, so that
// most neighbours lie side by side.

const (
	// fewestArranged is about where the arrays by node outgrow a processor's cache.
	fewestArranged = 50_000
	// From so many edges on, an iteration of Leiden keeps a person waiting for seconds.
	fewestRoughEdges = 2_000_000
)

// Arrange returns a large core with its nodes in the order of rough clusters.
// Where it is very large, those are also returned, as a first answer.
func (o *Optimiser) Arrange(c Core) (arranged Core, rough []int32) {
	if c.Network.Nodes() < fewestArranged {
		return c, nil
	}
	arranged, clusters := o.arrange(c)
	if len(c.Network.Targets)/2 < fewestRoughEdges {
		return arranged, nil
	}
	rough = make([]int32, len(clusters))
	o.overlay.cut(arranged.Network, [][]int32{clusters}, rough, o.number[:0])
	return arranged, rough
}

func (o *Optimiser) arrange(c Core) (arranged Core, clusters []int32) {
	labels := o.spreadLabels(c.Network)
	members, _ := o.sortByGroup(labels, o.Renumber(labels))
	place, clusters := o.part[:len(members)], make([]int32, len(members))
	for i, node := range members {
		place[node], clusters[i] = int32(i), labels[node]
	}
	return Core{permuted(c.Network, members, place), c.Unfold(place)}, clusters
}

// spreadLabels is a few sweeps of label propagation. Unlike local moving, it
// looks at only one far place in memory for each edge.
func (o *Optimiser) spreadLabels(net *objective.Network) []int32 {
	const sweeps, largest = 6, 1000 // with no bound, one label could swallow the network
	labels, size := graph.Singletons(net.Nodes()), slices.Repeat([]int32{1}, net.Nodes())
	votes := new(ballot)
	for range sweeps {
		moved := 0
		for node, own := range labels {
			neighbours, weights := net.Neighbours(int32(node))
			if len(neighbours) == 0 {
				continue
			}
			best := votes.winner(labels, neighbours, weights, o.Random.Below(len(neighbours)))
			if best != own && size[best] < largest {
				labels[node] = best
				size[own]--
				size[best]++
				moved++
			}
		}
		if moved < len(labels)/3 {
			break
		}
	}
	return labels
}

// ballot adds up weights by the low bits of a label, so that it stays in the
// nearest cache. Labels that share a slot only make the clusters a little rougher.
type ballot struct {
	round uint32
	slots [ballotSlots]struct {
		round  uint32
		weight float64
	}
}

const ballotSlots = 1024

// winner returns the label with most weight among some neighbours. That of the
// favoured one wins a tie.
func (b *ballot) winner(labels, neighbours []int32, weights []float64, favoured int32) int32 {
	b.round++
	best, most, round := labels[neighbours[favoured]], weights[favoured], b.round
	weights = weights[:len(neighbours)]
	for k, neighbour := range neighbours {
		label := labels[neighbour]
		slot, weight := &b.slots[uint32(label)%ballotSlots], weights[k]
		if slot.round == round {
			weight += slot.weight
		}
		slot.round, slot.weight = round, weight
		if weight > most {
			best, most = label, weight
		}
	}
	return best
}

// permuted returns net with its nodes in a new order. place is the inverse of order.
func permuted(net *objective.Network, order, place []int32) *objective.Network {
	offsets, targets := make([]int32, len(order)+1), make([]int32, len(net.Targets))
	for i, node := range order {
		offsets[i+1] = offsets[i] + net.Offsets[node+1] - net.Offsets[node]
	}
	// Equal weights are the same in any order.
	weights, differ := net.Weights, slices.ContainsFunc(net.Weights, func(w float64) bool { return w != net.Weights[0] })
	if differ {
		weights = make([]float64, len(weights))
	}
	for node, i := range place {
		neighbours, theirs := net.Neighbours(int32(node))
		copy(targets[offsets[i]:], neighbours)
		if differ {
			copy(weights[offsets[i]:], theirs)
		}
	}
	Lift(targets, place)
	return &objective.Network{
		Offsets: offsets, Targets: targets, Weights: weights, Model: net.Model,
		Masses: addByGroup(nil, net.Masses, 1, place, len(place)),
		Extra:  addByGroup(nil, net.Extra, len(net.ExtraScales), place, len(place)),
	}
}
