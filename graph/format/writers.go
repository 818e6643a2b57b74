package format

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"larkspur/graph/format/internal/document"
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
	// Caveat says what to know before choosing the format, if anything.
	Caveat string `json:"caveat,omitempty"`
}

type writer struct {
	Output
	write func(*bufio.Writer, *document.Export) error
}

var writers = []writer{
	{Output{"csv", "Membership table", "csv", "text/csv", true, ""}, csv.WriteMembership},
	{Output{"communities", "Table of communities", "csv", "text/csv", true, ""}, csv.WriteCommunities},
	{Output{"edges", "Edge table", "csv", "text/csv", false, ""}, csv.WriteEdgeTable},
	{Output{"gexf", "GEXF", "gexf", "application/gexf+xml", false, ""}, xml.WriteGEXF},
	{Output{"graphml", "GraphML", "graphml", "application/graphml+xml", false, ""}, xml.WriteGraphML},
	{Output{"gml", "GML", "gml", "text/plain", false, gml.Caveat}, gml.Write},
	{Output{"node-link", "Node-link JSON", "json", "application/json", false, ""}, json.WriteNodeLink},
	{Output{"pajek", "Pajek network", "net", "text/plain", false, ""}, pajek.Write},
	{Output{"clu", "Pajek partition", "clu", "text/plain", true, ""}, pajek.WriteClu},
	{Output{"run", "Saved run", "larkspur.json", "application/json", false, ""}, json.WriteSavedRun},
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
		export, err := document.Prepare(doc)
		if err != nil {
			return err
		}
		if doc.Membership == nil && known.NeedsMembership {
			return fmt.Errorf("the format %q needs communities, and none have been found yet", format)
		}
		out := bufio.NewWriter(w) // it keeps the first error for Flush
		if err := known.write(out, export); err != nil {
			return err
		}
		return out.Flush()
	}
	return fmt.Errorf("there is no format %q to write; choose one of %s", format, strings.Join(names, ", "))
}
