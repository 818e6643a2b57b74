package memetic

import "time"

var knobs = map[string]*int{}

func k(name string, p *int, v int) { *p = v; knobs[name] = p }

var minWork, look, stallShare, scratch, rounds, effort, kicksPer, polish, freshIterations, window, popSize, founderParents, parentsMin, parentsSpan, sorted, immigrants, mode, grow, stall, maxPop, verbose int

func init() {
	k("scratch", &scratch, 0)
	k("rounds", &rounds, 1)
	k("effort", &effort, 4)
	k("kicks", &kicksPer, 4)
	k("polish", &polish, 1)
	k("fresh", &freshIterations, 1)
	k("window", &window, 8)
	k("pop", &popSize, 4)
	k("fp", &founderParents, 2)
	k("pmin", &parentsMin, 3)
	k("pspan", &parentsSpan, 2)
	k("sorted", &sorted, 0)
	k("imm", &immigrants, 25)
	k("mode", &mode, 0)
	k("grow", &grow, 10)
	k("look", &look, 7)
	k("share", &stallShare, 5)
	k("stall", &stall, 30)
	k("max", &maxPop, 32)
	k("minwork", &minWork, 2000)
	k("v", &verbose, 0)
	for i := range kickShare {
		knobs["k"+string(rune('0'+i))] = &kickShare[i]
	}
}

var (
	giveUp    = 1.0
	kickShare = []int{1, 1, 1, 1, 1, 1, 1}
	kickSum   = 7
	stats     [10]struct {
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

var levels int

func init() { k("levels", &levels, 1) }

var top int

func init() { k("top", &top, 500) }

var effort2 int

func init() { k("effort2", &effort2, 2) }

var again int

func init() { k("again", &again, 30) }

var heat int

func init() { k("heat", &heat, 0) }
var resLow int
func init(){k("resLow",&resLow,100)}
var resSpan int
func init(){k("resSpan",&resSpan,0)}
