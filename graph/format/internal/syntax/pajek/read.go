// Package pajek reads and writes Pajek's networks and partitions.
package pajek

import (
	"strconv"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/entity"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// ReadClu names the nodes by their numbers, which is all that the file has.
func ReadClu(text string) (pairs [][2]string, err error) {
	_, text, _ = strings.Cut(text, "\n")
	for class := range strings.FieldsSeq(text) {
		if !scan.IsWhole(class) || len(pairs) == report.MaxNodes {
			return nil, report.Refuse(0, "a Pajek partition has a whole number for each node, not %s", report.Quote(class))
		}
		pairs = append(pairs, [2]string{strconv.Itoa(len(pairs) + 1), class})
	}
	return pairs, nil
}

// pajekReader reads Pajek's .net files, and the first network of a .paj project.
type pajekReader struct {
	*draft.Draft
	section string
	// nodes counts those declared; firstMode those of the first kind, in a two-mode network.
	nodes, firstMode int
	// cells counts those of the current matrix that have been read.
	cells int
	// aside is set within a partition or a vector that comes before the network.
	aside bool
}

// Sniff recognises the format by the text's start, after any comments.
func Sniff(_ *draft.Draft, start string) bool {
	return scan.HasPrefixFold(start, "*vertices") || scan.HasPrefixFold(start, "*network") || scan.HasPrefixFold(start, "*node data") ||
		scan.HasPrefixFold(start, "*partition") || scan.HasPrefixFold(start, "*vector")
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	p := &pajekReader{Draft: d, nodes: -1}
	s := scan.Rows(d.Text, scan.Spaced, scan.Row{})
	for d.Err == nil && s.Next() {
		switch {
		case s.Marked:
		case p.aside && !strings.EqualFold(s.Cells[0], "*network"):
		case !strings.HasPrefix(s.Cells[0], "*"):
			p.entry(s.Cells, s.Line)
		case !p.openSection(s.Cells, s.Line):
			d.Note("The file goes on with %s, which is not read.", report.Quote(s.Cells[0]))
			return nil
		}
	}
	p.closeMatrix(s.Line)
	p.declareNodes("1")
	return s.Err
}

// openSection reports false where the first network has ended.
func (p *pajekReader) openSection(cells []string, line int) bool {
	p.closeMatrix(line)
	p.declareNodes("1")
	p.section, _, _ = strings.Cut(strings.ToLower(cells[0][1:]), ":")
	switch p.section {
	case "network", "vertices":
		if p.nodes >= 0 {
			return false
		}
		if p.aside = false; p.section == "vertices" {
			p.countNodes(cells, line)
		}
	case "arcs", "arcslist", "edges", "edgeslist", "matrix":
	case "partition", "vector", "permutation", "cluster", "hierarchy":
		p.aside = true
		return p.nodes < 0
	default:
		p.Fail(report.Refuse(line, "Pajek has no section %s", report.Quote(cells[0])))
	}
	return true
}

func (p *pajekReader) countNodes(cells []string, line int) {
	count := scan.CellAt(cells, 1)
	if !scan.IsWhole(count) {
		p.Fail(report.Refuse(line, "*Vertices needs the number of nodes after it"))
	}
	p.nodes = scan.DeclaredCount(count)
	p.firstMode, _ = scan.WholeNumber(scan.CellAt(cells, 2))
	p.Within(p.nodes, report.MaxNodes, "node")
}

// declareNodes waits for the first line of nodes, since some writers count from 0.
func (p *pajekReader) declareNodes(first string) {
	if p.section != "vertices" || len(p.Declared) > 0 || p.nodes < 1 {
		return
	}
	if first == "0" {
		p.Declare(first, 0)
	}
	p.DeclareNumbered(p.nodes - len(p.Declared))
	for node := range int32(len(p.Declared)) {
		if p.firstMode > 0 {
			p.SetMode(node, uint8(min(1, int(node)/p.firstMode)))
		}
	}
}

func (p *pajekReader) entry(cells []string, line int) {
	if p.section != "vertices" && p.section != "matrix" {
		p.DeclareDirected(strings.HasPrefix(p.section, "arcs"))
	}
	switch p.section {
	case "vertices":
		p.declareNodes(cells[0])
		node := p.Node(withoutZeros(cells[0]))
		*draft.GrownTo(&p.Declared, node) = true
		p.SetLabel(node, entity.Unescape(scan.CellAt(cells, 1)))
		p.SetPosition(node, scan.CellAt(cells, 2), scan.CellAt(cells, 3))
		p.nodeParameters(node, cells)
	case "arcs", "edges":
		if strings.HasSuffix(cells[0], ":") && len(cells) > 2 { // the number of a relation
			cells = cells[1:]
		}
		if len(cells) < 2 {
			p.Fail(report.Refuse(line, "an edge needs two nodes, not only %s", report.Quote(cells[0])))
			return
		}
		weight := scan.CellAt(cells, 2)
		if len(cells) > 3 && !scan.IsNumeric(weight) && !scan.IsMissing(weight) || strings.HasPrefix(weight, "[") {
			weight = "" // drawing parameters or times follow at once
		}
		p.Weighted(p.end(cells[0]), p.end(cells[1]), weight, line)
	case "arcslist", "edgeslist":
		for _, neighbour := range cells[1:] {
			p.Link(p.end(cells[0]), p.end(strings.TrimPrefix(neighbour, "-")), 1)
		}
	case "matrix":
		p.matrixCells(cells, line)
	}
}

// nodeParameters keeps the colour, which files often use for a node's group.
func (p *pajekReader) nodeParameters(node int32, cells []string) {
	for i := 2; i+1 < len(cells); i++ {
		if cells[i] == "ic" {
			p.SetAttribute(node, "color", cells[i+1])
		}
	}
}

func withoutZeros(id string) string {
	return strings.TrimLeft(id[:max(0, len(id)-1)], "0") + id[max(0, len(id)-1):]
}

// end also finds a node by its label, as some writers have it.
func (p *pajekReader) end(id string) int32 {
	if scan.IsWhole(id) {
		return p.Node(withoutZeros(id))
	}
	if node, found := p.Labelled(entity.Unescape(id)); found {
		return node
	}
	return p.Node(id)
}

func (p *pajekReader) matrixShape() (rows, columns, firstColumn int) {
	if p.firstMode > 0 && p.firstMode < p.nodes {
		return p.firstMode, p.nodes - p.firstMode, p.firstMode
	}
	return max(p.nodes, 0), max(p.nodes, 0), 0
}

func (p *pajekReader) matrixCells(cells []string, line int) {
	rows, columns, firstColumn := p.matrixShape()
	if p.cells+len(cells) > rows*columns {
		p.Fail(report.Refuse(line, "the matrix has more than %d by %d cells", rows, columns))
		return
	}
	for _, cell := range cells {
		p.Cell(int32(p.cells/columns), int32(firstColumn+p.cells%columns), cell, line)
		p.cells++
	}
	p.Matrix = firstColumn == 0
}

func (p *pajekReader) closeMatrix(line int) {
	if rows, columns, _ := p.matrixShape(); p.section == "matrix" && p.cells < rows*columns {
		p.Fail(report.Refuse(line, "the matrix ends before its %d by %d cells; the file may have been cut short", rows, columns))
	}
	p.cells = 0
}
