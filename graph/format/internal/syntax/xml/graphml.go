package xml

import (
	"cmp"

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
	outer := x.BothWays
	x.declareEdges(tag.get("edgedefault"))
	x.children(func(child element) {
		switch line := x.line(); child.name {
		case "node":
			x.graphMLNode(child, line)
		case "edge":
			x.connect(child, x.graphMLData("edge", x.ownFields(child, "weight", "directed", "label")), line)
		case "hyperedge":
			x.Fail(report.Refuse(line, "the graph has hyperedges, for which modularity is not defined"))
		}
	})
	x.BothWays = outer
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
				case "NodeLabel", "EdgeLabel", "Label.Text":
					if label := scan.Trim(x.content(nil)); label != "" && draft.Lookup(drawn, "label") == "" {
						drawn = append(drawn, draft.Field{Name: "label", Value: label})
					}
				case "Geometry":
					drawn = append(drawn, centre(inner, "x", "width", 1), centre(inner, "y", "height", -1))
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
	return draft.WithDefaults(fields, x.defaults[kind])
}

// centre turns a box's corner into its middle along one axis. The sign turns yEd's y, which runs down, into Gephi's.
func centre(box element, axis, side string, sign float64) draft.Field {
	corner, _ := scan.ParseNumber(box.get(axis))
	length, _ := scan.ParseNumber(box.get(side))
	return draft.Field{Name: axis, Value: scan.FormatNumber(sign * (corner + length/2))}
}
