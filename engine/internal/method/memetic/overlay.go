package memetic

// overlay cuts the network into pieces, the largest connected sets of nodes that
// share a community in every parent, and returns how many there are.
func (b *breeder) overlay(parents []*individual) int {
	// A node's cell is a hash of its communities, and 0 once it has a piece.
	cell, piece, stack := b.cell, b.piece, b.stack
	for node := range cell {
		cell[node] = 1
	}
	for _, parent := range parents {
		for node, community := range parent.partition {
			cell[node] = (cell[node]+uint64(community)<<1)*0x9e3779b97f4a7c15 | 1
		}
	}
	b.firsts = b.firsts[:0]
	for first := range int32(len(cell)) {
		own := cell[first]
		if own == 0 {
			continue
		}
		cell[first] = 0
		for stack = append(stack, first); len(stack) > 0; {
			node := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			piece[node] = int32(len(b.firsts))
			neighbours, _ := b.net.Neighbours(node)
			for _, neighbour := range neighbours {
				if cell[neighbour] == own {
					cell[neighbour] = 0
					stack = append(stack, neighbour)
				}
			}
		}
		b.firsts = append(b.firsts, first)
	}
	return len(b.firsts)
}

// project returns a parent as a partition of the overlay's pieces.
func (b *breeder) project(parent []int32) []int32 {
	projected := make([]int32, len(b.firsts))
	for piece, node := range b.firsts {
		projected[piece] = parent[node]
	}
	return projected
}
