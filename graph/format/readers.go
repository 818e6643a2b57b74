package format

import (
	"slices"
	"strings"
)

const severalGraphs = "The file holds several graphs; the first is read."

// reader is one format. A new format is one file and one entry.
type reader struct {
	name       string
	extensions []string
	// sniff recognises the format by its content. The tables have none: they
	// are what is left, and readTable tells them apart.
	sniff func(d *draft, start string) bool
	read  func(*draft) error
}

// The kinds of table.
const edgeList, adjacencyMatrix, adjacencyList, sif = "edgelist", "matrix", "adjlist", "sif"

func readers() []reader {
	return []reader{
		{edgeList, []string{"csv", "tsv", "txt", "edges", "konect", "snap"}, nil, readTable},
		{adjacencyMatrix, nil, nil, readTable},
		{adjacencyList, []string{"adj"}, nil, readTable},
		{"ncol", nil, nil, readTable},
		{sif, nil, nil, readTable},
		{"graphml", nil, sniffXML, readXML},
		{"gexf", nil, nil, readXML},
		{"json", []string{"node-link", "jsonl", "cyjs", "cytoscape", "run"}, sniffJSON, readJSON},
		{"mtx", []string{"mm"}, sniffMatrixMarket, readMatrixMarket},
		{"pajek", []string{"net", "paj"}, sniffPajek, readPajek},
		{"gml", nil, sniffGML, readGML},
		{"dot", []string{"gv"}, sniffDOT, readDOT},
		{"dl", nil, sniffDL, readDL},
		{"gdf", nil, sniffGDF, readGDF},
		{"dimacs", nil, sniffDIMACS, readDIMACS},
		{"tgf", nil, sniffTGF, readTGF},
		{"lgl", nil, sniffLGL, readLGL},
		{"metis", []string{"graph"}, sniffMETIS, readMETIS},
	}
}

func readerNames() []string {
	var names []string
	for _, r := range readers() {
		names = append(names, r.name)
	}
	return names
}

func readerByExtension(extension string) (reader, bool) {
	for _, r := range readers() {
		if r.name == extension || slices.Contains(r.extensions, extension) {
			return r, true
		}
	}
	return reader{}, false
}

// hinted reports whether the file's extension is one of a format's.
func (d *draft) hinted(format string) bool {
	r, _ := readerByExtension(d.extension)
	return r.name == format
}

func (d *draft) findReader() reader {
	if chosen, found := readerByExtension(d.choices.Format); found {
		return chosen
	}
	c, start := d.choices, afterComments(d.text)
	if c.Separator == "" && c.Source == "" && c.Target == "" {
		for _, r := range readers() {
			if r.sniff != nil && r.sniff(d, start) {
				return r
			}
		}
	}
	return readers()[0]
}

// afterComments skips the space and the comments, in any format's style, with which a text starts.
func afterComments(text string) string {
	for {
		text = strings.TrimLeft(text, " \t\n\ufeff")
		switch {
		case strings.HasPrefix(text, "/*"):
			_, text, _ = strings.Cut(text, "*/")
		case isMarked(text):
			_, text, _ = strings.Cut(text, "\n")
		default:
			return text
		}
	}
}

// isMarked reports whether a line or a cell starts as a comment does.
func isMarked(text string) bool {
	return text != "" && (text[0] == '#' || text[0] == '%' || text[0] == '/' && strings.HasPrefix(text, "//"))
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// sniffJSON is not taken in by a table whose first name is "[deleted]" or "{a}".
func sniffJSON(d *draft, _ string) bool {
	start := trim(head(d.text[jsonStart(d.text):], 1<<12))
	if start == "" || start[0] != '{' && start[0] != '[' {
		return false
	}
	second := trim(start[1:])
	if line := firstLine(start); strings.HasPrefix(line, "[[") && strings.Contains(line, " ") && !strings.Contains(line, ",") {
		return false // an array that NumPy printed
	}
	if d.hinted("json") || second == "" || strings.IndexByte(`"{[]}`, second[0]) >= 0 {
		return true
	}
	_, err := parseJSON(firstLine(start))
	return err == nil || start[0] == '{' && strings.Contains(firstLine(start), ":") && strings.HasSuffix(trim(d.text), "}")
}
