package percolation

import (
	"math/bits"
	"slices"

	"larkspur/engine/internal/cores"
	"larkspur/graph"
)

// finder lists maximal cliques by Bron and Kerbosch's search with a pivot. A
// clique belongs to its root, the member that is peeled first, so its other
// members are among the root's few later neighbours (Eppstein, Löffler and
// Strash, "Listing all maximal cliques in sparse graphs in near-optimal time").
type finder struct {
	rows        cores.Rows
	among       *cores.Among
	smallest    int
	interrupted func() bool
	calls       int

	// Of the present root. Its neighbours go by their places in nodes, which
	// has the later ones first. Sets of those are bits, in so many words.
	nodes  []int32
	words  int
	links  []uint64 // for each neighbour, the set that it is linked to
	clique []int32
	levels []level
	found  func(clique []int32) bool
}

// level holds the nodes that are linked to the whole clique so far.
type level struct {
	candidates []uint64
	// excluded nodes have had their turn: a clique that one extends is not new.
	excluded []int32
}

func newFinder(g *graph.Graph, smallest int, interrupted func() bool) *finder {
	offsets, targets, _ := g.Rows()
	rows := cores.Rows{Offsets: offsets, Targets: targets}
	return &finder{rows: rows, among: cores.NewAmong(rows), smallest: smallest, interrupted: interrupted}
}

// room is the size that no clique of a root can exceed.
func (f *finder) room(root int32) int { return len(f.among.Later.Of(root)) + 1 }

// each passes on every maximal clique of a root that is large enough. It
// reports whether it came to the end: found and an interruption can stop it.
func (f *finder) each(root int32, found func(clique []int32) bool) bool {
	later := f.among.Later.Of(root)
	f.nodes = append(f.nodes[:0], later...)
	for _, node := range f.rows.Of(root) {
		if _, isLater := slices.BinarySearch(later, node); !isLater {
			f.nodes = append(f.nodes, node)
		}
	}
	f.words = (len(later) + 63) / 64
	f.links = emptySets(f.links, len(f.nodes)*f.words)
	link := func(from, to int32) {
		if int(to) < len(later) {
			f.linksOf(from)[to/64] |= 1 << (to % 64)
		}
	}
	f.among.Edges(f.nodes, func(i, j int32) {
		link(i, j)
		link(j, i)
	})
	for len(f.levels) <= len(later) {
		f.levels = append(f.levels, level{})
	}
	top := &f.levels[0]
	top.candidates, top.excluded = emptySets(top.candidates, f.words), top.excluded[:0]
	for i := range int32(len(f.nodes)) {
		if int(i) < len(later) {
			top.candidates[i/64] |= 1 << (i % 64)
		} else {
			top.excluded = append(top.excluded, i)
		}
	}
	f.clique, f.found = append(f.clique[:0], root), found
	return !f.interrupted() && f.extend(0)
}

func (f *finder) linksOf(i int32) []uint64 { return f.links[int(i)*f.words:][:f.words] }

// extend adds each candidate to the clique in turn, but for the pivot's
// neighbours: a maximal clique has the pivot, or a node that is not linked to it.
func (f *finder) extend(depth int) (goOn bool) {
	if f.calls++; f.calls%32 == 0 && f.interrupted() {
		return false
	}
	here := &f.levels[depth]
	candidates := common(here.candidates, here.candidates)
	switch {
	case len(f.clique)+candidates < f.smallest:
		return true
	case candidates == 0:
		return len(here.excluded) > 0 || f.found(f.clique)
	}
	next, skipped := &f.levels[depth+1], f.linksOf(f.pivot(here))
	for word := range f.words {
		for rest := here.candidates[word] &^ skipped[word]; rest != 0; rest &= rest - 1 {
			i, bit := int32(word*64+bits.TrailingZeros64(rest)), rest&-rest
			next.candidates, next.excluded = next.candidates[:0], next.excluded[:0]
			for w, linked := range f.linksOf(i) {
				next.candidates = append(next.candidates, here.candidates[w]&linked)
			}
			for _, other := range here.excluded {
				if f.linksOf(other)[word]&bit != 0 {
					next.excluded = append(next.excluded, other)
				}
			}
			f.clique = append(f.clique[:depth+1], f.nodes[i])
			if !f.extend(depth + 1) {
				return false
			}
			here.candidates[word] &^= bit
			here.excluded = append(here.excluded, i)
		}
	}
	return true
}

// pivot returns the node that is linked to the most candidates.
func (f *finder) pivot(l *level) (pivot int32) {
	most := -1
	try := func(i int32) {
		if count := common(l.candidates, f.linksOf(i)); count > most {
			pivot, most = i, count
		}
	}
	for _, i := range l.excluded {
		try(i)
	}
	for word, rest := range l.candidates {
		for ; rest != 0; rest &= rest - 1 {
			try(int32(word*64 + bits.TrailingZeros64(rest)))
		}
	}
	return pivot
}

func common(a, b []uint64) (count int) {
	for word, set := range a {
		count += bits.OnesCount64(set & b[word])
	}
	return count
}

func emptySets(sets []uint64, words int) []uint64 {
	sets = slices.Grow(sets[:0], words)[:words]
	clear(sets)
	return sets
}
