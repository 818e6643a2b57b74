package engine

import (
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/graph"
)

// Cover returns the communities so far of a method whose communities may
// overlap or leave nodes out, largest first. For other methods it is nil.
// Callers must not change it.
func (r *Run) Cover() graph.Cover { return r.cover }

func (r *Run) keepCover() {
	if coverer, has := r.search.(search.Coverer); has {
		r.cover = slices.Clone(coverer.Cover())
	}
}

func cloneCover(c graph.Cover) graph.Cover {
	c = slices.Clone(c)
	for i := range c {
		c[i] = slices.Clone(c[i])
	}
	return c
}
