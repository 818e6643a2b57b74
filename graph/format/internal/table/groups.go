package table

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
	"larkspur/internal/archive"
)

// ReadGroups reads a table of nodes and their groups.
func ReadGroups(file archive.File, c report.Choices) (pairs [][2]string, err error) {
	n, err := readNodeTable(file, c)
	if err != nil {
		return nil, err
	}
	node, group := n.groupColumns()
	n.joinPhrases()
	for _, cells := range n.rows {
		if len(cells) > max(2, len(n.header)) {
			return nil, report.Refuse(0, "the row of %s has %d cells; give a node and its group on each line, or a header that names those columns",
				report.Quote(cells[0]), len(cells))
		}
		if pair := [2]string{scan.CleanName(plainName(scan.CellAt(cells, node))), scan.CleanName(plainName(scan.CellAt(cells, group)))}; pair[0] != "" && pair[1] != "" {
			pairs = append(pairs, pair)
		}
	}
	return pairs, nil
}

// joinPhrases mends "1 Mr. Hi", where spaces stand both between the columns and within the groups' names.
func (n *nodeTable) joinPhrases() {
	if !n.spaced || len(n.header) > 2 {
		return
	}
	phrases := make([]string, len(n.rows))
	for i, cells := range n.rows {
		if phrases[i] = strings.Join(cells[1:], " "); len(cells) > 2 && scan.IsNumeric(cells[1]) {
			return
		}
	}
	if !distinct(phrases) {
		for i, cells := range n.rows {
			n.rows[i] = []string{cells[0], phrases[i]}
		}
	}
}

// groupColumns prefers a label to an id, since that is what names a node.
func (n *nodeTable) groupColumns() (node, group int) {
	group = slices.IndexFunc(n.header, heading.GroupWords.Has)
	if group < 0 {
		group = slices.IndexFunc(n.header, heading.GroupWords.HasAsPart)
	}
	var free []int
	for i := range max(2, len(n.header)) {
		if i != group && (i > 0 || len(n.header) < 3 || n.header[0] != "") {
			free = append(free, i)
		}
	}
	node = free[0]
	if group < 0 {
		return node, free[1]
	}
	for _, word := range []string{"id", "node", "name", "label"} {
		if i := slices.IndexFunc(n.header, func(name string) bool { return heading.Key(name) == word }); i >= 0 && n.isKey(i) {
			node = i
		}
	}
	return node, group
}

func (n *nodeTable) isKey(column int) bool {
	cells := make([]string, len(n.rows))
	for i, row := range n.rows {
		cells[i] = scan.CellAt(row, column)
	}
	return distinct(cells) && !slices.Contains(cells, "")
}
