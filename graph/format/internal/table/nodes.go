package table

import (
	"cmp"
	"slices"
	"strconv"

	"larkspur/graph"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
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
func readNodeTable(file archive.File, c report.Choices) (*nodeTable, error) {
	d, err := draft.Open(file.Content, file.Name, c)
	if err != nil {
		return nil, err
	}
	t, err := newTable(d)
	if err != nil {
		return nil, err
	}
	first := slices.IndexFunc(t.rows, func(r scan.Row) bool {
		return filled(r.Cells) > 1 && (t.Mark != ' ' || len(r.Cells) <= t.width || scan.IsWhole(r.Cells[0]))
	})
	if first < 0 {
		return nil, report.Refuse(0, "the table has only one column; give a node and its value on each line")
	}
	nodes, headerLine := &nodeTable{spaced: t.Separator == scan.BySpace}, 0
	if t.isNodeHeader(first) {
		nodes.header, headerLine = t.rows[first].Cells, t.rows[first].Line
		if len(nodes.header) == t.width-1 && hasRowNames(t.rows[first+1:]) {
			nodes.header = append([]string{""}, nodes.header...)
		}
	}
	if nodes.header == nil {
		nodes.header, headerLine = t.commentHeader(t.rows[first])
	}
	s, values := t.scan(scan.Row{}), 0
	for s.Next() && d.Within(values, report.MaxValues, "attribute value") {
		isData := s.Line >= t.rows[first].Line && !s.Marked || s.Marked && !isSpacedComment(s.Cells[0]) && len(s.Cells) > 1 &&
			(s.Line > t.rows[first].Line || !heading.Of(s.Cells[0]).IsKnown())
		if isData && s.Line > headerLine && !t.isRule(s.Row) {
			nodes.rows, values = append(nodes.rows, slices.Clone(s.Cells)), values+len(s.Cells)+2
		}
	}
	return nodes, cmp.Or(s.Err, d.Err)
}

func (t *table) isNodeHeader(i int) bool {
	cells, below := t.rows[i].Cells, t.rows[i+1:]
	if cells[0] == "" || heading.IDWords.HasWithAffix(cells[0]) {
		return true
	}
	for column, cell := range cells[1:] {
		if slices.Contains(columnOf(below, column+1), cell) && !scan.IsNumeric(cell) {
			return false
		}
	}
	return heading.Of(cells[0]).Kind > 0 && len(heading.Of(cells[0]).Words) <= 2 && !hasDigit(cells[0]) || slices.ContainsFunc(cells, heading.GroupWords.Has) || slices.ContainsFunc(cells, heading.IDWords.Has) || t.headerEvidence(i, true).total() >= closeCall
}

func (n *nodeTable) namesNodes() bool {
	return slices.ContainsFunc(n.header, heading.IDWords.HasWithAffix) && !heading.NamesEnds(n.header)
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
	for column := range min(n.width(), report.PreviewColumns) {
		found := map[string]bool{}
		for _, cells := range n.rows {
			if name := scan.CleanName(plainName(scan.CellAt(cells, column))); isNode(name) {
				found[name] = true
			}
		}
		// An index may well match numbered nodes too, but the wrong ones.
		overIndex := key == 0 && scan.CellAt(n.header, 0) == "" && heading.IDWords.HasWithAffix(scan.CellAt(n.header, column)) && len(found) > 0
		if len(found) > matches || overIndex {
			key, matches = column, len(found)
		}
	}
	return key, matches
}

// fields names a row's cells, but for the key and an index.
func (n *nodeTable) fields(cells []string, key int) []draft.Field {
	var fields []draft.Field
	for i, cell := range cells {
		name := scan.CellAt(n.header, i)
		if i != key && (name != "" || i > 0 || n.header == nil) {
			fields = append(fields, draft.Field{Name: cmp.Or(name, "column "+strconv.Itoa(i+1)), Value: plainName(cell)})
		}
	}
	return fields
}

// ReadAttributes returns the known attributes of g's nodes with those of a table added.
func ReadAttributes(file archive.File, c report.Choices, g *graph.Graph, known []draft.Attribute) (attributes []draft.Attribute, notes []string, err error) {
	table, err := readNodeTable(file, c)
	if err != nil {
		return nil, nil, err
	}
	key, matches := table.keyColumn(func(name string) bool { _, found := g.Index(name); return found })
	if matches == 0 {
		return nil, nil, report.Refuse(0, "no column of the table names the network's nodes, such as %s", report.QuoteAll(g.Names()[:min(3, g.Nodes())]))
	}
	d := draft.New(file.Name, c)
	d.IDs.Names = g.Names()
	fillAttributes(d, table, key, g)
	if len(d.Attributes.Values) == 0 || d.Err != nil {
		return nil, nil, cmp.Or(d.Err, error(report.Refuse(0, "the table has no values beside the nodes' names")))
	}
	added := d.Attributes.Names.Names
	attributes = slices.DeleteFunc(slices.Clone(known), func(a draft.Attribute) bool { return slices.Contains(added, a.Name) })
	if len(attributes) < len(known) {
		d.Note("Replaced %s of the same name.", report.Counted(len(known)-len(attributes), "attribute"))
	}
	for i, values := range d.Attributes.Values {
		attributes = append(attributes, draft.Attribute{Name: added[i], Values: append(values, make([]string, g.Nodes()-len(values))...)})
	}
	summary := "Added " + report.QuoteAll(added) + " to " + strconv.Itoa(matches) + " of " + report.Counted(g.Nodes(), "node") + "."
	return attributes, append([]string{summary}, d.Notes...), nil
}

func fillAttributes(d *draft.Draft, table *nodeTable, key int, g *graph.Graph) {
	// A first row that names no node is a header, whatever its words.
	if _, isNode := g.Index(scan.CleanName(plainName(scan.CellAt(table.rows[0], key)))); table.header == nil && !isNode {
		table.header, table.rows = table.rows[0], table.rows[1:]
	}
	var strangers, repeats report.Tally
	seen := make([]bool, g.Nodes())
	for _, cells := range table.rows {
		name := scan.CleanName(plainName(scan.CellAt(cells, key)))
		node, found := g.Index(name)
		switch {
		case !found:
			strangers.Add(0, name)
		case seen[node]:
			repeats.Add(0, name)
		default:
			seen[node] = true
			for _, f := range table.fields(cells, key) {
				d.SetAttribute(node, f.Name, f.Value)
			}
		}
	}
	d.NoteTally(strangers, "row", "Skipped %s naming no node of the network")
	d.NoteTally(repeats, "row", "Skipped %s naming a node again")
}

// AddNodes gives a draft the labels and attributes in a file, if that is a table of its nodes.
func AddNodes(d *draft.Draft, file archive.File, c report.Choices) {
	nodes, err := readNodeTable(file, c)
	if err != nil || !nodes.namesNodes() {
		return
	}
	key, matches := nodes.keyColumn(d.Knows)
	if 2*matches < len(d.IDs.Names) || slices.ContainsFunc(nodes.rows, func(cells []string) bool { return d.IsInBothModes(scan.CellAt(cells, key)) }) {
		return
	}
	for _, cells := range nodes.rows {
		if id := scan.CellAt(cells, key); id != "" {
			d.Describe(d.DeclareInEither(id), nodes.fields(cells, key))
		}
	}
	d.Note("Nodes, labels and attributes are read from %s.", report.Quote(file.Name))
}
