package format

import (
	"cmp"
	"strings"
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
			if r.edge(item); r.err != nil {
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
			position, whole := wholeNumber(end.text)
			if !whole || position >= len(r.listed) {
				return
			}
			unknown, sawZero = unknown || !r.ids.has(end.text), sawZero || position == 0
		}
	}
	if r.byPosition = unknown && (sawZero || !isWhole(r.ids.names[0])); r.byPosition {
		r.note("The ends of edges are not the nodes' ids, so they are read as positions in the list of nodes.")
	}
}

func (r *jsonReader) edge(item jsonValue) {
	var fields []field
	if item.isObject() {
		fields = r.flatten(item)
	} else {
		fields = r.tupleFields(item)
	}
	line := r.line(item)
	source, target := take(&fields, jsonSourceKeys...), take(&fields, jsonTargetKeys...)
	if trim(source) == "" || trim(target) == "" {
		r.fail(refuse(line, `the edge %s lacks a "source" or a "target"`, quote(item.text)))
		return
	}
	r.connectNodes(r.end(source), r.end(target), fields, line)
}

func (r *jsonReader) end(id string) int32 {
	if r.byPosition && r.endsAreText {
		if node, found := r.labelled(id); found {
			return node
		}
	}
	if position, whole := wholeNumber(id); whole && r.byPosition && position < len(r.listed) {
		return r.listed[position]
	}
	if len(r.labels) > 0 && !r.ids.has(id) {
		if node, found := r.labelled(id); found {
			return node
		}
	}
	return r.node(id)
}

// tupleFields reads [source, target], with a weight or an object after them.
func (r *jsonReader) tupleFields(item jsonValue) []field {
	names := []string{"source", "target", "weight"}
	var fields []field
	for _, value := range item.each {
		if value.isObject() {
			return append(fields[:min(2, len(fields))], r.flatten(value)...)
		}
		if len(fields) == len(names) {
			r.fail(refuse(r.line(item), "the edge %s has more than two ends and a weight", quote(item.text)))
			break
		}
		fields = append(fields, field{names[len(fields)], value.flat()})
	}
	return fields
}

func (r *jsonReader) tuple(values []string, line int) {
	values = append(values, "", "")
	r.connect(values[0], values[1], []field{{"weight", values[2]}}, line)
}

// columns reads {"source": [...], "target": [...]}, as pandas and R write tables.
func (r *jsonReader) columns(table jsonValue) {
	var names []string
	var columns [][]string
	for name, column := range table.each {
		names, columns = append(names, name), append(columns, column.scalars())
		if len(columns[0]) != len(columns[len(columns)-1]) {
			r.fail(refuse(r.line(column), "the lists %s and %s differ in length", quote(names[0]), quote(name)))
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
		fields = append(fields, field{names[i], values[i]})
	}
	r.fields = fields
	source, target := take(&fields, jsonSourceKeys...), take(&fields, jsonTargetKeys...)
	r.connect(source, target, fields, line)
}

// adjacency reads NetworkX's lists of neighbours, one for each listed node.
func (r *jsonReader) adjacency(lists jsonValue) {
	position := 0
	for _, neighbours := range lists.each {
		if position == len(r.listed) {
			r.fail(refuse(r.line(neighbours), "there are more lists of neighbours than nodes"))
			return
		}
		for _, item := range neighbours.each {
			fields := r.flatten(item)
			r.connect(r.ids.names[r.listed[position]], take(&fields, "id"), fields, r.line(item))
		}
		position++
	}
	if position > 0 && !r.directed {
		r.keepOneTriangle()
	}
}
