package format

import (
	"slices"
	"strings"
)

// dotReader reads Graphviz's language.
type dotReader struct {
	*draft
	dotScanner
	lines lineCounter
	// mentioned holds the nodes of the subgraphs that are open, in order.
	mentioned []int32
}

// dotScope holds the defaults that a graph or a subgraph has set.
type dotScope struct {
	node, edge []field
	cluster    string
	depth      int
}

func sniffDOT(_ *draft, start string) bool {
	s := dotScanner{source: head(start, 1<<12)}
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

func readDOT(d *draft) error {
	r := &dotReader{draft: d, dotScanner: dotScanner{source: d.text}, lines: lineCounter{text: d.text}}
	r.at = len(d.text) - len(afterComments(d.text))
	r.advance()
	strict, found := r.token.is("strict"), false
	if d.directed, found = r.opening(); !found {
		return refuse(r.line(), `a DOT file starts with "graph {" or "digraph {"`)
	}
	r.statements(dotScope{depth: 1})
	if _, another := r.opening(); another {
		d.note(severalGraphs)
	}
	if strict && !d.directed && d.choices.Repeats == "" {
		d.choices.Repeats = repeatsOnce // a strict graph has each edge once, however often it is named
	}
	d.noteUnusedNumbers(d.reading.Columns)
	return nil
}

func (r *dotReader) line() int { return r.lines.at(min(r.start, len(r.source)-1)) }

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
		r.fail(refuse(r.line(), "the file ends within braces; it may have been cut short"))
	case !r.token.isName:
		r.fail(refuse(r.line(), "a name should stand here, not %s", quote(r.token.text)))
	}
	return r.advance().text
}

// statements reads up to and past the closing brace.
func (r *dotReader) statements(scope dotScope) {
	if scope.depth > maxDepth {
		r.fail(tooDeep(r.line()))
	}
	for r.err == nil && !r.accept("}") {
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
func (r *dotReader) settings(defaults []field) []field {
	fields := slices.Clone(defaults)
	for r.accept("[") {
		for r.err == nil && !r.accept("]") {
			f := field{r.name(), "true"}
			if r.accept("=") {
				f.value = r.name()
			}
			fields = append(slices.DeleteFunc(fields, func(old field) bool { return old.name == f.name }), f)
			r.within(len(fields), 1000, "attribute")
			_ = r.accept(",") || r.accept(";")
		}
	}
	return fields
}

// chain reads a node, a subgraph or a setting, or several joined by edges.
func (r *dotReader) chain(scope dotScope) {
	line, isSubgraph := r.line(), r.token.is("subgraph") || r.token.is("{")
	groups := [][]int32{r.operand(scope)}
	for r.err == nil && (r.accept("--") || r.accept("->")) {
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
		if !r.within(len(r.edges)+r.zeroWeights.count+len(groups[i])*len(targets), maxEdges, "edge") {
			return
		}
		for _, from := range groups[i] {
			for _, to := range targets {
				r.connectNodes(from, to, fields, line)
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
	for more := true; more && r.err == nil; more = r.accept(",") && r.token.isName {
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
	if trim(id) == "" {
		r.fail(refuse(r.line(), "a node has an empty name"))
	}
	known := len(r.ids.names)
	node := r.node(id)
	if r.mentioned = append(r.mentioned, node); len(r.ids.names) > known {
		r.dress(node, scope.node)
	}
	r.setAttribute(node, "cluster", scope.cluster)
}

// dress gives a node its label, position and attributes.
func (r *dotReader) dress(node int32, fields []field) {
	for _, f := range fields {
		switch {
		case r.err != nil:
		case f.name == "label" && strings.Contains(f.value, `\`):
			escapes := strings.NewReplacer(`\N`, r.ids.names[node], `\n`, " ", `\l`, " ", `\r`, " ", `\\`, `\`)
			r.setLabel(node, escapes.Replace(head(f.value, 1<<10)))
		case f.name == "label":
			r.setLabel(node, f.value)
		case f.name == "pos":
			parts := strings.Split(strings.TrimSuffix(f.value, "!"), ",")
			r.setPosition(node, parts[0], cellAt(parts, 1), -1)
		default:
			r.setAttribute(node, f.name, f.value)
		}
	}
}
