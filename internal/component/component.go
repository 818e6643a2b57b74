// Package component finds the connected parts of a graph, direction aside.
package component

import "larkspur/graph"

// Of returns the components of a graph, largest first.
func Of(g *graph.Graph) graph.Partition { return Within(g, make(graph.Partition, g.Nodes())) }

// Within cuts each community of a partition into its components, largest first.
func Within(g *graph.Graph, p graph.Partition) graph.Partition {
	component, seen := make(graph.Partition, g.Nodes()), make([]bool, g.Nodes())
	var stack []int32
	for root := range int32(g.Nodes()) {
		if seen[root] {
			continue
		}
		seen[root] = true
		for stack = append(stack, root); len(stack) > 0; {
			node := stack[len(stack)-1]
			stack, component[node] = stack[:len(stack)-1], root
			neighbours, _ := g.Neighbours(node)
			for _, neighbour := range neighbours {
				if !seen[neighbour] && p[neighbour] == p[root] {
					seen[neighbour], stack = true, append(stack, neighbour)
				}
			}
		}
	}
	return component.Canonical()
}

// Sizes counts the nodes of each part. The parts are numbered without gaps.
func Sizes(p graph.Partition) []int {
	sizes := make([]int, p.Communities())
	for _, part := range p {
		sizes[part]++
	}
	return sizes
}
