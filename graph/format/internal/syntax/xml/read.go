// Package xml reads and writes GraphML and GEXF.
package xml

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// xmlReader walks a GraphML or GEXF document.
type xmlReader struct {
	xmlScanner
	// keys holds the attributes that the file declares, by kind of element and id.
	keys map[[2]string]string
	// defaults holds their default values, by kind of element.
	defaults map[string][]draft.Field
	graphs   int
	// spare is the list of the last edge's fields, for the next to use.
	spare []draft.Field
	// overTime is set once an edge has had several weights.
	overTime bool
}

// Sniff is not taken in by a table whose first name is "<b>" or an RDF address.
func Sniff(_ *draft.Draft, start string) bool {
	for _, opening := range []string{"<?xml", "<!--", "<!doctype", "<graph", "<gexf", "<html", "<svg"} {
		if scan.HasPrefixFold(start, opening) {
			return true
		}
	}
	return strings.HasPrefix(start, "<") && strings.Contains(scan.Head(start, 500), " xmlns")
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	if start := scan.AfterComments(d.Text); scan.HasPrefixFold(start, "<!doctype html") || scan.HasPrefixFold(start, "<html") {
		return report.Refuse(0, "this is a web page, not a network; download the raw file that the page shows")
	}
	x := &xmlReader{
		xmlScanner: xmlScanner{Draft: d, lines: scan.LineCounter{Text: d.Text}},
		keys:       map[[2]string]string{}, defaults: map[string][]draft.Field{},
	}
	d.YUp = true // as in Gephi
	x.children(func(root element) {
		switch name := strings.ToLower(root.name); name {
		case "graphml":
			d.Reading.Used.Format = name
			x.children(x.graphMLPart)
		case "gexf":
			d.Reading.Used.Format = name
			x.children(x.gexfPart)
		case "graph":
			d.Fail(report.Refuse(x.line(), "this is XGMML, which is not read; in Cytoscape, export the network as GraphML or CX"))
		default:
			d.Fail(report.Refuse(x.line(), "this XML is neither GraphML nor GEXF: its root is %s", report.Quote(root.name)))
		}
	})
	if x.graphs > 1 {
		d.Note(draft.SeveralGraphs)
	}
	d.NoteUnusedNumbers(d.Reading.Columns)
	return nil
}

// ownFields returns those of an edge's own attributes that it has. The list holds until connect.
func (x *xmlReader) ownFields(tag element, names ...string) []draft.Field {
	fields := x.spare[:0]
	x.spare = nil // an edge may hold a graph
	for _, a := range tag.attributes {
		if a.Value != "" && slices.Contains(names, a.Name) {
			fields = append(fields, a)
		}
	}
	return fields
}

func (x *xmlReader) connect(tag element, fields []draft.Field, line int) {
	x.Connect(tag.get("source"), tag.get("target"), fields, line)
	x.spare = fields
}

// declareEdges takes the type that a graph gives its edges, if it gives one.
func (x *xmlReader) declareEdges(usual string) {
	if usual != "" {
		x.DeclareDirected(strings.EqualFold(usual, "directed"))
	}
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
	var first string // which is nearly always all, and needs no copy
	var rest strings.Builder
	for depth := len(x.open); len(x.open) >= depth; {
		opened, text, more := x.next()
		switch {
		case !more:
			return ""
		case opened.name != "" && visit != nil:
			visit(opened)
		case len(x.open) == depth && first == "":
			first = text
		case len(x.open) == depth:
			rest.WriteString(text)
		}
	}
	return first + rest.String()
}

// declareKey reads the declaration of an attribute of nodes or of edges.
func (x *xmlReader) declareKey(tag element, name string, kinds ...string) {
	usual := ""
	x.children(func(child element) {
		if child.name == "default" {
			usual = scan.Trim(x.content(nil))
		}
	})
	for _, kind := range kinds {
		x.keys[[2]string{kind, tag.get("id")}] = name
		if usual != "" && x.Within(len(x.defaults[kind]), report.MaxDefaults, "default value") {
			x.defaults[kind] = append(x.defaults[kind], draft.Field{Name: name, Value: usual})
		}
	}
}

func (x *xmlReader) keyName(kind, id string) string {
	if name, declared := x.keys[[2]string{kind, id}]; declared {
		return name
	}
	return id
}
