package protocol

import "larkspur/graph"

var graphOperations = operations{"open": (*Session).open}

// graphArrays returns the rows of g, which the page keeps beside its names.
func graphArrays(g *graph.Graph) Arrays {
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

// open takes back a graph that the page has kept, and forgets all else.
func (s *Session) open(request Request) (Reply, error) {
	var body struct {
		Names        []string
		Correlations bool
	}
	if err := request.decode(&body); err != nil {
		return Reply{}, err
	}
	*s = Session{}
	kind := graph.Kind{Modes: array[byte](request, "modes"), Correlations: body.Correlations}
	offsets, targets := array[int32](request, "offsets"), array[int32](request, "targets")
	weights := array[float64](request, "weights")
	if _, kind.Directed = request.Arrays["outgoing"]; kind.Directed {
		weights = array[float64](request, "outgoing")
	}
	edges := make([]graph.Edge, 0, len(targets)/2)
	for i, loop := range array[float64](request, "loops") {
		node := int32(i)
		if loop != 0 {
			edges = append(edges, graph.Edge{From: node, To: node, Weight: loop})
		}
		for k := offsets[node]; k < offsets[node+1]; k++ {
			if weights[k] != 0 && (kind.Directed || targets[k] > node) {
				edges = append(edges, graph.Edge{From: node, To: targets[k], Weight: weights[k]})
			}
		}
	}
	var err error
	s.graph, err = graph.NewOfKind(body.Names, edges, graph.AddRepeats, kind)
	return Reply{}, err
}
