package json

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// edgeList reads edges given as a list, as a map by id, or column by column.
func (r *jsonReader) edgeList(edges jsonValue) {
	switch source := edges.get(jsonSourceKeys...); {
	case source.isNested() && edges.get(jsonTargetKeys...).isNested():
		r.columns(edges)
	case source.text != "" && !source.isNested():
		r.edge(edges)
	default:
		r.endsAreText = strings.HasPrefix(cmp.Or(edges.first().get(jsonSourceKeys...), edges.first().first()).text, `"`)
		r.settleEnds(edges)
		for _, item := range edges.each {
			if r.edge(item); r.Err != nil {
				return
			}
		}
	}
}

// settleEnds notices the files, as older NetworkX wrote them, whose nodes have
// ids while their edges give positions in the list.
func (r *jsonReader) settleEnds(edges jsonValue) {
	if r.byPosition || len(r.listed) == 0 {
		return
	}
	unknown, sawZero := false, false
	for _, item := range edges.each {
		for _, end := range []jsonValue{item.get(jsonSourceKeys...), item.get(jsonTargetKeys...)} {
			position, whole := scan.WholeNumber(end.text)
			if !whole || position >= len(r.listed) {
				return
			}
			unknown, sawZero = unknown || !r.IDs.Has(end.text), sawZero || position == 0
		}
	}
	if r.byPosition = unknown && (sawZero || !scan.IsWhole(r.IDs.Names[0])); r.byPosition {
		r.Note("The ends of edges are not the nodes' ids, so they are read as positions in the list of nodes.")
	}
}

func (r *jsonReader) edge(item jsonValue) {
	var fields []draft.Field
	if item.isObject() {
		fields = r.flatten(item)
	} else {
		fields = r.tupleFields(item)
	}
	line := r.line(item)
	source, target := draft.Take(&fields, jsonSourceKeys...), draft.Take(&fields, jsonTargetKeys...)
	if scan.Trim(source) == "" || scan.Trim(target) == "" {
		r.Fail(report.Refuse(line, `the edge %s lacks a "source" or a "target"`, report.Quote(item.text)))
		return
	}
	fields = slices.DeleteFunc(fields, isBookkeeping)
	r.ConnectNodes(r.end(source), r.end(target), fields, line)
}

// isBookkeeping picks out what a program adds to tell its edges apart.
func isBookkeeping(f draft.Field) bool { return f.Name == "id" || f.Name == "key" || f.Name == "index" }

func (r *jsonReader) end(id string) int32 {
	if item, isParent := r.parents[id]; isParent {
		delete(r.parents, id)
		edge := r.fields
		r.fields = nil
		r.nodeItem("", item)
		r.fields = edge
	}
	if r.byPosition && r.endsAreText {
		if node, found := r.Labelled(id); found {
			return node
		}
	}
	if position, whole := scan.WholeNumber(id); whole && r.byPosition && position < len(r.listed) {
		return r.listed[position]
	}
	if len(r.Labels) > 0 && !r.IDs.Has(id) {
		if node, found := r.Labelled(id); found {
			return node
		}
	}
	return r.Node(id)
}

// tupleFields reads [source, target], with a weight or an object after them.
func (r *jsonReader) tupleFields(item jsonValue) []draft.Field {
	names := []string{"source", "target", "weight"}
	var fields []draft.Field
	for _, value := range item.each {
		if value.isObject() {
			return append(fields[:min(2, len(fields))], r.flatten(value)...)
		}
		if len(fields) == len(names) {
			r.Fail(report.Refuse(r.line(item), "the edge %s has more than two ends and a weight", report.Quote(item.text)))
			break
		}
		fields = append(fields, draft.Field{Name: names[len(fields)], Value: value.flat()})
	}
	return fields
}

func (r *jsonReader) tuple(values []string, line int) {
	values = append(values, "", "")
	r.Connect(values[0], values[1], []draft.Field{{Name: "weight", Value: values[2]}}, line)
}

// columns reads {"source": [...], "target": [...]}, as pandas and R write tables.
func (r *jsonReader) columns(table jsonValue) {
	var names []string
	var columns [][]string
	for name, column := range table.each {
		names, columns = append(names, name), append(columns, column.scalars())
		if len(columns[0]) != len(columns[len(columns)-1]) {
			r.Fail(report.Refuse(r.line(column), "the lists %s and %s differ in length", report.Quote(names[0]), report.Quote(name)))
			return
		}
	}
	row := make([]string, len(names))
	for i := range columns[0] {
		for j, column := range columns {
			row[j] = column[i]
		}
		r.record(names, row, 0)
	}
}

// records reads rows whose column names stand apart.
func (r *jsonReader) records(names []string, rows jsonValue) {
	for _, row := range rows.each {
		r.record(names, row.scalars(), r.line(row))
	}
}

func (r *jsonReader) record(names, values []string, line int) {
	fields := r.fields[:0]
	for i := range min(len(names), len(values)) {
		fields = append(fields, draft.Field{Name: names[i], Value: values[i]})
	}
	r.fields = fields
	source, target := draft.Take(&fields, jsonSourceKeys...), draft.Take(&fields, jsonTargetKeys...)
	r.Connect(source, target, fields, line)
}

// adjacency reads NetworkX's lists of neighbours, one for each listed node.
func (r *jsonReader) adjacency(lists jsonValue) {
	position := 0
	for _, neighbours := range lists.each {
		if position == len(r.listed) {
			r.Fail(report.Refuse(r.line(neighbours), "there are more lists of neighbours than nodes"))
			return
		}
		for _, item := range neighbours.each {
			fields := r.flatten(item)
			r.Connect(r.IDs.Names[r.listed[position]], draft.Take(&fields, "id"), fields, r.line(item))
		}
		position++
	}
	if position > 0 && !r.Directed {
		r.KeepOneTriangle()
	}
}
