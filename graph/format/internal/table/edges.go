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
	// twoMode is set where the two columns number two sets of nodes, each from 1.
	twoMode bool
	// doubtful holds the rows that can be judged only once the nodes are known.
	doubtful []doubtfulRow
	// firstPlain is the first line that can be neither a title nor a count.
	firstPlain int
	fields     []draft.Field
	tallies    struct{ comments, headers, titles, remarks, lone, extra, broken report.Tally }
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
	e := &edgeTable{table: t, columnPlan: plan, top: top}
	if plan.weight >= 0 {
		if err := t.findDecimalMark(t.rows[top.body], plan.weight, plan.weight); err != nil {
			return err
		}
	}
	e.readBanner()
	if err := e.readRows(); err != nil {
		return err
	}
	e.settleDoubtful()
	e.takeNotes()
	return nil
}

// readBanner heeds what SNAP, KONECT and Gephi say of a network.
func (e *edgeTable) readBanner() {
	if len(e.comments) > 0 {
		words := strings.Fields(strings.ToLower(scan.Head(scan.FirstLine(e.Text[e.comments[0].Offset:]), 100)))
		e.Directed = e.Directed || scan.CellAt(words, 1) == "asym" || scan.CellAt(words, 1) == "directed"
		e.twoMode = words[0] == "%" && scan.CellAt(words, 1) == "bip"
	}
	if e.twoMode {
		e.Note(`The network is bipartite, and each side has its own numbers: the nodes are named "row 1" and "column 1".`)
	}
	e.Directed = e.Directed || slices.ContainsFunc(e.rows[e.top.body].Cells, func(cell string) bool { return strings.EqualFold(cell, "directed") })
}

// readRows is the loop that large files spend their time in.
func (e *edgeTable) readRows() error {
	e.firstPlain = e.afterCounts()
	lastEnd := max(e.source, e.target)
	e.Reserve(min(strings.Count(e.Text, "\n"), len(e.Text)/4) + 1)
	s := e.scan(scan.Row{})
	for e.Err == nil && s.Next() {
		switch cells := s.Cells; {
		case s.Line == e.top.headerLine:
		case s.Marked || s.Line < e.firstPlain:
			e.doubt(s.Row)
		case len(cells) <= lastEnd || cells[e.source] == "" || cells[e.target] == "":
			e.partialRow(s.Row)
		case len(cells) > len(e.names):
			e.wideRow(s.Row)
		case e.top.header != nil && e.repeatsHeader(cells):
			e.tallies.headers.Add(s.Line, "")
		case !scan.IsDigit(cells[e.source][0]) && e.isRule(s.Row):
		default:
			if s.LinesAbove > s.Line && strings.Contains(cells[e.source]+cells[e.target], "\n") {
				e.tallies.broken.Add(s.Line, "")
			}
			e.addEdge(cells, s.Line)
		}
	}
	return s.Err
}

func (e *edgeTable) repeatsHeader(cells []string) bool {
	return cells[e.target] == e.names[e.target] && scan.Trim(cells[e.source]) == e.names[e.source]
}

func (e *edgeTable) addEdge(cells []string, line int) {
	source, target := plainName(cells[e.source]), plainName(cells[e.target])
	if e.twoMode {
		source, target = "row "+source, "column "+target
	}
	switch from, to := e.Node(source), e.Node(target); {
	case e.dictionary:
		e.fields = dictionaryFields(e.fields[:0], scan.CellAt(cells, 2))
		e.ConnectNodes(from, to, e.fields, line)
	case e.weight >= 0:
		e.Weighted(from, to, scan.CellAt(cells, e.weight), line)
	default:
		e.Link(from, to, 1)
	}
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
		e.names, e.weight = append(e.names, ""), 2 // the first weight lies beyond the sample
		e.EmptyWeights.Count, e.WeightSource, e.Reading.Used.Weight = len(e.Edges), e.title(2), "3"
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
		Offer(report.Fix{Label: "ignore extra cells", Choices: e.ends(e.source, e.target)})
}

// partialRow takes a row that lacks an end.
func (e *edgeTable) partialRow(r scan.Row) {
	name := scan.CellAt(r.Cells, e.source) + scan.CellAt(r.Cells, e.target)
	switch {
	case e.isRule(r):
	case name == "":
		e.tallies.remarks.Add(r.Line, r.Cells[scan.LeadingEmpty(r.Cells)])
	case strings.ContainsAny(name, " \t,;|:") || scan.IsMarked(name) || heading.TotalWords.Has(name):
		e.doubt(r)
	default:
		e.addLone(name, r.Line)
	}
}

func (e *edgeTable) addLone(name string, line int) {
	e.Node(plainName(name))
	e.tallies.lone.Add(line, name)
}

func (e *edgeTable) takeNotes() {
	switch {
	case e.top.guessed && e.top.header != nil && e.Choices.Header == "":
		e.Note("Line %d is read as a header: %s.", e.top.headerLine, report.QuoteAll(e.top.header))
		e.Alternative("read the header as an edge", report.Choices{Header: report.No})
	case e.top.stranger:
		first := e.rows[e.top.body]
		e.Note("Line %d is read as an edge, though %s occur nowhere else.", first.Line, report.QuoteAll(first.Cells[:2]))
		e.Alternative("read the first row as a header", report.Choices{Header: report.Yes})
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
