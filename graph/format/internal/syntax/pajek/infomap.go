package pajek

import (
	"strings"

	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// infomap is what the sections of Infomap's dialect need to remember.
type infomap struct {
	// secondMode is the first number of the second kind of node.
	secondMode int
	// states holds the node of each state, which the links then join.
	states   map[string]int32
	coupling bool
}

func (r *reader) openBipartite(cells []string, line int) {
	if !scan.IsWhole(scan.CellAt(cells, 1)) {
		r.Fail(report.Refuse(line, "*Bipartite needs the number of the first node of the second kind after it"))
	}
	r.secondMode = scan.DeclaredCount(scan.CellAt(cells, 1))
}

func (r *reader) closeBipartite() {
	for node := range int32(len(r.IDs.Names)) {
		if r.numberOf(node) < r.secondMode {
			r.SetMode(node, 0)
		} else {
			r.SetMode(node, 1)
		}
	}
}

// has reports whether a line has a cell for each of some words, and fails the draft if not.
func (r *reader) has(cells []string, words string, line int) bool {
	enough := len(cells) > strings.Count(words, " ")
	if !enough {
		r.Fail(report.Refuse(line, "a line of *%s is %q, not %s", r.section, words, report.Quote(strings.Join(cells, " "))))
	}
	return enough
}

func (r *reader) state(cells []string, line int) {
	if !r.has(cells, "state node", line) || !r.Within(len(r.states), report.MaxEdges, "state") {
		return
	}
	if r.states == nil {
		r.states = map[string]int32{}
		r.Note("The states of each node are merged into that node.")
	}
	r.states[withoutZeros(cells[0])] = r.Node(withoutZeros(cells[1]))
}

func (r *reader) intra(cells []string, line int) {
	if r.has(cells, "layer node node", line) {
		r.link(cells[0], cells[1], cells[2], scan.CellAt(cells, 3), line)
	}
}

// inter passes over a link from a node to itself in another layer.
func (r *reader) inter([]string, int) {
	if !r.coupling {
		r.Note("The links between one node's copies in two layers are left out.")
	}
	r.coupling = true
}

// multilayer gives a link between two layers to neither.
func (r *reader) multilayer(cells []string, line int) {
	switch {
	case !r.has(cells, "layer node layer node", line):
	case cells[0] == cells[2]:
		r.link(cells[0], cells[1], cells[3], scan.CellAt(cells, 4), line)
	case cells[1] == cells[3]:
		r.inter(cells, line)
	default:
		r.link("", cells[1], cells[3], scan.CellAt(cells, 4), line)
	}
}
