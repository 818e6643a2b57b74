package format

import (
	"strconv"
	"strings"
)

// metisHeader is the first line of a METIS file: "nodes edges [fmt [ncon]]".
type metisHeader struct {
	nodes, edges int
	// skip counts the numbers before a node's neighbours; stride is 2 where each has a weight.
	skip, stride int
}

func parseMETISHeader(line string) (h metisHeader, ok bool) {
	cells := strings.Fields(head(line, 100))
	flags := strings.Repeat("0", max(0, 3-len(cellAt(cells, 2)))) + cellAt(cells, 2)
	if len(cells) < 2 || len(cells) > 4 || !all(cells, isWhole) || len(flags) > 3 || strings.Trim(flags, "01") != "" {
		return h, false
	}
	h = metisHeader{declaredCount(cells[0]), declaredCount(cells[1]), int(flags[0] - '0'), 1 + int(flags[2]-'0')}
	if flags[1] == '1' {
		h.skip += max(1, declaredCount(cellAt(cells, 3)))
	}
	return h, true
}

// sniffMETIS checks the header against the rest, since an edge list starts
// just the same. With the extension as a hint, rows of uneven length will do.
func sniffMETIS(d *draft, start string) bool {
	first, rest, _ := strings.Cut(start, "\n")
	h, ok := parseMETISHeader(first)
	if !ok || h.edges == 0 {
		return false
	}
	hinted := d.hinted("metis")
	if most := min(h.nodes, maxNodes) + sampleRows; !hinted && filledLines(rest, most) == most {
		return false
	}
	rows, numbers, widths := 0, 0, map[int]bool{}
	for _, line := range numberedLines(rest) {
		width := 0
		for range strings.FieldsSeq(line) {
			width++
		}
		if width > 0 && !isMarked(line) {
			rows, numbers, widths[width] = rows+1, numbers+width, true
		}
	}
	fits := rows <= h.nodes && numbers == h.nodes*h.skip+2*h.edges*h.stride
	if hinted {
		return fits || len(widths) > 2 && rows <= h.nodes || h.nodes > maxNodes && rows < h.edges && len(widths) != 1
	}
	return fits && (len(widths) > 1 || !widths[2] && !widths[3] || listsBothEnds(d, h))
}

// listsBothEnds tries the file as METIS, which gives every edge from both its ends.
func listsBothEnds(d *draft, h metisHeader) bool {
	trial := &draft{text: d.text, decimalMark: '.'}
	return readMETIS(trial) == nil && trial.err == nil && len(trial.edges) == 2*h.edges && trial.keepOneTriangle() && len(trial.edges) == h.edges
}

func readMETIS(d *draft) error {
	var h metisHeader
	node, lastLine := -1, 0
	for number, line := range numberedLines(d.text) {
		switch lastLine = number; {
		case d.err != nil:
			return nil
		case isMarked(line) || line == "" && (node < 0 || node >= h.nodes):
		case node < 0:
			var ok bool
			if h, ok = parseMETISHeader(line); !ok {
				return refuse(number, "a METIS file starts with its numbers of nodes and edges, not %s", quote(line))
			}
			d.declareNumbered(h.nodes)
			node = 0
		case node >= h.nodes:
			return refuse(number, "there are more rows than the %s declared", counted(h.nodes, "node"))
		default:
			d.metisRow(h, node, strings.Fields(line), number)
			node++
		}
	}
	if node < h.nodes && len(d.edges)+d.zeroWeights.count < 2*h.edges {
		return refuse(lastLine, "the file ends after %d of its %s; it may have been cut short", node, counted(h.nodes, "node"))
	}
	d.mirrored, d.choices.Repeats = true, ""
	return nil
}

func (d *draft) metisRow(h metisHeader, node int, cells []string, line int) {
	if len(cells) < h.skip || (len(cells)-h.skip)%h.stride != 0 {
		d.fail(refuse(line, "the row lacks a weight that the header announces"))
		return
	}
	for i, weight := range cells[:h.skip] {
		d.setAttribute(int32(node), "weight "+strconv.Itoa(i+1), weight)
	}
	for i := h.skip; i < len(cells); i += h.stride {
		neighbour, weight := declaredCount(cells[i]), ""
		if neighbour < 1 || neighbour > h.nodes {
			d.fail(refuse(line, "%s is not a node from 1 to %d", quote(cells[i]), h.nodes))
			return
		}
		if h.stride == 2 {
			weight = cells[i+1]
		}
		d.weighted(int32(node), int32(neighbour-1), weight, line)
	}
}
