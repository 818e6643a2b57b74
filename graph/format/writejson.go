package format

import (
	"bufio"
	"encoding/json"
)

func jsonString(text string) string {
	spelled, _ := json.Marshal(text) // every string has a spelling
	return string(spelled)
}

// writeNodeLink writes the dialect that d3 and NetworkX share.
func writeNodeLink(w *bufio.Writer, doc *Document) error {
	names, columns := make([]string, doc.Graph.Nodes()), doc.flatColumns()
	put(w, `{"directed":false,"multigraph":false,"graph":{},"nodes":[`)
	comma := "\n"
	for node, name := range doc.Graph.Names() {
		names[node] = jsonString(name)
		put(w, comma, `{"id":`, names[node], `,"label":`, names[node])
		for _, c := range columns {
			if value := c.spelled(node, jsonString); value != "" {
				put(w, ",", jsonString(c.Name), ":", value)
			}
		}
		put(w, "}")
		comma = ",\n"
	}
	put(w, "\n", `],"links":[`)
	comma = "\n"
	for e := range doc.Graph.EachEdge {
		put(w, comma, `{"source":`, names[e.From], `,"target":`, names[e.To], `,"weight":`, formatNumber(e.Weight), "}")
		comma = ",\n"
	}
	put(w, "\n]}\n")
	return nil
}
