package main

import (
	"fmt"
	"math"

	"larkspur/graph"
)

// flow races memetic against Infomap, both as WebAssembly on one thread.
func (b *bench) flow() error {
	heading(fmt.Sprintf("Code length in bits, in WebAssembly on one thread, median of %d seeds", b.seeds),
		"Infomap, 10 trials", "which take", "memetic reaches it in", "speed-up",
		fmt.Sprintf("Infomap, %g s or more", b.seconds), fmt.Sprintf("memetic, %g s", b.seconds))
	for _, n := range b.networks {
		coded := *n
		coded.value, coded.record = func(p graph.Partition) float64 { return -n.codeLength(p) }, math.NaN()
		made, err := b.measure(&coded,
			task{Tool: "larkspur", Method: "memetic", Objective: "flow", Threads: 1, Seconds: b.seconds},
			task{Tool: "infomap", Seconds: b.seconds})
		if err != nil {
			return err
		}
		ours, theirs := made[0], made[1]
		tenTrials := theirs.median(func(r run) float64 { return r.Points[0].value })
		taken, reached := theirs.median(func(r run) float64 { return r.Points[0].Seconds }), ours.reaches(tenTrials)
		row(n.name, quality(-tenTrials), duration(taken), duration(reached), times(taken/reached),
			quality(-theirs.median(run.final)), quality(-ours.at(b.seconds)))
	}
	return nil
}

// codeLength computes the two-level map equation of an undirected network from
// the list of edges, with none of the code that is measured.
func (n *network) codeLength(membership graph.Partition) float64 {
	total, leaving := 0.0, 0.0
	ofNode, visits, exit := make([]float64, len(membership)), make([]float64, len(membership)), make([]float64, len(membership))
	step := func(from, to int32, weight float64) {
		total += weight
		ofNode[from] += weight
		visits[membership[from]] += weight
		if membership[from] != membership[to] {
			exit[membership[from]] += weight
			leaving += weight
		}
	}
	for _, e := range n.edges {
		if step(e.From, e.To, e.Weight); e.From != e.To {
			step(e.To, e.From, e.Weight)
		}
	}
	h := func(weight float64) float64 {
		if weight == 0 {
			return 0
		}
		return weight / total * math.Log2(weight/total)
	}
	length := h(leaving)
	for i := range ofNode {
		length += h(exit[i]+visits[i]) - 2*h(exit[i]) - h(ofNode[i])
	}
	return length
}
