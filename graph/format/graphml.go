package format

import "cmp"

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
	x.directed = x.directed || tag.get("edgedefault") == "directed"
	x.children(func(child element) {
		switch line := x.line(); child.name {
		case "node":
			x.graphMLNode(child, line)
		case "edge":
			x.directed = x.directed || child.get("directed") == "true"
			var fields []field
			if weight := child.get("weight"); weight != "" {
				fields = append(fields, field{"weight", weight})
			}
			fields = x.graphMLData("edge", fields)
			x.connect(child.get("source"), child.get("target"), fields, line)
		case "hyperedge":
			x.fail(refuse(line, "the graph has hyperedges, for which modularity is not defined"))
		}
	})
}

func (x *xmlReader) graphMLNode(tag element, line int) {
	if kind := tag.get("yfiles.foldertype"); kind != "" {
		x.graphMLData("node", nil) // a frame that yEd draws round nodes
		return
	}
	node := x.declare(tag.get("id"), line)
	x.describe(node, x.graphMLData("node", nil))
}

// graphMLData gathers an element's values. The nodes of a nested graph join the rest.
func (x *xmlReader) graphMLData(kind string, fields []field) []field {
	var drawn []field // what yEd keeps among its graphics
	x.children(func(child element) {
		switch child.name {
		case "graph":
			x.graphMLGraph(child)
		case "data":
			value := x.content(func(inner element) {
				switch inner.name {
				case "NodeLabel", "Label.Text":
					if label := trim(x.content(nil)); label != "" && lookup(drawn, "label") == "" {
						drawn = append(drawn, field{"label", label})
					}
				case "Geometry":
					drawn = append(drawn, centre(inner, "x", "width"), centre(inner, "y", "height"))
				}
			})
			if trim(value) != "" {
				fields = append(fields, field{x.keyName(kind, child.get("key")), value})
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
func centre(box element, axis, side string) field {
	corner, _ := parseNumber(box.get(axis))
	length, _ := parseNumber(box.get(side))
	return field{axis, formatNumber(corner + length/2)}
}
