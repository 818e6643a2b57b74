package pajek

import (
	"bufio"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/entity"
	"larkspur/graph/format/internal/scan"
)

// order lists the nodes as both files do, which is what pairs them: those of the first mode, and then the rest.
func order(g *graph.Graph) (nodes []int32, firstMode int) {
	nodes = graph.Singletons(g.Nodes())
	if modes := g.Modes(); modes != nil {
		slices.SortStableFunc(nodes, func(a, b int32) int { return int(modes[a]) - int(modes[b]) })
		firstMode = scan.CountFunc(modes, func(mode uint8) bool { return mode == 0 })
	}
	return nodes, firstMode
}

// label escapes only what would end the label or be read as an escape, since most readers undo none.
func label(name string) string {
	var spelled strings.Builder
	for i, r := range name {
		rest := name[i:]
		if r < ' ' || r == '"' || r == '&' && entity.Starts(rest) || rest == `\` || strings.HasPrefix(rest, `\\`) {
			spelled.WriteString(entity.Numbered(r))
		} else {
			spelled.WriteRune(r)
		}
	}
	return `"` + spelled.String() + `"`
}

// Write writes the network, with its direction and modes.
func Write(w *bufio.Writer, doc *document.Export) error {
	g := doc.Graph
	nodes, firstMode := order(g)
	document.Put(w, "*Vertices ", strconv.Itoa(len(nodes)))
	if g.Modes() != nil {
		document.Put(w, " ", strconv.Itoa(firstMode))
	}
	numbers := make([]string, len(nodes))
	for i, node := range nodes {
		numbers[node] = strconv.Itoa(i + 1)
		document.Put(w, "\r\n", numbers[node], " ", label(g.Names()[node]))
	}
	if g.Directed() {
		document.Put(w, "\r\n*Arcs\r\n")
	} else {
		document.Put(w, "\r\n*Edges\r\n")
	}
	for e := range g.EachEdge {
		document.Put(w, numbers[e.From], " ", numbers[e.To], " ", scan.FormatNumber(e.Weight), "\r\n")
	}
	return nil
}

// WriteClu counts communities from 1, since Pajek's class 0 means none.
func WriteClu(w *bufio.Writer, doc *document.Export) error {
	nodes, _ := order(doc.Graph)
	document.Put(w, "*Vertices ", strconv.Itoa(len(nodes)), "\r\n")
	for _, node := range nodes {
		document.Put(w, strconv.Itoa(int(doc.Communities[node])+1), "\r\n")
	}
	return nil
}
