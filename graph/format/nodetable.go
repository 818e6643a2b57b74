package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
	"larkspur/internal/archive"
)

// nodeTable is a table with a row for each node.
type nodeTable struct {
	// header is nil where the table has none.
	header []string
	rows   [][]string
	spaced bool
}

// readNodeTable keeps the rows that start like comments but have the table's
// shape: a row that names no node does no harm.
func readNodeTable(file archive.File, c Choices) (*nodeTable, error) {
	d := newDraft(file.Name, c)
	var err error
	if d.text, err = d.decode(file.Content); err != nil {
		return nil, err
	}
	t, err := newTable(d)
	if err != nil {
		return nil, err
	}
	first := slices.IndexFunc(t.rows, func(r row) bool {
		return filled(r.cells) > 1 && (t.mark != ' ' || len(r.cells) <= t.width || isWhole(r.cells[0]))
	})
	if first < 0 {
		return nil, refuse(0, "the table has only one column; give a node and its value on each line")
	}
	nodes, headerLine := &nodeTable{spaced: t.separator == bySpace}, 0
	if t.isNodeHeader(first) {
		nodes.header, headerLine = t.rows[first].cells, t.rows[first].line
		if len(nodes.header) == t.width-1 && hasRowNames(t.rows[first+1:]) {
			nodes.header = append([]string{""}, nodes.header...)
		}
	}
	s, values := t.scan(row{}), 0
	for s.next() && d.within(values, maxValues, "attribute value") {
		isData := s.line >= t.rows[first].line && !s.marked || s.marked && !isSpacedComment(s.cells[0]) && len(s.cells) > 1 &&
			(s.line > t.rows[first].line || !nodeWords.hasWithAffix(s.cells[0]))
		if isData && s.line > headerLine && !t.isRule(s.row) {
			nodes.rows, values = append(nodes.rows, slices.Clone(s.cells)), values+len(s.cells)+2
		}
	}
	return nodes, cmp.Or(s.err, d.err)
}

func (t *table) isNodeHeader(i int) bool {
	cells, below := t.rows[i].cells, t.rows[i+1:]
	if cells[0] == "" || idWords.hasWithAffix(cells[0]) {
		return true
	}
	for column, cell := range cells[1:] {
		if slices.Contains(columnOf(below, column+1), cell) && !isNumeric(cell) {
			return false
		}
	}
	return nodeWords.hasWithAffix(cells[0]) || slices.ContainsFunc(cells, groupWords.has) || slices.ContainsFunc(cells, idWords.has) || t.isStrange(i)
}

func (n *nodeTable) namesNodes() bool {
	return slices.ContainsFunc(n.header, idWords.hasWithAffix) && !namesEnds(n.header)
}

func (n *nodeTable) width() int {
	width := len(n.header)
	for _, cells := range n.rows {
		width = max(width, len(cells))
	}
	return width
}

// keyColumn returns the column that names the most nodes.
func (n *nodeTable) keyColumn(isNode func(string) bool) (key, matches int) {
	for column := range min(n.width(), previewColumns) {
		found := map[string]bool{}
		for _, cells := range n.rows {
			if name := cleanName(plainName(cellAt(cells, column))); isNode(name) {
				found[name] = true
			}
		}
		// An index may well match numbered nodes too, but the wrong ones.
		overIndex := key == 0 && cellAt(n.header, 0) == "" && idWords.hasWithAffix(cellAt(n.header, column)) && len(found) > 0
		if len(found) > matches || overIndex {
			key, matches = column, len(found)
		}
	}
	return key, matches
}

// fields names a row's cells, but for the key and an index.
func (n *nodeTable) fields(cells []string, key int) []field {
	var fields []field
	for i, cell := range cells {
		name := cellAt(n.header, i)
		if i != key && (name != "" || i > 0 || n.header == nil) {
			fields = append(fields, field{cmp.Or(name, "column "+strconv.Itoa(i+1)), plainName(cell)})
		}
	}
	return fields
}

// sideFile returns the file of an archive, or the sheet, that is least like a table of edges.
func sideFile(data []byte, name string) (archive.File, Choices, error) {
	bundle, err := unpack(data, name, Choices{})
	if err != nil {
		return archive.File{}, Choices{}, err
	}
	files := byPromise(bundle.Files)
	for len(files) > 1 && strings.Contains(strings.ToLower(files[len(files)-1].Name), "readme") {
		files = files[:len(files)-1]
	}
	file := files[len(files)-1]
	return file, sheetChoices(bundle, Choices{}), nil
}

// ReadAttributes reads a table with a row for each node of g, and returns the
// known attributes with the table's added. The nodes may be in any column.
func ReadAttributes(data []byte, name string, g *graph.Graph, known []Attribute) (attributes []Attribute, notes []string, err error) {
	file, c, err := sideFile(data, name)
	if err != nil {
		return nil, nil, err
	}
	table, err := readNodeTable(file, c)
	if err != nil {
		return nil, nil, err
	}
	key, matches := table.keyColumn(func(name string) bool { _, found := g.Index(name); return found })
	if matches == 0 {
		return nil, nil, refuse(0, "no column of the table names the network's nodes, such as %s", quoteAll(g.Names()[:min(3, g.Nodes())]))
	}
	d := newDraft(name, c)
	d.ids.names = g.Names()
	d.fillAttributes(table, key, g)
	if len(d.attributes.values) == 0 || d.err != nil {
		return nil, nil, cmp.Or(d.err, error(refuse(0, "the table has no values beside the nodes' names")))
	}
	added := d.attributes.names.names
	attributes = slices.DeleteFunc(slices.Clone(known), func(a Attribute) bool { return slices.Contains(added, a.Name) })
	if len(attributes) < len(known) {
		d.note("Replaced %s of the same name.", counted(len(known)-len(attributes), "attribute"))
	}
	for i, values := range d.attributes.values {
		attributes = append(attributes, Attribute{added[i], append(values, make([]string, g.Nodes()-len(values))...)})
	}
	summary := "Added " + quoteAll(added) + " to " + strconv.Itoa(matches) + " of " + counted(g.Nodes(), "node") + "."
	return attributes, append([]string{summary}, d.notes...), nil
}

func (d *draft) fillAttributes(table *nodeTable, key int, g *graph.Graph) {
	// A first row that names no node is a header, whatever its words.
	if _, isNode := g.Index(cleanName(plainName(cellAt(table.rows[0], key)))); table.header == nil && !isNode {
		table.header, table.rows = table.rows[0], table.rows[1:]
	}
	var strangers, repeats tally
	seen := make([]bool, g.Nodes())
	for _, cells := range table.rows {
		name := cleanName(plainName(cellAt(cells, key)))
		node, found := g.Index(name)
		switch {
		case !found:
			strangers.add(0, name)
		case seen[node]:
			repeats.add(0, name)
		default:
			seen[node] = true
			for _, f := range table.fields(cells, key) {
				d.setAttribute(node, f.name, f.value)
			}
		}
	}
	d.noteTally(strangers, "row", "Skipped %s naming no node of the network")
	d.noteTally(repeats, "row", "Skipped %s naming a node again")
}
