package format

import "strings"

// spaced is the dialect of the formats whose words stand between spaces.
var spaced = dialect{separator: bySpace, quote: '"'}

// pajekReader reads Pajek's .net files, and the first network of a .paj project.
type pajekReader struct {
	*draft
	section string
	// nodes counts those declared; firstMode those of the first kind, in a two-mode network.
	nodes, firstMode int
	// cells counts those of the current matrix that have been read.
	cells int
	// aside is set within a partition or a vector that comes before the network.
	aside bool
}

func sniffPajek(_ *draft, start string) bool {
	return hasPrefixFold(start, "*vertices") || hasPrefixFold(start, "*network") || hasPrefixFold(start, "*node data") ||
		hasPrefixFold(start, "*partition") || hasPrefixFold(start, "*vector")
}

func readPajek(d *draft) error {
	p := &pajekReader{draft: d, nodes: -1}
	s := scanRows(d.text, spaced, row{})
	for d.err == nil && s.next() {
		switch {
		case s.marked:
		case p.aside && !strings.EqualFold(s.cells[0], "*network"):
		case !strings.HasPrefix(s.cells[0], "*"):
			p.entry(s.cells, s.line)
		case !p.openSection(s.cells, s.line):
			d.note("The file goes on with %s, which is not read.", quote(s.cells[0]))
			return nil
		}
	}
	p.closeMatrix(s.line)
	p.declareNodes("1")
	return s.err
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
		p.fail(refuse(line, "Pajek has no section %s", quote(cells[0])))
	}
	return true
}

func (p *pajekReader) countNodes(cells []string, line int) {
	count := cellAt(cells, 1)
	if !isWhole(count) {
		p.fail(refuse(line, "*Vertices needs the number of nodes after it"))
	}
	p.nodes = declaredCount(count)
	p.firstMode, _ = wholeNumber(cellAt(cells, 2))
	p.within(p.nodes, maxNodes, "node")
}

// declareNodes waits for the first line of nodes, since some writers count from 0.
func (p *pajekReader) declareNodes(first string) {
	if p.section != "vertices" || len(p.declared) > 0 || p.nodes < 1 {
		return
	}
	if first == "0" {
		p.declare(first, 0)
	}
	p.declareNumbered(p.nodes - len(p.declared))
}

func (p *pajekReader) entry(cells []string, line int) {
	p.directed = p.directed || strings.HasPrefix(p.section, "arcs")
	switch p.section {
	case "vertices":
		p.declareNodes(cells[0])
		node := p.node(withoutZeros(cells[0]))
		*grownTo(&p.declared, node) = true
		p.setLabel(node, unescapeEntities(cellAt(cells, 1)))
		p.setPosition(node, cellAt(cells, 2), cellAt(cells, 3), 1)
		p.nodeParameters(node, cells)
	case "arcs", "edges":
		if strings.HasSuffix(cells[0], ":") && len(cells) > 2 { // the number of a relation
			cells = cells[1:]
		}
		if len(cells) < 2 {
			p.fail(refuse(line, "an edge needs two nodes, not only %s", quote(cells[0])))
			return
		}
		weight := cellAt(cells, 2)
		if len(cells) > 3 && !isNumeric(weight) && !isMissing(weight) || strings.HasPrefix(weight, "[") {
			weight = "" // drawing parameters or times follow at once
		}
		p.weighted(p.end(cells[0]), p.end(cells[1]), weight, line)
	case "arcslist", "edgeslist":
		for _, neighbour := range cells[1:] {
			p.link(p.end(cells[0]), p.end(strings.TrimPrefix(neighbour, "-")), 1)
		}
	case "matrix":
		p.matrixCells(cells, line)
	}
}

// nodeParameters keeps the colour, which files often use for a node's group.
func (p *pajekReader) nodeParameters(node int32, cells []string) {
	for i := 2; i+1 < len(cells); i++ {
		if cells[i] == "ic" {
			p.setAttribute(node, "color", cells[i+1])
		}
	}
}

func withoutZeros(id string) string {
	return strings.TrimLeft(id[:max(0, len(id)-1)], "0") + id[max(0, len(id)-1):]
}

// end also finds a node by its label, as some writers have it.
func (p *pajekReader) end(id string) int32 {
	if isWhole(id) {
		return p.node(withoutZeros(id))
	}
	if node, found := p.labelled(unescapeEntities(id)); found {
		return node
	}
	return p.node(id)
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
		p.fail(refuse(line, "the matrix has more than %d by %d cells", rows, columns))
		return
	}
	for _, cell := range cells {
		p.cell(int32(p.cells/columns), int32(firstColumn+p.cells%columns), cell, line)
		p.cells++
	}
	p.matrix = firstColumn == 0
}

func (p *pajekReader) closeMatrix(line int) {
	if rows, columns, _ := p.matrixShape(); p.section == "matrix" && p.cells < rows*columns {
		p.fail(refuse(line, "the matrix ends before its %d by %d cells; the file may have been cut short", rows, columns))
	}
	p.cells = 0
}
