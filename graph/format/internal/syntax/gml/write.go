package gml

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/entity"
	"larkspur/graph/format/internal/scan"
)

// gmlString keeps to ASCII, as the format asks and NetworkX insists. Brackets
// that stand alone are escaped, since NetworkX would take them for an empty list.
func gmlString(text string) string {
	empty := text == "()" || text == "[]"
	return `"` + entity.Escape(text, func(r rune) bool { return r < ' ' || r > '~' || r == '\\' || empty }) + `"`
}

// gmlKey keeps letters and digits, and starts with a letter.
func gmlKey(name string) string {
	key := strings.Map(func(r rune) rune {
		if r < 128 && (scan.IsLetter(byte(r)) || scan.IsDigit(byte(r))) {
			return r
		}
		return '_'
	}, name)
	if key == "" || !scan.IsLetter(key[0]) {
		return "a" + key
	}
	return key
}

// Caveat is what to know before choosing GML.
const Caveat = `No spelling of a name such as Zoë in GML suits both NetworkX and igraph: it is written as "Zo&#235;", which igraph leaves so. GraphML suits both.`

// writeValues writes each value that a node or an edge has, between a start and an end.
func writeValues(w *bufio.Writer, columns []document.Column, i int, start, end string) {
	for _, c := range columns {
		value := c.Spelled(i, gmlString)
		switch exponent := strings.IndexAny(value, "eE"); {
		case value == "":
			continue
		case c.Kind == document.Logical: // GML has no such type
			value = gmlString(value)
		case c.Kind == document.Real && exponent >= 0 && !strings.Contains(value, "."): // nor an exponent without a point
			value = value[:exponent] + ".0" + value[exponent:]
		}
		document.Put(w, start, c.Name, " ", value, end)
	}
}

// Write writes y upwards, as Gephi takes it.
func Write(w *bufio.Writer, doc *document.Export) error {
	directed := "0"
	if doc.Graph.Directed() {
		directed = "1"
	}
	document.Put(w, "graph [\n  directed ", directed, "\n")
	columns := doc.NodeColumns(document.Style{Spell: gmlKey})
	for node, name := range doc.Graph.Names() {
		document.Put(w, "  node [\n    id ", strconv.Itoa(node), "\n    label ", gmlString(name), "\n")
		writeValues(w, columns, node, "    ", "\n")
		graphics := ""
		if doc.Positions != nil {
			x, y := doc.Position(node, document.Up)
			graphics = " x " + x + " y " + y
		}
		if rgb, known := doc.RGB(node); known {
			graphics += fmt.Sprintf(` fill "#%x"`, rgb)
		}
		if graphics != "" {
			document.Put(w, "    graphics [", graphics, " ]\n")
		}
		document.Put(w, "  ]\n")
	}
	columns = doc.EdgeColumns(gmlKey, "id", "graphics")
	for i, e := range doc.Edges {
		document.Put(w, "  edge [ source ", strconv.Itoa(int(e.From)), " target ", strconv.Itoa(int(e.To)), " weight ", scan.FormatNumber(e.Weight))
		writeValues(w, columns, i, " ", "")
		document.Put(w, " ]\n")
	}
	document.Put(w, "]\n")
	return nil
}
