package xml

import (
	"bufio"
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/scan"
)

func (x *xmlReader) gexfPart(tag element) {
	switch tag.name {
	case "graph":
		x.Directed = x.Directed || tag.get("defaultedgetype") == "directed"
		x.children(x.gexfPart)
	case "nodes", "edges":
		x.children(x.gexfPart)
	case "attributes":
		x.children(func(key element) {
			x.declareKey(key, cmp.Or(key.get("title"), key.get("id")), tag.get("class"))
		})
	case "node":
		node := x.Declare(tag.get("id"), x.line())
		label := tag.get("label")
		fields := x.gexfValues("node", func(position element) {
			x.SetPosition(node, position.get("x"), position.get("y"), -1)
		})
		x.describeBeside(node, label, fields)
	case "edge":
		x.gexfEdge(tag)
	}
}

// describeBeside keeps all fields as attributes where the format has its own place for the label.
func (x *xmlReader) describeBeside(node int32, label string, fields []draft.Field) {
	if label == "" {
		x.Describe(node, fields)
		return
	}
	x.SetLabel(node, label)
	for _, f := range fields {
		x.SetAttribute(node, f.Name, f.Value)
	}
}

func (x *xmlReader) gexfEdge(tag element) {
	line := x.line()
	x.Directed = x.Directed || tag.get("type") == "directed"
	fields := x.gexfValues("edge", func(element) {})
	weight := tag.get("weight")
	if weight == "" {
		weight = x.weightOverTime(fields)
	}
	if weight != "" {
		fields = append([]draft.Field{{Name: "weight", Value: weight}}, fields...)
	}
	x.Connect(tag.get("source"), tag.get("target"), fields, line)
}

// weightOverTime adds up the weights that a dynamic graph gives one edge, as for any repeated pair.
func (x *xmlReader) weightOverTime(fields []draft.Field) string {
	sum, count := 0.0, 0
	for _, f := range fields {
		if weight, ok := scan.ParseNumber(f.Value); ok && weight >= 0 && heading.Key(f.Name) == "weight" {
			sum, count = sum+weight, count+1
		}
	}
	if count < 2 {
		return ""
	}
	if !x.overTime {
		x.Note("Weights that change over time are added up.")
	}
	x.overTime = true
	return scan.FormatNumber(sum)
}

func (x *xmlReader) gexfValues(kind string, onPosition func(element)) []draft.Field {
	var fields []draft.Field
	x.children(func(child element) {
		switch child.name {
		case "attvalues":
			x.children(func(value element) {
				id := cmp.Or(value.get("for"), value.get("id"))
				fields = append(fields, draft.Field{Name: x.keyName(kind, id), Value: value.get("value")})
			})
		case "position":
			onPosition(child)
		case "nodes", "edges":
			x.gexfPart(child)
		}
	})
	return x.withDefaults(kind, fields)
}

// WriteGEXF writes version 1.2, which every reader of GEXF knows.
func WriteGEXF(w *bufio.Writer, doc *document.Document) error {
	names, err := xmlNames(doc)
	if err != nil {
		return err
	}
	columns := doc.Columns(document.AsSpelled, false)
	document.Put(w, xmlHeader, `<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">
  <meta><creator>Larkspur</creator></meta>
  <graph defaultedgetype="undirected" mode="static">
    <attributes class="node" mode="static">
`)
	for i, c := range columns {
		kind := strings.Replace(c.Kind.XMLType(), "int", "integer", 1)
		fmt.Fprintf(w, "      <attribute id=\"d%d\" title=\"%s\" type=\"%s\"/>\n", i, xmlText(c.Name), kind)
	}
	document.Put(w, "    </attributes>\n    <nodes>\n")
	for node, name := range names {
		document.Put(w, `      <node id="`, name, `" label="`, name, `">`)
		writeGEXFNode(w, doc, columns, node)
		document.Put(w, "</node>\n")
	}
	document.Put(w, "    </nodes>\n    <edges>\n")
	id := 0
	for e := range doc.Graph.EachEdge {
		document.Put(w, `      <edge id="`, strconv.Itoa(id), `" source="`, names[e.From], `" target="`, names[e.To], `" weight="`, scan.FormatNumber(e.Weight), "\"/>\n")
		id++
	}
	document.Put(w, "    </edges>\n  </graph>\n</gexf>\n")
	return nil
}

func writeGEXFNode(w *bufio.Writer, doc *document.Document, columns []document.Column, node int) {
	document.Put(w, "<attvalues>")
	for i, c := range columns {
		if value := c.Values[node]; value != "" {
			document.Put(w, `<attvalue for="d`, strconv.Itoa(i), `" value="`, xmlText(value), `"/>`)
		}
	}
	document.Put(w, "</attvalues>")
	if rgb, known := doc.RGB(node); known {
		fmt.Fprintf(w, `<viz:color r="%d" g="%d" b="%d"/>`, rgb[0], rgb[1], rgb[2])
	}
	if doc.Positions != nil {
		x, y := doc.Position(node, -1)
		document.Put(w, `<viz:position x="`, x, `" y="`, y, `" z="0"/>`)
	}
}
