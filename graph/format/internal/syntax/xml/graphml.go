package xml

import (
	"bufio"
	"cmp"
	"fmt"
	"strconv"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

func (x *xmlReader) graphMLPart(tag element) {
	switch tag.name {
	case "key":
		name := cmp.Or(tag.get("attr.name"), tag.get("id"))
		if kind := tag.get("for"); kind == "" || kind == "all" {
			x.declareKey(tag, name, "node", "edge")
		} else {
			x.declareKey(tag, name, kind)
		}
	case "graph":
		if x.graphs++; x.graphs == 1 {
			x.graphMLGraph(tag)
		}
	}
}

func (x *xmlReader) graphMLGraph(tag element) {
	x.Directed = x.Directed || tag.get("edgedefault") == "directed"
	x.children(func(child element) {
		switch line := x.line(); child.name {
		case "node":
			x.graphMLNode(child, line)
		case "edge":
			x.Directed = x.Directed || child.get("directed") == "true"
			var fields []draft.Field
			if weight := child.get("weight"); weight != "" {
				fields = append(fields, draft.Field{Name: "weight", Value: weight})
			}
			fields = x.graphMLData("edge", fields)
			x.Connect(child.get("source"), child.get("target"), fields, line)
		case "hyperedge":
			x.Fail(report.Refuse(line, "the graph has hyperedges, for which modularity is not defined"))
		}
	})
}

func (x *xmlReader) graphMLNode(tag element, line int) {
	if kind := tag.get("yfiles.foldertype"); kind != "" {
		x.graphMLData("node", nil) // a frame that yEd draws round nodes
		return
	}
	node := x.Declare(tag.get("id"), line)
	x.Describe(node, x.graphMLData("node", nil))
}

// graphMLData gathers an element's values. The nodes of a nested graph join the rest.
func (x *xmlReader) graphMLData(kind string, fields []draft.Field) []draft.Field {
	var drawn []draft.Field // what yEd keeps among its graphics
	x.children(func(child element) {
		switch child.name {
		case "graph":
			x.graphMLGraph(child)
		case "data":
			value := x.content(func(inner element) {
				switch inner.name {
				case "NodeLabel", "Label.Text":
					if label := scan.Trim(x.content(nil)); label != "" && draft.Lookup(drawn, "label") == "" {
						drawn = append(drawn, draft.Field{Name: "label", Value: label})
					}
				case "Geometry":
					drawn = append(drawn, centre(inner, "x", "width"), centre(inner, "y", "height"))
				}
			})
			if scan.Trim(value) != "" {
				fields = append(fields, draft.Field{Name: x.keyName(kind, child.get("key")), Value: value})
			}
		}
	})
	for _, f := range drawn {
		if draft.FieldIndex(fields, f.Name) < 0 {
			fields = append(fields, f)
		}
	}
	return x.withDefaults(kind, fields)
}

// centre turns a box's corner into its middle along one axis.
func centre(box element, axis, side string) draft.Field {
	corner, _ := scan.ParseNumber(box.get(axis))
	length, _ := scan.ParseNumber(box.get(side))
	return draft.Field{Name: axis, Value: scan.FormatNumber(corner + length/2)}
}

// WriteGraphML writes a document as GraphML.
func WriteGraphML(w *bufio.Writer, doc *document.Document) error {
	names, err := xmlNames(doc)
	if err != nil {
		return err
	}
	columns := append([]document.Column{{Attribute: draft.Attribute{Name: "label", Values: doc.Graph.Names()}, Kind: document.TextColumn}}, doc.FlatColumns()...)
	document.Put(w, xmlHeader, `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`, "\n")
	for i, c := range columns {
		fmt.Fprintf(w, "  <key id=\"d%d\" for=\"node\" attr.name=\"%s\" attr.type=\"%s\"/>\n", i, xmlText(c.Name), c.Kind.XMLType())
	}
	document.Put(w, `  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>`, "\n", `  <graph edgedefault="undirected">`, "\n")
	for node, name := range names {
		document.Put(w, `    <node id="`, name, `">`)
		for i, c := range columns {
			if value := c.Values[node]; value != "" {
				document.Put(w, `<data key="d`, strconv.Itoa(i), `">`, xmlText(value), "</data>")
			}
		}
		document.Put(w, "</node>\n")
	}
	for e := range doc.Graph.EachEdge {
		document.Put(w, `    <edge source="`, names[e.From], `" target="`, names[e.To], `"><data key="weight">`, scan.FormatNumber(e.Weight), "</data></edge>\n")
	}
	document.Put(w, "  </graph>\n</graphml>\n")
	return nil
}
