package shuffle

import "math/bits"

// pairSet is a set of pairs of nodes, in either order, with open addressing.
// Swaps do little but ask it, so it is leaner than a map.
type pairSet struct {
	slots []uint64 // 0 is an empty slot: no pair has the same node twice
	shift int
}

func pairKey(a, b int32) uint64 { return uint64(min(a, b))<<32 | uint64(max(a, b)) }

// newPairSet returns a set for so many pairs, which fill a third of it at most.
func newPairSet(pairs int) pairSet {
	size := bits.Len(uint(3*pairs + 8))
	return pairSet{make([]uint64, 1<<size), 64 - size}
}

func (s pairSet) home(key uint64) int { return int(key * 0x9e3779b97f4a7c15 >> s.shift) }

// find returns the slot that holds a key, or else the one that would.
func (s pairSet) find(key uint64) int {
	slot := s.home(key)
	for s.slots[slot] != key && s.slots[slot] != 0 {
		slot = (slot + 1) & (len(s.slots) - 1)
	}
	return slot
}

func (s pairSet) has(key uint64) bool { return s.slots[s.find(key)] != 0 }

func (s pairSet) add(key uint64) { s.slots[s.find(key)] = key }

// remove closes the gap with later keys whose way from home leads through it.
func (s pairSet) remove(key uint64) {
	gap, mask := s.find(key), len(s.slots)-1
	for slot := (gap + 1) & mask; s.slots[slot] != 0; slot = (slot + 1) & mask {
		if (slot-s.home(s.slots[slot]))&mask >= (slot-gap)&mask {
			s.slots[gap], gap = s.slots[slot], slot
		}
	}
	s.slots[gap] = 0
}
