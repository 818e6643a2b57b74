package experiment

import (
	"slices"
	"strconv"
	"strings"

	"larkspur/internal/csvtext"
)

// CSV returns the rows, unrounded, under the names of their columns.
func (r Report) CSV() string {
	var text strings.Builder
	cells := make([]any, len(r.Columns))
	for i, column := range r.Columns {
		cells[i] = column.Name
	}
	writeRow(&text, cells...)
	for _, row := range r.Rows {
		for i, column := range r.Columns {
			cells[i] = row[column.Name]
		}
		writeRow(&text, cells...)
	}
	return marked(text.String())
}

// CSV returns each node with its consensus community and its confidence.
func (s *Stability) CSV() string {
	var text strings.Builder
	writeRow(&text, "node", "community", "confidence")
	for node, name := range s.Names {
		writeRow(&text, name, float64(s.Membership[node]), s.Confidence[node])
	}
	return marked(text.String())
}

func writeRow(text *strings.Builder, cells ...any) {
	for i, cell := range cells {
		if i > 0 {
			text.WriteByte(',')
		}
		switch cell := cell.(type) {
		case string:
			text.WriteString(csvtext.Cell(cell))
		case float64:
			text.WriteString(strconv.FormatFloat(cell, 'f', -1, 64))
		}
	}
	text.WriteByte('\n')
}

// marked adds the byte-order mark without which Excel misreads all but ASCII.
func marked(text string) string {
	if slices.ContainsFunc([]byte(text), func(b byte) bool { return b > 0x7f }) {
		return "\ufeff" + text
	}
	return text
}
