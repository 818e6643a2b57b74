package constraint

import (
	"math"

	"larkspur/engine/internal/objective"
)

// visitWork is what turning to a node costs beside its edges.
const visitWork = 8

// few is how many communities or nodes are all looked at, near or far.
const few = 32

// settleAll is local moving within the rules, from every node in random order.
func (s *state) settleAll() {
	order := make([]int32, len(s.community))
	s.random.Permute(order)
	for _, node := range order {
		s.wake(node)
	}
	s.settle()
}

// settle moves each waking node to where it gains most, if the rules let it.
func (s *state) settle() {
	for len(s.queue) > 0 {
		node := s.queue[0]
		s.queue, s.queued[node] = s.queue[1:], false
		if !s.mayLeave(node) {
			continue
		}
		if to, gain := s.best(node, s.mayJoin); gain > s.tolerance() {
			s.move(node, to)
		}
	}
}

// tolerance is the least gain that counts. It is wider than the free search's,
// since undoing a move by its opposite leaves some rounding in the sums.
func (s *state) tolerance() float64 { return objective.Tolerance * s.net.Volume }

func (s *state) mayLeave(node int32) bool {
	rest := s.sums[s.community[node]].minus(s.counts[node])
	return !s.held[node] && !s.short(rest) && (s.Communities == 0 || rest.nodes > 0)
}

func (s *state) mayJoin(joining count, c int32) bool {
	return s.allowed(s.sums[c].plus(joining)) && (s.Communities == 0 || s.sums[c].nodes > 0)
}

// mayMerge is mayJoin for a partition that has still to be brought within the rules.
func (s *state) mayMerge(joining count, c int32) bool {
	return s.sums[c].nodes > 0 && s.sums[c].pins+joining.pins <= 1
}

// best returns the community, among the others that are open to a node, where it
// gains most. The gain is −∞ where there is none. Constraints can make a
// community the best although no edge leads to it, so some of those are tried too.
func (s *state) best(node int32, open func(joining count, c int32) bool) (best int32, most float64) {
	own, candidates := s.community[node], s.candidates[:0]
	consider := func(c int32) {
		if c != own && !s.listed[c] && open(s.counts[node], c) {
			s.listed[c], candidates = true, append(candidates, c)
		}
	}
	neighbours, _ := s.net.Neighbours(node)
	for _, neighbour := range neighbours {
		consider(s.community[neighbour])
	}
	if !s.alone(node) {
		consider(s.vacancy())
	}
	if s.used <= few {
		for _, c := range s.inUse() {
			consider(c)
		}
	} else {
		for range 4 {
			consider(s.anyCommunity())
		}
	}
	best, most = nobody, math.Inf(-1)
	for i, gain := range s.gainsOf(node, candidates...) {
		if s.listed[candidates[i]] = false; gain > most {
			best, most = candidates[i], gain
		}
	}
	s.candidates = candidates
	return best, most
}

// gainsOf returns what a node would gain in each community, until its next call.
func (s *state) gainsOf(node int32, communities ...int32) []float64 {
	s.gains = objective.Resize(s.gains, len(communities))
	s.ledger.Gains(node, communities, s.gains)
	s.work += int(s.net.Offsets[node+1]-s.net.Offsets[node]) + len(communities) + visitWork
	return s.gains
}

func (s *state) anyCommunity() int32 { return s.numbers[s.random.Below(int(s.used))] }
func (s *state) anyNode() int32      { return s.random.Below(len(s.community)) }
