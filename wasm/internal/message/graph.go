package message

import "larkspur/graph"

// GraphArrays returns the rows of g, which the page keeps beside its names.
func GraphArrays(g *graph.Graph) Arrays {
	offsets, targets, weights := g.Rows()
	arrays := Arrays{"offsets": offsets, "targets": targets, "weights": weights, "loops": g.Loops()}
	if g.Directed() {
		arrays["outgoing"], _ = g.Arcs()
	}
	if g.Modes() != nil {
		arrays["modes"] = g.Modes()
	}
	return arrays
}

// Graph rebuilds a graph that the page has kept, from its names and GraphArrays.
func Graph(request Request) (*graph.Graph, error) {
	var body struct {
		Names        []string
		Correlations bool
	}
	if err := request.Decode(&body); err != nil {
		return nil, err
	}
	kind := graph.Kind{Modes: Array[byte](request, "modes"), Correlations: body.Correlations}
	offsets, targets := Array[int32](request, "offsets"), Array[int32](request, "targets")
	weights := Array[float64](request, "weights")
	if _, kind.Directed = request.Arrays["outgoing"]; kind.Directed {
		weights = Array[float64](request, "outgoing")
	}
	return graph.FromRows(body.Names, offsets, targets, weights, Array[float64](request, "loops"), kind)
}

// GraphInfo describes a graph that no file held, as format.Info does one that was read.
func GraphInfo(g *graph.Graph, origin string, notes ...string) map[string]any {
	return map[string]any{
		"format": origin, "nodes": g.Nodes(), "edges": g.Edges(), "weight": g.Weight(), "notes": append([]string{}, notes...),
		"directed": g.Directed(), "negative": g.Negative(),
	}
}
