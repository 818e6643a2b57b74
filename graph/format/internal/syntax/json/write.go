package json

import (
	"bufio"
	"encoding/json"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/scan"
)

func jsonString(text string) string {
	spelled, _ := json.Marshal(text) // every string has a spelling
	return string(spelled)
}

// WriteNodeLink writes the dialect that d3 and NetworkX share.
func WriteNodeLink(w *bufio.Writer, doc *document.Document) error {
	names, columns := make([]string, doc.Graph.Nodes()), doc.FlatColumns()
	document.Put(w, `{"directed":false,"multigraph":false,"graph":{},"nodes":[`)
	comma := "\n"
	for node, name := range doc.Graph.Names() {
		names[node] = jsonString(name)
		document.Put(w, comma, `{"id":`, names[node], `,"label":`, names[node])
		for _, c := range columns {
			if value := c.Spelled(node, jsonString); value != "" {
				document.Put(w, ",", jsonString(c.Name), ":", value)
			}
		}
		document.Put(w, "}")
		comma = ",\n"
	}
	document.Put(w, "\n", `],"links":[`)
	comma = "\n"
	for e := range doc.Graph.EachEdge {
		document.Put(w, comma, `{"source":`, names[e.From], `,"target":`, names[e.To], `,"weight":`, scan.FormatNumber(e.Weight), "}")
		comma = ",\n"
	}
	document.Put(w, "\n]}\n")
	return nil
}
