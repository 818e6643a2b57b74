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

// Write writes a document as GML.
func Write(w *bufio.Writer, doc *document.Document) error {
	columns := doc.Columns(gmlKey, false)
	document.Put(w, "graph [\n  directed 0\n")
	for node, name := range doc.Graph.Names() {
		document.Put(w, "  node [\n    id ", strconv.Itoa(node), "\n    label ", gmlString(name), "\n")
		for _, c := range columns {
			if value := c.Spelled(node, gmlString); value != "" {
				document.Put(w, "    ", c.Name, " ", value, "\n")
			}
		}
		graphics := ""
		if doc.Positions != nil {
			x, y := doc.Position(node, 1)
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
	for e := range doc.Graph.EachEdge {
		document.Put(w, "  edge [ source ", strconv.Itoa(int(e.From)), " target ", strconv.Itoa(int(e.To)), " weight ", scan.FormatNumber(e.Weight), " ]\n")
	}
	document.Put(w, "]\n")
	return nil
}
