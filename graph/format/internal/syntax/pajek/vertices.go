package pajek

import (
	"cmp"
	"slices"
	"strconv"

	"larkspur/graph"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/entity"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// vertices is what the section *Vertices says.
type vertices struct {
	listed bool
	// count is 0 where the file gives none; firstMode counts those of the first kind, in a two-mode network.
	count, firstMode int
	// numbered holds the nodes in the order of their numbers.
	numbered []int32
}

func (v *vertices) isTwoMode() bool { return v.firstMode > 0 && v.firstMode < len(v.numbered) }

func (r *reader) countVertices(cells []string, line int) {
	count := scan.CellAt(cells, 1)
	if count != "" && !scan.IsWhole(count) && !scan.IsMarked(count) {
		r.Fail(report.Refuse(line, "the number of nodes should stand after %s, not %s", cells[0], report.Quote(count)))
	}
	r.listed, r.count, r.firstMode = true, scan.DeclaredCount(count), scan.DeclaredCount(scan.CellAt(cells, 2))
	r.Within(r.count, report.MaxNodes, "node")
}

func (r *reader) declare(id string) int32 {
	node := r.Node(id)
	*draft.GrownTo(&r.Declared, node) = true
	return node
}

// vertex keeps the colour too, which files often use for a node's group.
func (r *reader) vertex(cells []string, _ int) {
	node := r.declare(withoutZeros(cells[0]))
	r.SetLabel(node, entity.Unescape(scan.CellAt(cells, 1)))
	r.SetPosition(node, scan.CellAt(cells, 2), scan.CellAt(cells, 3))
	for i := 2; i+1 < len(cells); i++ {
		if cells[i] == "ic" {
			r.SetAttribute(node, "color", cells[i+1])
		}
	}
}

// numberVertices adds the nodes that are counted and have no line. Some writers count from 0.
func (r *reader) numberVertices() {
	if len(r.IDs.Names) < r.count && r.Err == nil {
		first := 1
		if r.IDs.Has("0") {
			first = 0
		}
		for i := range r.count {
			r.declare(strconv.Itoa(first + i))
		}
	}
	r.numbered = graph.Singletons(len(r.IDs.Names))
	slices.SortStableFunc(r.numbered, func(a, b int32) int { return cmp.Compare(r.numberOf(a), r.numberOf(b)) })
	if r.isTwoMode() {
		for place, node := range r.numbered {
			r.SetMode(node, uint8(min(1, place/r.firstMode)))
		}
	}
}

func (r *reader) numberOf(node int32) int { return scan.DeclaredCount(r.IDs.Names[node]) }

func withoutZeros(id string) string {
	for len(id) > 1 && id[0] == '0' {
		id = id[1:]
	}
	return id
}

// end also finds a node by its label, as some writers have it, or by one of its states.
func (r *reader) end(id string) int32 {
	if scan.IsWhole(id) {
		id = withoutZeros(id)
		if node, found := r.states[id]; found {
			return node
		}
	} else if node, found := r.Labelled(entity.Unescape(id)); found {
		return node
	}
	return r.Node(id)
}
