package search

import "larkspur/graph"

// Tracer is a Search that can tell how one child came about. Tracing draws no
// random numbers, so it never changes the run.
type Tracer interface {
	// TracedStep does what Step does, and returns the story of one child.
	TracedStep() []Phase
}

// Phase is one step in the making of a child.
type Phase struct {
	// Kind names the operator or step, such as "crossover".
	Kind  string `json:"kind"`
	Title string `json:"title"`
	// Caption explains the phase to a student, with the actual numbers.
	Caption string `json:"caption"`
	// Figures holds the caption's numbers, unrounded.
	Figures map[string]float64 `json:"figures,omitempty"`
	// Panes are drawn side by side.
	Panes []Pane `json:"panes"`
	// Candidates are the communities that a moving node chose among.
	Candidates []Candidate `json:"candidates,omitempty"`
	// Standings are the parents and children that selection chose among, best first.
	Standings []Standing `json:"standings,omitempty"`
}

// Pane is one picture of the graph. It owns its slices.
type Pane struct {
	Title      string  `json:"title"`
	Modularity float64 `json:"modularity"`
	// Score is under the run's objective.
	Score     float64         `json:"score"`
	Partition graph.Partition `json:"membership"`
	Genome    []int32         `json:"genome,omitempty"`
	// Identifiers are the genes of a genome of community identifiers, from 0.
	Identifiers []int32 `json:"identifiers,omitempty"`
	// Origin gives the parent, 0 or 1, that each gene came from: the panes of
	// the first phase.
	Origin []int32 `json:"origin,omitempty"`
	// Marked lists the nodes that the caption speaks of.
	Marked []int32 `json:"marked,omitempty"`
}

// Candidate is a community that a node could join, known by one of its members.
type Candidate struct {
	Member int32 `json:"member"`
	// Fitness is Links, the weight of the node's edges into the community, less
	// what chance would put there.
	Fitness float64 `json:"fitness"`
	Links   float64 `json:"links"`
	Current bool    `json:"current"`
	Chosen  bool    `json:"chosen"`
}

// Standing is an individual's place in a selection.
type Standing struct {
	Modularity float64 `json:"modularity"`
	Score      float64 `json:"score"`
	Child      bool    `json:"child"`
	Survives   bool    `json:"survives"`
	// Followed marks the child whose story this is.
	Followed bool `json:"followed"`
}
