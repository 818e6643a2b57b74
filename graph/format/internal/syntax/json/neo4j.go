package json

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
)

// A record is an object as Neo4j writes a node or a relationship, in APOC's
// exports, the browser's and the answers of its HTTP interface.
type record struct {
	jsonValue
	id, kind, label, labels, properties, start, end, source jsonValue
}

func recordOf(object jsonValue) record {
	rec := record{jsonValue: object}
	for key, value := range object.each {
		switch key {
		case "id", "identity":
			rec.id = value
		case "type":
			rec.kind = value
		case "label":
			rec.label = value
		case "labels":
			rec.labels = value
		case "properties":
			rec.properties = value
		case "start", "startNode":
			rec.start = value
		case "end", "endNode":
			rec.end = value
		case "source", "from":
			rec.source = value
		}
	}
	return rec
}

func (rec record) isNode() bool {
	return rec.id.text != "" && (rec.labels.isArray() || rec.kind.scalar() == "node")
}

// isRelationship is not taken in by an edge whose start and end are times, nor by a path.
func (rec record) isRelationship() bool {
	return rec.start.text != "" && rec.end.text != "" && rec.source.text == "" &&
		(rec.kind.scalar() == "relationship" || rec.kind.text != "" && rec.id.text != "")
}

// eachRecord yields the nodes and relationships at any depth, as the rows and paths of a query's result hold them.
func eachRecord(v jsonValue, yield func(record) bool) bool {
	if v.isObject() {
		if rec := recordOf(v); rec.isRelationship() || rec.isNode() {
			return yield(rec)
		}
	}
	for _, inner := range v.each {
		if inner.isNested() && !eachRecord(inner, yield) {
			return false
		}
	}
	return true
}

// isNeo4j looks for a relationship, where the text has the words for one.
func isNeo4j(text string, values []jsonValue) bool {
	return strings.Contains(text, `"start`) && (strings.Contains(text, `"labels"`) || strings.Contains(text, `"relationship"`)) &&
		slices.ContainsFunc(values, func(v jsonValue) bool {
			return !eachRecord(v, func(rec record) bool { return !rec.isRelationship() })
		})
}

// neo4j reads each node and relationship once, however many rows of a result repeat it.
func (r *jsonReader) neo4j(values []jsonValue) {
	r.Reading.Used.Format = "neo4j"
	r.DeclareDirected(true)
	seen := map[[3]string]bool{}
	visit := func(rec record) bool {
		if !rec.isRelationship() {
			r.neo4jNode(rec)
			return r.Err == nil
		}
		source, target := r.neo4jEnd(rec.start), r.neo4jEnd(rec.end)
		if key := [3]string{rec.id.text, source, target}; !seen[key] {
			seen[key] = rec.id.text != ""
			relation := draft.Field{Name: "relationship", Value: cmp.Or(rec.label, rec.kind).scalar()}
			r.Connect(source, target, append(r.flatten(rec.properties), relation), r.line(rec.jsonValue))
		}
		return r.Err == nil
	}
	for _, v := range values {
		if !eachRecord(v, visit) {
			return
		}
	}
}

// neo4jEnd returns the id of an end, which may be a whole node.
func (r *jsonReader) neo4jEnd(end jsonValue) string {
	if !end.isObject() {
		return end.scalar()
	}
	rec := recordOf(end)
	r.neo4jNode(rec)
	return rec.id.scalar()
}

func (r *jsonReader) neo4jNode(rec record) {
	node := r.Node(rec.id.scalar())
	*draft.GrownTo(&r.Declared, node) = true
	fields := append(r.flatten(rec.properties), draft.Field{Name: "labels", Value: rec.labels.flat()})
	r.SetLabel(node, draft.Lookup(fields, "title"))
	r.Describe(node, fields)
}
