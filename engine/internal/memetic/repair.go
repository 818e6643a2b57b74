package memetic

import "larkspur/engine/internal/leiden"

// standing is what a node knew of its choice at its last visit, kept up to date
// as its neighbours move. It tells cheaply whether another visit could pay.
type standing struct {
	lead  float64 // the weight to its community, less that to its rival
	rival int32   // the next best community
	state int32
}

const (
	resting = iota
	queued
	pinned // put in place by a kick, and not free to go back yet
)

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
	work    int     // arcs and nodes looked at
}

// repair improves a partition in place until the budget of work or the kicks
// are spent. It returns how many kicks it tried and how many raised Q.
func (r *repairer) repair(net *leiden.Network, partition []int32, budget int64, kicks int) (tried, raised int) {
	if len(net.Targets) == 0 {
		return 0, 0
	}
	r.begin(net, partition)
	copy(partition, r.community)
	level, unit := 0.0, 1.0
	for ; int64(r.work) < budget && tried < kicks; tried++ {
		r.gain = 0
		w0 := r.work
		kind := r.kick()
		for int(r.random.Below(100)) < again {
			r.kick()
		}
		r.settle()
		r.release()
		if r.gain > -giveUp*1e9 {
			for r.wakeUnsettled() {
				r.settle()
			}
		}
		if r.gain > leiden.Tolerance*net.Volume {
			raised++
			stats[kind].wins++
			stats[kind].gain += r.gain
		}
		stats[kind].tries++
		stats[kind].work += r.work - w0
		if r.gain >= -unit*float64(r.random.Below(heat+1))/100 {
			if level += r.gain; level >= 0 {
				level = 0
				copy(partition, r.community)
			}
			r.kept.copyFrom(&r.arrangement)
		} else {
			r.copyFrom(&r.kept)
		}
	}
	return tried, raised
}

// begin settles every node of a partition whose communities have no gaps.
func (r *repairer) begin(net *leiden.Network, partition []int32) {
	const spare = 16
	communities := int32(0)
	for _, c := range partition {
		communities = max(communities, c+1)
	}
	r.net, r.work = net, 0
	r.alone = min(communities+spare, int32(len(partition)))
	r.banned = r.alone
	r.community = append(r.community[:0], partition...)
	r.standing = leiden.Resize(r.standing, len(partition))
	r.total, r.size = leiden.Resize(r.total, int(r.alone)+1), leiden.Resize(r.size, int(r.alone)+1)
	clear(r.total)
	clear(r.size)
	for node, c := range partition {
		r.total[c] += net.Degrees[node]
		r.size[c]++
		r.wake(int32(node))
	}
	r.settle()
	r.kept.copyFrom(&r.arrangement)
}

func (r *repairer) wake(node int32) {
	r.standing[node].state = queued
	r.queue = append(r.queue, node)
}

// release lets the pinned nodes move again.
func (r *repairer) release() {
	r.banned = r.alone
	for _, node := range r.pins {
		r.wake(node)
	}
	r.pins = r.pins[:0]
	r.settle()
}

// settle visits nodes until the queue is empty.
func (r *repairer) settle() {
	for i := 0; i < len(r.queue); i++ {
		if node := r.queue[i]; r.standing[node].state == queued {
			r.visit(node)
		}
	}
	r.queue = r.queue[:0]
}

// wakeUnsettled queues the nodes whose choice was upset from afar, by a change
// in the size of their community or their rival.
func (r *repairer) wakeUnsettled() bool {
	standings, total, scale := r.standing, r.total, r.net.Scale
	community, degrees := r.community[:len(standings)], r.net.Degrees[:len(standings)]
	for node, s := range standings {
		if s.upset(scale, degrees[node], total[community[node]], total[s.rival]) {
			r.wake(int32(node))
		}
	}
	r.work += len(standings) / 2
	return len(r.queue) > 0
}

func (s standing) upset(scale, degree, own, rival float64) bool {
	return s.lead < degree*(float64(scale*(own-degree-rival))-2*leiden.Tolerance)
}

// visit moves a node to its best community and notes its standing there.
func (r *repairer) visit(node int32) {
	around := r.tally.Gather(r.net, node, r.community)
	weight, total := r.tally.Weight, r.total
	own, degree := r.community[node], r.net.Degrees[node]
	cost := r.net.Scale * degree
	best, most := own, weight[own]-float64(cost*(total[own]-degree))+float64(leiden.Tolerance*degree)
	rival, second := r.alone, 0.0
	if own == r.banned {
		most = 0
	}
	for _, c := range around {
		gain := weight[c] - float64(cost*total[c])
		if c == own || c == r.banned {
			continue
		}
		if gain > most {
			if most > second {
				rival, second = best, most
			}
			best, most = c, gain
		} else if gain > second {
			rival, second = c, gain
		}
	}
	if most < 0 {
		best = r.vacancy(own)
	}
	lead := weight[best] - weight[rival]
	if most < 0 && best == own {
		lead = degree * r.net.Scale * r.net.Volume // there is no room for it to stand alone
	}
	for _, c := range around {
		weight[c] = 0
	}
	r.work += int(r.net.Offsets[node+1]-r.net.Offsets[node]) + 8
	r.standing[node] = standing{lead, rival, resting}
	if best != own {
		r.move(node, best)
	}
}

// vacancy returns an empty community, or the fallback if there is none.
func (r *repairer) vacancy(fallback int32) int32 {
	for c := r.alone - 1; c >= 0; c-- {
		if r.size[c] == 0 && c != r.banned {
			return c
		}
	}
	return fallback
}

// move puts a node into another community, books the gain, and wakes the
// neighbours that may now want to follow.
func (r *repairer) move(node, to int32) {
	community, standings, total := r.community, r.standing, r.total
	degrees, scale := r.net.Degrees, r.net.Scale
	from, degree := community[node], degrees[node]
	gain := -float64(scale * degree * (total[to] - total[from] + degree))
	community[node] = to
	total[from] -= degree
	total[to] += degree
	r.size[to]++
	if r.size[from]--; r.size[from] == 0 {
		total[from] = 0
	}
	neighbours, weights := r.net.Neighbours(node)
	for k, neighbour := range neighbours {
		s, theirs, weight := &standings[neighbour], community[neighbour], weights[k]
		if theirs == to {
			gain += weight
			s.lead += weight
			continue
		}
		if theirs == from {
			gain -= weight
			s.lead -= weight
		}
		s.lead -= weight
		if s.state == resting && s.upset(scale, degrees[neighbour], total[theirs], total[s.rival]) {
			r.wake(neighbour)
		}
	}
	r.gain += gain
	r.work += len(neighbours) + 8
}
