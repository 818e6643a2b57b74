package format

import "cmp"

func (x *xmlReader) gexfPart(tag element) {
	switch tag.name {
	case "graph":
		x.directed = x.directed || tag.get("defaultedgetype") == "directed"
		x.children(x.gexfPart)
	case "nodes", "edges":
		x.children(x.gexfPart)
	case "attributes":
		x.children(func(key element) {
			x.declareKey(key, cmp.Or(key.get("title"), key.get("id")), tag.get("class"))
		})
	case "node":
		node := x.declare(tag.get("id"), x.line())
		label := tag.get("label")
		fields := x.gexfValues("node", func(position element) {
			x.setPosition(node, position.get("x"), position.get("y"), -1)
		})
		x.describeBeside(node, label, fields)
	case "edge":
		x.gexfEdge(tag)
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

func (x *xmlReader) gexfEdge(tag element) {
	line := x.line()
	x.directed = x.directed || tag.get("type") == "directed"
	fields := x.gexfValues("edge", func(element) {})
	weight := tag.get("weight")
	if weight == "" {
		weight = x.weightOverTime(fields)
	}
	if weight != "" {
		fields = append([]field{{"weight", weight}}, fields...)
	}
	x.connect(tag.get("source"), tag.get("target"), fields, line)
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

func (x *xmlReader) gexfValues(kind string, onPosition func(element)) []field {
	var fields []field
	x.children(func(child element) {
		switch child.name {
		case "attvalues":
			x.children(func(value element) {
				id := cmp.Or(value.get("for"), value.get("id"))
				fields = append(fields, field{x.keyName(kind, id), value.get("value")})
			})
		case "position":
			onPosition(child)
		case "nodes", "edges":
			x.gexfPart(child)
		}
	})
	return x.withDefaults(kind, fields)
}
