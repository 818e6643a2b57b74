// Package mcode grows dense groups from the nodes with the densest
// neighbourhoods, and leaves the other nodes out (Bader and Hogue, "An automated
// method for finding molecular complexes in large protein interaction networks").
package mcode

import (
	"cmp"
	"slices"

	"larkspur/engine/internal/cores"
	"larkspur/engine/internal/search"
	"larkspur/graph"
)

// nodesPerGroup says how many nodes of the graph add one more group to a generation.
const nodesPerGroup = 2000

// Search scores the nodes in its first generation, and finds a group in each.
type Search struct {
	search.Problem
	rows   cores.Rows
	among  *cores.Among
	scores []float64
	seeds  []int32 // those that have not had their turn, best first
	used   []bool
	cover  graph.Cover

	// Scratch.
	part    cores.Rows
	peeling cores.Peeling
}

// newSearch starts with no group.
func newSearch(p search.Problem) search.Search {
	offsets, targets, _ := p.Graph.Rows()
	rows := cores.Rows{Offsets: offsets, Targets: targets}
	return &Search{
		Problem: p, rows: rows, among: cores.NewAmong(rows),
		seeds: graph.Singletons(rows.Nodes()), used: make([]bool, rows.Nodes()), cover: graph.Cover{},
	}
}

// Step grows groups from the best unused nodes, until enough have a 2-core.
func (s *Search) Step() {
	if s.scores == nil {
		for node := range int32(s.rows.Nodes()) {
			if s.Interrupted() {
				return
			}
			s.scores = append(s.scores, s.score(node))
		}
		slices.SortStableFunc(s.seeds, func(a, b int32) int { return cmp.Compare(s.scores[b], s.scores[a]) })
	}
	for wanted := len(s.cover) + 1 + s.rows.Nodes()/nodesPerGroup; len(s.cover) < wanted && len(s.seeds) > 0; {
		seed := s.seeds[0]
		if s.seeds = s.seeds[1:]; s.used[seed] {
			continue
		}
		if group := s.twoCore(s.grow(seed)); len(group) > 0 {
			s.cover = append(s.cover, group)
		}
	}
	s.cover.Sort()
}

// score is k times the density of the highest k-core of a node's neighbourhood.
// The node is linked to all of that, so it joins its neighbours' highest core,
// and raises k by one.
func (s *Search) score(node int32) float64 {
	if len(s.rows.Of(node)) == 0 {
		return 0
	}
	s.peel(s.rows.Of(node))
	core := s.peeling.Core
	k, members, ends := slices.Max(core), 0, 0
	for i := range int32(len(core)) {
		if core[i] < k {
			continue
		}
		members++
		for _, j := range s.part.Of(i) {
			if core[j] == k {
				ends++
			}
		}
	}
	return float64(k+1) * float64(ends+2*members) / (float64(members+1) * float64(members))
}

// grow spreads from a seed through the unused nodes that score nearly as well.
func (s *Search) grow(seed int32) []int32 {
	// Scores are fractions of small numbers, so one often lies exactly at the bar.
	const rounding = 1 - 1e-12
	bar := (1 - s.Options.Float("cutoff")) * s.scores[seed] * rounding
	group := []int32{seed}
	s.used[seed] = true
	for i := 0; i < len(group); i++ {
		for _, node := range s.rows.Of(group[i]) {
			if !s.used[node] && s.scores[node] >= bar {
				s.used[node], group = true, append(group, node)
			}
		}
	}
	return group
}

func (s *Search) twoCore(group []int32) (core []int32) {
	s.peel(group)
	for i, node := range group {
		if s.peeling.Core[i] >= 2 {
			core = append(core, node)
		}
	}
	return core
}

func (s *Search) peel(nodes []int32) {
	s.among.Induce(nodes, &s.part)
	s.peeling.Peel(s.part)
}

// Converged reports that every node has been used.
func (s *Search) Converged() bool { return len(s.seeds) == 0 }

// Cover returns the groups so far.
func (s *Search) Cover() graph.Cover { return s.cover }

// Best gives each node its group, or one of its own.
func (s *Search) Best() (graph.Partition, float64) {
	p := s.cover.Partition(s.Graph.Nodes())
	return p, s.Graph.Modularity(p, s.Resolution)
}
