// Package dl reads UCINET's DL format.
package dl

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// Sniff recognises the format by the text's start, after any comments.
func Sniff(_ *draft.Draft, start string) bool {
	words := dlWords(strings.ReplaceAll(scan.Head(start, 100), "\n", " "))
	return strings.EqualFold(scan.CellAt(words, 0), "dl") &&
		slices.Contains([]string{"n", "nr", "nc", "nm", "format", "title"}, strings.ToLower(scan.CellAt(words, 1))) &&
		(strings.Contains(scan.Head(start, 100), "=") || strings.Contains(strings.ToLower(scan.Head(start, 1<<16)), "data:"))
}

// dlWords splits at spaces, commas and equals signs outside quotes.
func dlWords(line string) []string { return appendWords(nil, line) }

func appendWords(words []string, line string) []string {
	for line = strings.TrimLeft(line, " \t,="); line != "" && len(words) <= report.MaxNodes; line = strings.TrimLeft(line, " \t,=") {
		if word, rest, closed := strings.Cut(line[1:], line[:1]); closed && (line[0] == '"' || line[0] == '\'' && (rest == "" || rest[0] <= ',')) {
			words, line = append(words, word), rest
			continue
		}
		end := strings.IndexAny(line, " \t,=")
		if end < 0 {
			end = len(line)
		}
		words, line = append(words, line[:end]), line[end:]
	}
	return words
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	h := &dlHeader{layout: "fullmatrix", matrices: 1}
	var labels *[]string
	var data *dlData
	var words []string
	last := 0
	for number, line := range scan.NumberedLines(d.Text) {
		if last = number; data == nil {
			var rest []string
			var begins bool
			if labels, rest, begins = h.line(line, labels); begins {
				data = newDLData(d, h, number)
				data.line(rest, number)
			}
		} else if !strings.HasPrefix(line, "!") {
			words = appendWords(words[:0], line)
			data.line(words, number)
		} else if !data.isMatrix() && data.sheet+1 < h.matrices {
			data.sheet++
		}
		if d.Err != nil {
			return nil
		}
	}
	if data == nil {
		return report.Refuse(last, `the file has no "data:"; it may have been cut short`)
	}
	data.close(last)
	return nil
}

// dlData reads what follows "data:".
type dlData struct {
	*draft.Draft
	*dlHeader
	// nodes holds the node of each row and of each column, as far as they are known.
	nodes [2][]int32
	// listed finds the header's labels in any letter case, as UCINET does.
	listed map[string]string
	// row, column and sheet are the place of a matrix's next cell. Row or column -1 holds labels.
	row, column, sheet int
	pending            []dlCell
}

func newDLData(d *draft.Draft, h *dlHeader, line int) *dlData {
	data := &dlData{Draft: d, dlHeader: h, listed: map[string]string{}}
	oblong := h.rows != h.columns && min(h.rows, h.columns) > 0
	h.twoMode = oblong || strings.HasSuffix(h.layout, "2") || h.twoMode && (h.rows != h.columns || h.names[1] != nil && !slices.Equal(h.names[0], h.names[1]))
	switch {
	case !slices.Contains([]string{"fullmatrix", "upperhalf", "lowerhalf", "edgelist1", "edgelist2", "nodelist1", "nodelist2"}, h.layout):
		d.Fail(report.Refuse(line, "the DL format %s is not known; use fullmatrix, edgelist1 or nodelist1", report.Quote(h.layout)))
	case min(h.rows, h.columns) == 0 && (data.isMatrix() || !h.embedded[0]):
		d.Fail(report.Refuse(line, "the header does not give the number of nodes, as in n=5"))
	case d.Within(max(h.rows, h.columns), report.MaxNodes, "node"):
		data.declareSides()
		data.startSheet()
	}
	switch {
	case h.twoMode:
		d.Headings = draft.RowsAndColumns
		d.DeclareDirected(false)
	case strings.HasSuffix(h.layout, "half"):
		d.DeclareDirected(false)
	case !data.isMatrix():
		d.DeclareDirected(true)
	}
	return data
}

// wanted reports whether to add the edges of the current relation.
func (t *dlData) wanted() bool {
	if t.matrices == 1 && t.relations == nil {
		return t.Choices.Layer == ""
	}
	number := strconv.Itoa(t.sheet + 1)
	return t.Layer(cmp.Or(scan.CellAt(t.relations, t.sheet), number), number)
}

// node finds or adds the node of a row, on side 0, or of a column.
func (t *dlData) node(side int, id string) int32 {
	if t.twoMode {
		return t.NodeIn(uint8(side), id)
	}
	return t.Node(id)
}

func (t *dlData) isMatrix() bool { return !strings.Contains(t.layout, "list") }

func (t *dlData) declareSides() {
	if t.names[0] == nil && !t.twoMode {
		t.names[0] = t.names[1]
	}
	for side, count := range []int{t.rows, t.columns} {
		labels := t.names[side]
		if side == 1 && !t.twoMode {
			t.nodes[1] = t.nodes[0]
			break
		}
		if t.embedded[side] || !t.twoMode && t.embedded[1] {
			for _, label := range labels {
				t.nodes[side] = append(t.nodes[side], t.node(side, label))
				t.listed[strings.ToLower(label)] = label
			}
			continue
		}
		for i := range count {
			id := strconv.Itoa(i + 1)
			if t.twoMode {
				id = draft.RowsAndColumns[side] + " " + id
			}
			t.nodes[side] = append(t.nodes[side], t.node(side, id))
			t.SetLabel(t.nodes[side][i], scan.CellAt(labels, i))
		}
	}
}

func (t *dlData) line(words []string, line int) {
	switch {
	case len(words) == 0 || t.Err != nil:
	case t.relationsEmbedded && t.awaitsName():
		t.relations = append(t.relations, strings.Join(words, " "))
	case t.isMatrix():
		for _, word := range words {
			t.matrixWord(word, line)
		}
	case strings.HasPrefix(t.layout, "edge") && len(words) > 1:
		t.link(t.end(0, words[0], line), t.end(1, words[1], line), scan.CellAt(words, 2), line)
	default:
		from := t.end(0, words[0], line)
		for _, word := range words[1:] {
			t.link(from, t.end(1, word, line), "", line)
		}
	}
}

// awaitsName reports whether the relation that the next line belongs to has no name yet.
func (t *dlData) awaitsName() bool {
	next := t.sheet
	if t.isMatrix() && t.row >= t.rows {
		next++
	}
	return len(t.relations) <= next && next < t.matrices
}

func (t *dlData) link(from, to int32, weight string, line int) {
	if t.wanted() {
		t.Weighted(from, to, weight, line)
	}
}

func (t *dlData) end(side int, word string, line int) int32 {
	if t.embedded[side] || !t.twoMode && t.embedded[1-side] {
		if label, found := t.listed[strings.ToLower(word)]; found && !t.Knows(word) {
			word = label
		}
		return t.node(side, word)
	}
	if number := scan.DeclaredCount(word); number >= 1 && number <= len(t.nodes[side]) {
		return t.nodes[side][number-1]
	}
	if node, found := t.Labelled(word); found {
		return node
	}
	t.Fail(report.Refuse(line, `%s is not a node from 1 to %d; names need "labels embedded" in the header`, report.Quote(word), len(t.nodes[side])))
	return 0
}
