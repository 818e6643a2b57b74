package format

import (
	"fmt"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
)

// The limits. All but the depth can be lifted.
const (
	maxNodes = 1_000_000
	maxEdges = 10_000_000
	maxDepth = 200
	// maxValues bounds nodes times attributes, which a small file can make vast.
	maxValues = 20_000_000
)

// draft is a network while it is read. Readers only tell it of nodes and
// edges; what those mean is settled here and in finish.go, alike for all formats.
type draft struct {
	choices   Choices
	extension string
	text      string
	reading   Reading
	notes     []string
	// err is the first fault. Later calls do nothing, so readers need only
	// look at it to stop early.
	err error

	ids        nameTable
	declared   []bool
	labels     []string
	byLabel    map[string]int32
	attributes attributeTable
	positions  []place
	run        *Run

	edges []graph.Edge
	// weightSource says where weights came from, and is empty without them.
	weightSource string
	decimalMark  byte
	directed     bool
	// matrix is set where the edges are a matrix's cells, mirrored where the
	// format lists every edge from both ends.
	matrix, mirrored bool
	weightField      weightField

	emptyWeights, zeroWeights, redeclared tally
}

type place struct {
	x, y  float32
	known bool
}

func newDraft(name string, c Choices) *draft {
	extension := strings.TrimPrefix(path.Ext(strings.ToLower(name)), ".")
	return &draft{choices: c, extension: extension, decimalMark: '.'}
}

func (d *draft) note(message string, values ...any) {
	d.notes = append(d.notes, fmt.Sprintf(message, values...))
}

// noteTally tells of what was counted, if anything. The message takes the count, as in "3 rows".
func (d *draft) noteTally(t tally, noun, message string) {
	if t.count > 0 {
		d.note(message+"%s.", counted(t.count, noun), t.where())
	}
}

// alternative offers another reading of what the last note told.
func (d *draft) alternative(label string, c Choices) {
	d.reading.Alternatives = append(d.reading.Alternatives, Fix{label, c})
}

func (d *draft) fail(err error) {
	if d.err == nil {
		d.err = err
	}
}

// within reports whether a count keeps to its limit, and fails the draft if not.
func (d *draft) within(count, limit int, noun string) bool {
	if d.choices.Limits == limitsOff {
		limit = math.MaxInt32 / 4
	}
	if count > limit && d.err == nil {
		d.fail(tooLarge("the network has more than " + counted(limit, noun)))
	}
	return count <= limit
}

func tooLarge(cause string) *Error {
	return refuse(0, "%s, which is the limit; in the terminal, --limits off lifts it", cause)
}

func tooDeep(line int) *Error {
	return refuse(line, "the nesting is more than %d deep, which is the limit", maxDepth)
}

// node returns the number of the node with an id, adding it if it is new.
func (d *draft) node(id string) int32 {
	if node := d.ids.find(id); node >= 0 {
		return node
	}
	id = cleanName(id)
	if node := d.ids.find(id); node >= 0 {
		return node
	}
	if id == "" {
		d.fail(refuse(0, "a node's name is empty, or only space"))
	}
	if !d.within(len(d.ids.names)+1, maxNodes, "node") {
		return 0
	}
	return d.ids.add(id)
}

// declare adds a node from a file's list of nodes.
func (d *draft) declare(id string, line int) int32 {
	if trim(id) == "" {
		d.fail(refuse(line, "a node has no id"))
	}
	node := d.node(id)
	declared := grownTo(&d.declared, node)
	if *declared {
		d.redeclared.add(line, id)
	}
	*declared = true
	return node
}

// declareNumbered adds the nodes 1 to n, which become the draft's 0 to n-1.
func (d *draft) declareNumbered(n int) {
	if !d.within(n, maxNodes, "node") {
		return
	}
	for i := range n {
		d.declare(strconv.Itoa(i+1), 0)
	}
}

// grownTo returns a node's place in a list that is only as long as it need be.
func grownTo[T any](list *[]T, node int32) *T {
	if missing := int(node) + 1 - len(*list); missing > 0 {
		*list = append(*list, make([]T, missing)...)
	}
	return &(*list)[node]
}

func (d *draft) setLabel(node int32, label string) {
	if label = cleanName(label); label != "" {
		*grownTo(&d.labels, node) = strings.Clone(label)
	}
}

// labelled finds a node for the files whose edges call nodes by their labels.
func (d *draft) labelled(label string) (node int32, found bool) {
	if d.byLabel == nil {
		d.byLabel = map[string]int32{}
		for node, label := range slices.Backward(d.labels) {
			d.byLabel[label] = int32(node)
		}
	}
	node, found = d.byLabel[cleanName(label)]
	return node, found
}

// setPosition takes y as pointing down, or up where ySign is -1.
func (d *draft) setPosition(node int32, xText, yText string, ySign float64) bool {
	x, xOK := parseNumber(trim(xText))
	y, yOK := parseNumber(trim(yText))
	if !xOK || !yOK || max(math.Abs(x), math.Abs(y)) > math.MaxFloat32 {
		return false
	}
	*grownTo(&d.positions, node) = place{float32(x), float32(y * ySign), true}
	return true
}

// link adds an edge whose weight is known to be sound.
func (d *draft) link(from, to int32, weight float64) {
	if len(d.edges) == cap(d.edges) {
		// Doubling copies less than append would, and stops at the limit.
		if !d.within(len(d.edges)+1, maxEdges, "edge") {
			return
		}
		d.reserve(max(64, 2*len(d.edges)))
	}
	d.edges = append(d.edges, graph.Edge{From: from, To: to, Weight: weight})
}

// reserve makes room for a number of edges in all.
func (d *draft) reserve(edges int) {
	if d.choices.Limits != limitsOff {
		edges = min(edges, maxEdges)
	}
	if edges > cap(d.edges) {
		d.edges = slices.Grow(d.edges, edges-len(d.edges))[:len(d.edges):edges]
	}
}

// weighted adds an edge with its weight as the file spells it, which may be empty.
func (d *draft) weighted(from, to int32, text string, line int) {
	if d.choices.Weight == none {
		d.link(from, to, 1)
		return
	}
	if text == "" {
		d.emptyWeights.add(line, "")
		d.link(from, to, 1)
		return
	}
	if d.weightSource == "" {
		d.weightSource = "the file"
	}
	if weight := d.weight(text, line); weight > 0 {
		d.link(from, to, weight)
	} else {
		d.zeroWeights.add(line, "")
	}
}

// cell adds a matrix's cell, in which empty and zero both mean no edge.
func (d *draft) cell(from, to int32, text string, line int) {
	d.matrix = true
	if text == "0" || text == "" {
		return
	}
	if d.choices.Weight == none {
		if x, ok := parseSpelled(text, d.decimalMark); ok && x != 0 || !ok && !isMissing(text) {
			d.link(from, to, 1)
		}
		return
	}
	weight := d.weight(text, line)
	if weight > 0 {
		d.link(from, to, weight)
	}
	if weight > 0 && weight != 1 {
		d.weightSource = "the matrix"
	}
}

func (d *draft) weight(text string, line int) float64 {
	weight, ok := parseSpelled(text, d.decimalMark)
	var fault string
	switch {
	case !ok:
		fault = "is not a number"
	case weight < 0:
		fault = "is negative, and modularity needs weights of 0 or more"
	case math.IsInf(weight, 0):
		fault = "is infinite"
	default:
		return weight
	}
	d.fail(refuse(line, "weight %s %s", quote(text), fault).offer(ignoreWeights))
	return 0
}

func (d *draft) noEdges() error {
	found := counted(len(d.ids.names), "node")
	if d.zeroWeights.count > 0 {
		return refuse(0, "the file has no edges: found %s, and every weight is zero", found).offer(ignoreWeights)
	}
	if len(d.ids.names) > 0 {
		found += ", the first being " + quote(d.ids.names[0])
	} else if first, _, _ := strings.Cut(trim(d.text), "\n"); first != "" {
		found += " in a text that begins " + quote(first)
	}
	return refuse(0, "the file has no edges: read as %s, it has %s", d.reading.Used.Format, found)
}
