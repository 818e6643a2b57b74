// Package lar holds the locus-based adjacency representation of a partition
// and the genetic operators that work on it.
//
// Gene i holds a neighbour of node i, and the communities are the connected
// components of those links (Jin et al., "Genetic Algorithm with Local Search
// for Community Mining in Complex Networks", section II.B). Operators write
// into a genome that the caller owns, and allocate nothing.
package lar

import (
	"slices"

	"larkspur/graph"
)

// Genome gives, for each node, the node that it points to. A node that stands
// alone points to itself.
type Genome []int32

// Spanning returns a genome that decodes to p: a breadth-first tree of each
// community, whose root points back at its first child. A community that is
// not connected decodes to its connected parts.
func Spanning(g *graph.Graph, p graph.Partition) Genome {
	const unreached = -1
	genome := slices.Repeat(Genome{unreached}, len(p))
	queue := make([]int32, 0, len(p))
	for root := range int32(len(p)) {
		if genome[root] != unreached {
			continue
		}
		genome[root], queue = root, append(queue[:0], root)
		for head := 0; head < len(queue); head++ {
			neighbours, _ := g.Neighbours(queue[head])
			for _, neighbour := range neighbours {
				if genome[neighbour] == unreached && p[neighbour] == p[root] {
					genome[neighbour], queue = queue[head], append(queue, neighbour)
				}
			}
		}
		if len(queue) > 1 {
			genome[root] = queue[1]
		}
	}
	return genome
}

// Safe reports whether the genome has a gene for each node of g, and every
// link between two nodes is an edge.
func (genome Genome) Safe(g *graph.Graph) bool {
	if len(genome) != g.Nodes() {
		return false
	}
	for node, target := range genome {
		neighbours, _ := g.Neighbours(int32(node))
		if _, found := slices.BinarySearch(neighbours, target); !found && int(target) != node {
			return false
		}
	}
	return true
}

// Decode returns the genome's communities. A Decoder does so without allocating.
func (genome Genome) Decode() graph.Partition { return NewDecoder(len(genome)).Decode(genome) }

// Marginal returns the genes that no gene points to. Changing one moves that
// node alone, and can neither split nor merge communities.
func (genome Genome) Marginal() []int32 {
	pointedAt := make([]bool, len(genome))
	for _, target := range genome {
		pointedAt[target] = true
	}
	var marginal []int32
	for node, is := range pointedAt {
		if !is {
			marginal = append(marginal, int32(node))
		}
	}
	return marginal
}
