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
