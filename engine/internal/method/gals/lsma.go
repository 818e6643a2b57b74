package gals

import (
	"math"
	"math/rand/v2"

	"larkspur/engine/internal/tally"
	"larkspur/engine/lar"
	"larkspur/graph"
)

// lsma is local-search mutation. The line numbers are those of Jin et al., figure 2.
type lsma struct {
	reading
	graph   *graph.Graph
	chance  float64 // γ/2m: times k_i k_j, the weight that chance puts between i and j
	decoder *lar.Decoder
	links   *tally.Tally
	order   []int32
	members []int32

	labels graph.Partition
	// degreeSum makes a move cost the node's degree, not the community's size.
	degreeSum []float64

	// watch, if set, sees each visit before its gene and label change.
	watch func(node, community, target int32)
}

func newLSMA(g *graph.Graph, resolution float64, r reading) *lsma {
	n := g.Nodes()
	return &lsma{
		reading: r, graph: g, chance: resolution / (g.Weight() + g.Weight()),
		decoder: lar.NewDecoder(n), links: tally.New(n),
		order: graph.Singletons(n), members: make([]int32, n), degreeSum: make([]float64, n),
	}
}

// mutate points each marginal gene into the neighbouring community that suits
// its node best. It returns what the genome then decodes to.
func (l *lsma) mutate(genome lar.Genome, rng *rand.Rand) graph.Partition {
	inDegrees := l.decode(genome)            // line 1
	for _, node := range l.visitOrder(rng) { // line 2
		if inDegrees[node] > 0 { // line 3
			continue
		}
		community := l.bestCommunity(node)            // lines 4 to 13
		target := l.neighbourIn(community, node, rng) // line 14
		if l.watch != nil {
			l.watch(node, community, target)
		}
		if !l.fixedMarginal {
			inDegrees[genome[node]]--
			inDegrees[target]++
		}
		genome[node] = target
		if !l.staleLabels {
			l.relabel(node, community) // line 15
		}
	}
	if l.staleLabels {
		return l.decoder.Decode(genome)
	}
	return l.labels
}

func (l *lsma) decode(genome lar.Genome) (inDegrees []int32) {
	l.labels = l.decoder.Decode(genome)
	degreeSum, degrees := l.degreeSum, l.graph.Degrees()
	clear(degreeSum)
	for node, community := range l.labels {
		degreeSum[community] += degrees[node]
	}
	return l.decoder.InDegrees()
}

// visitOrder shuffles from scratch, so that a child depends on its own random
// numbers alone.
func (l *lsma) visitOrder(rng *rand.Rand) []int32 {
	if l.randomOrder {
		for i := range l.order {
			j := rng.IntN(i + 1)
			l.order[i] = l.order[j]
			l.order[j] = int32(i)
		}
	}
	return l.order
}

// bestCommunity returns the first of the neighbours' communities with the highest f.
func (l *lsma) bestCommunity(node int32) int32 {
	best, highest := l.labels[node], math.Inf(-1)
	for _, community := range l.candidates(node) {
		if f := l.fitness(node, community); f > highest {
			best, highest = community, f
		}
	}
	return best
}

func (l *lsma) candidates(node int32) []int32 {
	neighbours, weights := l.graph.Neighbours(node)
	return l.links.Count(l.labels, neighbours, weights)
}

// fitness is f_i = Σ_{j in c} (A_ij − γ k_i k_j / 2m) of equation 3, with the
// node counted as a member, for one of its candidates. A self-loop adds the
// same to every f_i, and is left out.
func (l *lsma) fitness(node, community int32) float64 {
	degree, sum := l.graph.Degrees()[node], l.degreeSum[community]
	if community != l.labels[node] {
		sum += degree
	}
	return l.links.Weight[community] - float64(l.chance*degree*sum)
}

// neighbourIn draws one of the node's neighbours in the community.
func (l *lsma) neighbourIn(community, node int32, rng *rand.Rand) int32 {
	neighbours, _ := l.graph.Neighbours(node)
	labels, members, count := l.labels, l.members, 0
	for _, neighbour := range neighbours {
		members[count] = neighbour
		count += tally.One(labels[neighbour] == community)
	}
	return members[rng.IntN(count)]
}

func (l *lsma) relabel(node, community int32) {
	if own := l.labels[node]; own != community {
		degree := l.graph.Degrees()[node]
		l.degreeSum[own] -= degree
		l.degreeSum[community] += degree
		l.labels[node] = community
	}
}
