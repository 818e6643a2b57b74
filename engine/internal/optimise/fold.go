package optimise

import (
	"slices"

	"larkspur/engine/internal/objective"
	"larkspur/graph"
)

// Core is a network after nodes that an optimum keeps together were folded into one.
type Core struct {
	Network *objective.Network
	node    []int32 // by node of the graph: its node in Network
}

// Whole returns the core in which nothing is folded.
func Whole(net *objective.Network) Core { return Core{net, graph.Singletons(net.Nodes())} }

// Fold puts each node that has one edge and no loop with its neighbour, if the
// objective allows that.
func (o *Optimiser) Fold(net *objective.Network) Core {
	host := graph.Singletons(net.Nodes())
	for node, mass := range net.Masses {
		neighbours, weights := net.Neighbours(int32(node))
		if net.FoldsLeaves && len(neighbours) == 1 && weights[0] == mass {
			host[node] = host[neighbours[0]]
		}
	}
	nodes := o.Renumber(host)
	if nodes > net.Nodes()-net.Nodes()/20 {
		// So few folds do not pay for a second copy of the edges.
		return Whole(net)
	}
	return o.Fuse(net, host)
}

// Fuse returns the core with a node for each group, which are numbered without gaps.
func (o *Optimiser) Fuse(net *objective.Network, group []int32) Core {
	fused := new(objective.Network)
	o.Contract(net, group, int(slices.Max(group))+1, fused)
	return Core{fused, group}
}

// Project returns a partition of the graph as one of the core. Where it parts
// what the core has as one node, the first part decides.
func (c Core) Project(partition graph.Partition) []int32 {
	projected := make(graph.Partition, c.Network.Nodes())
	for node, community := range slices.Backward(partition) {
		projected[c.node[node]] = community
	}
	number := map[int32]int32{}
	for node, community := range projected {
		if _, known := number[community]; !known {
			number[community] = int32(len(number))
		}
		projected[node] = number[community]
	}
	return projected
}

// Unfold returns the partition of the graph that a partition of the core stands for.
func (c Core) Unfold(partition []int32) graph.Partition {
	unfolded := slices.Clone(c.node)
	Lift(unfolded, partition)
	return unfolded
}
