package pool

import (
	"math/rand/v2"

	"larkspur/engine/internal/search"
	"larkspur/engine/lar"
	"larkspur/graph"
)

// LAR is a pool whose individuals have LAR genomes.
type LAR struct{ *Pool[int32] }

// NewLAR makes generation 0, each individual by a call of found.
func NewLAR(p search.Problem, children int, found func(lar.Genome, *graph.Graph, *rand.Rand)) LAR {
	decoder := lar.NewDecoder(p.Graph.Nodes())
	return LAR{New(p, children,
		func(genes []int32) graph.Partition { return decoder.Decode(genes) },
		func(genes []int32, rng *rand.Rand) { found(genes, p.Graph, rng) })}
}

// Genome returns the genome of the individual at a rank.
func (p LAR) Genome(rank int) []int32 { return p.Parents[rank].Genes }
