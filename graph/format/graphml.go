package format

import (
	"cmp"
	"encoding/xml"
)

func (x *xmlReader) graphMLPart(element xml.StartElement) {
	switch element.Name.Local {
	case "key":
		name := cmp.Or(attribute(element, "attr.name"), attribute(element, "id"))
		if kind := attribute(element, "for"); kind == "" || kind == "all" {
			x.declareKey(element, name, "node", "edge")
		} else {
			x.declareKey(element, name, kind)
		}
	case "graph":
		if x.graphs++; x.graphs == 1 {
			x.graphMLGraph(element)
		}
	}
}

func (x *xmlReader) graphMLGraph(element xml.StartElement) {
	x.directed = x.directed || attribute(element, "edgedefault") == "directed"
	x.children(func(child xml.StartElement) {
		switch line := x.line(); child.Name.Local {
		case "node":
			x.graphMLNode(child, line)
		case "edge":
			x.directed = x.directed || attribute(child, "directed") == "true"
			var fields []field
			if weight := attribute(child, "weight"); weight != "" {
				fields = append(fields, field{"weight", weight})
			}
			fields = x.graphMLData("edge", fields)
			x.connect(attribute(child, "source"), attribute(child, "target"), fields, line)
		case "hyperedge":
			x.fail(refuse(line, "the graph has hyperedges, for which modularity is not defined"))
		}
	})
}

func (x *xmlReader) graphMLNode(element xml.StartElement, line int) {
	if kind := attribute(element, "yfiles.foldertype"); kind != "" {
		x.graphMLData("node", nil) // a frame that yEd draws round nodes
		return
	}
	node := x.declare(attribute(element, "id"), line)
	x.describe(node, x.graphMLData("node", nil))
}

// graphMLData gathers an element's values. The nodes of a nested graph join the rest.
func (x *xmlReader) graphMLData(kind string, fields []field) []field {
	var drawn []field // what yEd keeps among its graphics
	x.children(func(child xml.StartElement) {
		switch child.Name.Local {
		case "graph":
			x.graphMLGraph(child)
		case "data":
			value := x.content(func(inner xml.StartElement) {
				switch inner.Name.Local {
				case "NodeLabel", "Label.Text":
					if label := trim(x.content(nil)); label != "" && lookup(drawn, "label") == "" {
						drawn = append(drawn, field{"label", label})
					}
				case "Geometry":
					drawn = append(drawn, centre(inner, "x", "width"), centre(inner, "y", "height"))
				}
			})
			if trim(value) != "" {
				fields = append(fields, field{x.keyName(kind, attribute(child, "key")), value})
			}
		}
	})
	for _, f := range drawn {
		if fieldIndex(fields, f.name) < 0 {
			fields = append(fields, f)
		}
	}
	return x.withDefaults(kind, fields)
}

// centre turns a box's corner into its middle along one axis.
func centre(box xml.StartElement, axis, side string) field {
	corner, _ := parseNumber(attribute(box, axis))
	length, _ := parseNumber(attribute(box, side))
	return field{axis, formatNumber(corner + length/2)}
}
