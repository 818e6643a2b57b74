package memetic

import "larkspur/engine/internal/method/leiden"

// arrangement is a partition with all that local moving needs to go on from it.
type arrangement struct {
	community []int32
	standing  []standing
	total     []float64 // by community: the sum of its degrees
	size      []int32   // by community
}

func (a *arrangement) copyFrom(other *arrangement) {
	a.community = append(a.community[:0], other.community...)
	a.standing = append(a.standing[:0], other.standing...)
	a.total = append(a.total[:0], other.total...)
	a.size = append(a.size[:0], other.size...)
}

// repairer is an iterated local search on a small network: it kicks a
// partition, lets the nodes near the change settle, and keeps the outcome
// unless Q fell.
type repairer struct {
	arrangement
	kept   arrangement
	net    *leiden.Network
	random *leiden.Random
	tally  leiden.Tally
	donors [][]int32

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

// repair improves a partition in place, whose communities have no gaps, for a
// budget of work. It returns how many kicks it tried and how many raised Q.
func (r *repairer) repair(net *leiden.Network, partition []int32, donors [][]int32, budget int) (kicks, gains int) {
	const kicksPerNode = 4 // more would mostly repeat earlier ones
	if len(net.Targets) == 0 || budget == 0 {
		return 0, 0
	}
	r.net, r.donors, r.work = net, donors, 0
	r.begin(partition)
	for ; r.work < budget && kicks < kicksPerNode*net.Nodes(); kicks++ {
		if r.try(); r.gain < 0 {
			r.copyFrom(&r.kept)
			continue
		}
		r.kept.copyFrom(&r.arrangement)
		if r.gain > leiden.Tolerance*net.Volume {
			gains++
		}
	}
	copy(partition, r.community)
	return kicks, gains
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

// begin settles every node of a partition.
func (r *repairer) begin(partition []int32) {
	const spare = 16 // empty communities, for kicks to fill
	communities := int32(0)
	for _, c := range partition {
		communities = max(communities, c+1)
	}
	r.alone = min(communities+spare, int32(len(partition)))
	r.banned = r.alone
	r.community = append(r.community[:0], partition...)
	r.standing = leiden.Resize(r.standing, len(partition))
	r.total, r.size = leiden.Resize(r.total, int(r.alone)+1), leiden.Resize(r.size, int(r.alone)+1)
	clear(r.total)
	clear(r.size)
	for node, c := range partition {
		r.total[c] += r.net.Degrees[node]
		r.size[c]++
		r.wake(int32(node))
	}
	r.settle()
	r.kept.copyFrom(&r.arrangement)
}
