package format

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

const xmlHeader = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// isBeyondXML picks out the characters that XML has no way to write.
func isBeyondXML(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xfffe || r == 0xffff
}

func xmlText(text string) string {
	text = strings.Map(func(r rune) rune {
		if isBeyondXML(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
	return entities(text, func(r rune) bool { return r < ' ' || r == '<' || r == '>' })
}

// xmlNames escapes the nodes' names. Replacing a character in one could make two nodes one.
func xmlNames(doc *Document) ([]string, error) {
	names := make([]string, doc.Graph.Nodes())
	for node, name := range doc.Graph.Names() {
		if strings.ContainsFunc(name, isBeyondXML) {
			return nil, fmt.Errorf("the name %s has a control character, which XML cannot hold; choose GML or JSON", quote(name))
		}
		names[node] = xmlText(name)
	}
	return names, nil
}

func writeGraphML(w *bufio.Writer, doc *Document) error {
	names, err := xmlNames(doc)
	if err != nil {
		return err
	}
	columns := append([]column{{Attribute{"label", doc.Graph.Names()}, textColumn}}, doc.flatColumns()...)
	put(w, xmlHeader, `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`, "\n")
	for i, c := range columns {
		fmt.Fprintf(w, "  <key id=\"d%d\" for=\"node\" attr.name=\"%s\" attr.type=\"%s\"/>\n", i, xmlText(c.Name), c.kind.xmlType())
	}
	put(w, `  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>`, "\n", `  <graph edgedefault="undirected">`, "\n")
	for node, name := range names {
		put(w, `    <node id="`, name, `">`)
		for i, c := range columns {
			if value := c.Values[node]; value != "" {
				put(w, `<data key="d`, strconv.Itoa(i), `">`, xmlText(value), "</data>")
			}
		}
		put(w, "</node>\n")
	}
	for e := range doc.Graph.EachEdge {
		put(w, `    <edge source="`, names[e.From], `" target="`, names[e.To], `"><data key="weight">`, formatNumber(e.Weight), "</data></edge>\n")
	}
	put(w, "  </graph>\n</graphml>\n")
	return nil
}

// flatColumns adds x and y, for the formats that have no place of their own for them.
func (doc *Document) flatColumns() []column {
	columns := doc.columns(asSpelled, true)
	if doc.Positions == nil {
		return columns
	}
	xs, ys := make([]string, doc.Graph.Nodes()), make([]string, doc.Graph.Nodes())
	for node := range xs {
		xs[node], ys[node] = doc.position(node, 1)
	}
	return append(columns, column{Attribute{"x", xs}, realColumn}, column{Attribute{"y", ys}, realColumn})
}

// writeGEXF writes version 1.2, which every reader of GEXF knows.
func writeGEXF(w *bufio.Writer, doc *Document) error {
	names, err := xmlNames(doc)
	if err != nil {
		return err
	}
	columns := doc.columns(asSpelled, false)
	put(w, xmlHeader, `<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">
  <meta><creator>Larkspur</creator></meta>
  <graph defaultedgetype="undirected" mode="static">
    <attributes class="node" mode="static">
`)
	for i, c := range columns {
		kind := strings.Replace(c.kind.xmlType(), "int", "integer", 1)
		fmt.Fprintf(w, "      <attribute id=\"d%d\" title=\"%s\" type=\"%s\"/>\n", i, xmlText(c.Name), kind)
	}
	put(w, "    </attributes>\n    <nodes>\n")
	for node, name := range names {
		put(w, `      <node id="`, name, `" label="`, name, `">`)
		writeGEXFNode(w, doc, columns, node)
		put(w, "</node>\n")
	}
	put(w, "    </nodes>\n    <edges>\n")
	id := 0
	for e := range doc.Graph.EachEdge {
		put(w, `      <edge id="`, strconv.Itoa(id), `" source="`, names[e.From], `" target="`, names[e.To], `" weight="`, formatNumber(e.Weight), "\"/>\n")
		id++
	}
	put(w, "    </edges>\n  </graph>\n</gexf>\n")
	return nil
}

func writeGEXFNode(w *bufio.Writer, doc *Document, columns []column, node int) {
	put(w, "<attvalues>")
	for i, c := range columns {
		if value := c.Values[node]; value != "" {
			put(w, `<attvalue for="d`, strconv.Itoa(i), `" value="`, xmlText(value), `"/>`)
		}
	}
	put(w, "</attvalues>")
	if rgb, known := doc.rgb(node); known {
		fmt.Fprintf(w, `<viz:color r="%d" g="%d" b="%d"/>`, rgb[0], rgb[1], rgb[2])
	}
	if doc.Positions != nil {
		x, y := doc.position(node, -1)
		put(w, `<viz:position x="`, x, `" y="`, y, `" z="0"/>`)
	}
}
