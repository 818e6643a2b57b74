// Package draft holds a network while it is read, and the rules that all
// formats share: names, repeats, weights, limits and notes.
package draft

import (
	"fmt"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
	"larkspur/graph/format/internal/text"
)

// Draft is a network while it is read. Readers only tell it of nodes and
// edges; what those mean is settled in Finish, alike for all formats.
type Draft struct {
	Choices   report.Choices
	Extension string
	Text      string
	Reading   report.Reading
	Notes     []string
	// Err is the first fault. Later calls do nothing, so readers need only
	// look at it to stop early.
	Err error

	IDs        NameTable
	Declared   []bool
	Labels     []string
	byLabel    map[string]int32
	Attributes attributeTable
	Positions  []Place
	// YUp is set where the file's y runs upwards.
	YUp bool
	Run *Run

	Edges []graph.Edge
	// EndsSource says where a table's edges have their ends, as in `from column 1 to column 2`.
	EndsSource string
	// WeightSource says where weights came from, and is empty without them.
	WeightSource string
	DecimalMark  byte
	// Matrix is set where the edges are a matrix's cells, Mirrored where the
	// format lists every edge from both ends.
	Matrix, Mirrored bool
	weightField      weightField
	edgeValues       edgeValues

	// Directed is set where the file declares direction. BothWays is set while
	// edges are added that the file calls undirected.
	Directed, BothWays bool
	// returns holds those edges reversed, if direction is to be kept.
	returns []graph.Edge
	// matrixStart and returnsStart are where the current matrix begins in the two lists.
	matrixStart, returnsStart int
	symmetric                 bool

	// Headings stand before the names that both modes have.
	Headings [2]string
	// modes holds each node's mode plus one, or 0 where none is declared.
	modes       []uint8
	secondIDs   NameTable
	secondNodes []int32
	layers      NameTable
	restored    *graph.Kind

	EmptyWeights, ZeroWeights, redeclared report.Tally
}

// Place is a node's position, with y downwards.
type Place struct {
	X, Y  float32
	Known bool
}

// New starts the draft of a file with a name, which may be empty.
func New(name string, c report.Choices) *Draft {
	extension := strings.TrimPrefix(path.Ext(strings.ToLower(name)), ".")
	return &Draft{Choices: c, Extension: extension, DecimalMark: '.'}
}

// Open starts the draft of a file, with its text decoded. It returns the draft even with an error.
func Open(content, name string, c report.Choices) (*Draft, error) {
	d := New(name, c)
	decoded, err := text.Decode(content, c.Encoding)
	d.Text, d.Reading.Used.Encoding, d.Notes = decoded.Text, decoded.Encoding, decoded.Notes
	return d, err
}

// Note tells of a guess or a change, in a sentence.
func (d *Draft) Note(message string, values ...any) {
	d.Notes = append(d.Notes, fmt.Sprintf(message, values...))
}

// NoteTally tells of what was counted, if anything. The message takes the count, as in "3 rows".
func (d *Draft) NoteTally(t report.Tally, noun, message string) {
	if t.Count > 0 {
		d.Note(message+"%s.", report.Counted(t.Count, noun), t.Where())
	}
}

// Alternative offers another reading of what the last note told.
func (d *Draft) Alternative(label string, c report.Choices) {
	d.Reading.Alternatives = append(d.Reading.Alternatives, report.Fix{Label: label, Choices: c})
}

// Offer is Alternative for a reading that deserves a button beside the summary.
func (d *Draft) Offer(label string, c report.Choices) {
	d.Reading.Alternatives = append(d.Reading.Alternatives, report.Fix{Label: label, Choices: c, Prominent: true})
}

// Doubt tells of a guess that may well be wrong, before all other notes. The
// next alternative is the way to change it.
func (d *Draft) Doubt(message string, values ...any) {
	if d.Reading.Doubt != nil {
		d.Note(message, values...)
		return
	}
	d.Reading.Doubt = &report.Doubt{Note: fmt.Sprintf(message, values...), Alternative: len(d.Reading.Alternatives)}
	d.Notes = slices.Insert(d.Notes, 0, d.Reading.Doubt.Note)
}

// Restore gives the network the kind that a saved run recorded, with Modes by
// the draft's nodes. Only a choice that was made overrules it.
func (d *Draft) Restore(kind graph.Kind) {
	d.restored, d.Directed, d.BothWays = &kind, kind.Directed, !kind.Directed
	if kind.Directed && d.Choices.Direction == "" {
		d.Choices.Direction = report.Keep
	}
	if kind.Modes != nil && d.Choices.Modes == "" {
		d.Choices.Modes = report.ModesTwo
	}
	for node, mode := range kind.Modes {
		d.SetMode(int32(node), mode)
	}
}

// Fail keeps the first fault.
func (d *Draft) Fail(err error) {
	if d.Err == nil {
		d.Err = err
	}
}

// Within reports whether a count keeps to its limit, and fails the draft if not.
func (d *Draft) Within(count, limit int, noun string) bool {
	if d.Choices.Limits == report.LimitsOff {
		limit = math.MaxInt32 / 4
	}
	if count > limit && d.Err == nil {
		d.Fail(report.TooLarge("the network has more than " + report.Counted(limit, noun)))
	}
	return count <= limit
}

// Node returns the number of the node with an id, adding it if it is new.
func (d *Draft) Node(id string) int32 {
	if node := d.IDs.find(id); node >= 0 {
		return node
	}
	id = scan.CleanName(id)
	if node := d.IDs.find(id); node >= 0 {
		return node
	}
	if !d.admits(id) {
		return 0
	}
	return d.IDs.add(id)
}

// admits reports whether there is room for a new node.
func (d *Draft) admits(id string) bool {
	if id == "" {
		d.Fail(report.Refuse(0, "a node's name is empty, or only space"))
	}
	return d.Within(len(d.IDs.Names)+1, report.MaxNodes, "node")
}

// Declare adds a node from a file's list of nodes.
func (d *Draft) Declare(id string, line int) int32 {
	if scan.Trim(id) == "" {
		d.Fail(report.Refuse(line, "a node has no id"))
	}
	node := d.Node(id)
	declared := GrownTo(&d.Declared, node)
	if *declared {
		d.redeclared.Add(line, id)
	}
	*declared = true
	return node
}

// DeclareNumbered adds the nodes 1 to n, which become the draft's 0 to n-1.
func (d *Draft) DeclareNumbered(n int) {
	if !d.Within(n, report.MaxNodes, "node") {
		return
	}
	for i := range n {
		d.Declare(strconv.Itoa(i+1), 0)
	}
}

// GrownTo returns a node's place in a list that is only as long as it need be.
func GrownTo[T any](list *[]T, node int32) *T {
	if missing := int(node) + 1 - len(*list); missing > 0 {
		*list = append(*list, make([]T, missing)...)
	}
	return &(*list)[node]
}

// SetLabel gives a node the name to show in place of its id.
func (d *Draft) SetLabel(node int32, label string) {
	if label = scan.CleanName(label); label != "" {
		*GrownTo(&d.Labels, node) = strings.Clone(label)
	}
}

// Labelled finds a node for the files whose edges call nodes by their labels.
func (d *Draft) Labelled(label string) (node int32, found bool) {
	if d.byLabel == nil {
		d.byLabel = map[string]int32{}
		for node, label := range slices.Backward(d.Labels) {
			d.byLabel[label] = int32(node)
		}
	}
	node, found = d.byLabel[scan.CleanName(label)]
	return node, found
}

// SetPosition reports whether the texts are a position.
func (d *Draft) SetPosition(node int32, xText, yText string) bool {
	x, xOK := scan.ParseNumber(scan.Trim(xText))
	y, yOK := scan.ParseNumber(scan.Trim(yText))
	if !xOK || !yOK || max(math.Abs(x), math.Abs(y)) > math.MaxFloat32 {
		return false
	}
	if d.YUp {
		y = 0 - y // which, unlike −y, leaves 0 without a sign
	}
	*GrownTo(&d.Positions, node) = Place{float32(x), float32(y), true}
	return true
}

// Link adds an edge whose weight is known to be sound.
func (d *Draft) Link(from, to int32, weight float64) {
	if len(d.Edges) == cap(d.Edges) {
		// Doubling copies less than append would, and stops at the limit.
		if !d.Within(len(d.Edges)+1, report.MaxEdges, "edge") {
			return
		}
		d.Reserve(max(64, 2*len(d.Edges)))
	}
	d.Edges = append(d.Edges, graph.Edge{From: from, To: to, Weight: weight})
	if d.BothWays && d.keepsDirection() {
		d.returns = append(d.returns, graph.Edge{From: to, To: from, Weight: weight})
	}
}

// Reserve makes room for a number of edges in all.
func (d *Draft) Reserve(edges int) {
	if d.Choices.Limits != report.LimitsOff {
		edges = min(edges, report.MaxEdges)
	}
	if edges > cap(d.Edges) {
		d.Edges = slices.Grow(d.Edges, edges-len(d.Edges))[:len(d.Edges):edges]
	}
}

// Weighted adds an edge with its weight as the file spells it, which may be empty.
func (d *Draft) Weighted(from, to int32, text string, line int) {
	if d.Choices.Weight == report.None {
		d.Link(from, to, 1)
		return
	}
	if text == "" {
		d.EmptyWeights.Add(line, "")
		d.Link(from, to, 1)
		return
	}
	if d.WeightSource == "" {
		d.WeightSource = "the file"
	}
	if weight := d.weight(text, line); weight != 0 {
		d.Link(from, to, weight)
	} else {
		d.ZeroWeights.Add(line, "")
	}
}

// Cell adds a matrix's cell, in which empty and zero both mean no edge.
func (d *Draft) Cell(from, to int32, text string, line int) {
	d.Matrix = true
	if text == "0" || text == "" {
		return
	}
	if d.Choices.Weight == report.None {
		if x, ok := scan.ParseSpelled(text, d.DecimalMark); ok && x != 0 || !ok && !scan.IsMissing(text) {
			d.Link(from, to, 1)
		}
		return
	}
	weight := d.weight(text, line)
	if weight != 0 {
		d.Link(from, to, weight)
	}
	if weight != 0 && weight != 1 {
		d.WeightSource = "the matrix"
	}
}

func (d *Draft) weight(text string, line int) float64 {
	weight, ok := scan.ParseSpelled(text, d.DecimalMark)
	var fault string
	switch {
	case !ok:
		fault = "is not a number"
	case math.IsInf(weight, 0):
		fault = "is infinite"
	default:
		return weight
	}
	d.Fail(report.Refuse(line, "weight %s %s", report.Quote(text), fault).Offer(report.IgnoreWeights))
	return 0
}

// NoEdges refuses a file without edges, and says what it has.
func (d *Draft) NoEdges() error {
	if err := d.checkLayerChoice(); err != nil {
		return err
	}
	found := report.Counted(len(d.IDs.Names), "node")
	if d.ZeroWeights.Count > 0 {
		return report.Refuse(0, "the file has no edges: found %s, and every weight is zero", found).Offer(report.IgnoreWeights)
	}
	if len(d.IDs.Names) > 0 {
		found += ", the first being " + report.Quote(d.IDs.Names[0])
	} else if first, _, _ := strings.Cut(scan.Trim(d.Text), "\n"); first != "" {
		found += " in a text that begins " + report.Quote(first)
	}
	return report.Refuse(0, "the file has no edges: read as %s, it has %s", d.Reading.Used.Format, found)
}

// SeveralGraphs is the note on a file of which only the first graph is read.
const SeveralGraphs = "The file holds several graphs; the first is read."

// Hinted reports whether the file's extension is one of a format's.
func (d *Draft) Hinted(format string) bool {
	return report.FormatByExtension(d.Extension) == format
}
