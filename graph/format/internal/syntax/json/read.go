// Package json reads and writes the JSON dialects of networks, and the saved run.
package json

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// jsonReader reads node-link JSON in its dialects (d3, NetworkX, graphology,
// JSON Graph Format, vis.js, sigma), Cytoscape JSON and plain lists of edges.
type jsonReader struct {
	*draft.Draft
	lines scan.LineCounter
	// listed holds the nodes in the file's order, for ends that are positions.
	listed []int32
	// byPosition is set where the nodes have no ids.
	byPosition bool
	// endsAreText is set where the first edge has a string for its source.
	endsAreText bool
	fields      []draft.Field
	// parents holds Cytoscape's compound nodes by id. Each is a group of nodes, unless an edge reaches it.
	parents map[string]jsonValue
}

var (
	jsonEdgeKeys   = []string{"edges", "links", "arcs", "relationships", "connections"}
	jsonSourceKeys = []string{"source", "from", "src", "source_id", "sourceId", "start", "startNode", "node1", "u"}
	jsonTargetKeys = []string{"target", "to", "dst", "target_id", "targetId", "end", "endNode", "node2", "v", "dest", "destination"}
)

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	values, err := parseJSON(d.Text)
	if err != nil {
		return err
	}
	r := &jsonReader{Draft: d, lines: scan.LineCounter{Text: d.Text}}
	switch {
	case isNeo4j(d.Text, values) && values[0].get("format").scalar() != savedRunMark:
		r.neo4j(values)
	case len(values) == 1:
		err = r.document(values[0])
	default:
		r.elements(func(yield func(string, jsonValue) bool) {
			_ = slices.ContainsFunc(values, func(v jsonValue) bool { return !yield("", v) })
		})
	}
	if len(r.parents) > 0 {
		d.Note(`Left out %s: the attribute "parent" has their members.`, report.Counted(len(r.parents), "compound node"))
	}
	d.NoteUnusedNumbers(d.Reading.Columns)
	return err
}

func (r *jsonReader) line(v jsonValue) int { return r.lines.At(v.offset) }

func (r *jsonReader) document(root jsonValue) error {
	if root.isArray() {
		return r.list(root)
	}
	top := root.members()
	if top.get("format").scalar() == savedRunMark {
		return r.savedRun(root)
	}
	nodes, edges := top.get("nodes", "vertices"), top.get(jsonEdgeKeys...)
	if !nodes.isNested() && !edges.isNested() {
		return r.wrapper(root)
	}
	switch cmp.Or(top.get("directed").text, top.get("options").get("type").scalar()) {
	case "true", "directed":
		r.DeclareDirected(true)
	case "false", "undirected":
		r.DeclareDirected(false)
	}
	r.nodes(nodes)
	r.adjacency(top.get("adjacency"))
	r.edgeList(edges)
	return nil
}

// wrapper looks for the network within an object that has no nodes or edges itself.
func (r *jsonReader) wrapper(root jsonValue) error {
	if elements := root.get("elements"); elements.isNested() {
		r.Reading.Used.Format = "cytoscape"
		return r.document(elements)
	}
	if graphs := root.get("graphs"); graphs.first().isObject() {
		if graphs.first().offset+len(graphs.first().text) < graphs.offset+strings.LastIndexByte(graphs.text, '}') {
			r.Note(draft.SeveralGraphs)
		}
		return r.document(graphs.first())
	}
	for _, inner := range root.each {
		if inner.get("nodes", "elements").isNested() || inner.get(jsonEdgeKeys...).isNested() {
			return r.document(inner)
		}
	}
	if root.get(jsonSourceKeys...).text != "" && root.get(jsonTargetKeys...).text != "" {
		r.edgeList(root)
		return nil
	}
	if columns := root.get("columns"); columns.isArray() && root.get("data").isArray() {
		r.records(columns.scalars(), root.get("data"))
		return nil
	}
	return r.neighbourMap(root)
}

// neighbourMap reads {"a": ["b", "c"]} and {"a": {"b": {"weight": 2}}}.
func (r *jsonReader) neighbourMap(root jsonValue) error {
	for key, neighbours := range root.each {
		if !neighbours.isNested() || neighbours.isArray() && neighbours.first().isObject() {
			return report.Refuse(0, `the JSON has no edges: it has %s, but no list "edges" or "links"`, report.Quote(key))
		}
	}
	r.Note("The JSON is read as a map from each node to its neighbours.")
	for id, neighbours := range root.each {
		from := r.Declare(id, r.line(neighbours))
		for key, item := range neighbours.each {
			switch line := r.line(item); {
			case item.isArray():
				r.tuple(append([]string{id}, item.scalars()...), line)
			case neighbours.isArray():
				r.Connect(id, item.scalar(), nil, line)
			case item.isObject():
				r.Connect(id, key, r.flatten(item), line)
			default:
				r.ConnectNodes(from, r.Node(key), []draft.Field{{Name: "weight", Value: item.scalar()}}, line)
			}
		}
	}
	r.Mirrored = r.KeepOneTriangle()
	return nil
}

// list reads an array of Cytoscape elements, of edges, or of a matrix's rows.
func (r *jsonReader) list(root jsonValue) error {
	if isCX(root) {
		return r.cx(root)
	}
	first := root.first()
	if first.get("nodes").isNested() {
		return r.document(first)
	}
	if width := len(first.scalars()); first.isArray() && width > 2 && isSquare(root, width) {
		r.matrixRows(root, width)
		return nil
	}
	r.elements(root.each)
	return nil
}

// isSquare tells a matrix from as many edges as an edge has values.
func isSquare(rows jsonValue, width int) bool {
	count, hollow := 0, true
	for _, row := range rows.each {
		if hollow = hollow && scan.IsBlank(scan.CellAt(row.scalars(), count)); count == width {
			return false
		}
		count++
	}
	return count == width && (hollow || width > 3)
}

func (r *jsonReader) matrixRows(rows jsonValue, n int) {
	r.Note("The JSON is read as an adjacency matrix, with nodes numbered from 1.")
	r.DeclareNumbered(n)
	from := int32(0)
	for _, row := range rows.each {
		cells := row.scalars()
		if len(cells) != n {
			r.Fail(report.Refuse(r.line(row), "a row of the matrix has %s, not %d", report.Counted(len(cells), "cell"), n))
		}
		for to, cell := range cells {
			r.Cell(from, int32(to), cell, r.line(row))
		}
		from++
	}
}

// elements reads a list in which nodes and edges may be mixed.
func (r *jsonReader) elements(items func(func(string, jsonValue) bool)) {
	r.findParents(items)
	for _, item := range items {
		data := item.get("data")
		if data.isObject() {
			r.Reading.Used.Format = "cytoscape"
		}
		isEdge := data.get("source").text != "" && data.get("target").text != ""
		isNode := strings.Contains(item.text, `"node"`) && item.get("type").scalar() == "node"
		if group := item.get("group").scalar(); isNode || group == "nodes" || data.isObject() && group != "edges" && !isEdge {
			r.nodeItem("", item)
		} else {
			r.edge(item)
		}
		if r.Err != nil {
			return
		}
	}
}

func (r *jsonReader) findParents(items func(func(string, jsonValue) bool)) {
	if !strings.Contains(r.Text, `"parent"`) {
		return
	}
	r.parents = map[string]jsonValue{}
	for _, item := range items {
		if id := item.get("data").get("parent").scalar(); id != "" {
			r.parents[id] = jsonValue{}
		}
	}
	for _, item := range items {
		id := item.get("data").get("id").scalar()
		if _, isParent := r.parents[id]; isParent {
			r.parents[id] = item
		}
	}
	maps.DeleteFunc(r.parents, func(_ string, item jsonValue) bool { return item.text == "" })
}

// flatten lists an object's values, with those of the objects in which
// dialects wrap them. The list holds until the next call.
func (r *jsonReader) flatten(item jsonValue) []draft.Field {
	r.fields = r.fields[:0]
	for key, value := range item.each {
		switch {
		case !value.isObject():
			r.fields = append(r.fields, draft.Field{Name: key, Value: value.flat()})
		case slices.Contains([]string{"data", "attributes", "metadata", "properties", "position"}, key):
			for key, value := range value.each {
				if !value.isObject() {
					r.fields = append(r.fields, draft.Field{Name: key, Value: value.flat()})
				}
			}
		case key == "source" || key == "target": // d3 puts the nodes themselves here once it has run
			id := cmp.Or(value.get("id").scalar(), value.get("index").scalar(), value.get("name").scalar())
			r.fields = append(r.fields, draft.Field{Name: key, Value: id})
		}
	}
	return r.fields
}

func (r *jsonReader) nodes(nodes jsonValue) {
	r.findParents(nodes.each)
	for key, item := range nodes.each {
		if r.nodeItem(key, item); r.Err != nil {
			return
		}
	}
}

func (r *jsonReader) nodeItem(key string, item jsonValue) {
	if !item.isObject() {
		node := r.Declare(cmp.Or(key, item.first().scalar(), item.scalar()), r.line(item))
		r.listed = append(r.listed, node)
		r.byPosition = key == "" && !item.isArray() && !scan.IsWhole(item.scalar())
		return
	}
	if data := item.get("data"); data.isObject() { // the rest is Cytoscape's state of display
		if _, isParent := r.parents[data.get("id").scalar()]; isParent {
			return
		}
		position := item.get("position")
		r.fields = append(r.flatten(data), draft.Field{Name: "x", Value: position.get("x").text}, draft.Field{Name: "y", Value: position.get("y").text})
		r.fields = append(r.fields, draft.Field{Name: "id", Value: item.get("id").scalar()})
	} else {
		r.flatten(item)
	}
	fields, id := r.fields, key
	if id == "" {
		id = draft.Take(&fields, "id", "key", "_id", "node_id", "nodeId")
	}
	if id == "" {
		id, r.byPosition = strconv.Itoa(len(r.listed)), true
		draft.Take(&fields, "index")
	}
	node := r.Declare(id, r.line(item))
	r.listed = append(r.listed, node)
	r.Describe(node, fields)
}

// Sniff is not taken in by a table whose first name is "[deleted]" or "{a}".
func Sniff(d *draft.Draft, _ string) bool {
	start := scan.Trim(scan.Head(d.Text[jsonStart(d.Text):], 1<<12))
	if start == "" || start[0] != '{' && start[0] != '[' {
		return false
	}
	second := scan.Trim(start[1:])
	if line := scan.FirstLine(start); strings.HasPrefix(line, "[[") && strings.Contains(line, " ") && !strings.Contains(line, ",") {
		return false // an array that NumPy printed
	}
	if d.Hinted("json") || second == "" || strings.IndexByte(`"{[]}`, second[0]) >= 0 {
		return true
	}
	_, err := parseJSON(scan.FirstLine(start))
	return err == nil || start[0] == '{' && strings.Contains(scan.FirstLine(start), ":") && strings.HasSuffix(scan.Trim(d.Text), "}")
}
