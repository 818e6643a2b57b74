package format

import (
	"cmp"
	"encoding/xml"
)

func (x *xmlReader) gexfPart(element xml.StartElement) {
	switch element.Name.Local {
	case "graph":
		x.directed = x.directed || attribute(element, "defaultedgetype") == "directed"
		x.children(x.gexfPart)
	case "nodes", "edges":
		x.children(x.gexfPart)
	case "attributes":
		x.children(func(key xml.StartElement) {
			x.declareKey(key, cmp.Or(attribute(key, "title"), attribute(key, "id")), attribute(element, "class"))
		})
	case "node":
		node := x.declare(attribute(element, "id"), x.line())
		label := attribute(element, "label")
		fields := x.gexfValues("node", func(position xml.StartElement) {
			x.setPosition(node, attribute(position, "x"), attribute(position, "y"), -1)
		})
		x.describeBeside(node, label, fields)
	case "edge":
		x.gexfEdge(element)
	}
}

// describeBeside keeps all fields as attributes where the format has its own place for the label.
func (x *xmlReader) describeBeside(node int32, label string, fields []field) {
	if label == "" {
		x.describe(node, fields)
		return
	}
	x.setLabel(node, label)
	for _, f := range fields {
		x.setAttribute(node, f.name, f.value)
	}
}

func (x *xmlReader) gexfEdge(element xml.StartElement) {
	line := x.line()
	x.directed = x.directed || attribute(element, "type") == "directed"
	fields := x.gexfValues("edge", func(xml.StartElement) {})
	weight := attribute(element, "weight")
	if weight == "" {
		weight = x.weightOverTime(fields)
	}
	if weight != "" {
		fields = append([]field{{"weight", weight}}, fields...)
	}
	x.connect(attribute(element, "source"), attribute(element, "target"), fields, line)
}

// weightOverTime adds up the weights that a dynamic graph gives one edge, as for any repeated pair.
func (x *xmlReader) weightOverTime(fields []field) string {
	sum, count := 0.0, 0
	for _, f := range fields {
		if weight, ok := parseNumber(f.value); ok && weight >= 0 && headerKey(f.name) == "weight" {
			sum, count = sum+weight, count+1
		}
	}
	if count < 2 {
		return ""
	}
	if !x.overTime {
		x.note("Weights that change over time are added up.")
	}
	x.overTime = true
	return formatNumber(sum)
}

func (x *xmlReader) gexfValues(kind string, onPosition func(xml.StartElement)) []field {
	var fields []field
	x.children(func(child xml.StartElement) {
		switch child.Name.Local {
		case "attvalues":
			x.children(func(value xml.StartElement) {
				id := cmp.Or(attribute(value, "for"), attribute(value, "id"))
				fields = append(fields, field{x.keyName(kind, id), attribute(value, "value")})
			})
		case "position":
			onPosition(child)
		case "nodes", "edges":
			x.gexfPart(child)
		}
	})
	return x.withDefaults(kind, fields)
}
