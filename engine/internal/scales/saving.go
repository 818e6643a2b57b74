package scales

import (
	"math"

	"larkspur/graph"
	"larkspur/internal/portable"
)

// Point is a partition with its place on the front. It never changes.
type Point struct {
	// Partition is numbered from 0, largest community first.
	Partition   graph.Partition
	Communities int
	// Inside is the share of the weight that lies inside communities, and
	// Expected the share that chance would put there.
	Inside, Expected float64
	// Saving is the bits by which the partition shortens the network's description.
	Saving float64

	// cohesive says that there are two communities or more, with more weight
	// inside than expected. Others can save bits too, by setting a star's hub apart.
	cohesive bool
	// shattered says that the mean community has fewer than two nodes.
	shattered bool
	entropy   float64
}

// Modularity returns Q at a resolution.
func (p *Point) Modularity(resolution float64) float64 {
	return p.Inside - float64(resolution*p.Expected)
}

// Meter measures partitions of one graph, which has no negative weight.
type Meter struct {
	graph *graph.Graph
	// out and in are each node's strengths without its self-loop. An undirected
	// edge runs each way with half its weight.
	out, in      []float64
	weight       float64 // without self-loops
	edges        int     // likewise
	linked       int     // the nodes that have such an edge
	logFactorial []float64
}

// NewMeter returns a Meter for g.
func NewMeter(g *graph.Graph) *Meter {
	m := &Meter{graph: g, out: make([]float64, g.Nodes()), in: make([]float64, g.Nodes())}
	for e := range g.EachEdge {
		if e.From != e.To {
			m.addEdge(e)
		}
	}
	m.logFactorial = make([]float64, 1, g.Nodes()+1)
	for node := range int32(g.Nodes()) {
		if m.isLinked(node) {
			m.linked++
			m.logFactorial = append(m.logFactorial, m.logFactorial[m.linked-1]+portable.Log(float64(m.linked)))
		}
	}
	return m
}

func (m *Meter) addEdge(e graph.Edge) {
	m.weight += e.Weight
	m.edges++
	switch modes := m.graph.Modes(); {
	case modes != nil && modes[e.From] == 1:
		e.From, e.To = e.To, e.From
	case modes == nil && !m.graph.Directed():
		e.Weight = float64(e.Weight / 2)
		m.out[e.To] += e.Weight
		m.in[e.From] += e.Weight
	}
	m.out[e.From] += e.Weight
	m.in[e.To] += e.Weight
}

func (m *Meter) isLinked(node int32) bool {
	neighbours, _ := m.graph.Neighbours(node)
	return len(neighbours) > 0
}

// block sums up one community. All but loops leave self-loops out.
type block struct {
	nodes, linked          int
	inside, out, in, loops float64
}

// Measure returns the point of a partition.
func (m *Meter) Measure(partition graph.Partition) *Point {
	p := &Point{Partition: partition.Canonical(), Communities: partition.Communities()}
	blocks, cut := m.sumUp(p)
	total, nodes := m.graph.Weight(), float64(len(partition))
	for _, b := range blocks {
		p.Expected += float64((b.out + b.loops) / total * ((b.in + b.loops) / total))
		p.entropy += float64(float64(b.nodes) / nodes * portable.Log(nodes/float64(b.nodes)))
	}
	p.Inside = 1 - cut/total
	m.describe(p, blocks, cut)
	return p
}

// sumUp returns the communities' blocks, and the weight between them.
func (m *Meter) sumUp(p *Point) (blocks []block, cut float64) {
	blocks = make([]block, p.Communities)
	partition, loops := p.Partition, m.graph.Loops()
	for node, community := range partition {
		neighbours, weights := m.graph.Neighbours(int32(node))
		inside := 0.0
		for k, neighbour := range neighbours {
			if partition[neighbour] == community {
				inside += weights[k]
			} else {
				cut += weights[k]
			}
		}
		b := &blocks[community]
		b.nodes++
		b.linked += min(len(neighbours), 1)
		b.inside += float64(inside / 2)
		b.out += m.out[node]
		b.in += m.in[node]
		b.loops += loops[node]
	}
	return blocks, cut / 2
}

// describe sets the saving: (gain − cost) / ln 2, with weights scaled to a mean
// of 1. N linked nodes lie in B communities, where c has n_c nodes, the degree
// d_c, and the weight w_c where e_c is expected.
//
//	gain = Σ w ln(w / e), over the communities and what lies between them
//	cost = ln N! − Σ ln n_c! − ln B! + ln C(N − 1, B − 1) + ½ Σ ln(1 + d_c / 2)
//
// The gain is the log-likelihood ratio of a degree-corrected planted partition,
// with a rate for each community, to none. The cost states the partition and the rates.
func (m *Meter) describe(p *Point, blocks []block, cut float64) {
	edges, factorial := float64(m.edges), m.logFactorial
	count, expected, gain, cost := 0, 0.0, 0.0, 0.0
	for _, b := range blocks {
		if b.linked == 0 {
			continue
		}
		out, in := b.out/m.weight, b.in/m.weight
		count++
		expected += float64(out * in)
		gain += surprise(b.inside/m.weight, out*in)
		cost += float64(portable.Log(1+float64(edges*(out+in)/2))/2) - factorial[b.linked]
	}
	if count < 2 {
		return
	}
	gain += surprise(cut/m.weight, 1-expected)
	cost += factorial[m.linked] - factorial[count] + factorial[m.linked-1] - factorial[count-1] - factorial[m.linked-count]
	p.Saving = (float64(edges*gain) - cost) / math.Ln2
	p.cohesive = 1-cut/m.weight-expected > tolerance
	p.shattered = 2*count > m.linked
}

// surprise returns w ln(w / e). An expectation that rounding has taken to 0
// belongs to a weight too small to count.
func surprise(w, e float64) float64 {
	if w <= 0 || e <= 0 {
		return 0
	}
	return float64(w * (portable.Log(w) - portable.Log(e)))
}
