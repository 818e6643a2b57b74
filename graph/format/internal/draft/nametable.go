package draft

import (
	"math/rand/v2"
	"strings"

	"larkspur/graph/format/internal/scan"
)

// NameTable numbers names in order of arrival. Every cell of a large file
// passes through it, and Go's map hashes slowly in WebAssembly, so it is an
// open-addressed table, with a plain array for the usual small whole numbers.
// Both hold a name's number plus one, so that zero is a free place.
type NameTable struct {
	Names    []string
	ByNumber []int32
	slots    []nameSlot
	Hashed   int
	seed     uint32
}

type nameSlot struct {
	hash  uint32
	entry int32
}

const maxDirectNumber = 1 << 21

// find returns a clean name's number, or -1.
func (t *NameTable) find(name string) int32 {
	if number, small := smallNumber(name); small {
		if number >= len(t.ByNumber) {
			return -1
		}
		return t.ByNumber[number] - 1
	}
	if t.Hashed == 0 {
		return -1
	}
	return t.slot(name, t.hash(name)).entry - 1
}

// Has reports whether the name is known.
func (t *NameTable) Has(name string) bool { return t.find(scan.CleanName(name)) >= 0 }

// add numbers a clean name that find did not find. The name is copied, which
// keeps names close together and lets the file's text be freed.
func (t *NameTable) add(name string) int32 {
	t.Names = appendDoubling(t.Names, strings.Clone(name))
	entry := int32(len(t.Names))
	if number, small := smallNumber(name); small {
		if number >= len(t.ByNumber) {
			t.ByNumber = append(t.ByNumber, make([]int32, number+1-len(t.ByNumber))...)
		}
		t.ByNumber[number] = entry
		return entry - 1
	}
	if t.Hashed++; 2*t.Hashed > len(t.slots) {
		t.grow()
	}
	hash := t.hash(name)
	*t.slot(name, hash) = nameSlot{hash, entry}
	return entry - 1
}

// appendDoubling leaves less behind than append, which grows a long list by a quarter at a time.
func appendDoubling(names []string, name string) []string {
	if len(names) == cap(names) {
		names = append(make([]string, 0, max(8, 2*len(names))), names...)
	}
	return append(names, name)
}

func (t *NameTable) slot(name string, hash uint32) *nameSlot {
	mask := uint32(len(t.slots) - 1)
	for i := hash; ; i++ {
		slot := &t.slots[i&mask]
		if slot.entry == 0 || slot.hash == hash && t.Names[slot.entry-1] == name {
			return slot
		}
	}
}

func (t *NameTable) grow() {
	old := t.slots
	if old == nil {
		t.seed = rand.Uint32() // so that no file can be made to collide; numbers do not depend on it
	}
	t.slots = make([]nameSlot, max(64, 2*len(old)))
	for _, slot := range old {
		if slot.entry != 0 {
			*t.slot(t.Names[slot.entry-1], slot.hash) = slot
		}
	}
}

// hash is FNV-1a, with its high bits folded down for the mask.
func (t *NameTable) hash(name string) uint32 {
	hash := t.seed
	for i := range len(name) {
		hash = (hash ^ uint32(name[i])) * 16777619
	}
	return hash ^ hash>>15
}

// smallNumber accepts only a number's one plain spelling: "007" is not 7.
func smallNumber(name string) (int, bool) {
	if len(name) > 1 && name[0] == '0' {
		return 0, false
	}
	number, whole := scan.WholeNumber(name)
	return number, whole && number < maxDirectNumber
}
