package format

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
)

// Document is what Write writes. All but the Graph may be left out.
type Document struct {
	Graph      *graph.Graph
	Attributes []Attribute
	// Positions holds x and y for each node, with y downwards.
	Positions  []float32
	Membership graph.Partition
	// Resolution is that of each community's share of the modularity.
	Resolution float64
	// Colours holds each community's colour, as "#rrggbb".
	Colours []string
	// Run gives all formats the communities' names, and a saved run the rest.
	Run Run
}

// Output describes a format that Write knows.
type Output struct {
	Name      string `json:"name"`
	Title     string `json:"title"`
	Extension string `json:"extension"`
	MediaType string `json:"mediaType"`
	// NeedsMembership is set for the formats that hold nothing else.
	NeedsMembership bool `json:"needsMembership"`
}

type writer struct {
	Output
	write func(*bufio.Writer, *Document) error
}

var writers = []writer{
	{Output{"csv", "Membership table", "csv", "text/csv", true}, writeMembership},
	{Output{"communities", "Table of communities", "csv", "text/csv", true}, writeCommunities},
	{Output{"edges", "Edge table", "csv", "text/csv", false}, writeEdgeTable},
	{Output{"gexf", "GEXF", "gexf", "application/gexf+xml", false}, writeGEXF},
	{Output{"graphml", "GraphML", "graphml", "application/graphml+xml", false}, writeGraphML},
	{Output{"gml", "GML", "gml", "text/plain", false}, writeGML},
	{Output{"node-link", "Node-link JSON", "json", "application/json", false}, writeNodeLink},
	{Output{"pajek", "Pajek network", "net", "text/plain", false}, writePajek},
	{Output{"clu", "Pajek partition", "clu", "text/plain", true}, writeClu},
	{Output{"run", "Saved run", "larkspur.json", "application/json", false}, writeSavedRun},
}

// Outputs lists the formats that Write knows.
func Outputs() []Output {
	outputs := make([]Output, len(writers))
	for i, w := range writers {
		outputs[i] = w.Output
	}
	return outputs
}

// Write writes a document in one of the Outputs.
func Write(w io.Writer, format string, doc Document) error {
	var names []string
	for _, known := range writers {
		if names = append(names, known.Name); known.Name != format {
			continue
		}
		if err := doc.check(known.Output); err != nil {
			return err
		}
		out := bufio.NewWriter(w) // it keeps the first error for Flush
		if err := known.write(out, &doc); err != nil {
			return err
		}
		return out.Flush()
	}
	return fmt.Errorf("there is no format %q to write; choose one of %s", format, strings.Join(names, ", "))
}

func (doc *Document) check(o Output) error {
	if doc.Graph == nil {
		return errors.New("there is no graph to write")
	}
	n := doc.Graph.Nodes()
	switch {
	case doc.Membership == nil && o.NeedsMembership:
		return fmt.Errorf("the format %q needs communities, and none have been found yet", o.Name)
	case doc.Membership != nil && !isPartition(doc.Membership, doc.Graph):
		return errors.New("the membership is not a partition of the graph")
	case doc.Positions != nil && (len(doc.Positions) != 2*n || slices.ContainsFunc(doc.Positions, isNotFinite)):
		return errors.New("the positions are not a finite x and y for each node")
	case slices.ContainsFunc(doc.Attributes, func(a Attribute) bool { return len(a.Values) != n }):
		return errors.New("an attribute does not have a value for each node")
	}
	return nil
}

func isNotFinite(x float32) bool { return x*0 != 0 }

// column is a property of the nodes as the graph formats write it.
type column struct {
	Attribute
	kind columnKind
}

type columnKind int

const (
	wholeColumn columnKind = iota
	realColumn
	textColumn
)

// xmlType names the kind in GraphML and GEXF.
func (k columnKind) xmlType() string { return [...]string{"int", "double", "string"}[k] }

// kindOf calls values numbers only if they would be spelled the same again.
func kindOf(values []string) columnKind {
	kind := wholeColumn
	for _, value := range values {
		x, number := parseNumber(value)
		switch {
		case value == "":
		case !number || formatNumber(x) != strings.TrimSuffix(value, ".0") || x-x != 0:
			return textColumn
		case strings.Contains(value, ".") || x != float64(int32(x)):
			kind = realColumn
		}
	}
	return kind
}

// columns lists the communities, their names and colours, and then the original
// attributes. Those are spelled as the format allows, and numbered if their
// name is taken: a file's own "community" becomes "community_2".
func (doc *Document) columns(spell func(string) string, withColour bool) []column {
	var columns []column
	if doc.Membership != nil {
		numbers := doc.byCommunity(func(c int32) string { return strconv.Itoa(int(c)) })
		columns = append(columns, column{Attribute{"community", numbers}, wholeColumn})
		if doc.hasCommunityNames() {
			columns = append(columns, column{Attribute{"community_name", doc.byCommunity(doc.communityName)}, textColumn})
		}
		if withColour && len(doc.Colours) > 0 {
			columns = append(columns, column{Attribute{"color", doc.byCommunity(doc.colour)}, textColumn})
		}
	}
	taken := map[string]bool{"id": true, "label": true, "graphics": true, "x": doc.Positions != nil, "y": doc.Positions != nil}
	for _, c := range columns {
		taken[c.Name] = true
	}
	for _, a := range doc.Attributes {
		name := spell(a.Name)
		for i := 2; taken[strings.ToLower(name)]; i++ {
			name = spell(a.Name) + "_" + strconv.Itoa(i)
		}
		taken[strings.ToLower(name)] = true
		columns = append(columns, column{Attribute{name, a.Values}, kindOf(a.Values)})
	}
	return columns
}

func asSpelled(name string) string { return name }

func (doc *Document) byCommunity(value func(community int32) string) []string {
	values := make([]string, len(doc.Membership))
	for node, community := range doc.Membership {
		values[node] = value(community)
	}
	return values
}

func (doc *Document) hasCommunityNames() bool {
	return slices.ContainsFunc(doc.Run.CommunityNames, func(name string) bool { return name != "" })
}

func (doc *Document) communityName(community int32) string {
	return cellAt(doc.Run.CommunityNames, int(community))
}

func (doc *Document) colour(community int32) string { return cellAt(doc.Colours, int(community)) }

// rgb returns a node's colour, if it has one.
func (doc *Document) rgb(node int) (rgb [3]uint8, known bool) {
	if doc.Membership == nil {
		return rgb, false
	}
	hex, marked := strings.CutPrefix(doc.colour(doc.Membership[node]), "#")
	value, err := strconv.ParseUint(hex, 16, 24)
	return [3]uint8{uint8(value >> 16), uint8(value >> 8), uint8(value)}, marked && len(hex) == 6 && err == nil
}

// position spells a node's x and y, with y pointing down or, for ySign -1, up.
func (doc *Document) position(node int, ySign float32) (x, y string) {
	return formatCoordinate(doc.Positions[2*node]), formatCoordinate(ySign * doc.Positions[2*node+1])
}

func formatCoordinate(x float32) string { return strconv.FormatFloat(float64(x), 'f', -1, 32) }

// cellAt returns "" for a cell that a row does not have.
func cellAt(cells []string, i int) string {
	if i < 0 || i >= len(cells) {
		return ""
	}
	return cells[i]
}
