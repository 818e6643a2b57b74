package constraint

import (
	"slices"

	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/optimise"
)

// state is a partition with its members and counts by community. Every change
// goes through move, costs the node's degree, and can be undone.
type state struct {
	*Rules
	random    *optimise.Random
	net       *objective.Network
	ledger    objective.Ledger
	community []int32
	counts    []count // by node
	sums      []count // by community

	// The members of a community form a list, which ends in nobody.
	first, next, previous []int32
	// numbers has those of the communities in use first, and place inverts it.
	numbers, place []int32
	used           int32

	queue    []int32 // nodes that may want to move
	queued   []bool
	held     []bool // by node: a kick has put it where it is
	holds    []int32
	suspects []int32 // communities that may break a rule

	journal []step  // since keep
	gain    float64 // since keep, in units of weight
	work    int     // in edges looked at; a clock would not let runs repeat

	candidates []int32
	listed     []bool // marks what a list has already; all false between uses
	gains      []float64
}

// step is what undoes a move.
type step struct{ node, from int32 }

const nobody = -1

// open books a partition, which moves then edit in place.
func (s *state) open(net *objective.Network, counts []count, partition []int32) {
	n := len(partition)
	s.net, s.counts, s.community = net, counts, partition
	s.ledger.Open(net, partition, n)
	s.sums = countGroups(counts, partition, n)
	s.first, s.next, s.previous = slices.Repeat([]int32{nobody}, n), objective.Resize(s.next, n), objective.Resize(s.previous, n)
	s.numbers, s.place, s.used = objective.Resize(s.numbers, n), objective.Resize(s.place, n), 0
	optimise.Separate(s.numbers)
	optimise.Separate(s.place)
	s.queued, s.held, s.listed = make([]bool, n), make([]bool, n), make([]bool, n)
	s.queue, s.holds, s.suspects, s.work = s.queue[:0], s.holds[:0], s.suspects[:0], 0
	for node, c := range partition {
		s.enter(int32(node), c)
	}
	for _, c := range s.inUse() {
		s.suspect(c)
	}
	s.keep()
}

func (s *state) inUse() []int32 { return s.numbers[:s.used] }

// vacancy returns an empty community. There is one unless every node is alone.
func (s *state) vacancy() int32 { return s.numbers[s.used] }

func (s *state) alone(node int32) bool { return s.ledger.Size[s.community[node]] == 1 }

// members yields those of a community. The one at hand may be moved away.
func (s *state) members(c int32) func(yield func(int32) bool) {
	return func(yield func(int32) bool) {
		for node := s.first[c]; node != nobody; {
			next := s.next[node]
			if !yield(node) {
				return
			}
			node = next
		}
	}
}

// move puts a node into another community, whatever the rules say, and wakes
// the neighbours that may want to follow.
func (s *state) move(node, to int32) {
	from := s.community[node]
	s.journal = append(s.journal, step{node, from})
	s.gain += s.shift(node, to)
	neighbours, weights := s.net.Neighbours(node)
	for k, neighbour := range neighbours {
		theirs := s.community[neighbour]
		switch theirs {
		case to:
			s.gain += weights[k]
		case from:
			s.gain -= weights[k]
		}
		if theirs != to || weights[k] < 0 {
			s.wake(neighbour)
		}
	}
	s.work += len(neighbours) + visitWork
	s.suspect(from)
	s.suspect(to)
}

func (s *state) keep() { s.journal, s.gain = s.journal[:0], 0 }

// undo takes back the moves since keep, and forgets what they left to do.
func (s *state) undo() {
	for _, step := range slices.Backward(s.journal) {
		s.shift(step.node, step.from)
	}
	s.release()
	for _, node := range s.queue {
		s.queued[node] = false
	}
	s.queue, s.suspects = s.queue[:0], s.suspects[:0]
	s.keep()
}

func (s *state) wake(node int32) {
	if !s.queued[node] {
		s.queued[node], s.queue = true, append(s.queue, node)
	}
}

// hold keeps a node where it is until release.
func (s *state) hold(node int32) { s.held[node], s.holds = true, append(s.holds, node) }

func (s *state) release() {
	for _, node := range s.holds {
		s.held[node] = false
		s.wake(node)
	}
	s.holds = s.holds[:0]
}

func (s *state) suspect(c int32) {
	if !s.allowed(s.sums[c]) {
		s.suspects = append(s.suspects, c)
	}
}

// shift does the books of a move, and returns what the Ledger knows of its gain.
func (s *state) shift(node, to int32) float64 {
	from := s.community[node]
	s.sums[from], s.sums[to] = s.sums[from].minus(s.counts[node]), s.sums[to].plus(s.counts[node])
	s.leave(node, from)
	s.enter(node, to)
	return s.ledger.Move(node, to)
}

func (s *state) enter(node, c int32) {
	head := s.first[c]
	s.first[c], s.next[node], s.previous[node] = node, head, nobody
	if head != nobody {
		s.previous[head] = node
		return
	}
	s.putAt(c, s.used)
	s.used++
}

func (s *state) leave(node, c int32) {
	next, previous := s.next[node], s.previous[node]
	if next != nobody {
		s.previous[next] = previous
	}
	if previous != nobody {
		s.next[previous] = next
	} else if s.first[c] = next; next == nobody {
		s.used--
		s.putAt(c, s.used)
	}
}

// putAt swaps a community's number with the one at a place.
func (s *state) putAt(c, place int32) {
	other := s.numbers[place]
	s.numbers[s.place[c]], s.place[other] = other, s.place[c]
	s.numbers[place], s.place[c] = c, place
}
