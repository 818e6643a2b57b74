// Package optimise is local search for any objective: the three phases of Leiden
// (move, refine, contract), and what memetic adds to them (overlay, kicks with
// repair, annealing). It knows no objective by name.
package optimise

import (
	"math"

	"larkspur/engine/internal/objective"
	"larkspur/graph"
)

// Optimiser holds the working memory of the phases, so that they allocate
// nothing once it has grown. It serves one goroutine at a time.
type Optimiser struct {
	Random Random
	// Interrupted, unless it is nil, is asked now and then on large networks. Once
	// it is true, the phases end early, and their outcome must be dropped.
	Interrupted func() bool

	ledger objective.Ledger

	vacant []int32   // communities with no nodes
	slack  []float64 // by node: see Move
	order  []int32   // nodes, in the order of their visits
	number []int32   // by group: its new number, or where its members start

	levels    [2]objective.Network // each is contracted into the other
	community []int32              // by node of the present level
	part      []int32              // by node of the present level

	overlay  Overlay
	repairer repairer
}

// New returns an Optimiser for networks of at most n nodes.
func New(n int, seed uint64) *Optimiser {
	o := &Optimiser{
		Random: Random(seed), vacant: make([]int32, 0, n),
		slack: make([]float64, n), order: make([]int32, n), number: make([]int32, n+1),
		community: make([]int32, n), part: make([]int32, n),
	}
	o.ledger.Reserve(n + 1)
	return o
}

// Fresh returns what one iteration of Leiden makes of single nodes, and its value.
func (o *Optimiser) Fresh(net *objective.Network) ([]int32, float64) {
	partition := graph.Singletons(net.Nodes())
	return partition, o.Iterate(net, partition)
}

// Iterate improves a partition in place by one iteration of Leiden and returns
// its value. The communities are numbered without gaps, and connected if the
// objective says that they should be.
func (o *Optimiser) Iterate(net *objective.Network, partition []int32) float64 {
	return o.Polish(net, partition, 0)
}

// Polish is Iterate with a budget of work for kicks, which it spends on the first
// level that is small enough for them to be cheap.
func (o *Optimiser) Polish(net *objective.Network, partition []int32, budget int) float64 {
	const small = 500
	community := o.community[:net.Nodes()]
	copy(community, partition)
	// From here on, partition gives each node's place in the present level.
	Separate(partition)
	for level := 0; ; level++ {
		o.Move(net, community)
		if o.stopsAt(net) {
			return math.Inf(-1)
		}
		if budget > 0 && net.Nodes() <= small {
			o.Renumber(community)
			o.Repair(net, community, nil, budget)
			budget = 0
		}
		part := o.part[:net.Nodes()]
		parts := o.Refine(net, community, part)
		if parts == net.Nodes() {
			return net.ValueApart()
		}
		coarse := &o.levels[level%2]
		o.Contract(net, part, parts, coarse)
		Lift(partition, part)
		// Each part starts in the community that it was cut from.
		o.Renumber(community)
		for node, p := range part {
			o.order[p] = community[node]
		}
		net, community = coarse, community[:parts]
		copy(community, o.order)
	}
}

// askEvery is how many visits take a few milliseconds. Asking costs about as much as ten.
const askEvery = 1 << 14

func (o *Optimiser) stopsAt(net *objective.Network) bool {
	return net.Nodes() >= askEvery && o.Interrupted != nil && o.Interrupted()
}

// Renumber numbers the groups from 0 in order of their first nodes, and
// returns how many there are.
func (o *Optimiser) Renumber(group []int32) int {
	number, count := o.number[:len(group)], int32(0)
	clear(number)
	for node, g := range group {
		if number[g] == 0 {
			count++
			number[g] = count
		}
		group[node] = number[g] - 1
	}
	return int(count)
}

// Separate puts each node into a community of its own.
func Separate(partition []int32) {
	for node := range partition {
		partition[node] = int32(node)
	}
}

// Lift replaces each node's group by the label of that group.
func Lift(groups, labels []int32) {
	for node, group := range groups {
		groups[node] = labels[group]
	}
}
