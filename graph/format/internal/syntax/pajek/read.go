// Package pajek reads and writes Pajek's networks and partitions, and reads Infomap's dialect of them.
package pajek

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// reader reads a .net file, or the first network of a .paj project.
type reader struct {
	*draft.Draft
	vertices
	// section is the open one's keyword, and entry reads its lines.
	section string
	entry   func(r *reader, cells []string, line int)
	// relation is the number of the section's relation, and relations holds their names.
	relation  string
	relations map[string]string
	// cells counts those of the current matrix that have been read.
	cells int
	// aside is set within a partition or a vector that comes before the network.
	aside bool
	infomap
}

// entries has the reader of each section's lines.
var entries = map[string]func(*reader, []string, int){
	"network": (*reader).skip, "vertices": (*reader).vertex, "nodes": (*reader).vertex, "matrix": (*reader).matrixRow,
	"arcs": (*reader).edge, "edges": (*reader).edge, "arcslist": (*reader).neighbours, "edgeslist": (*reader).neighbours,
	// Infomap's:
	"links": (*reader).edge, "bipartite": (*reader).edge, "states": (*reader).state, "contexts": (*reader).skip,
	"intra": (*reader).intra, "inter": (*reader).inter, "multilayer": (*reader).multilayer, "multiplex": (*reader).multilayer,
}

// asides are the other parts of a project.
var asides = []string{"partition", "vector", "permutation", "cluster", "hierarchy"}

// keyword returns "arcs" for "*Arcs:2", and "" for a cell that opens no section.
func keyword(cell string) string {
	word, starred := strings.CutPrefix(cell, "*")
	if !starred {
		return ""
	}
	word, _, _ = strings.Cut(strings.ToLower(word), ":")
	return cmp.Or(word, "*")
}

// Sniff recognises the format by the text's start, after any comments.
func Sniff(_ *draft.Draft, start string) bool {
	words := strings.Fields(scan.FirstLine(scan.Head(start, 100)))
	section := keyword(scan.CellAt(words, 0))
	return entries[section] != nil || slices.Contains(asides, section)
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	// Network Workbench's files start with "*Nodes" too, and then declare their columns.
	if start := scan.AfterComments(d.Text); scan.HasPrefixFold(start, "*nodes") && strings.Contains(scan.Head(start, 200), "id*int") {
		return report.Refuse(0, "this is Network Workbench's NWB, which is not read; save the network as GraphML or Pajek")
	}
	r := &reader{Draft: d, entry: (*reader).skip, relations: map[string]string{}}
	s := scan.Rows(d.Text, scan.Spaced, scan.Row{})
	for d.Err == nil && s.Next() {
		switch section := keyword(s.Cells[0]); {
		case s.Marked || r.aside && section != "network":
		case section == "":
			r.entry(r, s.Cells, s.Line)
		case r.endsNetwork(section):
			r.closeSection(s.Line)
			d.Note("The file goes on with %s, which is not read.", report.Quote(s.Cells[0]))
			return nil
		default:
			r.closeSection(s.Line)
			r.openSection(section, s.Cells, s.Line)
		}
	}
	r.closeSection(s.Line)
	return s.Err
}

func (r *reader) endsNetwork(section string) bool {
	return r.listed && (section == "network" || section == "vertices" || slices.Contains(asides, section))
}

func (r *reader) openSection(section string, cells []string, line int) {
	r.section, r.entry, r.aside = section, entries[section], slices.Contains(asides, section)
	r.nameRelation(cells)
	r.BothWays = false
	switch {
	case r.aside:
	case r.entry == nil:
		r.Fail(report.Refuse(line, "the section %s is not read; those of a network are *Vertices, *Edges, *Arcs, their lists, *Matrix and Infomap's links and layers",
			report.Quote(cells[0])))
	case section == "vertices" || section == "nodes":
		r.countVertices(cells, line)
	case section == "bipartite":
		r.openBipartite(cells, line)
	case section == "matrix":
		r.BeginMatrix()
		r.BothWays = r.isTwoMode()
	}
}

func (r *reader) closeSection(line int) {
	switch r.section {
	case "vertices", "nodes":
		r.numberVertices()
	case "matrix":
		r.closeMatrix(line)
	case "bipartite":
		r.closeBipartite()
	}
}

// nameRelation reads the end of `*Arcs :2 "works with"`.
func (r *reader) nameRelation(cells []string) {
	_, rest, _ := strings.Cut(strings.Join(cells, " "), ":")
	number, name, _ := strings.Cut(scan.Trim(rest), " ")
	if r.relation = number; name != "" {
		r.relations[number] = name
	}
}

// wanted reports whether to add the edges of a relation, which is given by its number.
func (r *reader) wanted(relation string) bool {
	if relation == "" {
		return r.Choices.Layer == ""
	}
	return r.Layer(cmp.Or(r.relations[relation], relation), relation)
}

func (*reader) skip([]string, int) {}

// link adds an edge of a list. Only Pajek's own sections say whether it has a direction.
func (r *reader) link(relation, source, target, weight string, line int) {
	from, to := r.end(source), r.end(target)
	if !r.wanted(relation) {
		return
	}
	if directed := strings.HasPrefix(r.section, "arcs"); directed || strings.HasPrefix(r.section, "edges") {
		r.DeclareDirected(directed)
	}
	r.Matrix = false
	r.Weighted(from, to, weight, line)
}

// prefixed takes the number of a relation off a line such as "2: 1 5".
func (r *reader) prefixed(cells []string) (relation string, rest []string) {
	if number, found := strings.CutSuffix(cells[0], ":"); found && len(cells) > 2 {
		return number, cells[1:]
	}
	return r.relation, cells
}

func (r *reader) edge(cells []string, line int) {
	relation, cells := r.prefixed(cells)
	if len(cells) < 2 {
		r.Fail(report.Refuse(line, "an edge needs two nodes, not only %s", report.Quote(cells[0])))
		return
	}
	weight := scan.CellAt(cells, 2)
	if len(cells) > 3 && !scan.IsNumeric(weight) && !scan.IsMissing(weight) || strings.HasPrefix(weight, "[") {
		weight = "" // drawing parameters or times follow at once
	}
	r.link(relation, cells[0], cells[1], weight, line)
}

func (r *reader) neighbours(cells []string, line int) {
	relation, cells := r.prefixed(cells)
	for _, neighbour := range cells[1:] {
		r.link(relation, cells[0], strings.TrimPrefix(neighbour, "-"), "", line)
	}
}

// matrixSides returns the nodes of a matrix's rows and of its columns.
func (r *reader) matrixSides() (rows, columns []int32) {
	if r.isTwoMode() {
		return r.numbered[:r.firstMode], r.numbered[r.firstMode:]
	}
	return r.numbered, r.numbered
}

func (r *reader) matrixRow(cells []string, line int) {
	rows, columns := r.matrixSides()
	if r.cells+len(cells) > len(rows)*len(columns) {
		r.Fail(report.Refuse(line, "the matrix has more than %d by %d cells", len(rows), len(columns)))
		return
	}
	if r.wanted(r.relation) {
		for i, cell := range cells {
			r.Cell(rows[(r.cells+i)/len(columns)], columns[(r.cells+i)%len(columns)], cell, line)
		}
	}
	r.cells += len(cells)
}

func (r *reader) closeMatrix(line int) {
	if rows, columns := r.matrixSides(); r.cells < len(rows)*len(columns) {
		r.Fail(report.Refuse(line, "the matrix ends before its %d by %d cells; the file may have been cut short", len(rows), len(columns)))
	}
	if r.cells, r.Matrix = 0, !r.isTwoMode(); r.Matrix {
		r.EndMatrix()
	}
}
