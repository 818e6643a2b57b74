// Package dot reads Graphviz's language.
package dot

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// dotReader reads Graphviz's language.
type dotReader struct {
	*draft.Draft
	dotScanner
	lines scan.LineCounter
	// mentioned holds the nodes of the subgraphs that are open, in order.
	mentioned []int32
}

// dotScope holds the defaults that a graph or a subgraph has set.
type dotScope struct {
	node, edge []draft.Field
	cluster    string
	depth      int
}

// Sniff recognises the format by the text's start, after any comments.
func Sniff(_ *draft.Draft, start string) bool {
	s := dotScanner{source: scan.Head(start, 1<<12)}
	s.advance()
	_, found := s.opening()
	return found
}

// opening reads "[strict] graph|digraph [name] {".
func (s *dotScanner) opening() (directed, found bool) {
	if s.token.is("strict") {
		s.advance()
	}
	kind := s.advance()
	if s.token.isName {
		s.advance()
	}
	return kind.is("digraph"), (kind.is("graph") || kind.is("digraph")) && s.advance().is("{")
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	r := &dotReader{Draft: d, dotScanner: dotScanner{source: d.Text}, lines: scan.LineCounter{Text: d.Text}}
	d.YUp = true
	r.at = len(d.Text) - len(scan.AfterComments(d.Text))
	r.advance()
	strict, found := r.token.is("strict"), false
	if d.Directed, found = r.opening(); !found {
		return report.Refuse(r.line(), `a DOT file starts with "graph {" or "digraph {"`)
	}
	r.statements(dotScope{depth: 1})
	if _, another := r.opening(); another {
		d.Note(draft.SeveralGraphs)
	}
	if strict && !d.Directed && d.Choices.Repeats == "" {
		d.Choices.Repeats = report.RepeatsOnce // a strict graph has each edge once, however often it is named
	}
	d.NoteUnusedNumbers(d.Reading.Columns)
	return nil
}

func (r *dotReader) line() int { return r.lines.At(min(r.start, len(r.source)-1)) }

func (r *dotReader) accept(text string) bool {
	found := r.token.is(text)
	if found {
		r.advance()
	}
	return found
}

func (r *dotReader) name() string {
	switch {
	case r.token == dotToken{}:
		r.Fail(report.Refuse(r.line(), "the file ends within braces; it may have been cut short"))
	case !r.token.isName:
		r.Fail(report.Refuse(r.line(), "a name should stand here, not %s", report.Quote(r.token.text)))
	}
	return r.advance().text
}

// statements reads up to and past the closing brace.
func (r *dotReader) statements(scope dotScope) {
	if scope.depth > report.MaxDepth {
		r.Fail(report.TooDeep(r.line()))
	}
	for r.Err == nil && !r.accept("}") {
		if scope.depth == 1 {
			r.mentioned = r.mentioned[:0]
		}
		switch {
		case r.accept(";") || r.accept(","):
		case r.accept("node"):
			scope.node = r.settings(scope.node)
		case r.accept("edge"):
			scope.edge = r.settings(scope.edge)
		case r.accept("graph"):
			r.settings(nil)
		default:
			r.chain(scope)
		}
	}
}

// settings reads any lists in brackets, and lays them over the defaults.
func (r *dotReader) settings(defaults []draft.Field) []draft.Field {
	fields := slices.Clone(defaults)
	for r.accept("[") {
		for r.Err == nil && !r.accept("]") {
			f := draft.Field{Name: r.name(), Value: "true"}
			if r.accept("=") {
				f.Value = r.name()
			}
			fields = append(slices.DeleteFunc(fields, func(old draft.Field) bool { return old.Name == f.Name }), f)
			r.Within(len(fields), 1000, "attribute")
			_ = r.accept(",") || r.accept(";")
		}
	}
	return fields
}

// chain reads a node, a subgraph or a setting, or several joined by edges.
func (r *dotReader) chain(scope dotScope) {
	line, isSubgraph := r.line(), r.token.is("subgraph") || r.token.is("{")
	groups := [][]int32{r.operand(scope)}
	for r.Err == nil && (r.accept("--") || r.accept("->")) {
		groups = append(groups, r.operand(scope))
	}
	if len(groups) == 1 {
		if fields := r.settings(nil); !isSubgraph {
			for _, node := range groups[0] {
				r.dress(node, fields)
			}
		}
		return
	}
	fields := r.settings(scope.edge)
	for i, targets := range groups[1:] {
		if !r.Within(len(r.Edges)+r.ZeroWeights.Count+len(groups[i])*len(targets), report.MaxEdges, "edge") {
			return
		}
		for _, from := range groups[i] {
			for _, to := range targets {
				r.ConnectNodes(from, to, fields, line)
			}
		}
	}
}

// operand returns the nodes of a subgraph or of a list such as "a, b"; for a setting, none.
func (r *dotReader) operand(scope dotScope) []int32 {
	first := len(r.mentioned)
	if r.token.is("subgraph") || r.token.is("{") {
		if r.accept("subgraph") && r.token.isName {
			if name := r.name(); strings.HasPrefix(name, "cluster") {
				scope.cluster = name
			}
		}
		if scope.depth++; r.accept("{") {
			r.statements(scope)
		}
		nodes := slices.Compact(slices.Sorted(slices.Values(r.mentioned[first:])))
		r.mentioned = append(r.mentioned[:first], nodes...)
		return nodes
	}
	for more := true; more && r.Err == nil; more = r.accept(",") && r.token.isName {
		id := r.name()
		if r.accept("=") {
			r.name()
			break
		}
		for r.accept(":") { // a port
			r.name()
		}
		r.mention(id, scope)
	}
	return slices.Clone(r.mentioned[first:])
}

func (r *dotReader) mention(id string, scope dotScope) {
	if scan.Trim(id) == "" {
		r.Fail(report.Refuse(r.line(), "a node has an empty name"))
	}
	known := len(r.IDs.Names)
	node := r.Node(id)
	if r.mentioned = append(r.mentioned, node); len(r.IDs.Names) > known {
		r.dress(node, scope.node)
	}
	r.SetAttribute(node, "cluster", scope.cluster)
}

// dress gives a node its label, position and attributes.
func (r *dotReader) dress(node int32, fields []draft.Field) {
	for _, f := range fields {
		switch {
		case r.Err != nil:
		case f.Name == "label" && strings.Contains(f.Value, `\`):
			escapes := strings.NewReplacer(`\N`, r.IDs.Names[node], `\n`, " ", `\l`, " ", `\r`, " ", `\\`, `\`)
			r.SetLabel(node, escapes.Replace(scan.Head(f.Value, 1<<10)))
		case f.Name == "label":
			r.SetLabel(node, f.Value)
		case f.Name == "pos":
			parts := strings.Split(strings.TrimSuffix(f.Value, "!"), ",")
			r.SetPosition(node, parts[0], scan.CellAt(parts, 1))
		default:
			r.SetAttribute(node, f.Name, f.Value)
		}
	}
}
