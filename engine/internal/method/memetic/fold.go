package memetic

import (
	"slices"

	"larkspur/engine/internal/method/leiden"
	"larkspur/graph"
)

// core is the graph after nodes that every optimum keeps together were folded
// into one. The search works on it alone.
type core struct {
	net  *leiden.Network
	node []int32 // by node of the graph: its node in net
}

func fold(g *graph.Graph, resolution float64, o *leiden.Optimiser) core {
	net, host := leiden.NewNetwork(g, resolution), graph.Singletons(g.Nodes())
	if resolution <= 1 {
		foldLeaves(net, host)
	}
	nodes := o.Renumber(host)
	if nodes > g.Nodes()-g.Nodes()/20 {
		// So few folds do not pay for a second copy of the edges.
		return core{net, graph.Singletons(g.Nodes())}
	}
	folded := new(leiden.Network)
	o.Contract(net, host, nodes, folded)
	return core{folded, host}
}

// foldLeaves puts each node that has one edge and no loop with its neighbour.
// Up to resolution 1 it gains there whatever else that community holds (Arenas
// et al., "Size reduction of complex networks preserving modularity").
func foldLeaves(net *leiden.Network, host []int32) {
	for node := range int32(len(host)) {
		neighbours, weights := net.Neighbours(node)
		if len(neighbours) == 1 && weights[0] == net.Degrees[node] {
			host[node] = host[neighbours[0]]
		}
	}
}

// unfold returns the partition of the graph that a partition of the core stands for.
func (c core) unfold(partition []int32) graph.Partition {
	unfolded := slices.Clone(c.node)
	leiden.Lift(unfolded, partition)
	return unfolded
}
