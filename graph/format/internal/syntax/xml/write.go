package xml

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/scan"
)

func edgeType(doc *document.Export) string {
	if doc.Graph.Directed() {
		return "directed"
	}
	return "undirected"
}

// writeValues writes each value that a node or an edge has, as start, the column's number, middle, the value and end.
func writeValues(w *bufio.Writer, columns []document.Column, i int, start, middle, end string) {
	for number, c := range columns {
		if value := c.Spelled(i, xmlText); value != "" {
			document.Put(w, start, strconv.Itoa(number), middle, value, end)
		}
	}
}

// WriteGraphML writes y upwards, as Gephi takes it.
func WriteGraphML(w *bufio.Writer, doc *document.Export) error {
	names, err := xmlNames(doc)
	if err != nil {
		return err
	}
	labels := document.Column{Name: "label", Values: doc.Graph.Names(), Kind: document.Text}
	nodeColumns, edgeColumns := append([]document.Column{labels}, doc.NodeColumns(document.Style{YSign: document.Up})...), doc.EdgeColumns(nil)
	const key = "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
	document.Put(w, xmlHeader, `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`, "\n")
	for i, c := range nodeColumns {
		fmt.Fprintf(w, key, "d"+strconv.Itoa(i), "node", xmlText(c.Name), c.Kind)
	}
	fmt.Fprintf(w, key, "weight", "edge", "weight", document.Real)
	for i, c := range edgeColumns {
		fmt.Fprintf(w, key, "e"+strconv.Itoa(i), "edge", xmlText(c.Name), c.Kind)
	}
	document.Put(w, `  <graph edgedefault="`, edgeType(doc), "\">\n")
	for node, name := range names {
		document.Put(w, `    <node id="`, name, `">`)
		writeValues(w, nodeColumns, node, `<data key="d`, `">`, "</data>")
		document.Put(w, "</node>\n")
	}
	for i, e := range doc.Edges {
		document.Put(w, `    <edge source="`, names[e.From], `" target="`, names[e.To], `"><data key="weight">`, scan.FormatNumber(e.Weight), "</data>")
		writeValues(w, edgeColumns, i, `<data key="e`, `">`, "</data>")
		document.Put(w, "</edge>\n")
	}
	document.Put(w, "  </graph>\n</graphml>\n")
	return nil
}

// WriteGEXF writes version 1.2, which every reader of GEXF knows.
func WriteGEXF(w *bufio.Writer, doc *document.Export) error {
	names, err := xmlNames(doc)
	if err != nil {
		return err
	}
	// NetworkX passes an edge's attributes as arguments, beside its "id" and its "key".
	nodeColumns, edgeColumns := doc.NodeColumns(document.Style{}), doc.EdgeColumns(nil, "id", "key")
	document.Put(w, xmlHeader, `<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">
  <meta><creator>Larkspur</creator></meta>
  <graph defaultedgetype="`, edgeType(doc), "\" mode=\"static\">\n")
	declareGEXF(w, "node", "d", nodeColumns)
	if len(edgeColumns) > 0 {
		declareGEXF(w, "edge", "e", edgeColumns)
	}
	document.Put(w, "    <nodes>\n")
	for node, name := range names {
		document.Put(w, `      <node id="`, name, `" label="`, name, `"><attvalues>`)
		writeValues(w, nodeColumns, node, `<attvalue for="d`, `" value="`, `"/>`)
		document.Put(w, "</attvalues>")
		writeGEXFLook(w, doc, node)
		document.Put(w, "</node>\n")
	}
	document.Put(w, "    </nodes>\n    <edges>\n")
	for i, e := range doc.Edges {
		document.Put(w, `      <edge id="`, strconv.Itoa(i), `" source="`, names[e.From], `" target="`, names[e.To], `" weight="`, scan.FormatNumber(e.Weight))
		if len(edgeColumns) == 0 {
			document.Put(w, "\"/>\n")
			continue
		}
		document.Put(w, `"><attvalues>`)
		writeValues(w, edgeColumns, i, `<attvalue for="e`, `" value="`, `"/>`)
		document.Put(w, "</attvalues></edge>\n")
	}
	document.Put(w, "    </edges>\n  </graph>\n</gexf>\n")
	return nil
}

func declareGEXF(w *bufio.Writer, class, prefix string, columns []document.Column) {
	document.Put(w, `    <attributes class="`, class, "\" mode=\"static\">\n")
	for i, c := range columns {
		kind := strings.Replace(string(c.Kind), "int", "integer", 1)
		fmt.Fprintf(w, "      <attribute id=\"%s%d\" title=\"%s\" type=\"%s\"/>\n", prefix, i, xmlText(c.Name), kind)
	}
	document.Put(w, "    </attributes>\n")
}

func writeGEXFLook(w *bufio.Writer, doc *document.Export, node int) {
	if rgb, known := doc.RGB(node); known {
		fmt.Fprintf(w, `<viz:color r="%d" g="%d" b="%d"/>`, rgb[0], rgb[1], rgb[2])
	}
	if doc.Positions != nil {
		x, y := doc.Position(node, document.Up)
		document.Put(w, `<viz:position x="`, x, `" y="`, y, `" z="0"/>`)
	}
}
