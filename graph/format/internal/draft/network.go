package draft

import (
	"larkspur/graph"
	"larkspur/graph/format/internal/report"
)

// Network is a graph with all else that its file held.
type Network struct {
	Graph      *graph.Graph `json:"-"`
	Info       report.Info  `json:"info"`
	Attributes []Attribute  `json:"attributes"`
	// EdgeAttributes have a value for each edge, in the order of Graph.EachEdge.
	EdgeAttributes []Attribute `json:"edgeAttributes,omitempty"`
	// Positions holds x and y for each node, with y downwards, or is nil.
	Positions []float32      `json:"-"`
	Reading   report.Reading `json:"reading"`
	// Run is set where the file was a saved run.
	Run *Run `json:"run,omitempty"`
}

// Attribute is a property of nodes or of edges, with a value for each of them.
// An empty value is a missing one.
type Attribute struct {
	Name   string   `json:"name"`
	Values []string `json:"values"`
}
