// Package commid holds the genome of Tasgin and Bingol, a community identifier
// for each node, with the start and the clean-up that TGA, DECD and the
// real-valued GA share.
package commid

import (
	"math/rand/v2"

	"larkspur/engine/internal/pool"
	"larkspur/engine/internal/search"
	"larkspur/engine/internal/tally"
	"larkspur/graph"
	"larkspur/internal/option"
)

// Jia cites the paper of both DECD and the real-valued GA.
const Jia = `Jia et al., "Community Detection in Social and Biological Networks Using Differential Evolution"`

// Defaults are the values that the papers leave open, as tuned for one method.
type Defaults struct {
	Cleaned float64
	// CleanUp lists both kinds of clean-up, the default first.
	CleanUp []string
}

// The kinds of clean-up.
const (
	// Neighbourhood moves a node and all its neighbours, as the papers write it.
	Neighbourhood = "neighbourhood"
	// Node moves the node alone.
	Node = "node"
)

// Options describes the start and the clean-up.
func Options(d Defaults) []option.Option {
	return []option.Option{
		option.Float("spread", "Spreading nodes", 0.2, 0, 1,
			"The share of nodes that pass their community to their neighbours at the start."),
		option.Choice("cleanup", "Clean-up moves", d.CleanUp,
			"What a clean-up moves: a misplaced node and its whole neighbourhood, as in the paper, or the node alone."),
		option.Float("cleaned", "Cleaned nodes", d.Cleaned, 0, 1, "The share of nodes that a clean-up looks at."),
		option.Float("threshold", "Clean-up threshold", 0.35, 0, 1,
			"A node is misplaced when more than this share of its edges leave its community."),
		search.Patience(),
	}
}

// Operators work on identifier genomes of one graph, without allocating.
type Operators struct {
	graph         *graph.Graph
	spreaders     int
	cleaned       int
	threshold     float64
	neighbourhood bool
	links         *tally.Tally

	lone    []int32 // the nodes that have no neighbour
	decoded graph.Partition
	used    []bool

	// watch, if set, sees each misplaced node before anything moves.
	watch func(node, community int32, variance float64)
}

// New returns the operators of a run that has the Options.
func New(p search.Problem) *Operators {
	n := p.Graph.Nodes()
	o := &Operators{
		graph: p.Graph, links: tally.New(n), decoded: make(graph.Partition, n), used: make([]bool, n),
		spreaders: pool.Share(p.Options.Float("spread"), n), cleaned: pool.Share(p.Options.Float("cleaned"), n),
		threshold: p.Options.Float("threshold"), neighbourhood: p.Options.Choice("cleanup") == Neighbourhood,
	}
	for node := range int32(n) {
		if neighbours, _ := p.Graph.Neighbours(node); len(neighbours) == 0 {
			o.lone = append(o.lone, node)
		}
	}
	return o
}

// RandomNode draws a node. The identifiers have the same range.
func (o *Operators) RandomNode(rng *rand.Rand) int32 { return rng.Int32N(int32(o.graph.Nodes())) }

// Start gives every node a random identifier; then some nodes pass theirs to
// all their neighbours.
func (o *Operators) Start(genes []int32, rng *rand.Rand) {
	for node := range genes {
		genes[node] = o.RandomNode(rng)
	}
	for range o.spreaders {
		node := o.RandomNode(rng)
		o.spread(genes, node, genes[node])
	}
}

// CleanUp looks at some random nodes. One whose community variance is over the
// threshold joins the commonest community among its neighbours.
func (o *Operators) CleanUp(genes []int32, rng *rand.Rand) {
	for range o.cleaned {
		node := o.RandomNode(rng)
		variance, commonest := o.survey(genes, node)
		if variance <= o.threshold {
			continue
		}
		if o.watch != nil {
			o.watch(node, commonest, variance)
		}
		genes[node] = commonest
		if o.neighbourhood {
			o.spread(genes, node, commonest)
		}
	}
}

// Communities returns what the genome stands for: its identifiers, except
// that a node with no neighbour stands alone: modularity cannot tell where such
// a node is, so evolution would leave it in whichever community it drew.
func (o *Operators) Communities(genes []int32) graph.Partition {
	if len(o.lone) == 0 {
		return genes
	}
	const none = -1
	copy(o.decoded, genes)
	for _, node := range o.lone {
		o.decoded[node] = none
	}
	clear(o.used)
	for _, community := range o.decoded {
		if community != none {
			o.used[community] = true
		}
	}
	free := int32(0)
	for _, node := range o.lone {
		for o.used[free] {
			free++
		}
		o.decoded[node] = free
		free++
	}
	return o.decoded
}

// survey returns CV(i), the share of the node's edges that leave its community,
// and the community that most of its edges lead to. Edges count by their weight.
func (o *Operators) survey(genes []int32, node int32) (variance float64, commonest int32) {
	neighbours, weights := o.graph.Neighbours(node)
	commonest = genes[node]
	if len(neighbours) == 0 {
		return 0, commonest
	}
	total, most := 0.0, 0.0
	for _, community := range o.links.Count(genes, neighbours, weights) {
		weight := o.links.Weight[community]
		total += weight
		if weight > most {
			most, commonest = weight, community
		}
	}
	return (total - o.links.Weight[genes[node]]) / total, commonest
}

func (o *Operators) spread(genes []int32, node, community int32) {
	neighbours, _ := o.graph.Neighbours(node)
	for _, neighbour := range neighbours {
		genes[neighbour] = community
	}
}
