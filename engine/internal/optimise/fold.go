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
	folded := new(objective.Network)
	o.Contract(net, host, nodes, folded)
	return Core{folded, host}
}

// Unfold returns the partition of the graph that a partition of the core stands for.
func (c Core) Unfold(partition []int32) graph.Partition {
	unfolded := slices.Clone(c.node)
	Lift(unfolded, partition)
	return unfolded
}
