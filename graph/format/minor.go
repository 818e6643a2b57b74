package format

import (
	"cmp"
	"strings"
)

// This file has four small formats that would be misread as edge tables if they were not known.

// GDF, from GUESS and Gephi, is a table of nodes above a table of edges.

func sniffGDF(_ *draft, start string) bool { return hasPrefixFold(start, "nodedef>") }

func readGDF(d *draft) error {
	spelling := dialect{separator: byComma, quote: '"'}
	if strings.Count(d.text, ",'") > strings.Count(d.text, `,"`) {
		spelling.quote = '\''
	}
	var names []string
	var fields []field
	inEdges := false
	s := scanRows(d.text, spelling, row{})
	for d.err == nil && s.next() {
		if hasPrefixFold(s.cells[0], "nodedef>") || hasPrefixFold(s.cells[0], "edgedef>") {
			inEdges, names = hasPrefixFold(s.cells[0], "edge"), nil
			for _, cell := range s.cells {
				name, _, _ := strings.Cut(trim(cell[strings.IndexByte(cell, '>')+1:]), " ")
				names = append(names, name)
			}
			continue
		}
		fields = fields[:0]
		for i, cell := range s.cells[:min(len(s.cells), len(names))] {
			fields = append(fields, field{names[i], cell})
		}
		if inEdges {
			d.connect(s.cells[0], cellAt(s.cells, 1), fields[min(2, len(fields)):], s.line)
		} else if len(fields) > 0 {
			d.describe(d.declare(s.cells[0], s.line), fields[1:])
		}
	}
	d.noteUnusedNumbers(d.reading.Columns)
	return s.err
}

// DIMACS has a line "p edge 5 7", and then lines "e 1 2" or "a 1 2 10".

func sniffDIMACS(_ *draft, start string) bool {
	for _, line := range numberedLines(head(start, 1<<16)) {
		if words := strings.Fields(line); len(words) > 0 && words[0] != "c" {
			return len(words) == 4 && words[0] == "p" && !isWhole(words[1]) && all(words[2:], isWhole)
		}
	}
	return false
}

func readDIMACS(d *draft) error {
	s := scanRows(d.text, spaced, row{})
	for d.err == nil && s.next() {
		switch kind := s.cells[0]; {
		case kind == "p":
			d.declareNumbered(declaredCount(cellAt(s.cells, 2)))
		case (kind == "e" || kind == "a") && len(s.cells) > 2:
			d.directed = d.directed || kind == "a"
			d.weighted(d.node(s.cells[1]), d.node(s.cells[2]), cellAt(s.cells, 3), s.line)
		case kind != "c" && kind != "n" && !s.marked:
			return refuse(s.line, `a line of DIMACS is "e", "a", "p", "n" or "c" and its numbers, not %s`, quote(strings.Join(s.cells, " ")))
		}
	}
	return s.err
}

// The Trivial Graph Format, from yEd, has lines "id label", a line "#", and lines "id id label".

func sniffTGF(d *draft, start string) bool {
	nodes, edges, found := strings.Cut(head(start, sampleBytes), "\n#\n")
	if !found || d.hinted("tgf") {
		return found
	}
	var ids []string
	labelled := false
	for line := range strings.Lines(nodes) {
		id, label, _ := strings.Cut(trim(line), " ")
		ids, labelled = append(ids, id), labelled || !isNumeric(label) && !isNumeric(firstWord(label))
	}
	isID, first := setOf(ids), strings.Fields(firstLine(edges))
	return labelled && isSequence(ids) && len(first) > 1 && isID[first[0]] && isID[first[1]]
}

func firstWord(text string) string {
	word, _, _ := strings.Cut(text, " ")
	return word
}

func readTGF(d *draft) error {
	inEdges := false
	for number, line := range numberedLines(d.text) {
		id, rest, _ := strings.Cut(strings.ReplaceAll(line, "\t", " "), " ")
		switch {
		case line == "" || d.err != nil:
		case line == "#":
			inEdges = true
		case inEdges:
			target, label, _ := strings.Cut(trim(rest), " ")
			d.connect(id, target, []field{{"edge labels", label}}, number)
		default:
			d.setLabel(d.declare(id, number), rest)
		}
	}
	d.noteUnusedNumbers(d.reading.Columns)
	return nil
}

// LGL, from igraph, has a line "# node" above a line "neighbour [weight]" for each edge.

func sniffLGL(d *draft, _ string) bool {
	heads := 0
	for number, line := range numberedLines(head(d.text, 1<<12)) {
		words := strings.Fields(line)
		if len(words) == 2 && words[0] == "#" {
			heads++
		} else if number == 1 || len(words) > 2 || len(words) == 2 && !isNumeric(words[1]) {
			return false
		}
	}
	return d.hinted("lgl") || heads > 2 && strings.Contains(afterComments(head(d.text, 1<<12)), "\n# ") && d.extension == ""
}

func readLGL(d *draft) error {
	from := ""
	s := scanRows(d.text, spaced, row{})
	for d.err == nil && s.next() {
		if s.cells[0] == "#" {
			from = cellAt(s.cells, 1)
			d.node(cmp.Or(from, "#"))
		} else {
			d.connect(from, s.cells[0], []field{{"weight", cellAt(s.cells, 1)}}, s.line)
		}
	}
	return s.err
}
