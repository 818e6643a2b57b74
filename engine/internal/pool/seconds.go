package pool

import "larkspur/graph"

// Seconds estimates the length of a run in a browser. A child costs so many
// passes, each a visit to every node and to both ends of every edge.
func Seconds(g *graph.Graph, children, generations int, passes float64) float64 {
	const visitsPerSecond = 200e6
	return float64(g.Nodes()+2*g.Edges()) * passes * float64(children) * float64(generations) / visitsPerSecond
}
