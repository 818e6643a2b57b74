package optimise

// Random is a SplitMix64 generator (Steele, Lea and Flood, "Fast splittable
// pseudorandom number generators"), seeded from the run's source. The loops
// here draw a number for each node, and that source costs an interface call
// and a 128-bit product, which WebAssembly lacks.
type Random uint64

func (r *Random) next() uint64 {
	*r += 0x9e3779b97f4a7c15
	z := uint64(*r)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	return (z ^ z>>27) * 0x94d049bb133111eb >> 32
}

// Below returns a number from 0 up to, but not including, n.
func (r *Random) Below(n int) int32 { return int32(r.next() * uint64(n) >> 32) }

// Permute fills order with 0, 1, 2 and so on, in random order.
func (r *Random) Permute(order []int32) {
	for i := range order {
		j := r.Below(i + 1)
		order[i] = order[j]
		order[j] = int32(i)
	}
}

// visitingOrder fills order with 0, 1, 2 and so on, as runs of consecutive nodes in
// random order. The rows of a run lie side by side in memory, so that a visit
// seldom waits for its row. Small networks have runs of one node.
func (r *Random) visitingOrder(order []int32) {
	const fewestRuns, longestRun = 512, 32
	n := int32(len(order))
	length := min(n/fewestRuns, longestRun)
	if length <= 1 {
		r.Permute(order)
		return
	}
	runs, end := n/length, n
	r.Permute(order[:runs])
	// The runs start at a random node and wrap around. What they leave comes last.
	shift := r.Below(len(order))
	for i := runs; i >= 0; i-- {
		first, start := runs*length, i*length
		if i < runs {
			first = order[i] * length
		}
		node := (first + shift) % n
		for k := start; k < end; k++ {
			order[k] = node
			if node++; node == n {
				node = 0
			}
		}
		end = start
	}
}
