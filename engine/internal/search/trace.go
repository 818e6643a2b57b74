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
}

// Pane is one picture of the graph. It owns its slices.
type Pane struct {
	Title      string          `json:"title"`
	Modularity float64         `json:"modularity"`
	Partition  graph.Partition `json:"membership"`
	Genome     []int32         `json:"genome,omitempty"`
	// Origin gives the parent, 0 or 1, that each gene came from.
	Origin []int32 `json:"origin,omitempty"`
	// Marked lists the nodes that the caption speaks of.
	Marked []int32 `json:"marked,omitempty"`
}

// Candidate is a community that a node could join, known by one of its members.
type Candidate struct {
	Member  int32   `json:"member"`
	Fitness float64 `json:"fitness"`
	Current bool    `json:"current"`
	Chosen  bool    `json:"chosen"`
}
