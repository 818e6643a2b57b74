package table

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// edgeTable reads a table with a row for each edge.
type edgeTable struct {
	*table
	*columnPlan
	top tableTop
	// from and to are the places of the ends, weightAt that of the weight or -1.
	from, to, weightAt int
	// noNode is how the table writes a missing end.
	noNode string
	// lastLayer is the type of the last edge, and inLayer whether that is wanted.
	lastLayer string
	inLayer   bool
	// doubtful holds the rows that can be judged only once the nodes are known.
	doubtful []doubtfulRow
	// firstPlain is the first line that can be neither a title nor a count.
	firstPlain int
	fields     []draft.Field
	tallies    struct{ comments, headers, titles, remarks, lone, extra, broken, missing report.Tally }
}

func (t *table) readEdges(top tableTop) error {
	t.Reading.Used.Header = report.No
	if top.header != nil {
		t.Reading.Used.Header = report.Yes
	}
	t.previewFrom(t.rows[top.body:])
	if top.body == len(t.rows) {
		return nil
	}
	plan, err := t.planColumns(top)
	if err != nil {
		return err
	}
	e := &edgeTable{table: t, columnPlan: plan, top: top, from: plan.source.index, to: plan.target.index, weightAt: -1, lastLayer: "\n"}
	if plan.weight != nil {
		e.takeWeights(plan.weight)
		if err := t.findDecimalMark(t.rows[top.body], e.weightAt, e.weightAt); err != nil {
			return err
		}
	}
	// "NA" is a name among words, but not among numbers.
	if mark := max(plan.source.mark, plan.target.mark); mark == `\N` || plan.source.isNumbered() && plan.target.isNumbered() {
		e.noNode = mark
	}
	t.Directed = t.Directed || plan.layout.directed || plan.direction != nil && slices.ContainsFunc(plan.direction.cells, isDirected)
	t.BothWays = plan.layout.undirected
	if plan.layout.twoMode {
		t.Headings = draft.RowsAndColumns
		t.Note(`The network is bipartite, and each side has its own numbers: the nodes are named "row 1" and "column 1".`)
	}
	if err := e.readRows(); err != nil {
		return err
	}
	e.settleDoubtful()
	e.takeNotes()
	return nil
}

func (e *edgeTable) takeWeights(c *column) {
	e.weight, e.weightAt, e.WeightSource, e.Reading.Used.Weight = c, c.index, c.title(), e.handle(c)
}

// readRows is the loop that large files spend their time in.
func (e *edgeTable) readRows() error {
	e.firstPlain = e.afterCounts()
	lastEnd := max(e.from, e.to)
	e.Reserve(min(strings.Count(e.Text, "\n"), len(e.Text)/4) + 1)
	s := e.scan(scan.Row{})
	for e.Err == nil && s.Next() {
		if e.splitter != nil {
			s.Cells = e.splitter.split(s.Cells)
		}
		switch cells := s.Cells; {
		case s.Line == e.top.headerLine:
		case s.Marked || s.Line < e.firstPlain:
			e.doubt(s.Row)
		case len(cells) <= lastEnd || cells[e.from] == "" || cells[e.to] == "" || cells[e.from] == e.noNode || cells[e.to] == e.noNode:
			e.partialRow(s.Row)
		case len(cells) > len(e.names):
			e.wideRow(s.Row)
		case e.top.header != nil && e.repeatsHeader(cells):
			e.tallies.headers.Add(s.Line, "")
		case s.At >= len(e.Text)-1 && e.sumsUp(cells):
			e.tallies.remarks.Add(s.Line, cells[0])
		case !scan.IsDigit(cells[e.from][0]) && e.isRule(s.Row):
		default:
			if s.LinesAbove > s.Line && strings.Contains(cells[e.from]+cells[e.to], "\n") {
				e.tallies.broken.Add(s.Line, "")
			}
			e.addEdge(cells, s.Line)
		}
	}
	return s.Err
}

func (e *edgeTable) repeatsHeader(cells []string) bool {
	return cells[e.to] == e.names[e.to] && scan.Trim(cells[e.from]) == e.names[e.from] && !scan.IsWhole(cells[e.to])
}

// sumsUp recognises a last row that has added up the ends' numbers.
func (e *edgeTable) sumsUp(cells []string) bool {
	return min(e.from, e.to) > 0 && heading.TotalWords.Has(cells[0]) && scan.IsNumeric(cells[e.to]) && e.columns[0].counts[cells[0]] < 2
}

func (e *edgeTable) addEdge(cells []string, line int) {
	if e.layer != nil {
		if layer := scan.CellAt(cells, e.layer.index); layer != e.lastLayer {
			e.lastLayer, e.inLayer = layer, e.Layer(layer)
		}
		if !e.inLayer {
			return
		}
	}
	if e.direction != nil && e.Choices.Direction == report.Keep {
		e.BothWays = isUndirected(scan.CellAt(cells, e.direction.index))
	}
	switch from, to := e.node(0, cells[e.from]), e.node(1, cells[e.to]); {
	case e.dictionary:
		e.fields = dictionaryFields(e.fields[:0], scan.CellAt(cells, 2))
		e.ConnectNodes(from, to, e.fields, line)
	case e.weight != nil:
		weight := scan.CellAt(cells, e.weightAt)
		if weight != "" && !scan.IsDigit(weight[len(weight)-1]) && e.isNoWeight(weight) {
			e.tallies.missing.Add(line, weight)
			weight = ""
		}
		e.Weighted(from, to, weight, line)
	default:
		e.Link(from, to, 1)
	}
}

// node returns the source, for side 0, or the target.
func (e *edgeTable) node(side uint8, name string) int32 {
	switch name = plainName(name); {
	case e.layout.twoMode:
		return e.NodeIn(side, draft.RowsAndColumns[side]+" "+name)
	case e.twoKinds:
		return e.NodeIn(side, name)
	}
	return e.Node(name)
}

// isNoWeight takes a mark for "missing" as an empty cell. Where the column is
// plainly the weights, NA and NaN tell of a failed calculation, and are refused.
func (e *edgeTable) isNoWeight(cell string) bool {
	plainly := e.weight.name == "" || heading.WeightRank(e.weight.name) >= heading.PlainWeight
	word := strings.ToLower(strings.TrimLeft(cell, "+-#"))
	return isMissing(cell) && !isInfinite(cell) && (!plainly || !slices.Contains([]string{"na", "nan", "n/a", "div/0!", "value!"}, word))
}

// dictionaryFields reads {'weight': 2.5, 'kind': 'road'} as far as weights need it.
func dictionaryFields(fields []draft.Field, text string) []draft.Field {
	for pair := range strings.SplitSeq(strings.Trim(text, "{}"), ",") {
		if name, value, found := strings.Cut(pair, ":"); found {
			if _, inner, wrapped := strings.Cut(value, "("); wrapped { // np.float64(2.5)
				value = strings.TrimSuffix(inner, ")")
			}
			fields = append(fields, draft.Field{Name: strings.Trim(name, ` '"`), Value: strings.Trim(value, ` '"`)})
		}
	}
	return fields
}

// wideRow refuses a row with too many cells: a separator within a name or a
// number has most likely moved its cells into the wrong columns.
func (e *edgeTable) wideRow(r scan.Row) {
	extra := r.Cells[len(e.names):]
	switch {
	case scan.IsMarked(extra[scan.LeadingEmpty(extra)]) || len(extra) > 1 && extra[0] == "":
		e.tallies.extra.Add(r.Line, "") // a remark beside the table
		e.addEdge(r.Cells, r.Line)
	case e.Choices.Source != "" && e.Choices.Target != "", e.Choices.Weight == report.None && scan.All(extra, scan.IsNumeric):
		e.tallies.extra.Add(r.Line, "")
		e.addEdge(r.Cells, r.Line)
	case len(e.names) == 2 && len(extra) == 1 && scan.IsNumeric(extra[0]) && e.top.header == nil && !e.complete:
		e.names, e.EmptyWeights.Count = append(e.names, ""), len(e.Edges) // the first weight lies beyond the sample
		e.takeWeights(&column{index: 2})
		e.addEdge(r.Cells, r.Line)
	case e.Mark == ' ' && e.isAtEnd(r):
		e.doubt(r)
	default:
		e.Fail(e.tooWide(r))
	}
}

func (e *edgeTable) tooWide(r scan.Row) error {
	return report.Refuse(r.Line, "the row %s has %d cells where the table has %d; a name or a number that holds the separator needs quotes",
		report.Quote(scan.FirstLine(e.Text[r.Offset:])), len(r.Cells), len(e.names)).
		Offer(report.Fix{Label: "ignore extra cells", Choices: report.Choices{Source: e.Reading.Used.Source, Target: e.Reading.Used.Target}})
}

// partialRow takes a row that lacks an end.
func (e *edgeTable) partialRow(r scan.Row) {
	for i, cell := range r.Cells {
		if cell == e.noNode {
			r.Cells[i] = ""
		}
	}
	name := scan.CellAt(r.Cells, e.from) + scan.CellAt(r.Cells, e.to)
	switch {
	case e.isRule(r):
	case name == "":
		e.tallies.remarks.Add(r.Line, scan.FirstLine(e.Text[r.Offset:]))
	case strings.ContainsAny(name, " \t,;|:") || scan.IsMarked(name) || heading.TotalWords.Has(name):
		e.doubt(r)
	default:
		e.addLone(name, r)
	}
}

func (e *edgeTable) addLone(name string, r scan.Row) {
	e.node(uint8(is(scan.CellAt(r.Cells, e.from) == "")), name)
	e.tallies.lone.Add(r.Line, name)
}

func (e *edgeTable) takeNotes() {
	switch {
	case e.Choices.Header != "" || e.top.lead >= sureHeader:
	case e.top.header != nil:
		say := e.Note
		if e.top.lead < closeCall {
			say = e.Doubt
		}
		say("Line %d is read as a header: %s.", e.top.headerLine, report.QuoteAll(e.top.header))
		e.Alternative("read the header as an edge", report.Choices{Header: report.No})
	case e.top.lead > -1:
		first := e.rows[e.top.body]
		e.Note("Line %d is read as an edge, though it may be a header: %s.", first.Line, report.QuoteAll(first.Cells))
		e.Alternative("read the first row as a header", report.Choices{Header: report.Yes})
	}
	if missing := e.tallies.missing; missing.Count > 0 {
		e.Doubt("Weights that are marked as missing are read as 1%s.", missing.Where())
		e.Alternative(report.IgnoreWeights.Label, report.IgnoreWeights.Choices)
	}
	if e.tallies.titles.Count > 0 && e.firstPlain > e.rows[e.top.body].Line {
		e.Alternative("read the first numbers as an edge", report.Choices{Header: report.No})
	}
	e.NoteTally(e.tallies.titles, "row", "Skipped %s above the table")
	e.NoteTally(e.tallies.comments, "comment", "Skipped %s")
	e.NoteTally(e.tallies.headers, "row", "Skipped %s repeating the header")
	e.NoteTally(e.tallies.remarks, "row", "Skipped %s of remarks or totals")
	e.NoteTally(e.tallies.lone, "row", "Kept the node of %s with only one end")
	e.NoteTally(e.tallies.extra, "row", "Ignored the extra cells of %s")
	e.NoteTally(e.tallies.broken, "row", "A quoted name runs over several lines in %s")
	if e.dictionary {
		e.NoteUnusedNumbers(e.Reading.Columns[len(e.names):])
	}
}
