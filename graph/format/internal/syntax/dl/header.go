package dl

import (
	"strings"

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
	// relations names the matrices, unless each has its name before it.
	relations         []string
	relationsEmbedded bool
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
		return &h.relations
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
			if kind == "matrix" || kind == "level" {
				h.relationsEmbedded = true
				continue
			}
			h.embedded[0] = h.embedded[0] || kind != "col" && kind != "column"
			h.embedded[1] = h.embedded[1] || kind != "row"
		}
	}
}
