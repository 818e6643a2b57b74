package graph

import "slices"

// fill makes the rows and totals from edges whose ends rank renumbers.
func (g *Graph) fill(edges []Edge, rank []int32, repeats Repeats) {
	outward := g.fillRows(edges, rank)
	g.joinRepeats(repeats, outward)
	g.summarise()
}

// fillRows puts every edge in the rows of both its ends, and sorts each row by
// neighbour. Repeats and self-loops are still in the rows. In a directed graph,
// outward says which entries are edges that leave their row.
func (g *Graph) fillRows(edges []Edge, rank []int32) (outward []bool) {
	n := len(rank)
	g.offsets = make([]int32, n+1)
	for _, e := range edges {
		g.offsets[rank[e.From]+1]++
		if e.From != e.To {
			g.offsets[rank[e.To]+1]++
		}
	}
	for i := range n {
		g.offsets[i+1] += g.offsets[i]
	}
	g.targets, g.weights = make([]int32, g.offsets[n]), make([]float64, g.offsets[n])
	if g.kind.Directed {
		outward = make([]bool, g.offsets[n])
	}
	next := slices.Clone(g.offsets)
	for _, e := range edges {
		from, to := rank[e.From], rank[e.To]
		if outward != nil {
			outward[next[from]] = true
		}
		g.targets[next[from]], g.weights[next[from]] = to, e.Weight
		next[from]++
		if from != to {
			g.targets[next[to]], g.weights[next[to]] = from, e.Weight
			next[to]++
		}
	}
	g.sortRows(outward)
	return outward
}

// sortRows works on one row at a time, which stays in the cache.
func (g *Graph) sortRows(outward []bool) {
	var keys []uint64 // a neighbour above its place in the row
	var weights []float64
	var leaves []bool
	for node := range g.Nodes() {
		start, end := g.offsets[node], g.offsets[node+1]
		if slices.IsSorted(g.targets[start:end]) {
			continue
		}
		keys, weights = keys[:0], append(weights[:0], g.weights[start:end]...)
		if outward != nil {
			leaves = append(leaves[:0], outward[start:end]...)
		}
		for place, target := range g.targets[start:end] {
			keys = append(keys, uint64(target)<<32|uint64(place))
		}
		slices.Sort(keys)
		for i, key := range keys {
			at, place := int(start)+i, uint32(key)
			g.targets[at], g.weights[at] = int32(key>>32), weights[place]
			if outward != nil {
				outward[at] = leaves[place]
			}
		}
	}
}

// joinRepeats leaves one entry for each neighbour and moves self-loops out.
func (g *Graph) joinRepeats(repeats Repeats, outward []bool) {
	g.loops = make([]float64, len(g.names))
	if g.kind.Directed {
		g.out, g.in = make([]float64, 0, len(g.targets)), make([]float64, 0, len(g.targets))
	}
	var read, kept int32
	for node := range int32(len(g.names)) {
		for end := g.offsets[node+1]; read < end; {
			first, target := read, g.targets[read]
			for read < end && g.targets[read] == target {
				read++
			}
			out, in := g.weights[first], 0.0
			if g.kind.Directed {
				out, in = repeats.joinEachWay(g.weights[first:read], outward[first:read])
			} else if read > first+1 {
				out = repeats.join(g.weights[first:read])
			}
			if target == node {
				g.loops[node] = out
				continue
			}
			if out == 0 && in == 0 {
				continue
			}
			if g.kind.Directed {
				g.out, g.in = append(g.out, out), append(g.in, in)
			}
			g.targets[kept], g.weights[kept] = target, out+in
			kept++
		}
		g.offsets[node+1] = kept
	}
	g.targets, g.weights = g.targets[:kept], g.weights[:kept]
}

// joinEachWay joins the outward weights, and the others.
func (r Repeats) joinEachWay(weights []float64, outward []bool) (out, in float64) {
	count := 0
	for k := range weights {
		if outward[k] {
			weights[count], weights[k] = weights[k], weights[count]
			count++
		}
	}
	return r.join(weights[:count]), r.join(weights[count:])
}

// join sorts first, so that a sum's last bit does not depend on the rows' order.
func (r Repeats) join(weights []float64) float64 {
	if len(weights) == 0 {
		return 0
	}
	if r == MergeRepeats {
		lowest, highest := slices.Min(weights), slices.Max(weights)
		if -lowest > highest {
			return lowest
		}
		return highest
	}
	slices.Sort(weights)
	sum, absolute := 0.0, 0.0
	for _, w := range weights {
		sum += w
		absolute += max(w, -w)
	}
	// 0.1 + 0.2 − 0.3 leaves a rounding error, which is no edge.
	if max(sum, -sum) < absolute*1e-14 {
		return 0
	}
	return sum
}

// summarise derives the degrees and totals from the rows and loops.
func (g *Graph) summarise() {
	g.degrees = make([]float64, g.Nodes())
	g.edges, g.negative, g.weight, g.absolute, g.uniform = 0, 0, 0, 0, true
	for edge := range g.EachEdge {
		g.degrees[edge.From] += edge.Weight
		g.degrees[edge.To] += edge.Weight
		g.weight += edge.Weight
		g.absolute += max(edge.Weight, -edge.Weight)
		g.uniform = g.uniform && edge.Weight == 1
		g.edges++
		if edge.Weight < 0 {
			g.negative++
		}
	}
}
