// Package metis reads the graphs of METIS and DIMACS-10.
package metis

import (
	"strconv"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// metisHeader is the first line of a METIS file: "nodes edges [fmt [ncon]]".
type metisHeader struct {
	nodes, edges int
	// skip counts the numbers before a node's neighbours; stride is 2 where each has a weight.
	skip, stride int
}

func parseMETISHeader(line string) (h metisHeader, ok bool) {
	cells := strings.Fields(scan.Head(line, 100))
	flags := strings.Repeat("0", max(0, 3-len(scan.CellAt(cells, 2)))) + scan.CellAt(cells, 2)
	if len(cells) < 2 || len(cells) > 4 || !scan.All(cells, scan.IsWhole) || len(flags) > 3 || strings.Trim(flags, "01") != "" {
		return h, false
	}
	h = metisHeader{scan.DeclaredCount(cells[0]), scan.DeclaredCount(cells[1]), int(flags[0] - '0'), 1 + int(flags[2]-'0')}
	if flags[1] == '1' {
		h.skip += max(1, scan.DeclaredCount(scan.CellAt(cells, 3)))
	}
	return h, true
}

// Sniff checks the header against the rest, since an edge list starts
// just the same. With the extension as a hint, rows of uneven length will do.
func Sniff(d *draft.Draft, start string) bool {
	first, rest, _ := strings.Cut(start, "\n")
	h, ok := parseMETISHeader(first)
	if !ok || h.edges == 0 {
		return false
	}
	hinted := d.Hinted("metis")
	if most := min(h.nodes, report.MaxNodes) + scan.SampleRows; !hinted && scan.FilledLines(rest, most) == most {
		return false
	}
	rows, numbers, widths := 0, 0, map[int]bool{}
	for _, line := range scan.NumberedLines(rest) {
		width := 0
		for range strings.FieldsSeq(line) {
			width++
		}
		if width > 0 && !scan.IsMarked(line) {
			rows, numbers, widths[width] = rows+1, numbers+width, true
		}
	}
	fits := rows <= h.nodes && numbers == h.nodes*h.skip+2*h.edges*h.stride
	if hinted {
		return fits || len(widths) > 2 && rows <= h.nodes || h.nodes > report.MaxNodes && rows < h.edges && len(widths) != 1
	}
	return fits && (len(widths) > 1 || !widths[2] && !widths[3] || listsBothEnds(d, h))
}

// listsBothEnds tries the file as METIS, which gives every edge from both its ends.
func listsBothEnds(d *draft.Draft, h metisHeader) bool {
	trial := &draft.Draft{Text: d.Text, DecimalMark: '.'}
	return Read(trial) == nil && trial.Err == nil && len(trial.Edges) == 2*h.edges && trial.KeepOneTriangle() && len(trial.Edges) == h.edges
}

// Read tells the draft of the nodes and edges in its text.
func Read(d *draft.Draft) error {
	var h metisHeader
	node, lastLine := -1, 0
	d.DeclareDirected(false)
	for number, line := range scan.NumberedLines(d.Text) {
		switch lastLine = number; {
		case d.Err != nil:
			return nil
		case scan.IsMarked(line) || line == "" && (node < 0 || node >= h.nodes):
		case node < 0:
			var ok bool
			if h, ok = parseMETISHeader(line); !ok {
				return report.Refuse(number, "a METIS file starts with its numbers of nodes and edges, not %s", report.Quote(line))
			}
			d.DeclareNumbered(h.nodes)
			node = 0
		case node >= h.nodes:
			return report.Refuse(number, "there are more rows than the %s declared", report.Counted(h.nodes, "node"))
		default:
			metisRow(d, h, node, strings.Fields(line), number)
			node++
		}
	}
	if node < h.nodes && len(d.Edges)+d.ZeroWeights.Count < 2*h.edges {
		return report.Refuse(lastLine, "the file ends after %d of its %s; it may have been cut short", node, report.Counted(h.nodes, "node"))
	}
	d.Mirrored, d.Choices.Repeats = true, ""
	return nil
}

func metisRow(d *draft.Draft, h metisHeader, node int, cells []string, line int) {
	if len(cells) < h.skip || (len(cells)-h.skip)%h.stride != 0 {
		d.Fail(report.Refuse(line, "the row lacks a weight that the header announces"))
		return
	}
	for i, weight := range cells[:h.skip] {
		d.SetAttribute(int32(node), "weight "+strconv.Itoa(i+1), weight)
	}
	for i := h.skip; i < len(cells); i += h.stride {
		neighbour, weight := scan.DeclaredCount(cells[i]), ""
		if neighbour < 1 || neighbour > h.nodes {
			d.Fail(report.Refuse(line, "%s is not a node from 1 to %d", report.Quote(cells[i]), h.nodes))
			return
		}
		if h.stride == 2 {
			weight = cells[i+1]
		}
		d.Weighted(int32(node), int32(neighbour-1), weight, line)
	}
}
