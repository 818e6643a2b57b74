package report

import "slices"

// The kinds of table.
const (
	EdgeList        = "edgelist"
	AdjacencyMatrix = "matrix"
	AdjacencyList   = "adjlist"
	SIF             = "sif"
)

// knownFormats holds the values of the choice "format", each with its other extensions.
var knownFormats = []struct {
	name       string
	extensions []string
}{
	{EdgeList, []string{"csv", "tsv", "txt", "edges", "konect", "snap"}},
	{AdjacencyMatrix, nil},
	{AdjacencyList, []string{"adj"}},
	{"ncol", nil},
	{SIF, nil},
	{"graphml", nil},
	{"gexf", nil},
	{"json", []string{"node-link", "jsonl", "ndjson", "cx", "cx2", "neo4j", "cyjs", "cytoscape", "run"}},
	{"mtx", []string{"mm"}},
	{"pajek", []string{"net", "paj", "infomap"}},
	{"gml", nil},
	{"dot", []string{"gv"}},
	{"dl", nil},
	{"gdf", nil},
	{"dimacs", nil},
	{"tgf", nil},
	{"lgl", nil},
	{"vna", nil},
	{"metis", []string{"graph"}},
}

func formatNames() []string {
	var names []string
	for _, f := range knownFormats {
		names = append(names, f.name)
	}
	return names
}

// FormatByExtension returns the format that has a name or an extension, or "".
func FormatByExtension(extension string) string {
	for _, f := range knownFormats {
		if f.name == extension || slices.Contains(f.extensions, extension) {
			return f.name
		}
	}
	return ""
}
