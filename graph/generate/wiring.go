package generate

import (
	"math/rand/v2"
	"slices"
	"sort"

	"larkspur/graph"
)

// A swap moves two edges, so each edge is offered twice this many moves.
const swapsPerEdge = 8

// wiring makes simple random graphs with given degrees.
type wiring struct {
	rng *rand.Rand
	// apart, unless nil, forbids edges inside its groups.
	apart graph.Partition
	taken map[uint64]struct{}
}

func newWiring(rng *rand.Rand, apart graph.Partition) *wiring { return &wiring{rng: rng, apart: apart} }

func pairKey(e graph.Edge) uint64 { return uint64(min(e.From, e.To))<<32 | uint64(max(e.From, e.To)) }

func (w *wiring) allows(e graph.Edge) bool {
	if e.From == e.To || w.apart != nil && w.apart[e.From] == w.apart[e.To] {
		return false
	}
	_, taken := w.taken[pairKey(e)]
	return !taken
}

// swap turns a–b and c–d into a–d and c–b where both are allowed. It leaves
// the first edge's old pair for the caller to release.
func (w *wiring) swap(first, second *graph.Edge) bool {
	x, y := *first, *second
	if w.rng.Uint64()&1 == 0 {
		y.From, y.To = y.To, y.From
	}
	x.To, y.To = y.To, x.To
	if !w.allows(x) || !w.allows(y) || pairKey(x) == pairKey(y) {
		return false
	}
	delete(w.taken, pairKey(*second))
	w.taken[pairKey(x)], w.taken[pairKey(y)] = struct{}{}, struct{}{}
	*first, *second = x, y
	return true
}

// shuffle randomises a simple graph and keeps every degree (Maslov and
// Sneppen, "Specificity and stability in topology of protein networks").
func (w *wiring) shuffle(edges []graph.Edge) {
	w.taken = make(map[uint64]struct{}, len(edges))
	for _, e := range edges {
		w.taken[pairKey(e)] = struct{}{}
	}
	for range swapsPerEdge {
		for i, old := range edges {
			if w.swap(&edges[i], &edges[w.rng.IntN(len(edges))]) {
				delete(w.taken, pairKey(old))
			}
		}
	}
}

// realise appends a random graph on members, whose degrees descend. It starts
// from Havel and Hakimi's construction, which meets the degrees whenever some
// graph does; otherwise the ends left over are dropped.
func (w *wiring) realise(edges []graph.Edge, members, degrees []int) []graph.Edge {
	first, left := len(edges), slices.Clone(degrees)
	for i, member := range members {
		others, rest := members[i+1:], left[i+1:]
		atLeast := func(degree int) int { return sort.Search(len(rest), func(k int) bool { return rest[k] < degree }) }
		count := min(left[i], atLeast(1))
		if count == 0 {
			break
		}
		// Of those that tie for the last place the final ones are taken, so that rest stays sorted.
		above, through := atLeast(rest[count-1]+1), atLeast(rest[count-1])
		for k := range count {
			if k >= above {
				k += through - count
			}
			rest[k]--
			edges = append(edges, link(member, others[k]))
		}
	}
	w.shuffle(edges[first:])
	return edges
}

// pair joins ends at random. A pair that is not allowed is mended by a swap
// with a sound edge or, failing that, dropped.
func (w *wiring) pair(ends []int) []graph.Edge {
	const attempts = 200
	w.rng.Shuffle(len(ends), func(i, j int) { ends[i], ends[j] = ends[j], ends[i] })
	w.taken = make(map[uint64]struct{}, len(ends)/2)
	sound, unsound := make([]graph.Edge, 0, len(ends)/2), []graph.Edge{}
	for i := 1; i < len(ends); i += 2 {
		if e := link(ends[i-1], ends[i]); w.allows(e) {
			sound, w.taken[pairKey(e)] = append(sound, e), struct{}{}
		} else {
			unsound = append(unsound, e)
		}
	}
	for i := range unsound {
		for try := 0; try < attempts && len(sound) > 0; try++ {
			if w.swap(&unsound[i], &sound[w.rng.IntN(len(sound))]) {
				sound = append(sound, unsound[i])
				break
			}
		}
	}
	return sound
}
