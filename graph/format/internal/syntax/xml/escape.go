package xml

import (
	"fmt"
	"strings"
	"unicode"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/entity"
	"larkspur/graph/format/internal/report"
)

const xmlHeader = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// isBeyondXML picks out the characters that XML has no way to write.
func isBeyondXML(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xfffe || r == 0xffff
}

func xmlText(text string) string {
	text = strings.Map(func(r rune) rune {
		if isBeyondXML(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
	return entity.Escape(text, func(r rune) bool { return r < ' ' || r == '<' || r == '>' })
}

// xmlNames escapes the nodes' names. Replacing a character in one could make two nodes one.
func xmlNames(doc *document.Export) ([]string, error) {
	names := make([]string, doc.Graph.Nodes())
	for node, name := range doc.Graph.Names() {
		if strings.ContainsFunc(name, isBeyondXML) {
			return nil, fmt.Errorf("the name %s has a control character, which XML cannot hold; choose GML or JSON", report.Quote(name))
		}
		names[node] = xmlText(name)
	}
	return names, nil
}
