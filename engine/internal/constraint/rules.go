// Package constraint is local search that keeps to a number of communities, a
// least size and pinned nodes, for any objective.
//
// Nodes that must stay together are first fused into one: those that share a
// pin's label, and each component that is smaller than the least size. What is
// left of the constraints is a condition on three sums of each community.
package constraint

import (
	"fmt"
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/component"
)

// Rules are the constraints on a network of fused nodes. They are plain data, so
// that they can be sent to another thread.
type Rules struct {
	// Communities is their exact number, and MinSize their least size; 0 is any.
	Communities, MinSize int32
	// Nodes, Bound and Pins are by fused node: see count.
	Nodes, Bound, Pins []int32
	// Witness is one partition that meets the rules, however badly it scores.
	Witness []int32
}

// count is what the rules count in a node or a community.
type count struct {
	nodes int32 // of the graph
	bound int32 // those whose component has the least size, so that it binds them
	pins  int32 // labels
}

func (a count) plus(b count) count {
	return count{a.nodes + b.nodes, a.bound + b.bound, a.pins + b.pins}
}
func (a count) minus(b count) count {
	return count{a.nodes - b.nodes, a.bound - b.bound, a.pins - b.pins}
}

func (r *Rules) short(c count) bool   { return c.bound > 0 && c.nodes < r.MinSize }
func (r *Rules) allowed(c count) bool { return c.pins <= 1 && !r.short(c) }

// Compile returns the rules, and the fused node of each node of the graph. The
// error says why no partition can meet them.
func Compile(g *graph.Graph, s search.Steering) (*Rules, graph.Partition, error) {
	if s.Communities > g.Nodes() {
		return nil, nil, fmt.Errorf("communities is %d, but the network has only %d nodes", s.Communities, g.Nodes())
	}
	pin := s.Pin
	if pin == nil {
		pin = slices.Repeat([]int32{-1}, g.Nodes())
	}
	components := component.Of(g)
	sizes := component.Sizes(components)
	small := func(c int32) bool { return sizes[c] < s.MinSize }
	fused, units := fuse(pin, components, small)
	r := &Rules{
		Communities: int32(s.Communities), MinSize: int32(s.MinSize),
		Nodes: make([]int32, units), Bound: make([]int32, units), Pins: make([]int32, units),
	}
	for node, unit := range fused {
		r.Nodes[unit]++
		if !small(components[node]) {
			r.Bound[unit]++
		}
		if pin[node] >= 0 {
			r.Pins[unit] = 1
		}
	}
	return r, fused, r.findWitness()
}

// fuse numbers the sets of nodes that must stay together, and counts them. A
// small component that holds two labels has to come apart, and is not fused.
func fuse(pin []int32, components graph.Partition, small func(c int32) bool) (fused graph.Partition, units int) {
	const none, several = -1, -2
	labels := slices.Repeat([]int32{none}, len(pin)) // by component
	for node, label := range pin {
		if held := &labels[components[node]]; label != none && *held == none {
			*held = label
		} else if label != none && *held != label {
			*held = several
		}
	}
	ofLabel, ofComponent := make([]int32, len(pin)), make([]int32, len(pin)) // from 1
	fused = make(graph.Partition, len(pin))
	for node, label := range pin {
		var alone int32
		unit := &alone
		switch c := components[node]; {
		case label != none:
			unit = &ofLabel[label]
		case small(c) && labels[c] == none:
			unit = &ofComponent[c]
		case small(c) && labels[c] != several:
			unit = &ofLabel[labels[c]]
		}
		if *unit == 0 {
			units++
			*unit = int32(units)
		}
		fused[node] = *unit - 1
	}
	return fused, units
}

// counts returns the count of each fused node.
func (r *Rules) counts() []count {
	counts := make([]count, len(r.Nodes))
	for node := range counts {
		counts[node] = count{r.Nodes[node], r.Bound[node], r.Pins[node]}
	}
	return counts
}

// countGroups adds counts up by group.
func countGroups(counts []count, group []int32, groups int) []count {
	sums := make([]count, groups)
	for node, g := range group {
		sums[g] = sums[g].plus(counts[node])
	}
	return sums
}
