package table

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// doubtfulRow is where to find again a row that may be a comment, a title or a
// remark, or may be data. It is data if it has the table's shape and its cells
// recur as nodes.
type doubtfulRow struct {
	line, offset int
	isData       bool
}

func (e *edgeTable) doubt(r scan.Row) {
	if e.isRule(r) {
		return
	}
	if r.Marked && !e.hasShape(r.Cells) && (len(r.Cells) > 1 || r.Span == 1 || isSpacedComment(r.Cells[0])) {
		e.tallies.comments.Add(r.Line, "")
	} else if e.Within(len(e.doubtful)+1, report.MaxEdges, "edge") {
		e.doubtful = append(e.doubtful, doubtfulRow{line: r.Line, offset: r.Offset})
	}
}

func (e *edgeTable) hasShape(cells []string) bool {
	weight := scan.CellAt(cells, e.weightAt)
	return len(cells) <= len(e.names) && scan.CellAt(cells, e.from) != "" && scan.CellAt(cells, e.to) != "" &&
		(scan.IsNumeric(weight) || scan.IsMissing(weight))
}

// afterCounts returns the line after any first rows that could be "n m", the numbers of nodes and edges.
func (e *edgeTable) afterCounts() int {
	body := e.rows[e.top.body:]
	first := body[0]
	if e.top.header != nil || e.Choices.Header != "" || len(first.Cells) > 3 || !scan.All(first.Cells, scan.IsWhole) || len(body) < 4 {
		return first.Line
	}
	if len(first.Cells) == 1 && len(body[1].Cells) == 1 && scan.IsWhole(body[1].Cells[0]) {
		return body[1].Line + 1
	}
	if len(first.Cells) == 1 || scan.DeclaredCount(first.Cells[len(first.Cells)-1]) >= len(body)/2 {
		return first.Line + 1
	}
	return first.Line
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
	if len(e.doubtful) == 0 || e.Err != nil {
		return
	}
	nodes := e.IDs.Names
	j := judge{
		edgeTable: e, edgeRows: len(e.Edges) + e.ZeroWeights.Count, uses: map[string]int{},
		numbered: len(nodes) > 0 && scan.All(nodes, scan.IsNumeric), hasTags: slices.ContainsFunc(nodes, scan.IsMarked),
		hasPhrases: slices.ContainsFunc(nodes, func(name string) bool { return strings.Contains(name, " ") }),
	}
	e.eachDoubtful(func(r scan.Row, _ *doubtfulRow) {
		j.uses[scan.CellAt(r.Cells, e.from)]++
		j.uses[scan.CellAt(r.Cells, e.to)]++
	})
	e.eachDoubtful(func(r scan.Row, d *doubtfulRow) {
		if d.isData = j.isData(r); !d.isData && r.Line > e.firstPlain {
			j.lastRemark = r.Line
		}
	})
	e.eachDoubtful(func(r scan.Row, d *doubtfulRow) {
		switch {
		case d.isData && len(r.Cells) > len(e.names):
			e.Fail(e.tooWide(r))
		case d.isData && scan.CellAt(r.Cells, e.from) != "" && scan.CellAt(r.Cells, e.to) != "":
			e.addEdge(r.Cells, r.Line)
		case d.isData:
			e.addUnsplit(r)
		case r.Marked:
			e.tallies.comments.Add(r.Line, scan.FirstLine(e.Text[r.Offset:]))
		case r.Line < e.firstPlain:
			e.tallies.titles.Add(r.Line, scan.FirstLine(e.Text[r.Offset:]))
		default:
			e.tallies.remarks.Add(r.Line, scan.FirstLine(e.Text[r.Offset:]))
		}
	})
}

func (e *edgeTable) eachDoubtful(visit func(scan.Row, *doubtfulRow)) {
	s := e.scan(scan.Row{})
	for i := range e.doubtful {
		s.At, s.LinesAbove = e.doubtful[i].offset, e.doubtful[i].line-1
		if e.Err == nil && s.Next() {
			visit(s.Row, &e.doubtful[i])
		}
	}
}

func (j *judge) isData(r scan.Row) bool {
	source, target := scan.CellAt(r.Cells, j.from), scan.CellAt(r.Cells, j.to)
	first := j.rows[j.top.body]
	switch {
	case r.Marked:
		return j.isTagged(r, source, target)
	case r.Line >= first.Line && r.Line < j.firstPlain:
		return !j.areCounts(r.Cells)
	case r.Line < first.Line:
		return j.hasShape(r.Cells) && (j.Knows(source) || !scan.IsNumeric(target) && (j.Knows(target) || j.uses[source] > 1 && j.uses[target] > 1))
	case len(r.Cells) > len(j.names):
		setApart := j.numbered || len(r.Cells) > len(j.names)+2 || j.isSetApart(r)
		return !setApart || j.Knows(source) || slices.ContainsFunc(r.Cells, func(cell string) bool { return j.Knows(cell) && !scan.IsNumeric(cell) })
	}
	name := source + target
	return j.Knows(name) || j.otherSplit(r) != nil || j.isLoneName(r, name)
}

// isTagged tells an edge from "#go" from a comment, and from an edge that was commented out.
func (j *judge) isTagged(r scan.Row, source, target string) bool {
	tag := r.Cells[0]
	below := r.Line >= j.rows[j.top.body].Line || j.top.header != nil && r.Line > j.top.headerLine
	switch {
	case j.Knows(tag):
		return true
	case isSpacedComment(tag):
		return false
	case source != tag && target != tag: // the mark is in a column of ids or colours
		return below
	case scan.IsMarked(target) && target != tag, j.edgeRows == 0:
		return true
	case j.Knows(strings.TrimLeft(tag, "#%/")) && !j.hasTags, j.numbered:
		return false
	}
	return j.uses[tag] > 1 || j.Knows(target) || below && j.Mark != ' ' && (j.hasTags || target != "" && j.top.header != nil)
}

// areCounts checks a first row against what follows it.
func (j *judge) areCounts(cells []string) bool {
	nodes, _ := scan.WholeNumber(cells[0])
	edges, _ := scan.WholeNumber(cells[len(cells)-1])
	numbers := len(j.IDs.ByNumber) // from 0 to the highest
	if !j.Knows("0") {
		numbers--
	}
	fitsNodes := nodes == len(j.IDs.Names) || j.numbered && j.IDs.Hashed == 0 && nodes == numbers
	if len(cells) == 1 {
		return fitsNodes || edges == j.edgeRows
	}
	if edges != j.edgeRows || len(cells) == 3 && cells[0] != cells[1] || !fitsNodes && (!j.numbered || nodes < numbers) {
		return false
	}
	// An edge of a small graph, or of a ring, can have just these numbers.
	const tooManyForChance = 30
	couldBeEdge := len(cells) == j.width && (scan.All(cells[:2], j.Knows) || !fitsNodes && edges <= nodes)
	if couldBeEdge && (edges < tooManyForChance || edges == nodes-1) {
		j.Note("The first row is read as an edge, but may give the numbers of nodes and edges.")
		j.Alternative("skip the first row", report.Choices{Header: report.Yes})
		return false
	}
	return true
}

// isLoneName tells a node with no edge from a footer such as "Total" or "Source: our survey".
func (j *judge) isLoneName(r scan.Row, name string) bool {
	if heading.TotalWords.Has(name) && len(r.Cells) > 1 {
		return false
	}
	const longestName = 5
	words := len(strings.Fields(name))
	if r.Span > 1 && !j.isSetApart(r) { // its empty target shows that the row belongs to the table
		return words <= longestName && (!j.numbered || words == 1 || len(j.IDs.Names) < 10)
	}
	isRemark := scan.IsMarked(name) || strings.Contains(name, ": ") || name[0] == '(' || name[0] == '[' ||
		words > longestName || words > 2 && !j.hasPhrases || words > 1 && j.numbered
	return !isRemark
}

// isSetApart reports whether a row follows an empty one, or a remark.
func (j *judge) isSetApart(r scan.Row) bool {
	above := strings.TrimSuffix(j.Text[:r.Offset], "\n")
	return r.Line == j.lastRemark+1 || strings.Trim(above[strings.LastIndexByte(above, '\n')+1:], " \t,;|") == ""
}

// otherSplit returns the cells of a row that was typed with another separator than the rest.
func (e *edgeTable) otherSplit(r scan.Row) []string {
	if len(r.Cells) > 1 {
		return nil
	}
	line := scan.FirstLine(e.Text[r.Offset:])
	for _, other := range scan.Separators {
		cells := scan.SplitLine(line, scan.Dialect{Separator: other, Quote: e.Quote})
		if other != e.Separator && e.hasShape(cells) && (e.Knows(cells[e.from]) || e.Knows(cells[e.to])) {
			return cells
		}
	}
	return nil
}

// addUnsplit takes a row with one cell that is data.
func (e *edgeTable) addUnsplit(r scan.Row) {
	name := scan.CellAt(r.Cells, e.from) + scan.CellAt(r.Cells, e.to)
	if r.Span == 1 && !e.Knows(name) && e.otherSplit(r) != nil {
		e.Fail(report.Refuse(r.Line, "%s looks like an edge, but the other rows are separated by %s; use that here too, or end the row with it if this is one name",
			report.Quote(name), e.Name))
	}
	e.addLone(name, r)
}
