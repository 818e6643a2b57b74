// Package dl reads UCINET's DL format.
package dl

import (
	"slices"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// dlHeader is what a UCINET DL file says before its data.
type dlHeader struct {
	rows, columns, matrices int
	layout                  string
	twoMode, noDiagonal     bool
	// names and embedded are for the rows and for the columns.
	names    [2][]string
	embedded [2]bool
}

// Sniff recognises the format by the text's start, after any comments.
func Sniff(_ *draft.Draft, start string) bool {
	words := dlWords(strings.ReplaceAll(scan.Head(start, 100), "\n", " "))
	return strings.EqualFold(scan.CellAt(words, 0), "dl") &&
		slices.Contains([]string{"n", "nr", "nc", "nm", "format", "title"}, strings.ToLower(scan.CellAt(words, 1))) &&
		(strings.Contains(scan.Head(start, 100), "=") || strings.Contains(strings.ToLower(scan.Head(start, 1<<16)), "data:"))
}

// dlWords splits at spaces, commas and equals signs outside quotes.
func dlWords(line string) []string {
	var words []string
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
			data.line(dlWords(line), number)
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

// line reads a line of the header. Labels go on into the list that was last opened.
func (h *dlHeader) line(line string, labels *[]string) (open *[]string, data []string, begins bool) {
	before, after, hasColon := strings.Cut(line, ":")
	keywords := dlWords(strings.ToLower(before))
	last := scan.CellAt(keywords, len(keywords)-1)
	switch {
	case last == "data" && (hasColon || len(keywords) == 1):
		h.keywords(keywords)
		return nil, dlWords(after), true
	case last == "labels" && hasColon:
		h.keywords(keywords)
		labels, line = h.labelList(scan.CellAt(keywords, len(keywords)-2)), after
	case labels == nil || last == "embedded" || strings.Contains(line, "=") && len(keywords) > 0 && keywords[0] == "format":
		h.keywords(keywords)
		return nil, nil, false
	}
	*labels = append(*labels, dlWords(line)...)
	return labels, nil, false
}

func (h *dlHeader) labelList(kind string) *[]string {
	switch kind {
	case "col", "column":
		return &h.names[1]
	case "matrix", "level":
		return new([]string)
	}
	return &h.names[0]
}

func (h *dlHeader) keywords(words []string) {
	layouts := map[string]string{
		"fm": "fullmatrix", "uh": "upperhalf", "lh": "lowerhalf", "el1": "edgelist1", "el2": "edgelist2",
		"nl1": "nodelist1", "nl2": "nodelist2", "edgelist": "edgelist1", "nodelist": "nodelist1",
	}
	for i, word := range words {
		switch next := scan.CellAt(words, i+1); word {
		case "n":
			h.rows, h.columns = scan.DeclaredCount(next), scan.DeclaredCount(next)
		case "nr":
			h.rows, h.twoMode = scan.DeclaredCount(next), true
		case "nc":
			h.columns = scan.DeclaredCount(next)
		case "nm":
			h.matrices = max(1, scan.DeclaredCount(next))
		case "format":
			if h.layout = next; layouts[next] != "" {
				h.layout = layouts[next]
			}
		case "absent":
			h.noDiagonal = true
		case "embedded":
			kind := scan.CellAt(words, i-2)
			h.embedded[0] = h.embedded[0] || kind != "col" && kind != "column"
			h.embedded[1] = h.embedded[1] || kind != "row"
		}
	}
}

// dlData reads what follows "data:".
type dlData struct {
	*draft.Draft
	*dlHeader
	// nodes holds the node of each row and of each column, as far as they are known.
	nodes [2][]int32
	// listed finds the header's labels in any letter case, as UCINET does.
	listed map[string]int32
	// row, column and sheet are the place of a matrix's next cell. Row or column -1 holds labels.
	row, column, sheet int
	pending            []dlCell
}

func newDLData(d *draft.Draft, h *dlHeader, line int) *dlData {
	data := &dlData{Draft: d, dlHeader: h, listed: map[string]int32{}}
	h.twoMode = strings.HasSuffix(h.layout, "2") || h.twoMode && (h.rows != h.columns || h.names[1] != nil && !slices.Equal(h.names[0], h.names[1]))
	switch {
	case !slices.Contains([]string{"fullmatrix", "upperhalf", "lowerhalf", "edgelist1", "edgelist2", "nodelist1", "nodelist2"}, h.layout):
		d.Fail(report.Refuse(line, "the DL format %s is not known; use fullmatrix, edgelist1 or nodelist1", report.Quote(h.layout)))
	case min(h.rows, h.columns) == 0 && (data.isMatrix() || !h.embedded[0]):
		d.Fail(report.Refuse(line, "the header does not give the number of nodes, as in n=5"))
	case d.Within(max(h.rows, h.columns), report.MaxNodes, "node"):
		data.declareSides()
		data.startSheet()
	}
	if h.matrices > 1 {
		d.Note("The file holds %d relations, which are read as one network.", h.matrices)
	}
	return data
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
				t.nodes[side] = append(t.nodes[side], t.Node(label))
				t.listed[strings.ToLower(label)] = t.Node(label)
			}
			continue
		}
		for i := range count {
			id := strconv.Itoa(i + 1)
			if t.twoMode {
				id = [...]string{"row ", "column "}[side] + id
			}
			t.nodes[side] = append(t.nodes[side], t.Node(id))
			t.SetLabel(t.nodes[side][i], scan.CellAt(labels, i))
		}
	}
}

func (t *dlData) line(words []string, line int) {
	switch {
	case len(words) == 0 || t.Err != nil:
	case t.isMatrix():
		for _, word := range words {
			t.matrixWord(word, line)
		}
	case strings.HasPrefix(t.layout, "edge") && len(words) > 1:
		t.Directed = !t.twoMode
		t.Weighted(t.end(0, words[0], line), t.end(1, words[1], line), scan.CellAt(words, 2), line)
	default:
		from := t.end(0, words[0], line)
		for _, word := range words[1:] {
			t.Link(from, t.end(1, word, line), 1)
		}
	}
}

func (t *dlData) end(side int, word string, line int) int32 {
	if t.embedded[side] || !t.twoMode && t.embedded[1-side] {
		if node, found := t.listed[strings.ToLower(word)]; found && !t.IDs.Has(word) {
			return node
		}
		return t.Node(word)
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
