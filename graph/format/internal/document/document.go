// Package document holds what all writers share: a network with its
// communities, and the properties of its nodes and edges as columns.
package document

import (
	"bufio"
	"errors"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/scan"
)

// Document is what Write writes. All but the Graph may be left out.
type Document struct {
	Graph      *graph.Graph
	Attributes []draft.Attribute
	// Positions holds x and y for each node, with y downwards.
	Positions  []float32
	Membership graph.Partition
	// Resolution is that of each community's share of the modularity.
	Resolution float64
	// Colours holds each community's colour, as "#rrggbb".
	Colours []string
	// Run gives all formats the communities' names, and a saved run the rest. If its
	// Result has this Membership, all formats take its scales, cover and confidence.
	Run draft.Run
	// EdgeAttributes have a value for each edge, in the order of Graph.EachEdge.
	EdgeAttributes []draft.Attribute
}

// Export is a Document that has been checked, as the writers take it.
type Export struct {
	Document
	// Found is empty unless the run's result is that of the Membership.
	Found draft.Findings
	// Communities is the Membership, numbered as the cover is where there is one.
	Communities graph.Partition
}

// Prepare checks that the parts of a document suit its graph.
func Prepare(doc Document) (*Export, error) {
	if doc.Graph == nil {
		return nil, errors.New("there is no graph to write")
	}
	n := doc.Graph.Nodes()
	switch {
	case doc.Membership != nil && !draft.IsPartition(doc.Membership, doc.Graph):
		return nil, errors.New("the membership is not a partition of the graph")
	case doc.Positions != nil && (len(doc.Positions) != 2*n || slices.ContainsFunc(doc.Positions, func(x float32) bool { return x*0 != 0 })):
		return nil, errors.New("the positions are not a finite x and y for each node")
	case !HaveValues(doc.Attributes, n):
		return nil, errors.New("an attribute does not have a value for each node")
	case !HaveValues(doc.EdgeAttributes, doc.Graph.Edges()):
		return nil, errors.New("an attribute of edges does not have a value for each edge")
	}
	export := &Export{Document: doc, Communities: doc.Membership}
	if found, err := draft.FindingsOf(&doc.Run, doc.Graph); err == nil && slices.Equal(found.Membership, doc.Membership) {
		export.Found = found
	}
	if cover := export.Found.Cover; cover != nil {
		export.Communities = firstCommunities(cover, n)
	}
	return export, nil
}

// HaveValues reports whether every attribute has this many values.
func HaveValues(attributes []draft.Attribute, count int) bool {
	return scan.All(attributes, func(a draft.Attribute) bool { return len(a.Values) == count })
}

// firstCommunities gives a node its first community in the cover, or else one of its own after the cover's.
func firstCommunities(cover graph.Cover, n int) graph.Partition {
	p, next := make(graph.Partition, n), int32(len(cover))
	for node, communities := range cover.ByNode(n) {
		if len(communities) > 0 {
			p[node] = communities[0]
		} else {
			p[node], next = next, next+1
		}
	}
	return p
}

// Edges yields the graph's edges, each with its place among them.
func (doc *Export) Edges(yield func(int, graph.Edge) bool) {
	i := 0
	for e := range doc.Graph.EachEdge {
		if !yield(i, e) {
			return
		}
		i++
	}
}

// HasCommunityNames reports whether any community has a name.
func (doc *Export) HasCommunityNames() bool {
	return slices.ContainsFunc(doc.Run.CommunityNames, func(name string) bool { return name != "" })
}

// CommunityName returns "" for a community without one.
func (doc *Export) CommunityName(community int32) string {
	return scan.CellAt(doc.Run.CommunityNames, int(community))
}

func (doc *Export) colour(community int32) string { return scan.CellAt(doc.Colours, int(community)) }

// RGB returns a node's colour, if it has one.
func (doc *Export) RGB(node int) (rgb [3]uint8, known bool) {
	if doc.Communities == nil {
		return rgb, false
	}
	hex, marked := strings.CutPrefix(doc.colour(doc.Communities[node]), "#")
	value, err := strconv.ParseUint(hex, 16, 24)
	return [3]uint8{uint8(value >> 16), uint8(value >> 8), uint8(value)}, marked && len(hex) == 6 && err == nil
}

// The ways in which a format's y can run.
const (
	Down = 1
	Up   = -1
)

// Position spells a node's x and y, with y running Down or Up.
func (doc *Export) Position(node int, ySign float32) (x, y string) {
	return formatCoordinate(doc.Positions[2*node]), formatCoordinate(ySign * doc.Positions[2*node+1])
}

func formatCoordinate(x float32) string {
	if x == 0 {
		return "0" // not "-0"
	}
	return strconv.FormatFloat(float64(x), 'f', -1, 32)
}

// Put leaves errors to the writer's Flush.
func Put(w *bufio.Writer, pieces ...string) {
	for _, piece := range pieces {
		_, _ = w.WriteString(piece)
	}
}
