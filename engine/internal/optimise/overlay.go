package optimise

import (
	"slices"

	"larkspur/engine/internal/objective"
)

// Overlay is a network cut into pieces: the largest connected sets of nodes that
// share a community in each of several partitions.
type Overlay struct {
	// Network has a node for each piece.
	Network *objective.Network
	// Piece is by node of the whole network.
	Piece []int32

	firsts []int32  // by piece: its first node
	cell   []uint64 // by node: see cut
	stack  []int32
}

// Overlay lays partitions over each other and contracts the pieces. What it
// returns holds until its next call.
func (o *Optimiser) Overlay(net *objective.Network, partitions [][]int32) *Overlay {
	v := &o.overlay
	if v.Network == nil {
		v.Network = new(objective.Network)
	}
	v.Piece = objective.Resize(v.Piece, net.Nodes())
	v.firsts = v.cut(net, partitions, v.Piece, v.firsts[:0])
	o.Contract(net, v.Piece, len(v.firsts), v.Network)
	return v
}

// cut fills piece, and appends each piece's first node to firsts.
func (v *Overlay) cut(net *objective.Network, partitions [][]int32, piece, firsts []int32) []int32 {
	// A node's cell is a hash of its communities, and 0 once it has a piece.
	cell, stack := objective.Resize(v.cell, net.Nodes()), v.stack
	for node := range cell {
		cell[node] = 1
	}
	for _, partition := range partitions {
		for node, community := range partition {
			cell[node] = (cell[node]+uint64(community)<<1)*0x9e3779b97f4a7c15 | 1
		}
	}
	for first := range int32(len(cell)) {
		own := cell[first]
		if own == 0 {
			continue
		}
		cell[first] = 0
		for stack = append(stack, first); len(stack) > 0; {
			node := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			piece[node] = int32(len(firsts))
			neighbours, _ := net.Neighbours(node)
			for _, neighbour := range neighbours {
				if cell[neighbour] == own {
					cell[neighbour] = 0
					stack = append(stack, neighbour)
				}
			}
		}
		firsts = append(firsts, first)
	}
	v.cell, v.stack = cell, stack
	return firsts
}

// Project returns one of the overlaid partitions as a partition of the pieces.
func (v *Overlay) Project(partition []int32) []int32 {
	projected := slices.Clone(v.firsts)
	Lift(projected, partition)
	return projected
}

// Expand returns the partition of the network that one of the pieces stands for.
func (v *Overlay) Expand(ofPieces []int32) []int32 {
	partition := slices.Clone(v.Piece)
	Lift(partition, ofPieces)
	return partition
}
