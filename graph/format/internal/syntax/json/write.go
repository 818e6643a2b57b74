package json

import (
	"bufio"
	"encoding/json"
	"strconv"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/scan"
)

func jsonString(text string) string {
	spelled, _ := json.Marshal(text) // every string has a spelling
	return string(spelled)
}

// WriteNodeLink writes the dialect that d3 and NetworkX share. The edges stand
// twice, since d3 and NetworkX before 3.6 look under "links", and later ones under "edges".
func WriteNodeLink(w *bufio.Writer, doc *document.Export) error {
	names, columns := make([]string, doc.Graph.Nodes()), doc.NodeColumns(document.Style{YSign: document.Down})
	document.Put(w, `{"directed":`, strconv.FormatBool(doc.Graph.Directed()), `,"multigraph":false,"graph":{},"nodes":[`)
	comma := "\n"
	for node, name := range doc.Graph.Names() {
		names[node] = jsonString(name)
		document.Put(w, comma, `{"id":`, names[node], `,"label":`, names[node])
		closeObject(w, columns, node)
		comma = ",\n"
	}
	columns = doc.EdgeColumns(nil)
	for _, key := range []string{"links", "edges"} {
		document.Put(w, "\n],", jsonString(key), ":[")
		comma = "\n"
		for i, e := range doc.Edges {
			document.Put(w, comma, `{"source":`, names[e.From], `,"target":`, names[e.To], `,"weight":`, scan.FormatNumber(e.Weight))
			closeObject(w, columns, i)
			comma = ",\n"
		}
	}
	document.Put(w, "\n]}\n")
	return nil
}

// closeObject ends a node or an edge with its values.
func closeObject(w *bufio.Writer, columns []document.Column, i int) {
	for _, c := range columns {
		if value := c.Spelled(i, jsonString); value != "" {
			document.Put(w, ",", jsonString(c.Name), ":", value)
		}
	}
	document.Put(w, "}")
}
