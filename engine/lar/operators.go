package lar

import (
	"math/rand/v2"

	"larkspur/graph"
)

// Random points every gene at a neighbour, each as likely as another.
func Random(genome Genome, g *graph.Graph, rng *rand.Rand) {
	for node := range int32(len(genome)) {
		genome[node] = randomNeighbour(g, node, rng)
	}
}

// RandomWalk points every gene one step along a random walk: at a neighbour,
// with a probability in proportion to the edge's weight (Jin et al., equation 2).
func RandomWalk(genome Genome, g *graph.Graph, rng *rand.Rand) {
	if !g.Weighted() {
		Random(genome, g, rng)
		return
	}
	for node := range int32(len(genome)) {
		genome[node] = weightedNeighbour(g, node, rng)
	}
}

// Mutate points as many randomly drawn genes as count at random neighbours.
func Mutate(genome Genome, g *graph.Graph, count int, rng *rand.Rand) {
	for range count {
		node := rng.Int32N(int32(len(genome)))
		genome[node] = randomNeighbour(g, node, rng)
	}
}

// UniformCrossover gives the child each gene of a or of b, by the toss of a coin.
func UniformCrossover(child, a, b Genome, rng *rand.Rand) {
	a, b = a[:len(child)], b[:len(child)]
	var coins uint64
	for i := range child {
		if i%64 == 0 {
			coins = rng.Uint64()
		}
		// A mask, because no processor predicts a coin.
		child[i] = a[i] ^ (a[i]^b[i])&-int32(coins&1)
		coins >>= 1
	}
}

// CopyCommunity writes into destination the genes of source that make up the
// community of node, where p is what source decodes to (Shi et al., "A Genetic
// Algorithm for Detecting Communities in Large-Scale Complex Networks").
func CopyCommunity(destination, source Genome, p graph.Partition, node int32) {
	copied := p[node]
	for i, community := range p {
		if community == copied {
			destination[i] = source[i]
		}
	}
}

func randomNeighbour(g *graph.Graph, node int32, rng *rand.Rand) int32 {
	neighbours, _ := g.Neighbours(node)
	if len(neighbours) == 0 {
		return node
	}
	return neighbours[rng.IntN(len(neighbours))]
}

func weightedNeighbour(g *graph.Graph, node int32, rng *rand.Rand) int32 {
	neighbours, weights := g.Neighbours(node)
	total := 0.0
	for _, weight := range weights {
		total += weight
	}
	left, target := float64(rng.Float64()*total), node
	for k := 0; k < len(neighbours) && left >= 0; k++ {
		left, target = left-weights[k], neighbours[k]
	}
	return target
}
