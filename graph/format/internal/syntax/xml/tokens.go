package xml

import (
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/entity"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// xmlScanner splits XML into tags and text, several times as fast as
// encoding/xml. It knows only what data files use: no entities of their own,
// and names without their namespaces, which writers get wrong in many ways.
type xmlScanner struct {
	*draft.Draft
	at    int
	lines scan.LineCounter
	// open holds the names of the elements that have not been closed.
	open []string
	// closing is set after a tag that closes itself.
	closing bool
	// attributes has a list for each depth, which holds until the next element there.
	attributes [report.MaxDepth + 1][]draft.Field
}

const mostAttributes = 1000

// element is an opening tag.
type element struct {
	name       string
	attributes []draft.Field
}

func (e element) get(name string) string {
	for _, a := range e.attributes {
		if a.Name == name {
			return a.Value
		}
	}
	return ""
}

func (x *xmlScanner) line() int { return x.lines.At(max(0, min(x.at, len(x.Text))-1)) }

func (x *xmlScanner) malformed(cause string, values ...any) {
	if x.at >= len(x.Text) {
		cause, values = "it ends too early, so the file may have been cut short", nil
	}
	x.Fail(report.Refuse(x.line(), "the XML is not well formed: "+cause, values...))
}

// upTo returns the text before a mark, and moves past the mark.
func (x *xmlScanner) upTo(mark string) string {
	text, _, found := strings.Cut(x.Text[x.at:], mark)
	if x.at += len(text); !found {
		x.malformed("")
		return ""
	}
	x.at += len(mark)
	return text
}

func (x *xmlScanner) accept(prefix string) bool {
	found := strings.HasPrefix(x.Text[x.at:], prefix)
	if found {
		x.at += len(prefix)
	}
	return found
}

// next returns an opening tag, or text, or neither for anything else. It
// reports false at the end of the document, and after a fault.
func (x *xmlScanner) next() (opened element, text string, more bool) {
	switch rest := x.Text[x.at:]; {
	case x.Err != nil:
	case x.closing:
		x.open, x.closing = x.open[:len(x.open)-1], false
	case rest == "":
		if len(x.open) > 0 {
			x.malformed("")
		}
		return opened, "", false
	case rest[0] != '<':
		text, _, _ = strings.Cut(rest, "<")
		x.at += len(text)
		text = entity.Unescape(text)
	case x.accept("</"):
		x.closeElement(scan.Trim(x.upTo(">")))
	case x.accept("<?"):
		x.upTo("?>")
	case x.accept("<!--"):
		x.upTo("-->")
	case x.accept("<![CDATA["):
		text = x.upTo("]]>")
	case x.accept("<!"):
		x.skipDeclaration()
	default:
		x.at++
		opened = x.openElement()
	}
	return opened, text, x.Err == nil
}

// skipDeclaration passes over a document type, with the declarations within it.
func (x *xmlScanner) skipDeclaration() {
	for depth := 1; depth > 0 && x.Err == nil; {
		switch {
		case x.at == len(x.Text):
			x.malformed("")
		case x.accept("ENTITY"):
			x.Fail(report.Refuse(x.line(), "the XML declares entities, which can expand without limit and are not read"))
		case x.accept("<!--"):
			x.upTo("-->")
		case x.accept(`"`) || x.accept("'"):
			x.upTo(x.Text[x.at-1 : x.at])
		case x.accept("<"):
			depth++
		case x.accept(">"):
			depth--
		default:
			x.at++
		}
	}
}

func (x *xmlScanner) closeElement(name string) {
	if scan.CellAt(x.open, len(x.open)-1) != name || name == "" {
		x.at--
		x.malformed("%s closes where %s is open", report.Quote(name), report.Quote(scan.CellAt(x.open, len(x.open)-1)))
		return
	}
	x.open = x.open[:len(x.open)-1]
}

func (x *xmlScanner) skipSpace() {
	for x.at < len(x.Text) && x.Text[x.at] <= ' ' {
		x.at++
	}
}

// word reads a name and the space after it.
func (x *xmlScanner) word() string {
	start := x.at
	for ; x.at < len(x.Text); x.at++ {
		if c := x.Text[x.at]; c <= ' ' || c == '=' || c == '>' || c == '/' || c == '<' || c == '"' {
			break
		}
	}
	word := x.Text[start:x.at]
	if word == "" {
		x.malformed("a name should stand before %s", report.Quote(scan.FirstLine(x.Text[x.at:])))
	}
	x.skipSpace()
	return word
}

func localName(name string) string { return name[strings.IndexByte(name, ':')+1:] }

func (x *xmlScanner) openElement() element {
	name := x.word()
	if x.open = append(x.open, name); len(x.open) > report.MaxDepth {
		x.Fail(report.TooDeep(x.line()))
		return element{}
	}
	e := element{localName(name), x.attributes[len(x.open)][:0]}
	for x.Err == nil && !x.accept(">") {
		if x.closing = x.accept("/>"); x.closing {
			break
		}
		key := x.word()
		assigned := x.accept("=")
		x.skipSpace()
		if !assigned || !x.accept(`"`) && !x.accept("'") {
			x.malformed("%s has no value in quotes", report.Quote(key))
			break
		}
		e.attributes = append(e.attributes, draft.Field{Name: localName(key), Value: entity.Unescape(x.upTo(x.Text[x.at-1 : x.at]))})
		x.Within(len(e.attributes), mostAttributes, "attribute")
		x.skipSpace()
	}
	x.attributes[len(x.open)] = e.attributes
	return e
}
