// Package tgf reads yEd's Trivial Graph Format: lines "id label", a line "#", and lines "id id label".
package tgf

import (
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/scan"
)

// Sniff recognises the format by the text's start, after any comments.
func Sniff(d *draft.Draft, start string) bool {
	nodes, edges, found := strings.Cut(scan.Head(start, scan.SampleBytes), "\n#\n")
	if !found || d.Hinted("tgf") {
		return found
	}
	var ids []string
	labelled := false
	for line := range strings.Lines(nodes) {
		id, label, _ := strings.Cut(scan.Trim(line), " ")
		ids, labelled = append(ids, id), labelled || !scan.IsNumeric(label) && !scan.IsNumeric(scan.FirstWord(label))
	}
	isID, first := scan.SetOf(ids), strings.Fields(scan.FirstLine(edges))
	return labelled && scan.IsSequence(ids) && len(first) > 1 && isID[first[0]] && isID[first[1]]
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	inEdges := false
	for number, line := range scan.NumberedLines(d.Text) {
		id, rest, _ := strings.Cut(strings.ReplaceAll(line, "\t", " "), " ")
		switch {
		case line == "" || d.Err != nil:
		case line == "#":
			inEdges = true
		case inEdges:
			target, label, _ := strings.Cut(scan.Trim(rest), " ")
			field := draft.Field{Name: "edge labels", Value: label}
			if !scan.IsNumeric(label) {
				field.Name = "relation"
			}
			d.Connect(id, target, []draft.Field{field}, number)
		default:
			d.SetLabel(d.Declare(id, number), rest)
		}
	}
	d.NoteUnusedNumbers(d.Reading.Columns)
	return nil
}
