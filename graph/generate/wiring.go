package generate

import (
	"math/rand/v2"
	"slices"
	"sort"

	"larkspur/graph"
	"larkspur/internal/shuffle"
)

// wiring makes simple random graphs with given degrees.
type wiring struct {
	rng *rand.Rand
	// apart, unless nil, forbids edges inside its groups.
	apart graph.Partition
}

func newWiring(rng *rand.Rand, apart graph.Partition) *wiring { return &wiring{rng: rng, apart: apart} }

// shuffle randomises a simple graph and keeps every degree.
func (w *wiring) shuffle(edges []graph.Edge) {
	swapper := shuffle.NewSwapper(len(edges), w.apart, w.rng)
	swapper.Add(edges...)
	swapper.Mix(edges, false, shuffle.Thorough)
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
	swapper := shuffle.NewSwapper(len(ends)/2, w.apart, w.rng)
	sound, unsound := make([]graph.Edge, 0, len(ends)/2), []graph.Edge{}
	for i := 1; i < len(ends); i += 2 {
		if e := link(ends[i-1], ends[i]); swapper.Allows(e) {
			sound = append(sound, e)
			swapper.Add(e)
		} else {
			unsound = append(unsound, e)
		}
	}
	for i := range unsound {
		for try := 0; try < attempts && len(sound) > 0; try++ {
			if swapper.Mend(&unsound[i], &sound[w.rng.IntN(len(sound))]) {
				sound = append(sound, unsound[i])
				break
			}
		}
	}
	return sound
}
