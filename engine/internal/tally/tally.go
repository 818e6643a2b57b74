// Package tally adds up a node's edges by the group at their far end.
package tally

// Tally holds the sums of one node at a time, at a cost of that node's degree.
type Tally struct {
	// Weight is the weight of the node's edges into each group.
	Weight []float64
	met    []int32
	last   int // how many groups Count met

	round uint64
	seen  []uint64 // by group: the round of AddMarked that last met it
}

// New returns a Tally for groups numbered below n.
func New(n int) *Tally { return &Tally{Weight: make([]float64, n), met: make([]int32, n+1)} }

// Count forgets the last node, fills Weight for these neighbours, and returns
// their groups in the order in which they were met. Weights must be positive.
func (t *Tally) Count(group, neighbours []int32, weights []float64) []int32 {
	Clear(t.Weight, t.Met(t.last))
	t.last = t.Add(0, group, neighbours, weights)
	return t.Met(t.last)
}

// Add goes on with a list of count groups, and returns its new length. Weights
// must be positive. Unlike Count it leaves the clearing to the caller, who can
// do that in the loop that reads the sums. It is small enough to be inlined.
func (t *Tally) Add(count int, group, neighbours []int32, weights []float64) int {
	sums, met := t.Weight, t.met
	weights = weights[:len(neighbours)]
	for k, neighbour := range neighbours {
		g := group[neighbour]
		sum := sums[g]
		// Writing first spares a branch that no processor could predict.
		met[count] = g
		if sum == 0 {
			count++
		}
		sums[g] = sum + weights[k]
	}
	return count
}

// AddMarked is Add for weights of either sign, where a sum of 0 does not tell
// that a group is new.
func (t *Tally) AddMarked(count int, group, neighbours []int32, weights []float64) int {
	if t.seen == nil {
		t.seen = make([]uint64, len(t.Weight))
	}
	if count == 0 {
		t.round++
	}
	sums, met, seen, round := t.Weight, t.met, t.seen, t.round
	weights = weights[:len(neighbours)]
	for k, neighbour := range neighbours {
		g := group[neighbour]
		met[count] = g
		if seen[g] != round {
			count++
		}
		seen[g] = round
		sums[g] += weights[k]
	}
	return count
}

// Include puts a group on the list that AddMarked is making, unless it is there.
func (t *Tally) Include(count int, g int32) int {
	if t.seen[g] == t.round {
		return count
	}
	t.seen[g], t.met[count] = t.round, g
	return count + 1
}

// Met returns the list of count groups.
func (t *Tally) Met(count int) []int32 { return t.met[:count] }

// Clear sets the sums of some groups to 0.
func Clear(sums []float64, groups []int32) {
	for _, g := range groups {
		sums[g] = 0
	}
}

// One returns 1 for true and 0 for false. It compiles to no branch, so a loop
// that counts with it does not pay for conditions that cannot be predicted.
func One(is bool) int {
	if is {
		return 1
	}
	return 0
}
