package format

import "strings"

// xmlReader walks a GraphML or GEXF document.
type xmlReader struct {
	xmlScanner
	// keys holds the attributes that the file declares, by kind of element and id.
	keys map[[2]string]string
	// defaults holds their default values, by kind of element.
	defaults map[string][]field
	graphs   int
	// overTime is set once an edge has had several weights.
	overTime bool
}

// sniffXML is not taken in by a table whose first name is "<b>" or an RDF address.
func sniffXML(_ *draft, start string) bool {
	for _, opening := range []string{"<?xml", "<!--", "<!doctype", "<graph", "<gexf", "<html", "<svg"} {
		if hasPrefixFold(start, opening) {
			return true
		}
	}
	return strings.HasPrefix(start, "<") && strings.Contains(head(start, 500), " xmlns")
}

func readXML(d *draft) error {
	if start := afterComments(d.text); hasPrefixFold(start, "<!doctype html") || hasPrefixFold(start, "<html") {
		return refuse(0, "this is a web page, not a network; download the raw file that the page shows")
	}
	x := &xmlReader{
		xmlScanner: xmlScanner{draft: d, lines: lineCounter{text: d.text}},
		keys:       map[[2]string]string{}, defaults: map[string][]field{},
	}
	x.children(func(root element) {
		switch name := strings.ToLower(root.name); name {
		case "graphml":
			d.reading.Used.Format = name
			x.children(x.graphMLPart)
		case "gexf":
			d.reading.Used.Format = name
			x.children(x.gexfPart)
		default:
			d.fail(refuse(x.line(), "this XML is neither GraphML nor GEXF: its root is %s", quote(root.name)))
		}
	})
	if x.graphs > 1 {
		d.note(severalGraphs)
	}
	d.noteUnusedNumbers(d.reading.Columns)
	return nil
}

// children visits the elements within the current one, and skips what a visit leaves unread.
func (x *xmlReader) children(visit func(element)) {
	for depth := len(x.open); len(x.open) >= depth; {
		opened, _, more := x.next()
		if !more {
			return
		}
		if opened.name != "" && len(x.open) == depth+1 {
			visit(opened)
		}
	}
}

// content returns the text directly within the current element, and visits all elements below it.
func (x *xmlReader) content(visit func(element)) string {
	var content strings.Builder
	for depth := len(x.open); len(x.open) >= depth; {
		opened, text, more := x.next()
		switch {
		case !more:
			return ""
		case opened.name != "" && visit != nil:
			visit(opened)
		case len(x.open) == depth:
			content.WriteString(text)
		}
	}
	return content.String()
}

// declareKey reads the declaration of an attribute of nodes or of edges.
func (x *xmlReader) declareKey(tag element, name string, kinds ...string) {
	usual := ""
	x.children(func(child element) {
		if child.name == "default" {
			usual = trim(x.content(nil))
		}
	})
	for _, kind := range kinds {
		x.keys[[2]string{kind, tag.get("id")}] = name
		if usual != "" && x.within(len(x.defaults[kind]), 1000, "default value") {
			x.defaults[kind] = append(x.defaults[kind], field{name, usual})
		}
	}
}

func (x *xmlReader) keyName(kind, id string) string {
	if name, declared := x.keys[[2]string{kind, id}]; declared {
		return name
	}
	return id
}

func (x *xmlReader) withDefaults(kind string, fields []field) []field {
	for _, usual := range x.defaults[kind] {
		if fieldIndex(fields, usual.name) < 0 {
			fields = append(fields, usual)
		}
	}
	return fields
}
