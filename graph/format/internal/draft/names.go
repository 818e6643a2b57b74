package draft

import (
	"bytes"
	"cmp"
	"hash/maphash"
	"math/bits"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// settleNames returns the name of each node of the draft, and the graph's
// distinct names. They differ where nodes are merged, and then the edges and
// modes are renumbered to the latter.
func (d *Draft) settleNames() (byNode, distinct []string) {
	names := d.shownNames()
	if len(d.modes) > 0 && d.Choices.Modes == report.ModesOne {
		names = d.withoutHeadings(names)
		d.modes = nil
	} else {
		names = d.uniqueNames(names)
		if d.Choices.Names != report.NamesLoose {
			return names, names
		}
	}
	return d.merge(names)
}

// shownNames names each node by its label, else its id.
func (d *Draft) shownNames() []string {
	if len(d.Labels) == 0 && len(d.modes) == 0 {
		return d.IDs.Names
	}
	names := slices.Clone(d.IDs.Names)
	for node, label := range d.Labels {
		names[node] = cmp.Or(label, names[node])
	}
	return names
}

func (d *Draft) withoutHeadings(names []string) []string {
	for node, mode := range d.modes {
		if mode > 0 && d.Headings == RowsAndColumns && names[node] == d.IDs.Names[node] {
			names[node] = strings.TrimPrefix(names[node], d.Headings[mode-1]+" ")
		}
	}
	return names
}

// uniqueNames puts its mode's heading before a name that both modes have, and
// appends the id to one that is still shared.
func (d *Draft) uniqueNames(names []string) []string {
	if len(d.Labels) == 0 && !slices.ContainsFunc(d.secondIDs.Names, d.IDs.Has) {
		return names
	}
	headed := d.Headings[0] != "" && d.headCollisions(names)
	if len(d.Labels) == 0 && d.Headings[0] != "" && !headed {
		return names
	}
	uses := map[string]int{}
	for _, name := range names {
		uses[name]++
	}
	var shared report.Tally
	for node, name := range names {
		if uses[name] == 1 {
			continue
		}
		shared.Add(0, name)
		for uses[names[node]] > 0 {
			names[node] += " (" + d.IDs.Names[node] + ")"
		}
		uses[names[node]] = 1
	}
	d.NoteTally(shared, "node", "Appended the id to the names of %s that share a label")
	return names
}

// headCollisions reports whether any name was in both modes.
func (d *Draft) headCollisions(names []string) bool {
	var seen NameTable
	var modesOf []uint8
	for node, mode := range d.modes {
		i := seen.find(names[node])
		if i < 0 {
			i, modesOf = seen.add(names[node]), append(modesOf, 0)
		}
		modesOf[i] |= mode
	}
	var example [2]string
	for node, mode := range d.modes {
		if name := names[node]; mode > 0 && modesOf[seen.find(name)] == 1|2 {
			names[node] = d.Headings[mode-1] + " " + name
			if example[0] == "" {
				example = [2]string{d.Headings[0] + " " + name, d.Headings[1] + " " + name}
			}
		}
	}
	if example[0] != "" {
		d.Note("Equal names of the two kinds of node are kept apart, as %s and %s; modes=one makes them one node.", report.Quote(example[0]), report.Quote(example[1]))
		d.Alternative("make equal names one node", report.Choices{Modes: report.ModesOne})
	}
	return example[0] != ""
}

// merge makes one node of equal names, or under names=loose of look-alikes in
// one mode. The spelling with the most edges stays.
func (d *Draft) merge(names []string) (byNode, distinct []string) {
	degree := make([]int, len(names))
	for _, e := range d.Edges {
		degree[e.From]++
		degree[e.To]++
	}
	d.modes = append(d.modes, make([]uint8, len(names)-len(d.modes))...)
	var keys NameTable
	var kept []int32
	var merged report.Tally
	into := make([]int32, len(names))
	for node, key := range names {
		if d.Choices.Names == report.NamesLoose {
			key = string(looseKey([]byte{'0' + d.modes[node], ' '}, key))
		}
		if into[node] = keys.find(key); into[node] < 0 {
			into[node], kept = keys.add(key), append(kept, int32(node))
			continue
		}
		merged.Add(0, names[node])
		if best := &kept[into[node]]; degree[node] > degree[*best] {
			*best = int32(node)
		}
	}
	for i, node := range kept {
		distinct, d.modes[i] = append(distinct, names[node]), d.modes[node]
	}
	for node := range names {
		byNode = append(byNode, distinct[into[node]])
	}
	for i, e := range d.Edges {
		d.Edges[i].From, d.Edges[i].To = into[e.From], into[e.To]
	}
	d.modes = d.modes[:len(kept)]
	d.NoteTally(merged, "node", "Merged %s with another of the same or a like name, as chosen")
	return byNode, distinct
}

// looseKey appends what is left of a name without case, spacing and punctuation.
// Marks between digits and a number's sign stay, since 1.5 is not 15; the ".0"
// that pandas writes in a column with gaps goes.
func looseKey(key []byte, name string) []byte {
	if whole, cut := strings.CutSuffix(name, ".0"); cut && scan.IsWhole(whole) {
		return append(key, whole...)
	}
	if strings.ContainsFunc(name, func(r rune) bool { return r >= utf8.RuneSelf }) {
		name = norm.NFKC.String(name)
	}
	start, afterDigit, apart := len(key), false, false
	for i, r := range name {
		digit := r >= '0' && r <= '9'
		isSign := i == 0 && len(name) > 1 && scan.IsDigit(name[1]) && (r == '-' || r == '.')
		if !digit && !isSign && (r >= utf8.RuneSelf || !scan.IsLetter(byte(r))) && (unicode.IsSpace(r) || unicode.IsPunct(r)) {
			apart = true
			continue
		}
		if apart && afterDigit && digit {
			key = append(key, '.')
		}
		key, afterDigit, apart = utf8.AppendRune(key, unicode.ToLower(r)), digit, false
	}
	if len(key) == start {
		return append(key, name...)
	}
	return key
}

// noteLookalikes tells of distinct names that may be meant as one, such as "Oslo" and "oslo".
func (d *Draft) noteLookalikes(names []string) {
	if d.Choices.Names == report.NamesLoose {
		d.Reading.Used.Names = report.NamesLoose
		return
	}
	if d.IDs.Hashed == 0 && len(d.Labels) == 0 && d.secondIDs.Hashed == 0 {
		return // plain numbers
	}
	// Only the keys' hashes are kept, since a network may have a million names.
	slots, seed := make([]nameSlot, 2<<bits.Len(uint(len(names)))), maphash.MakeSeed()
	var key []byte
	for node, name := range names {
		key = looseKey(key[:0], name)
		hash := uint32(maphash.Bytes(seed, key))
		i := int(hash) & (len(slots) - 1)
		for ; slots[i].entry != 0; i = (i + 1) & (len(slots) - 1) {
			if other := slots[i].entry - 1; slots[i].hash == hash && d.areOfOneMode(int32(node), other) && bytes.Equal(key, looseKey(nil, names[other])) {
				d.Note("Names that differ only in %s, such as %s and %s, are separate nodes; names=loose merges them.",
					difference(names[other], name), report.Quote(names[other]), report.Quote(name))
				d.Alternative("merge look-alike names", report.Choices{Names: report.NamesLoose})
				d.Reading.Used.Names = report.NamesExact
				return
			}
		}
		slots[i] = nameSlot{hash, int32(node) + 1}
	}
}

func (d *Draft) areOfOneMode(a, b int32) bool {
	return int(max(a, b)) >= len(d.modes) || d.modes[a] == d.modes[b]
}

func difference(a, b string) string {
	switch {
	case strings.EqualFold(a, b):
		return "letter case"
	case a == b+".0" || b == a+".0":
		return "a decimal point"
	}
	return "spacing, punctuation or the form of letters"
}
