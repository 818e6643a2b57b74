package testkit

import (
	"iter"

	"larkspur/graph"
)

// EveryPartition yields each partition of n nodes once, in one slice that it reuses.
func EveryPartition(n int) iter.Seq[graph.Partition] {
	return func(yield func(graph.Partition) bool) {
		p := make(graph.Partition, n)
		var fill func(node int, communities int32) bool
		fill = func(node int, communities int32) bool {
			if node == n {
				return yield(p)
			}
			for p[node] = 0; p[node] <= communities; p[node]++ {
				if !fill(node+1, max(communities, p[node]+1)) {
					return false
				}
			}
			return true
		}
		fill(0, 0)
	}
}
