package xml

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/scan"
)

func (x *xmlReader) gexfPart(tag element) {
	switch tag.name {
	case "graph":
		x.declareEdges(tag.get("defaultedgetype"))
		x.children(x.gexfPart)
	case "nodes", "edges":
		x.children(x.gexfPart)
	case "attributes":
		x.children(func(key element) {
			name := cmp.Or(key.get("title"), key.get("id"))
			if tag.get("class") == "edge" && strings.EqualFold(key.get("id"), "weight") {
				name = "weight" // the id is reserved for it, whatever the title
			}
			x.declareKey(key, name, tag.get("class"))
		})
	case "node":
		node := x.Declare(tag.get("id"), x.line())
		label := tag.get("label")
		fields := x.gexfValues("node", nil, func(position element) {
			x.SetPosition(node, position.get("x"), position.get("y"))
		})
		x.DescribeBeside(node, label, draft.WithDefaults(fields, x.defaults["node"]))
	case "edge":
		x.gexfEdge(tag)
	}
}

func (x *xmlReader) gexfEdge(tag element) {
	line := x.line()
	fields := x.gexfValues("edge", x.ownFields(tag, "type", "kind", "label", "start", "end"), func(element) {})
	x.connect(tag, draft.WithDefaults(x.withOneWeight(fields, tag.get("weight")), x.defaults["edge"]), line)
}

// withOneWeight adds up the weights that a dynamic graph gives one edge, as for
// any repeated pair. They overrule the tag's own, which is then a placeholder.
func (x *xmlReader) withOneWeight(fields []draft.Field, ofTag string) []draft.Field {
	sum, count := 0.0, 0
	fields = slices.DeleteFunc(fields, func(f draft.Field) bool {
		if !strings.EqualFold(f.Name, "weight") {
			return false
		}
		weight, numeric := scan.ParseNumber(scan.Trim(f.Value))
		if numeric {
			sum, count = sum+weight, count+1
		}
		return numeric
	})
	if count > 1 && !x.overTime {
		x.Note("Weights that change over time are added up.")
		x.overTime = true
	}
	if count > 0 {
		ofTag = scan.FormatNumber(sum)
	}
	if ofTag == "" {
		return fields
	}
	return slices.Insert(fields, 0, draft.Field{Name: "weight", Value: ofTag})
}

func (x *xmlReader) gexfValues(kind string, fields []draft.Field, onPosition func(element)) []draft.Field {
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
	return fields
}
