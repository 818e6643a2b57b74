package pool

import (
	"fmt"

	"larkspur/graph"
)

// Warn returns a sentence where a run of the usual length would take more than
// about ten minutes in a browser, else "". A child costs so many passes, each
// a visit to every node and to both ends of every edge.
func Warn(g *graph.Graph, children, generations int, passes float64) string {
	const visitsPerMinute, patientMinutes = 60 * 200e6, 10
	visits := float64(g.Nodes()+2*g.Edges()) * passes * float64(children) * float64(generations)
	minutes := visits / visitsPerMinute
	if minutes < patientMinutes {
		return ""
	}
	duration := fmt.Sprintf("%.0f minutes", minutes)
	if minutes > 120 {
		duration = fmt.Sprintf("%.0f hours", minutes/60)
	}
	return fmt.Sprintf("%d generations of %d children could take about %s on this graph; "+
		"set a time limit, or choose memetic or leiden.", generations, children, duration)
}
