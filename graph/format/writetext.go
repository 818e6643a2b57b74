package format

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"
)

// entities spells the characters that escaped picks out as "&#233;".
func entities(text string, escaped func(rune) bool) string {
	var spelled strings.Builder
	for _, r := range text {
		switch {
		case r == '&':
			spelled.WriteString("&amp;")
		case r == '"':
			spelled.WriteString("&quot;")
		case escaped(r):
			spelled.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		default:
			spelled.WriteRune(r)
		}
	}
	return spelled.String()
}

// gmlString keeps to ASCII, as the format asks and NetworkX insists. Brackets
// that stand alone are escaped, since NetworkX would take them for an empty list.
func gmlString(text string) string {
	empty := text == "()" || text == "[]"
	return `"` + entities(text, func(r rune) bool { return r < ' ' || r > '~' || r == '\\' || empty }) + `"`
}

// gmlKey keeps letters and digits, and starts with a letter.
func gmlKey(name string) string {
	key := strings.Map(func(r rune) rune {
		if r < 128 && (isLetter(byte(r)) || isDigit(byte(r))) {
			return r
		}
		return '_'
	}, name)
	if key == "" || !isLetter(key[0]) {
		return "a" + key
	}
	return key
}

func isLetter(c byte) bool { return (c|' ')-'a' < 26 }
func isDigit(c byte) bool  { return c-'0' < 10 }

func writeGML(w *bufio.Writer, doc *Document) error {
	columns := doc.columns(gmlKey, false)
	put(w, "graph [\n  directed 0\n")
	for node, name := range doc.Graph.Names() {
		put(w, "  node [\n    id ", strconv.Itoa(node), "\n    label ", gmlString(name), "\n")
		for _, c := range columns {
			if value := c.spelled(node, gmlString); value != "" {
				put(w, "    ", c.Name, " ", value, "\n")
			}
		}
		graphics := ""
		if doc.Positions != nil {
			x, y := doc.position(node, 1)
			graphics = " x " + x + " y " + y
		}
		if rgb, known := doc.rgb(node); known {
			graphics += fmt.Sprintf(` fill "#%x"`, rgb)
		}
		if graphics != "" {
			put(w, "    graphics [", graphics, " ]\n")
		}
		put(w, "  ]\n")
	}
	for e := range doc.Graph.EachEdge {
		put(w, "  edge [ source ", strconv.Itoa(int(e.From)), " target ", strconv.Itoa(int(e.To)), " weight ", formatNumber(e.Weight), " ]\n")
	}
	put(w, "]\n")
	return nil
}

// spelled returns a node's value, in quotes unless it is a number or missing.
func (c column) spelled(node int, quoted func(string) string) string {
	if c.kind == textColumn && c.Values[node] != "" {
		return quoted(c.Values[node])
	}
	return c.Values[node]
}

// writePajek numbers the nodes as writeClu does, which is what pairs the two files.
func writePajek(w *bufio.Writer, doc *Document) error {
	put(w, "*Vertices ", strconv.Itoa(doc.Graph.Nodes()), "\r\n")
	for node, name := range doc.Graph.Names() {
		put(w, strconv.Itoa(node+1), ` "`, entities(name, func(r rune) bool { return r < ' ' || r == '\\' }), "\"\r\n")
	}
	put(w, "*Edges\r\n")
	for e := range doc.Graph.EachEdge {
		put(w, strconv.Itoa(int(e.From)+1), " ", strconv.Itoa(int(e.To)+1), " ", formatNumber(e.Weight), "\r\n")
	}
	return nil
}

// writeClu counts communities from 1, since Pajek's class 0 means none.
func writeClu(w *bufio.Writer, doc *Document) error {
	put(w, "*Vertices ", strconv.Itoa(len(doc.Membership)), "\r\n")
	for _, community := range doc.Membership {
		put(w, strconv.Itoa(int(community)+1), "\r\n")
	}
	return nil
}
