package format

import (
	"slices"
	"strings"
)

// doubtfulRow is where to find again a row that may be a comment, a title or a
// remark, or may be data. It is data if it has the table's shape and its cells
// recur as nodes.
type doubtfulRow struct {
	line, offset int
	isData       bool
}

func (e *edgeTable) doubt(r row) {
	if e.isRule(r) {
		return
	}
	if r.marked && !e.hasShape(r.cells) && (len(r.cells) > 1 || r.span == 1 || isSpacedComment(r.cells[0])) {
		e.tallies.comments.add(r.line, "")
	} else if e.within(len(e.doubtful)+1, maxEdges, "edge") {
		e.doubtful = append(e.doubtful, doubtfulRow{line: r.line, offset: r.offset})
	}
}

func (e *edgeTable) hasShape(cells []string) bool {
	weight := cellAt(cells, e.weight)
	return len(cells) <= len(e.names) && cellAt(cells, e.source) != "" && cellAt(cells, e.target) != "" &&
		(isNumeric(weight) || isMissing(weight))
}

// afterCounts returns the line after any first rows that could be "n m", the numbers of nodes and edges.
func (e *edgeTable) afterCounts() int {
	body := e.rows[e.top.body:]
	first := body[0]
	if e.top.header != nil || e.choices.Header != "" || len(first.cells) > 3 || !all(first.cells, isWhole) || len(body) < 4 {
		return first.line
	}
	if len(first.cells) == 1 && len(body[1].cells) == 1 && isWhole(body[1].cells[0]) {
		return body[1].line + 1
	}
	if len(first.cells) == 1 || declaredCount(first.cells[len(first.cells)-1]) >= len(body)/2 {
		return first.line + 1
	}
	return first.line
}

// judge holds what the plain rows have shown.
type judge struct {
	*edgeTable
	edgeRows, lastRemark          int
	numbered, hasTags, hasPhrases bool
	// uses counts the doubtful rows that each name is in.
	uses map[string]int
}

// settleDoubtful judges all rows before it adds any, so that their order does not matter.
func (e *edgeTable) settleDoubtful() {
	if len(e.doubtful) == 0 || e.err != nil {
		return
	}
	nodes := e.ids.names
	j := judge{
		edgeTable: e, edgeRows: len(e.edges) + e.zeroWeights.count, uses: map[string]int{},
		numbered: len(nodes) > 0 && all(nodes, isNumeric), hasTags: slices.ContainsFunc(nodes, isMarked),
		hasPhrases: slices.ContainsFunc(nodes, func(name string) bool { return strings.Contains(name, " ") }),
	}
	e.eachDoubtful(func(r row, _ *doubtfulRow) {
		j.uses[cellAt(r.cells, e.source)]++
		j.uses[cellAt(r.cells, e.target)]++
	})
	e.eachDoubtful(func(r row, d *doubtfulRow) {
		if d.isData = j.isData(r); !d.isData && r.line > e.firstPlain {
			j.lastRemark = r.line
		}
	})
	e.eachDoubtful(func(r row, d *doubtfulRow) {
		switch {
		case d.isData && len(r.cells) > len(e.names):
			e.fail(e.tooWide(r))
		case d.isData && cellAt(r.cells, e.source) != "" && cellAt(r.cells, e.target) != "":
			e.addEdge(r.cells, r.line)
		case d.isData:
			e.addUnsplit(r)
		case r.marked:
			e.tallies.comments.add(r.line, firstLine(e.text[r.offset:]))
		case r.line < e.firstPlain:
			e.tallies.titles.add(r.line, firstLine(e.text[r.offset:]))
		default:
			e.tallies.remarks.add(r.line, firstLine(e.text[r.offset:]))
		}
	})
}

func (e *edgeTable) eachDoubtful(visit func(row, *doubtfulRow)) {
	s := e.scan(row{})
	for i := range e.doubtful {
		s.at, s.linesAbove = e.doubtful[i].offset, e.doubtful[i].line-1
		if e.err == nil && s.next() {
			visit(s.row, &e.doubtful[i])
		}
	}
}

func (j *judge) isData(r row) bool {
	source, target := cellAt(r.cells, j.source), cellAt(r.cells, j.target)
	first := j.rows[j.top.body]
	switch {
	case r.marked:
		return j.isTagged(r, source, target)
	case r.line >= first.line && r.line < j.firstPlain:
		return !j.areCounts(r.cells)
	case r.line < first.line:
		return j.hasShape(r.cells) && (j.ids.has(source) || !isNumeric(target) && (j.ids.has(target) || j.uses[source] > 1 && j.uses[target] > 1))
	case len(r.cells) > len(j.names):
		setApart := j.numbered || len(r.cells) > len(j.names)+2 || j.isSetApart(r)
		return !setApart || j.ids.has(source) || slices.ContainsFunc(r.cells, func(cell string) bool { return j.ids.has(cell) && !isNumeric(cell) })
	}
	name := source + target
	return j.ids.has(name) || j.otherSplit(r) != nil || j.isLoneName(r, name)
}

// isTagged tells an edge from "#go" from a comment, and from an edge that was commented out.
func (j *judge) isTagged(r row, source, target string) bool {
	tag := r.cells[0]
	below := r.line >= j.rows[j.top.body].line || j.top.header != nil && r.line > j.top.headerLine
	switch {
	case j.ids.has(tag):
		return true
	case isSpacedComment(tag):
		return false
	case source != tag && target != tag: // the mark is in a column of ids or colours
		return below
	case isMarked(target) && target != tag, j.edgeRows == 0:
		return true
	case j.ids.has(strings.TrimLeft(tag, "#%/")) && !j.hasTags, j.numbered:
		return false
	}
	return j.uses[tag] > 1 || j.ids.has(target) || below && j.mark != ' ' && (j.hasTags || target != "" && j.top.header != nil)
}

// areCounts checks a first row against what follows it.
func (j *judge) areCounts(cells []string) bool {
	nodes, _ := wholeNumber(cells[0])
	edges, _ := wholeNumber(cells[len(cells)-1])
	numbers := len(j.ids.byNumber) // from 0 to the highest
	if !j.ids.has("0") {
		numbers--
	}
	fitsNodes := nodes == len(j.ids.names) || j.numbered && j.ids.hashed == 0 && nodes == numbers
	if len(cells) == 1 {
		return fitsNodes || edges == j.edgeRows
	}
	if edges != j.edgeRows || len(cells) == 3 && cells[0] != cells[1] || !fitsNodes && (!j.numbered || nodes < numbers) {
		return false
	}
	// An edge of a small graph, or of a ring, can have just these numbers.
	const tooManyForChance = 30
	couldBeEdge := len(cells) == j.width && (all(cells[:2], j.ids.has) || !fitsNodes && edges <= nodes)
	if couldBeEdge && (edges < tooManyForChance || edges == nodes-1) {
		j.note("The first row is read as an edge, but may give the numbers of nodes and edges.")
		j.alternative("skip the first row", Choices{Header: yes})
		return false
	}
	return true
}

// isLoneName tells a node with no edge from a footer such as "Total" or "Source: our survey".
func (j *judge) isLoneName(r row, name string) bool {
	if totalWords.has(name) && len(r.cells) > 1 {
		return false
	}
	const longestName = 5
	words := len(strings.Fields(name))
	if r.span > 1 && !j.isSetApart(r) { // its empty target shows that the row belongs to the table
		return words <= longestName && (!j.numbered || words == 1 || len(j.ids.names) < 10)
	}
	isRemark := isMarked(name) || strings.Contains(name, ": ") || name[0] == '(' || name[0] == '[' ||
		words > longestName || words > 2 && !j.hasPhrases || words > 1 && j.numbered
	return !isRemark
}

// isSetApart reports whether a row follows an empty one, or a remark.
func (j *judge) isSetApart(r row) bool {
	above := strings.TrimSuffix(j.text[:r.offset], "\n")
	return r.line == j.lastRemark+1 || strings.Trim(above[strings.LastIndexByte(above, '\n')+1:], " \t,;|") == ""
}

// otherSplit returns the cells of a row that was typed with another separator than the rest.
func (e *edgeTable) otherSplit(r row) []string {
	if len(r.cells) > 1 {
		return nil
	}
	line := firstLine(e.text[r.offset:])
	for _, other := range separators {
		cells := splitLine(line, dialect{separator: other, quote: e.quote})
		if other != e.separator && e.hasShape(cells) && (e.ids.has(cells[e.source]) || e.ids.has(cells[e.target])) {
			return cells
		}
	}
	return nil
}

// addUnsplit takes a row with one cell that is data.
func (e *edgeTable) addUnsplit(r row) {
	name := cellAt(r.cells, e.source) + cellAt(r.cells, e.target)
	if r.span == 1 && !e.ids.has(name) && e.otherSplit(r) != nil {
		e.fail(refuse(r.line, "%s looks like an edge, but the other rows are separated by %s; use that here too, or end the row with it if this is one name",
			quote(name), e.name))
	}
	e.addLone(name, r.line)
}
