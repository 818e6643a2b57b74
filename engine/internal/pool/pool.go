// Package pool holds what the papers' methods share: a ranked population, its
// children, and the ways of choosing among them.
package pool

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/engine/internal/wire"
	"larkspur/graph"
	"larkspur/internal/option"
)

// Number is what a gene can be.
type Number interface{ int32 | float64 }

// Individual is a genome and its modularity.
type Individual[Gene Number] struct {
	Genes []Gene
	Q     float64
	birth rand.PCG // the random source as it stood before this one was made
}

// Replay returns the random numbers that made the individual, once more. A
// trace breeds the child again from them, and leaves the run's own untouched.
func (i *Individual[Gene]) Replay() *rand.Rand {
	source := i.birth
	return rand.New(&source)
}

// Pool is a population and the room for its children. It is all of a
// search.Search and a search.Population but Step.
type Pool[Gene Number] struct {
	search.Problem
	// Parents is the population, best first.
	Parents  []*Individual[Gene]
	Children []*Individual[Gene]
	// Decode returns a genome's communities, which hold until its next call.
	Decode func([]Gene) graph.Partition

	all       []*Individual[Gene] // Parents, then Children
	spare     []*Individual[Gene]
	source    *rand.PCG
	scorer    *scorer
	qualities []float64
}

// SizeOption describes the number of individuals.
func SizeOption(usual, lowest int64, help string) option.Option {
	return option.Int(search.PopulationOption, "Population", usual, lowest, 100_000, help)
}

// Share returns how many of n things a share of them is: at least one, unless
// the share is 0.
func Share(share float64, n int) int {
	if share == 0 {
		return 0
	}
	return max(1, int(math.Round(share*float64(n))))
}

// Bytes estimates the memory of a search that keeps so many genomes.
func Bytes(g *graph.Graph, genomes, bytesPerGene int) int64 {
	const scratchPerNode, scratchPerEdge, perIndividual = 96, 16, 96
	n := int64(g.Nodes())
	return int64(genomes)*(n*int64(bytesPerGene)+perIndividual) + n*scratchPerNode + int64(g.Edges())*scratchPerEdge
}

// New makes generation 0, each individual by a call of found.
func New[Gene Number](p search.Problem, children int,
	decode func([]Gene) graph.Partition, found func([]Gene, *rand.Rand),
) *Pool[Gene] {
	size := p.Options.Int(search.PopulationOption)
	pool := &Pool[Gene]{
		Problem: p, Decode: decode,
		all:       make([]*Individual[Gene], size+children),
		spare:     make([]*Individual[Gene], 0, size+children),
		source:    rand.NewPCG(p.Rand.Uint64(), p.Rand.Uint64()),
		scorer:    newScorer(p.Graph, p.Resolution),
		qualities: make([]float64, size),
	}
	pool.Rand = rand.New(pool.source)
	for i := range pool.all {
		pool.all[i] = &Individual[Gene]{Genes: make([]Gene, p.Graph.Nodes())}
	}
	pool.Parents, pool.Children = pool.all[:size], pool.all[size:]
	for _, parent := range pool.Parents {
		found(parent.Genes, pool.Rand)
		pool.Evaluate(parent)
	}
	Sort(pool.Parents)
	return pool
}

// Brood yields each child to be made, with its number, until the run is interrupted.
func (p *Pool[Gene]) Brood(yield func(int, *Individual[Gene]) bool) {
	for i, child := range p.Children {
		child.birth = *p.source
		if p.Interrupted() || !yield(i, child) {
			return
		}
	}
}

// Twins is Brood for methods that make their children two at a time.
func (p *Pool[Gene]) Twins(yield func(a, b *Individual[Gene]) bool) {
	for i := 0; i+1 < len(p.Children); i += 2 {
		a, b := p.Children[i], p.Children[i+1]
		a.birth, b.birth = *p.source, *p.source
		if p.Interrupted() || !yield(a, b) {
			return
		}
	}
}

// Evaluate sets the individual's Q from its genes.
func (p *Pool[Gene]) Evaluate(i *Individual[Gene]) { i.Q = p.Modularity(p.Decode(i.Genes)) }

// Modularity returns Q of a partition at the run's resolution.
func (p *Pool[Gene]) Modularity(partition graph.Partition) float64 {
	return p.scorer.modularity(partition)
}

// Best returns the first individual.
func (p *Pool[Gene]) Best() (graph.Partition, float64) { return p.Partition(0), p.Parents[0].Q }

// Converged is false: the papers' methods run for as long as they are asked to.
func (p *Pool[Gene]) Converged() bool { return false }

// Qualities returns every individual's modularity, best first.
func (p *Pool[Gene]) Qualities() []float64 {
	for rank, parent := range p.Parents {
		p.qualities[rank] = parent.Q
	}
	return p.qualities
}

// Partition returns the communities of the individual at a rank.
func (p *Pool[Gene]) Partition(rank int) graph.Partition { return p.Decode(p.Parents[rank].Genes) }

// Carry writes or reads the population. Each generation makes its children anew.
func (p *Pool[Gene]) Carry(w *wire.Wire) {
	wire.Source(w, p.source)
	for _, parent := range p.Parents {
		wire.Array(w, &parent.Genes)
		wire.Number(w, &parent.Q)
	}
}

// Sort puts the best first, and leaves equals in their order.
func Sort[Gene Number](individuals []*Individual[Gene]) {
	slices.SortStableFunc(individuals, func(a, b *Individual[Gene]) int { return cmp.Compare(b.Q, a.Q) })
}
