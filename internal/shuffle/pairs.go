package shuffle

// pairSet is a set of pairs of nodes, in either order, with open addressing.
// Swaps do little but ask it, and wait for memory, so it is smaller than a map.
type pairSet []uint64 // 0 is an empty slot: no pair has the same node twice

func pairKey(a, b int32) uint64 { return uint64(min(a, b))<<32 | uint64(max(a, b)) }

// newPairSet returns a set for so many pairs, which fill a third of it at most.
func newPairSet(pairs int) pairSet { return make(pairSet, 3*pairs+8) }

func (s pairSet) home(key uint64) int {
	return int(key * 0x9e3779b97f4a7c15 >> 32 * uint64(len(s)) >> 32)
}

func (s pairSet) after(slot int) int {
	if slot+1 == len(s) {
		return 0
	}
	return slot + 1
}

// way counts the steps from one slot on to another.
func (s pairSet) way(from, to int) int {
	if to < from {
		return to - from + len(s)
	}
	return to - from
}

// find returns the slot that holds a key, or else the one that would.
func (s pairSet) find(key uint64) int {
	slot := s.home(key)
	for s[slot] != key && s[slot] != 0 {
		slot = s.after(slot)
	}
	return slot
}

func (s pairSet) has(key uint64) bool { return s[s.find(key)] != 0 }

func (s pairSet) add(key uint64) { s[s.find(key)] = key }

// remove closes the gap with later keys whose way from home leads through it.
func (s pairSet) remove(key uint64) {
	gap := s.find(key)
	for slot := s.after(gap); s[slot] != 0; slot = s.after(slot) {
		if s.way(s.home(s[slot]), slot) >= s.way(gap, slot) {
			s[gap], gap = s[slot], slot
		}
	}
	s[gap] = 0
}
