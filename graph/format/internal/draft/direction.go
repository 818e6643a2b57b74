package draft

import (
	"cmp"
	"math"
	"slices"

	"larkspur/graph"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// keepsDirection reports whether the graph is to be directed, where the file allows.
func (d *Draft) keepsDirection() bool { return d.Choices.Direction == report.Keep }

// DeclareDirected takes a file's word on whether the edges that follow have a direction.
func (d *Draft) DeclareDirected(directed bool) {
	d.Directed, d.BothWays = d.Directed || directed, !directed
}

// BeginMatrix keeps the edges so far out of the next matrix.
func (d *Draft) BeginMatrix() { d.matrixStart, d.returnsStart = len(d.Edges), len(d.returns) }

// EndMatrix closes the cells given since the last call. Those of a symmetric
// matrix become one edge a pair; any others declare direction.
func (d *Draft) EndMatrix() {
	switch cells := d.Edges[d.matrixStart:]; {
	case len(cells) == 0:
	case d.KeepOneTriangle():
		d.symmetric = true
	default:
		d.Directed = d.Directed || !d.BothWays
	}
	d.BeginMatrix()
}

// KeepOneTriangle drops the current matrix's cells below the diagonal if they
// mirror those above. It also reports true where only one triangle is given.
func (d *Draft) KeepOneTriangle() bool {
	cells := d.Edges[d.matrixStart:]
	upper := scan.CountFunc(cells, func(e graph.Edge) bool { return e.From < e.To })
	lower := scan.CountFunc(cells, func(e graph.Edge) bool { return e.From > e.To })
	if upper == 0 || upper != lower {
		return upper == 0 || lower == 0
	}
	above, below := make([]graph.Edge, 0, upper), make([]graph.Edge, 0, lower)
	for _, e := range cells {
		if e.From < e.To {
			above = append(above, e)
		} else if e.From > e.To {
			below = append(below, reversed(e))
		}
	}
	if !areSame(above, below) {
		return false
	}
	cells = slices.DeleteFunc(cells, func(e graph.Edge) bool { return e.From > e.To })
	d.Edges, d.returns = d.Edges[:d.matrixStart+len(cells)], d.returns[:d.returnsStart]
	if d.keepsDirection() {
		for _, e := range cells {
			d.returns = append(d.returns, reversed(e))
		}
	}
	return true
}

func reversed(e graph.Edge) graph.Edge { return graph.Edge{From: e.To, To: e.From, Weight: e.Weight} }

func byEnds(a, b graph.Edge) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) }

// areSame sorts two equally long lists of edges and compares them.
func areSame(first, second []graph.Edge) bool {
	slices.SortFunc(first, byEnds)
	slices.SortFunc(second, byEnds)
	// A computed matrix, of correlations say, is symmetric but for its last digits.
	const tolerance = 1e-9
	return slices.EqualFunc(first, second, func(a, b graph.Edge) bool {
		return byEnds(a, b) == 0 && math.Abs(a.Weight/b.Weight-1) < tolerance
	})
}

// settleDirection reports whether the graph is directed, and if so lets the
// edges that have no direction run both ways.
func (d *Draft) settleDirection() (directed bool) {
	d.Reading.Used.Direction = report.Drop
	switch {
	case !d.keepsDirection():
		if d.Directed {
			d.Note("The direction of edges is dropped; direction=keep keeps it.")
			d.Offer("keep direction", report.Choices{Direction: report.Keep})
		}
		return false
	case len(d.returns) == len(d.Edges):
		d.Note("The file's edges have no direction to keep.")
		return false
	}
	d.Reading.Used.Direction = report.Keep
	if returns := slices.DeleteFunc(d.returns, isLoop); len(returns) > 0 {
		d.Note("Direction is kept, and %s without one run both ways.", report.Counted(len(returns), "edge"))
		d.Edges = append(d.Edges, returns...)
	} else if d.restored == nil {
		d.Note("Direction is kept, as chosen.")
	}
	return true
}

func isLoop(e graph.Edge) bool { return e.From == e.To }
