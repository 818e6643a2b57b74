package memetic

import "time"

var (
	giveUp                                                                       = 1.0
	kickShare                                                                    = []int{1, 1, 1, 1, 1, 1, 1}
	kickSum                                                                      = 7
	scratch, rounds, effort, kicksPer, polish, freshIterations                   = 0, 1, 10, 4, 1, 1
	window, popSize, founderParents, parentsMin, parentsSpan, sorted, immigrants = 8, 12, 2, 2, 2, 1, 10
	stats                                                                        [10]struct {
		tries, wins, work int
		gain              float64
	}
	times [6]time.Duration
	sizes [3]int
)

func tick() time.Time { return time.Now() }
func tock(i int, t time.Time) time.Time {
	n := time.Now()
	times[i] += n.Sub(t)
	return n
}
