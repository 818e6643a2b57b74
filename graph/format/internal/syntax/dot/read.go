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
	// named counts the edges, with those that are not kept.
	named int
	// strict is nil unless the graph is.
	strict *strictEdges
}

// dotScope holds the defaults that a graph or a subgraph has set.
type dotScope struct {
	node, edge []draft.Field
	cluster    string
	depth      int
	own        *subgraph
}

// subgraph is what a subgraph keeps for when it is named again: its nodes, its own defaults and its subgraphs.
type subgraph struct {
	nodes      []int32
	node, edge []draft.Field
	named      map[string]*subgraph
}

func (s *subgraph) child(name string) *subgraph {
	if s.named == nil {
		s.named = map[string]*subgraph{}
	}
	if s.named[name] == nil {
		s.named[name] = &subgraph{}
	}
	return s.named[name]
}

// distinct lists each node once.
func (s *subgraph) distinct() []int32 {
	slices.Sort(s.nodes)
	s.nodes = slices.Compact(s.nodes)
	return s.nodes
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
	blank, strict := *d, &strictEdges{}
	if read(d, strict); d.Err == nil && strict.hasRepeats() {
		*d, strict = blank, &strictEdges{places: map[uint64]int{}}
		read(d, strict)
		for _, e := range strict.held {
			d.ConnectNodes(e.from, e.to, e.fields, e.line)
		}
		d.Note("The graph is strict, so an edge that is named again counts once, with its last weight.")
	}
	d.NoteUnusedNumbers(d.Reading.Columns)
	return nil
}

func read(d *draft.Draft, strict *strictEdges) {
	r := &dotReader{Draft: d, dotScanner: dotScanner{source: d.Text}, lines: scan.LineCounter{Text: d.Text}}
	d.YUp = true
	r.at = len(d.Text) - len(scan.AfterComments(d.Text))
	if r.advance(); r.token.is("strict") {
		r.strict = strict
	}
	directed, found := r.opening()
	if !found {
		d.Fail(report.Refuse(r.line(), `a DOT file starts with "graph {" or "digraph {"`))
	}
	strict.directed = directed
	d.DeclareDirected(directed)
	r.statements(dotScope{depth: 1, own: &subgraph{}})
	if _, another := r.opening(); another {
		d.Note(draft.SeveralGraphs)
	}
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
			scope.own.node = r.settings(scope.own.node)
			scope.node = overlaid(scope.node, scope.own.node)
		case r.accept("edge"):
			scope.own.edge = r.settings(scope.own.edge)
			scope.edge = overlaid(scope.edge, scope.own.edge)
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
			fields = with(fields, f)
			r.Within(len(fields), report.MaxDefaults, "attribute")
			_ = r.accept(",") || r.accept(";")
		}
	}
	return fields
}

func with(fields []draft.Field, f draft.Field) []draft.Field {
	return append(slices.DeleteFunc(fields, func(old draft.Field) bool { return old.Name == f.Name }), f)
}

// overlaid changes neither list.
func overlaid(under, over []draft.Field) []draft.Field {
	if len(under) == 0 {
		return over
	}
	fields := slices.Clone(under)
	for _, f := range over {
		fields = with(fields, f)
	}
	return fields
}

// An operand is a subgraph, or else a list of nodes such as "a, b". A setting is an empty list.
type operand struct {
	list []int32
	sub  *subgraph
}

func (o operand) nodes() []int32 {
	if o.sub != nil {
		return o.sub.distinct()
	}
	return o.list
}

// chain reads a node, a subgraph or a setting, or several joined by edges.
func (r *dotReader) chain(scope dotScope) {
	line, operands := r.line(), append(make([]operand, 0, 2), r.operand(scope))
	for r.Err == nil && (r.accept("--") || r.accept("->")) {
		operands = append(operands, r.operand(scope))
	}
	own := r.settings(nil)
	if len(operands) == 1 {
		for _, node := range operands[0].list {
			r.dress(node, own)
		}
		return
	}
	fields := overlaid(scope.edge, own)
	for i, next := range operands[1:] {
		sources, targets := operands[i].nodes(), next.nodes()
		if r.named += len(sources) * len(targets); !r.Within(r.named, report.MaxEdges, "edge") {
			return
		}
		for _, from := range sources {
			for _, to := range targets {
				r.connect(heldEdge{from, to, fields, line}, own)
			}
		}
	}
}

func (r *dotReader) connect(e heldEdge, own []draft.Field) {
	switch s := r.strict; {
	case s != nil && s.places != nil:
		s.hold(e, own)
		return
	case s != nil:
		s.pairs = append(s.pairs, s.pair(e.from, e.to))
	}
	r.ConnectNodes(e.from, e.to, e.fields, e.line)
}

func (r *dotReader) subgraph(scope dotScope) *subgraph {
	first, sub := len(r.mentioned), &subgraph{}
	if r.accept("subgraph") && r.token.isName {
		name := r.name()
		if sub = scope.own.child(name); strings.HasPrefix(name, "cluster") {
			scope.cluster = name
		}
	}
	if r.accept("{") {
		r.statements(dotScope{overlaid(scope.node, sub.node), overlaid(scope.edge, sub.edge), scope.cluster, scope.depth + 1, sub})
	}
	slices.Sort(r.mentioned[first:])
	r.mentioned = r.mentioned[:first+len(slices.Compact(r.mentioned[first:]))]
	sub.nodes = append(sub.nodes, r.mentioned[first:]...)
	return sub
}

func (r *dotReader) operand(scope dotScope) operand {
	if r.token.is("subgraph") || r.token.is("{") {
		return operand{sub: r.subgraph(scope)}
	}
	first := len(r.mentioned)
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
	return operand{list: slices.Clip(r.mentioned[first:])}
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
