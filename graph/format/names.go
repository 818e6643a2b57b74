package format

import (
	"math/rand/v2"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// cleanName trims a name and puts it in NFC. Plain ASCII costs no allocation.
func cleanName(name string) string {
	name = trim(name)
	for i := range len(name) {
		if name[i] >= utf8.RuneSelf {
			return norm.NFC.String(name)
		}
	}
	return name
}

// trim also takes off the invisible marks that pasting and joining files leave.
func trim(text string) string {
	if text == "" || text[0]-'!' <= '~'-'!' && text[len(text)-1]-'!' <= '~'-'!' {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == '\u200e' || r == '\u200f'
	})
}

// nameTable numbers names in order of arrival. Every cell of a large file
// passes through it, and Go's map hashes slowly in WebAssembly, so it is an
// open-addressed table, with a plain array for the usual small whole numbers.
// Both hold a name's number plus one, so that zero is a free place.
type nameTable struct {
	names    []string
	byNumber []int32
	slots    []nameSlot
	hashed   int
	seed     uint32
}

type nameSlot struct {
	hash  uint32
	entry int32
}

const maxDirectNumber = 1 << 21

// find returns a clean name's number, or -1.
func (t *nameTable) find(name string) int32 {
	if number, small := smallNumber(name); small {
		if number >= len(t.byNumber) {
			return -1
		}
		return t.byNumber[number] - 1
	}
	if t.hashed == 0 {
		return -1
	}
	return t.slot(name, t.hash(name)).entry - 1
}

func (t *nameTable) has(name string) bool { return t.find(cleanName(name)) >= 0 }

// add numbers a clean name that find did not find. The name is copied, which
// keeps names close together and lets the file's text be freed.
func (t *nameTable) add(name string) int32 {
	t.names = append(t.names, strings.Clone(name))
	entry := int32(len(t.names))
	if number, small := smallNumber(name); small {
		if number >= len(t.byNumber) {
			t.byNumber = append(t.byNumber, make([]int32, number+1-len(t.byNumber))...)
		}
		t.byNumber[number] = entry
		return entry - 1
	}
	if t.hashed++; 2*t.hashed > len(t.slots) {
		t.grow()
	}
	hash := t.hash(name)
	*t.slot(name, hash) = nameSlot{hash, entry}
	return entry - 1
}

func (t *nameTable) slot(name string, hash uint32) *nameSlot {
	mask := uint32(len(t.slots) - 1)
	for i := hash; ; i++ {
		slot := &t.slots[i&mask]
		if slot.entry == 0 || slot.hash == hash && t.names[slot.entry-1] == name {
			return slot
		}
	}
}

func (t *nameTable) grow() {
	old := t.slots
	if old == nil {
		t.seed = rand.Uint32() // so that no file can be made to collide; numbers do not depend on it
	}
	t.slots = make([]nameSlot, max(64, 2*len(old)))
	for _, slot := range old {
		if slot.entry != 0 {
			*t.slot(t.names[slot.entry-1], slot.hash) = slot
		}
	}
}

// hash is FNV-1a, with its high bits folded down for the mask.
func (t *nameTable) hash(name string) uint32 {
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
	number, whole := wholeNumber(name)
	return number, whole && number < maxDirectNumber
}
