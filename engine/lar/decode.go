package lar

import "larkspur/graph"

// Decoder finds the communities of many genomes of one length, in linear time
// and without allocating. It serves one goroutine at a time.
type Decoder struct {
	partition graph.Partition
	inDegrees []int32
	waiting   []int32 // links into each node from nodes not yet peeled
	peeled    []int32
}

// NewDecoder returns a Decoder for genomes of n genes.
func NewDecoder(n int) *Decoder {
	return &Decoder{make(graph.Partition, n), make([]int32, n), make([]int32, n), make([]int32, n+1)}
}

// Decode returns the connected components of the genome's links, numbered from
// 0 without gaps. The caller may change them; the next call overwrites them.
//
// Every node has one link out, so a component is one cycle with trees hanging
// from it. Peeling the trees off and labelling them back from the cycles needs
// almost no branch, which is faster than following each node's path.
func (d *Decoder) Decode(genome Genome) graph.Partition {
	peeled := d.peelTrees(genome)
	d.labelCycles(genome)
	partition := d.partition
	for k := len(peeled) - 1; k >= 0; k-- {
		node := peeled[k]
		partition[node] = partition[genome[node]]
	}
	return partition
}

// InDegrees returns how many genes of the last decoded genome point to each
// node; a marginal gene has 0. The caller may change them.
func (d *Decoder) InDegrees() []int32 { return d.inDegrees }

// peelTrees returns the nodes on no cycle, each before the node it points to.
func (d *Decoder) peelTrees(genome Genome) []int32 {
	inDegrees, waiting, peeled := d.inDegrees, d.waiting, d.peeled
	clear(inDegrees)
	for _, target := range genome {
		inDegrees[target]++
	}
	copy(waiting, inDegrees)
	count := 0
	for node, links := range waiting {
		peeled[count] = int32(node)
		count += oneIfZero(links)
	}
	for head := 0; head < count; head++ {
		target := genome[peeled[head]]
		links := waiting[target] - 1
		waiting[target], peeled[count] = links, target
		count += oneIfZero(links)
	}
	return peeled[:count]
}

func (d *Decoder) labelCycles(genome Genome) {
	waiting, partition, community := d.waiting, d.partition, int32(0)
	for start, links := range waiting {
		if links == 0 {
			continue
		}
		for node := int32(start); waiting[node] != 0; node = genome[node] {
			waiting[node], partition[node] = 0, community
		}
		community++
	}
}

// oneIfZero takes a count that is not negative.
func oneIfZero(count int32) int { return int(uint32(count-1) >> 31) }
