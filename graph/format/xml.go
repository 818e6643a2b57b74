package format

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

// xmlReader walks an XML document. Names are taken without their namespaces,
// which writers get wrong in many ways.
type xmlReader struct {
	*draft
	decoder *xml.Decoder
	depth   int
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
	return false
}

func readXML(d *draft) error {
	x := &xmlReader{draft: d, keys: map[[2]string]string{}, defaults: map[string][]field{}}
	x.decoder = xml.NewDecoder(strings.NewReader(d.text))
	x.decoder.Entity = xml.HTMLEntity
	x.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	x.children(func(root xml.StartElement) {
		switch name := strings.ToLower(root.Name.Local); name {
		case "graphml":
			d.reading.Used.Format = name
			x.children(x.graphMLPart)
		case "gexf":
			d.reading.Used.Format = name
			x.children(x.gexfPart)
		case "html":
			d.fail(refuse(0, "this is a web page, not a network; download the raw file that the page shows"))
		default:
			d.fail(refuse(x.line(), "this XML is neither GraphML nor GEXF: its root is %s", quote(root.Name.Local)))
		}
	})
	if x.graphs > 1 {
		d.note(severalGraphs)
	}
	d.noteUnusedNumbers(d.reading.Columns)
	return nil
}

func (x *xmlReader) line() int {
	line, _ := x.decoder.InputPos()
	return line
}

// token returns nil at the end of the document, and after a fault.
func (x *xmlReader) token() xml.Token {
	if x.err != nil {
		return nil
	}
	token, err := x.decoder.Token()
	if err != nil && !errors.Is(err, io.EOF) {
		cause := strings.TrimPrefix(err.Error(), "xml: ")
		if syntax := (*xml.SyntaxError)(nil); errors.As(err, &syntax) {
			cause = syntax.Msg
		}
		if strings.HasPrefix(cause, "unexpected EOF") {
			cause = "it ends too early, so the file may have been cut short"
		}
		x.fail(refuse(x.line(), "the XML is not well formed: %s", shorten(cause, 200)))
		return nil
	}
	switch token := token.(type) {
	case xml.StartElement:
		if x.depth++; x.depth > maxDepth {
			x.fail(tooDeep(x.line()))
		}
	case xml.EndElement:
		x.depth--
	case xml.Directive:
		if strings.Contains(string(token), "ENTITY") {
			x.fail(refuse(x.line(), "the XML declares entities, which can expand without limit and are not read"))
		}
	}
	return token
}

// children visits the elements within the current one, and skips what a visit leaves unread.
func (x *xmlReader) children(visit func(xml.StartElement)) {
	depth := x.depth
	for x.depth >= depth {
		token := x.token()
		if token == nil {
			return
		}
		if element, opens := token.(xml.StartElement); opens && x.depth == depth+1 {
			visit(element)
		}
	}
}

// content returns the text directly within the current element, and visits all elements below it.
func (x *xmlReader) content(visit func(xml.StartElement)) string {
	var text strings.Builder
	for depth := x.depth; x.depth >= depth; {
		switch token := x.token().(type) {
		case nil:
			return ""
		case xml.CharData:
			if x.depth == depth {
				text.Write(token)
			}
		case xml.StartElement:
			if visit != nil {
				visit(token)
			}
		}
	}
	return text.String()
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// declareKey reads the declaration of an attribute of nodes or of edges.
func (x *xmlReader) declareKey(element xml.StartElement, name string, kinds ...string) {
	usual := ""
	x.children(func(child xml.StartElement) {
		if child.Name.Local == "default" {
			usual = trim(x.content(nil))
		}
	})
	for _, kind := range kinds {
		x.keys[[2]string{kind, attribute(element, "id")}] = name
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
