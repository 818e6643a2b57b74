package format

import (
	"slices"
	"strings"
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
	fields     []field
	tallies    struct{ comments, headers, titles, remarks, lone, extra, broken tally }
}

func (t *table) readEdges(top tableTop) error {
	t.reading.Used.Header = no
	if top.header != nil {
		t.reading.Used.Header = yes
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
		words := strings.Fields(strings.ToLower(head(firstLine(e.text[e.comments[0].offset:]), 100)))
		e.directed = e.directed || cellAt(words, 1) == "asym" || cellAt(words, 1) == "directed"
		e.twoMode = words[0] == "%" && cellAt(words, 1) == "bip"
	}
	if e.twoMode {
		e.note(`The network is bipartite, and each side has its own numbers: the nodes are named "row 1" and "column 1".`)
	}
	e.directed = e.directed || slices.ContainsFunc(e.rows[e.top.body].cells, func(cell string) bool { return strings.EqualFold(cell, "directed") })
}

// readRows is the loop that large files spend their time in.
func (e *edgeTable) readRows() error {
	e.firstPlain = e.afterCounts()
	lastEnd := max(e.source, e.target)
	e.reserve(min(strings.Count(e.text, "\n"), len(e.text)/4) + 1)
	s := e.scan(row{})
	for e.err == nil && s.next() {
		switch cells := s.cells; {
		case s.line == e.top.headerLine:
		case s.marked || s.line < e.firstPlain:
			e.doubt(s.row)
		case len(cells) <= lastEnd || cells[e.source] == "" || cells[e.target] == "":
			e.partialRow(s.row)
		case len(cells) > len(e.names):
			e.wideRow(s.row)
		case e.top.header != nil && e.repeatsHeader(cells):
			e.tallies.headers.add(s.line, "")
		case !isDigit(cells[e.source][0]) && e.isRule(s.row):
		default:
			if s.linesAbove > s.line && strings.Contains(cells[e.source]+cells[e.target], "\n") {
				e.tallies.broken.add(s.line, "")
			}
			e.addEdge(cells, s.line)
		}
	}
	return s.err
}

func (e *edgeTable) repeatsHeader(cells []string) bool {
	return cells[e.target] == e.names[e.target] && trim(cells[e.source]) == e.names[e.source]
}

func (e *edgeTable) addEdge(cells []string, line int) {
	source, target := plainName(cells[e.source]), plainName(cells[e.target])
	if e.twoMode {
		source, target = "row "+source, "column "+target
	}
	switch from, to := e.node(source), e.node(target); {
	case e.dictionary:
		e.fields = dictionaryFields(e.fields[:0], cellAt(cells, 2))
		e.connectNodes(from, to, e.fields, line)
	case e.weight >= 0:
		e.weighted(from, to, cellAt(cells, e.weight), line)
	default:
		e.link(from, to, 1)
	}
}

// dictionaryFields reads {'weight': 2.5, 'kind': 'road'} as far as weights need it.
func dictionaryFields(fields []field, text string) []field {
	for pair := range strings.SplitSeq(strings.Trim(text, "{}"), ",") {
		if name, value, found := strings.Cut(pair, ":"); found {
			if _, inner, wrapped := strings.Cut(value, "("); wrapped { // np.float64(2.5)
				value = strings.TrimSuffix(inner, ")")
			}
			fields = append(fields, field{strings.Trim(name, ` '"`), strings.Trim(value, ` '"`)})
		}
	}
	return fields
}

// wideRow refuses a row with too many cells: a separator within a name or a
// number has most likely moved its cells into the wrong columns.
func (e *edgeTable) wideRow(r row) {
	extra := r.cells[len(e.names):]
	switch {
	case isMarked(extra[leadingEmpty(extra)]) || len(extra) > 1 && extra[0] == "":
		e.tallies.extra.add(r.line, "") // a remark beside the table
		e.addEdge(r.cells, r.line)
	case e.choices.Source != "" && e.choices.Target != "", e.choices.Weight == none && all(extra, isNumeric):
		e.tallies.extra.add(r.line, "")
		e.addEdge(r.cells, r.line)
	case len(e.names) == 2 && len(extra) == 1 && isNumeric(extra[0]) && e.top.header == nil && !e.complete:
		e.names, e.weight = append(e.names, ""), 2 // the first weight lies beyond the sample
		e.emptyWeights.count, e.weightSource, e.reading.Used.Weight = len(e.edges), e.title(2), "3"
		e.addEdge(r.cells, r.line)
	case e.mark == ' ' && e.isAtEnd(r):
		e.doubt(r)
	default:
		e.fail(e.tooWide(r))
	}
}

func (e *edgeTable) tooWide(r row) error {
	return refuse(r.line, "the row %s has %d cells where the table has %d; a name or a number that holds the separator needs quotes",
		quote(firstLine(e.text[r.offset:])), len(r.cells), len(e.names)).
		offer(Fix{"ignore extra cells", e.ends(e.source, e.target)})
}

// partialRow takes a row that lacks an end.
func (e *edgeTable) partialRow(r row) {
	name := cellAt(r.cells, e.source) + cellAt(r.cells, e.target)
	switch {
	case e.isRule(r):
	case name == "":
		e.tallies.remarks.add(r.line, r.cells[leadingEmpty(r.cells)])
	case strings.ContainsAny(name, " \t,;|:") || isMarked(name) || totalWords.has(name):
		e.doubt(r)
	default:
		e.addLone(name, r.line)
	}
}

func (e *edgeTable) addLone(name string, line int) {
	e.node(plainName(name))
	e.tallies.lone.add(line, name)
}

func (e *edgeTable) takeNotes() {
	switch {
	case e.top.guessed && e.top.header != nil && e.choices.Header == "":
		e.note("Line %d is read as a header: %s.", e.top.headerLine, quoteAll(e.top.header))
		e.alternative("read the header as an edge", Choices{Header: no})
	case e.top.stranger:
		first := e.rows[e.top.body]
		e.note("Line %d is read as an edge, though %s occur nowhere else.", first.line, quoteAll(first.cells[:2]))
		e.alternative("read the first row as a header", Choices{Header: yes})
	}
	if e.tallies.titles.count > 0 && e.firstPlain > e.rows[e.top.body].line {
		e.alternative("read the first numbers as an edge", Choices{Header: no})
	}
	e.noteTally(e.tallies.titles, "row", "Skipped %s above the table")
	e.noteTally(e.tallies.comments, "comment", "Skipped %s")
	e.noteTally(e.tallies.headers, "row", "Skipped %s repeating the header")
	e.noteTally(e.tallies.remarks, "row", "Skipped %s of remarks or totals")
	e.noteTally(e.tallies.lone, "row", "Kept the node of %s with only one end")
	e.noteTally(e.tallies.extra, "row", "Ignored the extra cells of %s")
	e.noteTally(e.tallies.broken, "row", "A quoted name runs over several lines in %s")
	if e.dictionary {
		e.noteUnusedNumbers(e.reading.Columns[len(e.names):])
	}
}
