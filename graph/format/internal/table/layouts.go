package table

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/scan"
)

// layout is a table as some program writes it. It is known by the first words
// of its first line, or else by its headings, which stand here in the form of heading.Key.
type layout struct {
	banner   []string
	headings []string
	// source, target, weight and layer are headings, or numbers of columns from 1.
	source, target, weight, layer string
	// joined is the heading of cells such as "ann (knows) bob", and nodes marks a table of nodes.
	joined                               string
	nodes, directed, undirected, twoMode bool
}

var layouts = []layout{
	// KONECT
	{banner: []string{"%", "sym"}, source: "1", target: "2", weight: "3", undirected: true},
	{banner: []string{"%", "asym"}, source: "1", target: "2", weight: "3", directed: true},
	{banner: []string{"%", "bip"}, source: "1", target: "2", weight: "3", twoMode: true},
	// SNAP, Network Workbench
	{banner: []string{"#", "directed"}, directed: true},
	{banner: []string{"#", "undirected", "graph"}, undirected: true},
	{banner: []string{"directed"}, directed: true},
	// BioGRID, PSI-MITAB, STRING
	{source: "entrezgeneinteractora", target: "entrezgeneinteractorb", layer: "experimentalsystemtype"},
	{source: "idsinteractora", target: "idsinteractorb", layer: "interactiontypes"},
	{source: "protein1", target: "protein2", weight: "combinedscore"},
	{source: "node1", target: "node2", weight: "combinedscore"},
	// Neo4j's import tool and APOC
	{source: "startid", target: "endid", layer: "type", directed: true},
	{headings: []string{"id", "labels"}, source: "start", target: "end", layer: "type", directed: true},
	// Cytoscape's edges, and tables of nodes from Cytoscape and VOSviewer
	{headings: []string{"sharedinteraction"}, joined: "sharedname", layer: "interaction"},
	{headings: []string{"interaction"}, joined: "name", layer: "interaction"},
	{headings: []string{"suid", "name", "sharedname", "selected"}, nodes: true},
	{headings: []string{"id", "label", "x", "y", "cluster"}, nodes: true},
	// Gephi's edges, and Larkspur's own
	{source: "source", target: "target", weight: "weight"},
	// Cytoscape's edges, without their interactions
	{joined: "sharedname"},
	{joined: "name"},
}

// findLayout returns the first layout that fits, or the zero layout.
func findLayout(text string, header []string) layout {
	banner := strings.Fields(strings.ToLower(strings.Replace(scan.Head(scan.FirstLine(text), 100), "%", "% ", 1)))
	keys := map[string]bool{"": true}
	for _, name := range header[:min(len(header), mostColumns)] {
		keys[heading.Key(name)] = true
	}
	for _, l := range layouts {
		needs := append([]string{l.source, l.target, l.weight, l.joined}, l.headings...)
		if l.banner != nil && slices.Equal(l.banner, banner[:min(len(banner), len(l.banner))]) ||
			l.banner == nil && scan.All(needs, func(key string) bool { return keys[key] }) {
			return l
		}
	}
	return layout{}
}

// is reports whether a layout means the column by a heading or a number.
func (c *column) is(key string) bool {
	number, _ := scan.WholeNumber(key)
	return number == c.index+1 || number == 0 && key != "" && heading.Key(c.name) == key
}

// splitter gives a row two more cells, the ends of its "ann (knows) bob".
type splitter struct{ joined, layer, width int }

func (s *splitter) split(cells []string) []string {
	name := scan.CellAt(cells, s.joined)
	source, target, found := strings.Cut(name, " ("+scan.CellAt(cells, s.layer)+") ")
	if !found {
		source, target, _ = strings.Cut(name, " (")
		_, target, _ = strings.Cut(target, ") ")
	}
	cells = append(cells, make([]string, max(0, s.width-len(cells)))...)
	return append(cells[:s.width], source, target)
}
