package draft

import (
	"slices"
	"strconv"

	"larkspur/graph"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// RowsAndColumns are the Headings of two modes that are only numbered, and
// whose nodes all have them in their ids: "row 1" and "column 1".
var RowsAndColumns = [2]string{"row", "column"}

// SetMode says that a node is of the first kind, 0, or of the second, 1.
func (d *Draft) SetMode(node int32, mode uint8) { *GrownTo(&d.modes, node) = mode + 1 }

// NodeIn is Node for files in which each mode has its own ids.
func (d *Draft) NodeIn(mode uint8, id string) int32 {
	if mode == 0 {
		node := d.Node(id)
		d.SetMode(node, 0)
		return node
	}
	i := d.secondIDs.find(id)
	if i < 0 {
		id = scan.CleanName(id)
		i = d.secondIDs.find(id)
	}
	if i >= 0 {
		return d.secondNodes[i]
	}
	if !d.admits(id) {
		return 0
	}
	node := int32(len(d.IDs.Names))
	i = d.secondIDs.add(id)
	d.IDs.Names, d.secondNodes = appendDoubling(d.IDs.Names, d.secondIDs.Names[i]), append(d.secondNodes, node)
	d.SetMode(node, 1)
	return node
}

// Knows reports whether a node of either mode has the id.
func (d *Draft) Knows(id string) bool { return d.IDs.Has(id) || d.secondIDs.Has(id) }

// IsInBothModes reports whether an id stands for two nodes.
func (d *Draft) IsInBothModes(id string) bool { return d.IDs.Has(id) && d.secondIDs.Has(id) }

// DeclareInEither is Declare for an id that may be of the second mode.
func (d *Draft) DeclareInEither(id string) int32 {
	if !d.secondIDs.Has(id) {
		return d.Declare(id, 0)
	}
	node := d.NodeIn(1, id)
	*GrownTo(&d.Declared, node) = true
	return node
}

// DeclareTwoModes adds the nodes "row 1" and so on, and then "column 1" and so on.
func (d *Draft) DeclareTwoModes(rows, columns int) {
	d.Headings = RowsAndColumns
	for mode, count := range []int{rows, columns} {
		for i := range count {
			d.SetMode(d.Declare(d.Headings[mode]+" "+strconv.Itoa(i+1), 0), uint8(mode))
		}
	}
}

// settleModes returns each node's mode if the graph is to have two, and else offers that where it fits.
func (d *Draft) settleModes(names []string) ([]uint8, error) {
	if d.Choices.Modes == report.ModesOne {
		return nil, nil
	}
	declared := slices.Contains(d.modes, 1) && slices.Contains(d.modes, 2)
	modes := make([]uint8, len(names))
	if declared {
		copy(modes, d.modes)
	}
	sided := sidesOfEdges(modes, d.Edges, declared)
	if d.Choices.Modes == report.ModesTwo {
		return d.twoModes(names, modes, sided)
	}
	if !sided || d.restored != nil {
		return nil, nil
	}
	several := func(mode uint8) bool { return scan.CountFunc(modes, func(m uint8) bool { return m == mode }) > 1 }
	switch {
	case declared:
		d.Note("The file has two kinds of node, which are searched as one; modes=two searches it as a two-mode network.")
	case several(1) && several(2) && !d.Matrix:
		d.Note("No name is both a source and a target; modes=two searches them as two kinds of node.")
	default:
		return nil, nil
	}
	d.Offer("search as two-mode", report.Choices{Modes: report.ModesTwo})
	return nil, nil
}

// sidesOfEdges reports whether every edge joins two modes, which count from 1
// here. Unless they are declared, it gives sources the first and targets the second.
func sidesOfEdges(modes []uint8, edges []graph.Edge, declared bool) bool {
	if declared {
		return scan.All(edges, func(e graph.Edge) bool { return modes[e.From]+modes[e.To] == 1+2 })
	}
	for _, e := range edges {
		if modes[e.From] == 2 || modes[e.To] == 1 || isLoop(e) {
			clear(modes)
			return false
		}
		modes[e.From], modes[e.To] = 1, 2
	}
	return true
}

func (d *Draft) twoModes(names []string, modes []uint8, sided bool) ([]uint8, error) {
	if !sided {
		alternate(modes, d.Edges)
	}
	for _, e := range d.Edges {
		if modes[e.From] == modes[e.To] {
			return nil, report.Refuse(0, "the network does not have two modes: the edge from %s to %s would lie within one",
				report.Quote(names[e.From]), report.Quote(names[e.To])).
				Offer(report.Fix{Label: "read as one mode", Choices: report.Choices{Modes: report.ModesOne}})
		}
	}
	second := 0
	for node, mode := range modes {
		modes[node] = mode / 2
		second += int(modes[node])
	}
	d.Note("The network is searched as two-mode, with %s of one kind and %s of the other.",
		report.Counted(len(modes)-second, "node"), report.Counted(second, "node"))
	return modes, nil
}

// alternate gives each node without a mode the opposite of a neighbour's.
func alternate(modes []uint8, edges []graph.Edge) {
	neighbours := make([][]int32, len(modes))
	for _, e := range edges {
		neighbours[e.From], neighbours[e.To] = append(neighbours[e.From], e.To), append(neighbours[e.To], e.From)
	}
	spread := func(from int32) {
		for queue := []int32{from}; len(queue) > 0; queue = queue[1:] {
			for _, next := range neighbours[queue[0]] {
				if modes[next] == 0 {
					modes[next], queue = 3-modes[queue[0]], append(queue, next)
				}
			}
		}
	}
	for node, mode := range modes {
		if mode != 0 {
			spread(int32(node))
		}
	}
	for _, e := range edges {
		if modes[e.From] == 0 {
			modes[e.From] = 1
			spread(e.From)
		}
	}
}
