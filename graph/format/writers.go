package format

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/syntax/csv"
	"larkspur/graph/format/internal/syntax/gml"
	"larkspur/graph/format/internal/syntax/json"
	"larkspur/graph/format/internal/syntax/pajek"
	"larkspur/graph/format/internal/syntax/xml"
)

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
	write func(*bufio.Writer, *document.Document) error
}

var writers = []writer{
	{Output{"csv", "Membership table", "csv", "text/csv", true}, csv.WriteMembership},
	{Output{"communities", "Table of communities", "csv", "text/csv", true}, csv.WriteCommunities},
	{Output{"edges", "Edge table", "csv", "text/csv", false}, csv.WriteEdgeTable},
	{Output{"gexf", "GEXF", "gexf", "application/gexf+xml", false}, xml.WriteGEXF},
	{Output{"graphml", "GraphML", "graphml", "application/graphml+xml", false}, xml.WriteGraphML},
	{Output{"gml", "GML", "gml", "text/plain", false}, gml.Write},
	{Output{"node-link", "Node-link JSON", "json", "application/json", false}, json.WriteNodeLink},
	{Output{"pajek", "Pajek network", "net", "text/plain", false}, pajek.Write},
	{Output{"clu", "Pajek partition", "clu", "text/plain", true}, pajek.WriteClu},
	{Output{"run", "Saved run", "larkspur.json", "application/json", false}, json.WriteSavedRun},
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
func Write(w io.Writer, format string, doc document.Document) error {
	var names []string
	for _, known := range writers {
		if names = append(names, known.Name); known.Name != format {
			continue
		}
		if err := check(&doc, known.Output); err != nil {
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

func check(doc *document.Document, o Output) error {
	if doc.Graph == nil {
		return errors.New("there is no graph to write")
	}
	n := doc.Graph.Nodes()
	switch {
	case doc.Membership == nil && o.NeedsMembership:
		return fmt.Errorf("the format %q needs communities, and none have been found yet", o.Name)
	case doc.Membership != nil && !draft.IsPartition(doc.Membership, doc.Graph):
		return errors.New("the membership is not a partition of the graph")
	case doc.Positions != nil && (len(doc.Positions) != 2*n || slices.ContainsFunc(doc.Positions, document.IsNotFinite)):
		return errors.New("the positions are not a finite x and y for each node")
	case slices.ContainsFunc(doc.Attributes, func(a draft.Attribute) bool { return len(a.Values) != n }):
		return errors.New("an attribute does not have a value for each node")
	}
	return nil
}
