package greedy

// offer is a merge that a community could make.
type offer struct {
	gain           float64 // 2m² times the change in Q
	owner, partner int32
	made           int32 // the number of merges before it
}

// beats orders offers by gain, and equal gains by the communities' numbers.
func (a offer) beats(b offer) bool {
	if a.gain != b.gain {
		return a.gain > b.gain
	}
	if x, y := min(a.owner, a.partner), min(b.owner, b.partner); x != y {
		return x < y
	}
	return max(a.owner, a.partner) < max(b.owner, b.partner)
}

// offers is a heap with the best offer on top.
type offers []offer

func (h offers) Len() int           { return len(h) }
func (h offers) Less(i, j int) bool { return h[i].beats(h[j]) }
func (h offers) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *offers) Push(x any)        { *h = append(*h, x.(offer)) }

func (h *offers) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
