package measure

import "larkspur/graph"

// Consensus returns a partition that agrees with the counted ones on as many
// edges as a greedy search can find: a median partition. Each edge weighs the
// runs that kept it less those that cut it, and nodes, then whole communities,
// move to where they weigh most. Unlike a threshold on the shares, one wavering
// node cannot chain two communities together.
func (c *CoAssignment) Consensus() graph.Partition {
	p := graph.Singletons(c.graph.Nodes())
	for c.moveBlocks(p, graph.Singletons(len(p))) || c.moveBlocks(p, p) {
		p = p.Canonical()
	}
	return p.Canonical()
}

// moveBlocks moves each block of nodes, which lies within one community of p,
// to the community that gains most by it. It reports whether any block moved.
func (c *CoAssignment) moveBlocks(p, blocks graph.Partition) (moved bool) {
	offsets, targets, _ := c.graph.Rows()
	votes, inBlock := make([]int64, len(p)), make([]bool, len(p))
	var candidates []int32
	for _, block := range membersOf(blocks) {
		if len(block) == 0 {
			continue
		}
		for _, node := range block {
			inBlock[node] = true
		}
		candidates = candidates[:0]
		for _, node := range block {
			for k := offsets[node]; k < offsets[node+1]; k++ {
				if !inBlock[targets[k]] {
					votes[p[targets[k]]] += int64(2*c.edges[k] - c.runs)
					candidates = append(candidates, p[targets[k]])
				}
			}
		}
		best := p[block[0]]
		for _, community := range candidates {
			if votes[community] > votes[best] {
				best, moved = community, true
			}
		}
		for _, community := range candidates {
			votes[community] = 0
		}
		for _, node := range block {
			p[node], inBlock[node] = best, false
		}
	}
	return moved
}
