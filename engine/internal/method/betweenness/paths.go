package betweenness

// mostPaths caps the count that a node hands on, which on a long chain of
// diamonds would overflow. The shares of a node's paths still add up to 1.
const mostPaths = 1e290

// tolerance makes equal scores a tie, whatever order they were summed in.
const tolerance = 1e-9

// hop is an edge on a shortest path, directed away from the source.
type hop struct{ from, to, edge int32 }

// pathCounter keeps each edge's betweenness, with paths measured in hops.
type pathCounter struct {
	remainder   *remainder
	betweenness []float64

	// Of the search from one source.
	depth []int32   // 1 + the distance, or 0 where not reached
	paths []float64 // the number of shortest paths that end at each node
	flow  []float64 // the shares of the paths that go on beyond each node
	queue []int32
	hops  []hop
}

func newPathCounter(r *remainder) *pathCounter {
	n := len(r.arcs)
	return &pathCounter{
		remainder: r, betweenness: make([]float64, len(r.edges)),
		depth: make([]int32, n), paths: make([]float64, n), flow: make([]float64, n),
	}
}

// recount renews the betweenness within whole components, given as their
// nodes. It returns false if it was interrupted.
func (c *pathCounter) recount(nodes []int32, interrupted func() bool) bool {
	for _, node := range nodes {
		for _, a := range c.remainder.arcs[node] {
			c.betweenness[a.edge] = 0
		}
	}
	for i, source := range nodes {
		if i%8 == 0 && interrupted() {
			return false
		}
		c.spreadFrom(source)
		c.gatherFlow()
	}
	return true
}

// spreadFrom counts the shortest paths from source, breadth first.
func (c *pathCounter) spreadFrom(source int32) {
	depth, paths := c.depth, c.paths
	queue, hops := c.queue[:0], c.hops[:0]
	queue = append(queue, source)
	depth[source], paths[source] = 1, 1
	for next := 0; next < len(queue); next++ {
		node := queue[next]
		deeper, handed := depth[node]+1, capped(paths[node])
		for _, a := range c.remainder.arcs[node] {
			if depth[a.target] == 0 {
				depth[a.target] = deeper
				queue = append(queue, a.target)
			}
			if depth[a.target] == deeper {
				paths[a.target] += handed
				hops = append(hops, hop{node, a.target, a.edge})
			}
		}
	}
	c.queue, c.hops = queue, hops
}

// gatherFlow works back from the farthest nodes, giving each edge its share of
// the paths that reach or pass its far end.
func (c *pathCounter) gatherFlow() {
	paths, flow := c.paths, c.flow
	for i := len(c.hops) - 1; i >= 0; i-- {
		h := c.hops[i]
		share := float64(capped(paths[h.from]) / paths[h.to] * (1 + flow[h.to]))
		c.betweenness[h.edge] += share
		flow[h.from] += share
	}
	for _, node := range c.queue {
		c.depth[node], paths[node], flow[node] = 0, 0, 0
	}
}

// capped is min without its care for NaN, which WebAssembly pays a call for.
func capped(paths float64) float64 {
	if paths > mostPaths {
		return mostPaths
	}
	return paths
}

// busiestEdge returns the edge of highest betweenness divided by weight, and
// the first among equals.
func (c *pathCounter) busiestEdge() int32 {
	busiest, highest := 0, -1.0
	for edge, e := range c.remainder.edges {
		if score := c.betweenness[edge] / e.Weight; !c.remainder.removed[edge] && score > highest*(1+tolerance) {
			busiest, highest = edge, score
		}
	}
	return int32(busiest)
}
