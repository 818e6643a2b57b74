package optimise

import (
	"slices"

	"larkspur/engine/internal/objective"
)

// repairer is an iterated local search on a small network: it kicks a
// partition, lets the nodes near the change settle, and keeps the outcome
// unless the value fell.
type repairer struct {
	net      *objective.Network
	ledger   *objective.Ledger
	random   *Random
	donors   [][]int32
	standing []standing // by node

	// What the last kick that was kept left behind.
	keptLedger   objective.Checkpoint
	keptStanding []standing

	alone   int32 // a community that stays empty: the rival of a node that has none
	banned  int32 // a community that no node may join
	queue   []int32
	pins    []int32
	members []int32
	gain    float64 // since the last kick, in units of weight
	work    int     // in edges looked at; a clock would not let runs repeat
}

// visitWork is what turning to a node costs beside its edges.
const visitWork = 8

// Budget turns passes over the edges into work. Tiny networks get more than their share.
func Budget(net *objective.Network, passes int) int { return passes * (len(net.Targets) + 2000) }

// Repair improves a partition in place, whose communities have no gaps, for a
// budget of work. Some kicks copy a community from a donor. It returns how many
// kicks it tried and how many raised the value.
func (o *Optimiser) Repair(net *objective.Network, partition []int32, donors [][]int32, budget int) (kicks, gains int) {
	const kicksPerNode = 4 // more would mostly repeat earlier ones
	if len(net.Targets) == 0 || budget == 0 {
		return 0, 0
	}
	r := o.beginRepair(net, partition, donors)
	for ; r.work < budget && kicks < kicksPerNode*net.Nodes(); kicks++ {
		r.try()
		if r.gain < 0 {
			r.undo()
			continue
		}
		r.keep()
		if r.gain > objective.Tolerance*net.Volume {
			gains++
		}
	}
	return kicks, gains
}

// beginRepair settles every node of a partition.
func (o *Optimiser) beginRepair(net *objective.Network, partition []int32, donors [][]int32) *repairer {
	const spare = 16 // empty communities, for kicks to fill
	r := &o.repairer
	r.net, r.ledger, r.random, r.donors, r.work = net, &o.ledger, &o.Random, donors, 0
	r.alone = min(slices.Max(partition)+1+spare, int32(len(partition)))
	r.banned = r.alone
	r.ledger.Open(net, partition, int(r.alone)+1)
	r.standing = objective.Resize(r.standing, len(partition))
	for node := range partition {
		r.wake(int32(node))
	}
	r.settle()
	r.keep()
	return r
}

// try kicks, now and then in several places at once, and lets the nodes settle:
// first around those that the kick holds in place, then all of them.
func (r *repairer) try() {
	r.gain = 0
	for r.kick(); r.random.Below(10) < 3; {
		r.kick()
	}
	r.settle()
	r.banned = r.alone
	for _, node := range r.pins {
		r.wake(node)
	}
	r.pins = r.pins[:0]
	for r.settle(); r.wakeUnsettled(); {
		r.settle()
	}
}

func (r *repairer) keep() {
	r.ledger.Save(&r.keptLedger)
	r.keptStanding = append(r.keptStanding[:0], r.standing...)
}

func (r *repairer) undo() {
	r.ledger.Restore(&r.keptLedger)
	copy(r.standing, r.keptStanding)
}
