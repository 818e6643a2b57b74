// Package gml reads and writes the Graph Modelling Language.
package gml

import (
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/entity"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// gmlReader reads the Graph Modelling Language: keys, each with a value or a list in brackets.
type gmlReader struct {
	*draft.Draft
	at     int
	lines  scan.LineCounter
	fields []draft.Field
	graphs int
}

// Sniff recognises the format by the text's start, after any comments.
func Sniff(_ *draft.Draft, start string) bool {
	g := gmlReader{Draft: &draft.Draft{Text: scan.Head(start, 1<<14)}}
	// Writers put such keys as Creator before the graph, with or without quotes.
	for count, word := 0, g.token(); word != "" && count < 40; count++ {
		next := g.token()
		if strings.EqualFold(word, "graph") && next == "[" {
			return true
		}
		if word == "[" || strings.Contains(word, "{") && word[0] != '"' {
			return false
		}
		word = next
	}
	return false
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	g := &gmlReader{Draft: d, lines: scan.LineCounter{Text: d.Text}}
	d.YUp = true // as in Gephi, unless the file names a creator that has it down
	for word := g.token(); word != "" && d.Err == nil; {
		next := g.token()
		isGraph := next == "[" && strings.EqualFold(word, "graph")
		if isGraph {
			g.graphs++
		}
		switch {
		case isGraph && g.graphs == 1:
			g.list(1, g.graphEntry)
		case strings.EqualFold(word, "creator") && (strings.Contains(next, "yFiles") || strings.Contains(next, "Cytoscape")):
			d.YUp = false
		case next == "[":
			g.skipList(1)
		case word == "]":
			return report.Refuse(g.line(), "a bracket closes that was not opened")
		}
		word = next
	}
	if g.graphs > 1 {
		d.Note(draft.SeveralGraphs)
	}
	d.NoteUnusedNumbers(d.Reading.Columns)
	return nil
}

func (g *gmlReader) line() int { return g.lines.At(max(0, min(g.at, len(g.Text))-1)) }

// token returns a bracket, a word, or a string with its quotes; "" at the end.
func (g *gmlReader) token() string {
	text := g.Text
	for g.at < len(text) && (text[g.at] <= ' ' || text[g.at] == '#') {
		if text[g.at] == '#' {
			g.at += len(scan.FirstLine(text[g.at:])) - 1
		}
		g.at++
	}
	start := g.at
	switch {
	case start == len(text):
	case text[start] == '[' || text[start] == ']':
		g.at++
	case text[start] == '"':
		g.at = g.stringEnd(start)
	default:
		for g.at < len(text) && text[g.at] > ' ' && text[g.at] != '[' && text[g.at] != ']' {
			g.at++
		}
	}
	return text[start:g.at]
}

// stringEnd allows for the writers that leave quotes within strings, with or
// without a backslash: a string ends only at a quote before space or a bracket.
func (g *gmlReader) stringEnd(start int) int {
	text := g.Text
	for i := start + 1; i < len(text); i++ {
		if text[i] != '"' || i+1 < len(text) && text[i+1] > ' ' && text[i+1] != ']' {
			continue
		}
		if text[i-1] != '\\' || !strings.Contains(scan.FirstLine(scan.Head(text[i+1:], 200)), `"`) {
			return i + 1
		}
	}
	g.Fail(report.Refuse(scan.LineAt(text, start), "a quote opens and is not closed; the file may have been cut short"))
	return len(text)
}

// list visits the entries up to the closing bracket. A value of "[" leaves its list to the visitor.
func (g *gmlReader) list(depth int, visit func(key, value string, depth int)) {
	if depth > report.MaxDepth {
		g.Fail(report.TooDeep(g.line()))
	}
	for g.Err == nil {
		key := g.token()
		if key == "]" {
			return
		}
		switch value := g.token(); {
		case value == "":
			g.Fail(report.Refuse(g.line(), "the file ends within brackets; it may have been cut short"))
		case key == "[" || key[0] == '"' || value == "]":
			g.Fail(report.Refuse(g.line(), "a key and its value should stand here, not %s", report.Quote(key+" "+value)))
		default:
			visit(key, value, depth+1)
		}
	}
}

func (g *gmlReader) skipList(depth int) {
	g.list(depth, func(_, value string, depth int) {
		if value == "[" {
			g.skipList(depth)
		}
	})
}

func (g *gmlReader) graphEntry(key, value string, depth int) {
	if value != "[" {
		if strings.EqualFold(key, "directed") {
			g.DeclareDirected(gmlValue(value) == "1" || strings.EqualFold(gmlValue(value), "true"))
		}
		return
	}
	line := g.line()
	g.fields = g.fields[:0]
	g.list(depth, g.collect)
	switch fields := g.fields; strings.ToLower(key) {
	case "node":
		if draft.Lookup(fields, "isGroup") == "1" {
			return // a frame that yEd draws round nodes
		}
		id := draft.Take(&fields, "id")
		if id == "" {
			id = draft.Lookup(fields, "label")
		}
		g.Describe(g.Declare(id, line), fields)
	case "edge":
		source, target := draft.Take(&fields, "source"), draft.Take(&fields, "target")
		draft.Take(&fields, "id")
		g.Connect(source, target, fields, line)
	}
}

// collect gathers a node's or an edge's values. Of nested lists, only a position and a label matter.
func (g *gmlReader) collect(key, value string, depth int) {
	if value != "[" {
		g.fields = append(g.fields, draft.Field{Name: key, Value: gmlValue(value)})
		return
	}
	g.list(depth, func(inner, value string, depth int) {
		switch path := strings.ToLower(key + "." + inner); {
		case value == "[" && path == "graphics.center":
			g.collect("graphics", value, depth)
		case value == "[":
			g.skipList(depth)
		case path == "graphics.x" || path == "graphics.y":
			g.fields = append(g.fields, draft.Field{Name: strings.ToLower(inner), Value: value})
		case path == "labelgraphics.text" && draft.Lookup(g.fields, "label") == "":
			g.fields = append(g.fields, draft.Field{Name: "label", Value: gmlValue(value)})
		}
	})
}

func gmlValue(token string) string {
	if len(token) < 2 || token[0] != '"' {
		return token
	}
	return entity.Unescape(strings.ReplaceAll(token[1:len(token)-1], `\"`, `"`))
}
