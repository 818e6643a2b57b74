package scales

import (
	"slices"

	"larkspur/internal/portable"
)

// firstRungs are visited whatever the saving does: the whole octaves, whose
// children have fresh parents, and then the rest, which breed from those.
var firstRungs = []int{2, -2, 4, -4, 6, 8, 10, 12, 0, -1, 1, -3, 3, -5, 5, 7, 9, 11, 13}

// Independent is the number of plans, from the first, that take no parent from the front.
const Independent = 8

// farthestRung ends the ladder whatever the saving does.
const farthestRung = 64

// ladder spreads a population along the front, by a child at each resolution
// 2^(k/2) until the saving has clearly peaked. k is called a rung.
type ladder struct {
	front           *Front
	waiting         []int // still to be planned
	pending         int   // planned and not yet admitted
	lowest, highest int   // of the whole octaves
}

func newLadder(front *Front) ladder {
	octaves := firstRungs[:Independent]
	return ladder{front: front, waiting: slices.Clone(firstRungs), lowest: slices.Min(octaves), highest: slices.Max(octaves)}
}

func resolutionOf(rung int) float64 { return portable.Pow(2, float64(rung)/2) }

func (l *ladder) at(rung int) *Point { return l.front.At(resolutionOf(rung)) }

// next skips the rungs above one at which the communities have shattered.
func (l *ladder) next() (rung int, found bool) {
	for len(l.waiting) > 0 {
		if rung, l.waiting = l.waiting[0], l.waiting[1:]; rung <= 0 || !l.at(rung-1).shattered {
			l.pending++
			return rung, true
		}
	}
	return 0, false
}

func (l *ladder) complete() bool { return len(l.waiting) == 0 && l.pending == 0 }

// extend adds two octaves at an end that has been searched, if the saving has not
// clearly peaked there. They go first, so that they are back before the rest is done.
func (l *ladder) extend() {
	f, top, bottom := l.front, l.highest, l.lowest
	if f.high >= resolutionOf(top) && top < farthestRung && !l.at(top).shattered && l.rises(top-2, top) {
		l.waiting, l.highest = slices.Concat([]int{top + 2, top + 4}, l.waiting, []int{top + 3, top + 5}), top+4
	}
	if f.low <= resolutionOf(bottom) && bottom > -farthestRung && l.at(bottom).Inside < 1 && l.rises(bottom+2, bottom) {
		l.waiting, l.lowest = slices.Concat([]int{bottom - 2, bottom - 4}, l.waiting, []int{bottom - 3, bottom - 5}), bottom-4
	}
}

// rises reports that the saving does not fall towards an end, or that its peak is next to it.
func (l *ladder) rises(inner, end int) bool {
	f := l.front
	return l.at(end).Saving >= l.at(inner).Saving || f.Saves() && f.place(resolutionOf(inner)) == f.nearest(f.greatest)
}
