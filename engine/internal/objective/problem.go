package objective

import "larkspur/engine/internal/search"

// Of returns a problem's graph under its objective.
func Of(p search.Problem) *Network {
	switch p.Objective {
	case search.Flow:
		return Flow(p.Graph)
	case search.CPM:
		return CPM(p.Graph, p.Density)
	default:
		return Modularity(p.Graph, p.Resolution)
	}
}
