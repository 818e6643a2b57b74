package format

import (
	"slices"
	"strconv"
	"strings"

	"larkspur/internal/archive"
)

// ReadGroups reads known groups as pairs of node and group: from a table of
// those two columns, with or without a header, in which a node may have several
// rows; from a Pajek partition; or from a result or a saved run in JSON.
func ReadGroups(data []byte, name string) (pairs [][2]string, err error) {
	file, c, err := sideFile(data, name)
	if err != nil {
		return nil, err
	}
	d := newDraft(file.Name, c)
	if d.text, err = d.decode(file.Content); err != nil {
		return nil, err
	}
	switch start := afterComments(d.text); {
	case sniffJSON(d, start):
		pairs, err = groupsFromJSON(d.text)
	case hasPrefixFold(start, "*vertices"):
		pairs, err = groupsFromClu(start)
	default:
		pairs, err = groupsFromTable(file, c)
	}
	if err == nil && len(pairs) == 0 {
		err = refuse(0, "the file has no known groups; give a node and its group on each line")
	}
	return pairs, err
}

func groupsFromTable(file archive.File, c Choices) (pairs [][2]string, err error) {
	n, err := readNodeTable(file, c)
	if err != nil {
		return nil, err
	}
	node, group := n.groupColumns()
	n.joinPhrases()
	for _, cells := range n.rows {
		if len(cells) > max(2, len(n.header)) {
			return nil, refuse(0, "the row of %s has %d cells; give a node and its group on each line, or a header that names those columns",
				quote(cells[0]), len(cells))
		}
		if pair := [2]string{cleanName(plainName(cellAt(cells, node))), cleanName(plainName(cellAt(cells, group)))}; pair[0] != "" && pair[1] != "" {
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
		if phrases[i] = strings.Join(cells[1:], " "); len(cells) > 2 && isNumeric(cells[1]) {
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
	group = slices.IndexFunc(n.header, groupWords.has)
	if group < 0 {
		group = slices.IndexFunc(n.header, groupWords.hasAsPart)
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
		if i := slices.IndexFunc(n.header, func(name string) bool { return headerKey(name) == word }); i >= 0 && n.isKey(i) {
			node = i
		}
	}
	return node, group
}

func (n *nodeTable) isKey(column int) bool {
	cells := make([]string, len(n.rows))
	for i, row := range n.rows {
		cells[i] = cellAt(row, column)
	}
	return distinct(cells) && !slices.Contains(cells, "")
}

// groupsFromClu names the nodes by their numbers, which is all that the file has.
func groupsFromClu(text string) (pairs [][2]string, err error) {
	_, text, _ = strings.Cut(text, "\n")
	for class := range strings.FieldsSeq(text) {
		if !isWhole(class) || len(pairs) == maxNodes {
			return nil, refuse(0, "a Pajek partition has a whole number for each node, not %s", quote(class))
		}
		pairs = append(pairs, [2]string{strconv.Itoa(len(pairs) + 1), class})
	}
	return pairs, nil
}

// groupsFromJSON reads a result's names and membership, or a map from node to group.
func groupsFromJSON(text string) (pairs [][2]string, err error) {
	values, err := parseJSON(text)
	if err != nil {
		return nil, err
	}
	root := values[0]
	if result := root.get("result"); result.isObject() {
		root = result
	}
	if names, membership := root.get("names").scalars(), root.get("membership").scalars(); len(names) > 0 && len(names) == len(membership) {
		for i, name := range names {
			pairs = append(pairs, [2]string{cleanName(name), membership[i]})
		}
		return pairs, nil
	}
	for key, value := range root.each {
		pair := append([]string{key}, value.scalar())
		if root.isArray() {
			pair = value.scalars()
		}
		if len(pair) != 2 || value.isObject() || root.isObject() && value.isArray() {
			return nil, refuse(0, `the JSON has no known groups: it needs "names" and "membership", or a group for each node's name`)
		}
		pairs = append(pairs, [2]string{cleanName(pair[0]), cleanName(pair[1])})
	}
	return pairs, nil
}
