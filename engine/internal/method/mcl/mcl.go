// Package mcl lets random walks pool in communities (van Dongen, "Graph
// clustering by flow simulation"). Column j of its matrix says where a walk
// from node j has got to. Modularity only scores the outcome.
package mcl

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/memory"
	"larkspur/internal/portable"
)

const (
	// mostEntries bounds a matrix. An entry takes 8 bytes, and a step holds two matrices.
	mostEntries = 25_000_000
	// settled is the change of an entry that counts as none: a few units of its last place.
	settled = 1e-6
	// mostSteps ends a run that rounding keeps from settling.
	mostSteps = 1000
)

type entry struct {
	row   int32
	share float32
}

// Search holds the matrix, whose columns each add up to 1.
type Search struct {
	search.Problem
	inflation, prune float64
	columns          [][]entry
	change           float64 // the greatest of any entry in the last step
	steps            int
	limit            int
	err              error

	// One column, spread out. Entries are positive, so 0 marks an absent one.
	shares []float64
	rows   []int32
}

// newSearch gives each node a loop as heavy as its heaviest edge, and normalises the columns.
func newSearch(p search.Problem) search.Search {
	n := p.Graph.Nodes()
	s := &Search{
		Problem: p, inflation: p.Options.Float("inflation"), prune: p.Options.Float("prune"),
		columns: make([][]entry, n), change: 1, limit: int(memory.Budget(mostEntries)), shares: make([]float64, n),
	}
	for node := range int32(n) {
		neighbours, weights := p.Graph.Neighbours(node)
		s.rows, s.shares[node] = append(append(s.rows, node), neighbours...), 1
		if len(weights) > 0 {
			heaviest := slices.Max(weights)
			for k, neighbour := range neighbours {
				s.shares[neighbour] = weights[k] / heaviest
			}
		}
		s.keepFrom(negligible)
		s.columns[node] = s.gather()
	}
	return s
}

// negligible entries are dropped at once, so that no product of two rounds to 0.
const negligible = 1e-30

// Step squares the matrix, inflates it and prunes it, a column at a time.
func (s *Search) Step() {
	next, entries := make([][]entry, len(s.columns)), 0
	s.change = 0
	for node, column := range s.columns {
		if node%16 == 0 && s.Interrupted() {
			return
		}
		s.expand(column)
		s.inflate()
		s.keepFrom(s.prune)
		s.change = max(s.change, s.distanceFrom(column))
		if entries += len(s.rows); entries > s.limit {
			s.err = fmt.Errorf("mcl keeps up to %d entries in its matrix, and this graph fills more; raise inflation, or prune: "+
				"prune=%.1g would fit", s.limit, 2*float64(len(s.columns))/float64(s.limit))
			return
		}
		next[node] = s.gather()
	}
	s.columns = next
	s.steps++
}

// expand spreads out the matrix times a column: where two walks in a row lead.
func (s *Search) expand(column []entry) {
	shares, rows := s.shares, s.rows
	for _, via := range column {
		factor := float64(via.share)
		for _, e := range s.columns[via.row] {
			sum := shares[e.row]
			if sum == 0 {
				rows = append(rows, e.row)
			}
			shares[e.row] = sum + float64(factor*float64(e.share))
		}
	}
	s.rows = rows
}

// inflate raises the entries to the inflation, which favours the likely ends.
func (s *Search) inflate() {
	for _, row := range s.rows {
		if share := s.shares[row]; s.inflation == 2 {
			s.shares[row] = share * share
		} else {
			s.shares[row] = portable.Pow(share, s.inflation)
		}
	}
}

// keepFrom drops the entries under a share of the column, and normalises the
// rest. Where that would drop them all, the greatest stays.
func (s *Search) keepFrom(least float64) {
	total, greatest := 0.0, s.rows[0]
	for _, row := range s.rows {
		if total += s.shares[row]; s.shares[row] > s.shares[greatest] {
			greatest = row
		}
	}
	bar, kept, left := least*total, s.rows[:0], 0.0
	for _, row := range s.rows {
		if s.shares[row] >= bar || row == greatest {
			kept, left = append(kept, row), left+s.shares[row]
		} else {
			s.shares[row] = 0
		}
	}
	for _, row := range kept {
		s.shares[row] /= left
	}
	s.rows = kept
}

func (s *Search) distanceFrom(column []entry) (distance float64) {
	if len(column) != len(s.rows) {
		return 1
	}
	for _, e := range column {
		distance = max(distance, math.Abs(s.shares[e.row]-float64(e.share)))
	}
	return distance
}

// gather returns the column that is spread out, and clears the room for the next.
func (s *Search) gather() []entry {
	column := make([]entry, len(s.rows))
	for i, row := range s.rows {
		column[i], s.shares[row] = entry{row, float32(s.shares[row])}, 0
	}
	s.rows = s.rows[:0]
	return column
}

// Converged reports that the matrix has stopped changing.
func (s *Search) Converged() bool { return s.change < settled || s.steps >= mostSteps }

// Err says why the search has given up, if it has.
func (s *Search) Err() error { return s.err }

// Best returns the components of what is left of the matrix. Until the end
// that would be the whole graph, so each node follows only its greatest entry.
func (s *Search) Best() (graph.Partition, float64) {
	p := graph.Singletons(len(s.columns))
	root := func(node int32) int32 {
		for ; p[node] != node; node = p[node] {
			p[node] = p[p[node]]
		}
		return node
	}
	for node, column := range s.columns {
		if !s.Converged() {
			column = []entry{slices.MaxFunc(column, func(a, b entry) int { return cmp.Compare(a.share, b.share) })}
		}
		for _, e := range column {
			p[root(int32(node))] = root(e.row)
		}
	}
	for node := range int32(len(p)) {
		p[node] = root(node)
	}
	return p, s.Graph.Modularity(p, s.Resolution)
}
