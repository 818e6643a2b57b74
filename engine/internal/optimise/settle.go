package optimise

import (
	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/tally"
)

// This file is the local moving that follows a kick. Unlike Leiden's, it goes
// on from where it stopped, so that a kick costs only the nodes that it upsets.

// standing is what a node knew of its choice at its last visit, kept up to date
// as its neighbours move. It tells cheaply whether another visit could pay.
type standing struct {
	lead  float64 // the Weight of its community, less that of its rival
	rival int32   // the next best community
	state int32
}

const (
	resting = iota
	queued
	pinned // put in place by a kick, and not free to go back yet
)

// upset reports whether the rival may now be better, given the masses
// of both communities. It is false right after a visit.
func (s standing) upset(scale, mass, own, rival float64) bool {
	return s.lead < mass*(float64(scale*(own-mass-rival))-2*objective.Tolerance)
}

func (r *repairer) wake(node int32) {
	r.standing[node].state = queued
	r.queue = append(r.queue, node)
}

// settle visits nodes until the queue is empty.
func (r *repairer) settle() {
	for next := 0; next != len(r.queue); next++ { // visits add to it
		if node := r.queue[next]; r.standing[node].state == queued {
			r.visit(node)
		}
	}
	r.queue = r.queue[:0]
}

// wakeUnsettled queues the nodes whose choice was upset from afar, by a change
// in the size of their community or their rival.
func (r *repairer) wakeUnsettled() bool {
	standings, total, scale := r.standing, r.ledger.Total, r.net.Scale
	community, masses := r.ledger.Community[:len(standings)], r.net.Masses[:len(standings)]
	for node, s := range standings {
		if s.upset(scale, masses[node], total[community[node]], total[s.rival]) {
			r.wake(int32(node))
		}
	}
	r.work += len(standings) / 2
	return len(r.queue) > 0
}

// visit moves a node to its best community and notes its standing there.
func (r *repairer) visit(node int32) {
	around := r.ledger.Gather(node)
	weight, total := r.ledger.Weight, r.ledger.Total
	own, mass := r.ledger.Community[node], r.net.Masses[node]
	cost := r.net.Scale * mass
	best, most := own, weight[own]-float64(cost*(total[own]-mass))+float64(objective.Tolerance*mass)
	rival, second := r.alone, 0.0
	if own == r.banned {
		most = 0
	}
	for _, c := range around {
		if c == own || c == r.banned {
			continue
		}
		gain := weight[c] - float64(cost*total[c])
		if gain > most {
			best, most, c, gain = c, gain, best, most
		}
		if gain > second {
			rival, second = c, gain
		}
	}
	lead := weight[best] - weight[rival]
	if most < 0 {
		if best, lead = r.vacancy(own), 0; best == own {
			lead = cost * max(r.net.Volume, total[own]) // with no room to stand alone it must rest all the same
		}
	}
	tally.Clear(weight, around)
	r.work += int(r.net.Offsets[node+1]-r.net.Offsets[node]) + visitWork
	r.standing[node] = standing{lead, rival, resting}
	if best != own {
		r.move(node, best)
	}
}

// vacancy returns an empty community, or the fallback if there is none.
func (r *repairer) vacancy(fallback int32) int32 {
	for c := r.alone - 1; c >= 0; c-- {
		if r.ledger.Size[c] == 0 && c != r.banned {
			return c
		}
	}
	return fallback
}

// move puts a node into another community, books the gain, and wakes the
// neighbours that may now want to follow.
func (r *repairer) move(node, to int32) {
	community, standings, total := r.ledger.Community, r.standing, r.ledger.Total
	masses, scale := r.net.Masses, r.net.Scale
	from := community[node]
	gain := r.ledger.Move(node, to)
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
		if s.state == resting && s.upset(scale, masses[neighbour], total[theirs], total[s.rival]) {
			r.wake(neighbour)
		}
	}
	if r.net.Signed {
		r.wakeOpponents(neighbours, weights)
	}
	r.gain += gain
	r.work += len(neighbours) + visitWork
}

// wakeOpponents follows a move along its negative edges. There move has added to
// leads that may have shrunk, so this takes off as much as they can have lost.
func (r *repairer) wakeOpponents(neighbours []int32, weights []float64) {
	total := r.ledger.Total
	for k, neighbour := range neighbours {
		if weights[k] >= 0 {
			continue
		}
		s := &r.standing[neighbour]
		s.lead += float64(2 * weights[k])
		if s.state == resting && s.upset(r.net.Scale, r.net.Masses[neighbour], total[r.ledger.Community[neighbour]], total[s.rival]) {
			r.wake(neighbour)
		}
	}
}
