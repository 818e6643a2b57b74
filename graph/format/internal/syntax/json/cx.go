package json

import (
	"cmp"
	"slices"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
)

// A CX file, of Cytoscape and NDEx, is a list of aspects such as {"nodes": […]},
// in any order and perhaps in several fragments. Version 1 keeps attributes in
// aspects of their own; CX2 has them in each element, under "v".
type aspects map[string][]jsonValue

// isCX goes by the aspects that open a file, or else by an edge's "s" and "t".
func isCX(root jsonValue) bool {
	for _, aspect := range root.each {
		if aspect.get("numberVerification", "CXVersion").text != "" || aspect.get("edges").first().get("s").text != "" {
			return true
		}
		if !aspect.isObject() || !aspect.first().isArray() {
			break
		}
	}
	return false
}

// each yields the elements of all an aspect's fragments.
func (a aspects) each(name string) func(func(jsonValue) bool) {
	return func(yield func(jsonValue) bool) {
		for _, fragment := range a[name] {
			for _, element := range fragment.each {
				if !yield(element) {
					return
				}
			}
		}
	}
}

// A declaration in CX2 may give an attribute a short name and a default.
type declarations struct {
	names    map[string]string
	defaults []draft.Field
}

func (a aspects) declared(kind string) declarations {
	d := declarations{names: map[string]string{}}
	for element := range a.each("attributeDeclarations") {
		for name, declaration := range element.get(kind).each {
			d.names[declaration.get("a").scalar()] = name
			if usual := declaration.get("v").flat(); usual != "" && len(d.defaults) < report.MaxDefaults {
				d.defaults = append(d.defaults, draft.Field{Name: name, Value: usual})
			}
		}
	}
	return d
}

// values adds a CX2 element's attributes to some fields.
func (d declarations) values(fields []draft.Field, element jsonValue) []draft.Field {
	for key, value := range element.get("v").each {
		fields = append(fields, draft.Field{Name: cmp.Or(d.names[key], key), Value: value.flat()})
	}
	return draft.WithDefaults(fields, d.defaults)
}

// byOwner gathers version 1's attributes by the id of the node or edge, or the several, that they are a property of.
func (a aspects) byOwner(name string) map[string][]draft.Field {
	fields := map[string][]draft.Field{}
	for element := range a.each(name) {
		owner, field := element.get("po"), draft.Field{Name: element.get("n").scalar(), Value: element.get("v").flat()}
		owners := owner.scalars()
		if !owner.isNested() {
			owners = []string{owner.scalar()}
		}
		for _, id := range owners {
			fields[id] = append(fields[id], field)
		}
	}
	return fields
}

func (r *jsonReader) cx(root jsonValue) error {
	r.Reading.Used.Format = "cx"
	a := aspects{}
	for _, aspect := range root.each {
		for name, fragment := range aspect.each {
			a[name] = append(a[name], fragment)
		}
	}
	for status := range a.each("status") {
		if status.get("success").text == "false" {
			return report.Refuse(r.line(status), "the program that wrote this CX file says that it failed: %s", report.Quote(status.get("error").scalar()))
		}
	}
	r.cxNodes(a)
	declared, attributes := a.declared("edges"), a.byOwner("edgeAttributes")
	for edge := range a.each("edges") {
		fields := slices.Clone(attributes[edge.get("@id").scalar()])
		if interaction := edge.get("i").scalar(); interaction != "" {
			fields = append(fields, draft.Field{Name: "interaction", Value: interaction})
		}
		if r.Connect(edge.get("s").scalar(), edge.get("t").scalar(), declared.values(fields, edge), r.line(edge)); r.Err != nil {
			break
		}
	}
	return nil
}

func (r *jsonReader) cxNodes(a aspects) {
	declared, attributes := a.declared("nodes"), a.byOwner("nodeAttributes")
	for element := range a.each("nodes") {
		id := element.get("@id", "id").scalar()
		node := r.Declare(id, r.line(element))
		fields := append(slices.Clone(attributes[id]), draft.Field{Name: "represents", Value: element.get("r").scalar()})
		r.SetPosition(node, element.get("x").text, element.get("y").text)
		if r.DescribeBeside(node, element.get("n").scalar(), declared.values(fields, element)); r.Err != nil {
			return
		}
	}
	for place := range a.each("cartesianLayout") {
		if id := place.get("node").scalar(); r.IDs.Has(id) {
			r.SetPosition(r.Node(id), place.get("x").text, place.get("y").text)
		}
	}
}
