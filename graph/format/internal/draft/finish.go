package draft

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format/internal/report"
)

// Finish turns the draft into a network, and tells what that changed.
func (d *Draft) Finish() (*Network, error) {
	if err := d.checkWeightChoice(); err != nil {
		return nil, report.WithReading(err, d.Reading)
	}
	d.Text = ""
	d.noteNodes()
	d.noteWeights()
	names := d.uniqueNames()
	if d.Matrix && d.KeepOneTriangle() {
		d.Note("The matrix is symmetric, so each edge counts once.")
	} else if d.Directed || d.Matrix {
		d.Note("The direction of edges is dropped.")
	}
	g, err := graph.New(names, d.Edges, d.repeats())
	if err != nil {
		return nil, report.WithReading(report.Refuse(0, "%v", err).Offer(report.IgnoreWeights), d.Reading)
	}
	d.noteLookalikes(g)
	d.Reading.Summary = d.summarise(g)
	network := &Network{Graph: g, Reading: d.Reading, Attributes: []Attribute{}, Run: d.Run}
	d.carryOver(network, names)
	network.Info = report.Info{Format: d.Reading.Used.Format, Nodes: g.Nodes(), Edges: g.Edges(), Weight: g.Weight(), Notes: append([]string{}, d.Notes...)}
	if err := d.Run.Fit(g); err != nil {
		return nil, err
	}
	return network, nil
}

// checkWeightChoice refuses a chosen weight that the file does not have.
func (d *Draft) checkWeightChoice() error {
	if chosen := d.Choices.Weight; chosen != "" && chosen != report.None && d.WeightSource == "" {
		return report.Refuse(0, "no edge has a weight in %s", report.Quote(chosen)).Offer(report.IgnoreWeights)
	}
	return nil
}

func (d *Draft) noteNodes() {
	var undeclared report.Tally
	for node, id := range d.IDs.Names {
		if len(d.Declared) > 0 && (node >= len(d.Declared) || !d.Declared[node]) {
			undeclared.Add(0, id)
		}
	}
	d.NoteTally(undeclared, "node", "Added %s that edges reach but the file does not declare")
	d.NoteTally(d.redeclared, "node", "Merged %s with an earlier one of the same id")
}

func (d *Draft) noteWeights() {
	if d.Choices.Weight == report.None {
		d.Note("Weights are ignored, as chosen.")
	}
	if d.WeightSource == "" || d.EmptyWeights.Count == len(d.Edges)+d.ZeroWeights.Count {
		d.WeightSource, d.Reading.Used.Weight = "", report.None
		return
	}
	d.Note("Weights are taken from %s.", d.WeightSource)
	d.NoteTally(d.EmptyWeights, "edge", "Gave weight 1 to %s without a weight")
	d.NoteTally(d.ZeroWeights, "edge", "Dropped %s of weight 0, and kept the nodes")
}

// uniqueNames names each node by its label, else its id. Nodes that would
// share a name get their id appended.
func (d *Draft) uniqueNames() []string {
	if len(d.Labels) == 0 {
		return d.IDs.Names
	}
	names, uses := slices.Clone(d.IDs.Names), map[string]int{}
	for node := range names {
		if node < len(d.Labels) && d.Labels[node] != "" {
			names[node] = d.Labels[node]
		}
		uses[names[node]]++
	}
	var shared report.Tally
	for node, name := range names {
		if uses[name] == 1 {
			continue
		}
		shared.Add(0, name)
		for uses[names[node]] > 0 {
			names[node] += " (" + d.IDs.Names[node] + ")"
		}
		uses[names[node]] = 1
	}
	d.NoteTally(shared, "node", "Appended the id to the names of %s that share a label")
	return names
}

// KeepOneTriangle drops the cells below the diagonal if they mirror those above.
func (d *Draft) KeepOneTriangle() bool {
	var above, below []graph.Edge
	for _, e := range d.Edges {
		if e.From < e.To {
			above = append(above, e)
		} else if e.From > e.To {
			below = append(below, graph.Edge{From: e.To, To: e.From, Weight: e.Weight})
		}
	}
	if len(above) == 0 || len(below) == 0 {
		return true
	}
	if len(above) != len(below) {
		return false
	}
	byEnds := func(a, b graph.Edge) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) }
	sort.Slice(above, func(i, j int) bool { return byEnds(above[i], above[j]) < 0 })
	sort.Slice(below, func(i, j int) bool { return byEnds(below[i], below[j]) < 0 })
	// A computed matrix, of correlations say, is symmetric but for its last digits.
	const tolerance = 1e-9
	symmetric := slices.EqualFunc(above, below, func(a, b graph.Edge) bool {
		return byEnds(a, b) == 0 && max(a.Weight/b.Weight, b.Weight/a.Weight) < 1+tolerance
	})
	if symmetric {
		d.Edges = slices.DeleteFunc(d.Edges, func(e graph.Edge) bool { return e.From > e.To })
	}
	return symmetric
}

func (d *Draft) repeats() graph.Repeats {
	usual := report.RepeatsAdd
	if d.WeightSource == "" || d.Mirrored {
		usual = report.RepeatsOnce
	}
	d.Reading.Used.Repeats = cmp.Or(d.Choices.Repeats, usual)
	if d.Reading.Used.Repeats == report.RepeatsOnce {
		return graph.MergeRepeats
	}
	return graph.AddRepeats
}

// summarise returns the reading in one line, and notes repeats and self-loops.
func (d *Draft) summarise(g *graph.Graph) string {
	parts := []string{report.Counted(g.Nodes(), "node"), report.Counted(g.Edges(), "edge")}
	if d.WeightSource != "" {
		parts = append(parts, "weights from "+d.WeightSource)
	}
	if repeats := len(d.Edges) - g.Edges(); repeats > 0 && !d.Mirrored {
		pairs := report.Counted(repeats, "repeated pair")
		parts = append(parts, pairs+" merged")
		if d.Reading.Used.Repeats == report.RepeatsOnce {
			d.Note("Merged %s: a pair counts once, in whichever direction it is given.", pairs)
			d.Alternative("count repeats", report.Choices{Repeats: report.RepeatsAdd})
		} else {
			d.Note("Merged %s by adding the weights.", pairs)
			d.Alternative("count each pair once", report.Choices{Repeats: report.RepeatsOnce})
		}
	}
	var loops report.Tally
	for node, weight := range g.Loops() {
		if weight > 0 {
			loops.Add(0, g.Names()[node])
		}
	}
	d.NoteTally(loops, "self-loop", "Kept %s")
	return strings.Join(parts, ", ")
}

// carryOver puts attributes and positions in the graph's order of nodes.
func (d *Draft) carryOver(network *Network, names []string) {
	if len(d.Attributes.Values) == 0 && len(d.Positions) == 0 {
		return
	}
	rank := make([]int32, len(names))
	for node, name := range names {
		rank[node], _ = network.Graph.Index(name)
	}
	for column, given := range d.Attributes.Values {
		values := make([]string, len(names))
		for node, value := range given {
			values[rank[node]] = value
		}
		network.Attributes = append(network.Attributes, Attribute{d.Attributes.Names.Names[column], values})
	}
	network.Positions = d.rankedPositions(rank)
}

// rankedPositions puts the few nodes that may lack a position amid the others.
func (d *Draft) rankedPositions(rank []int32) []float32 {
	known := slices.DeleteFunc(slices.Clone(d.Positions), func(p Place) bool { return !p.Known })
	if !slices.ContainsFunc(known, func(p Place) bool { return p != known[0] }) {
		return nil
	}
	if 2*len(known) < len(rank) {
		d.Note("Positions are not used, since most nodes have none.")
		return nil
	}
	var x, y float64
	for _, p := range known {
		x, y = x+float64(p.X), y+float64(p.Y)
	}
	middle := Place{X: float32(x / float64(len(known))), Y: float32(y / float64(len(known)))}
	positions := make([]float32, 2*len(rank))
	for node, i := range rank {
		p := middle
		if node < len(d.Positions) && d.Positions[node].Known {
			p = d.Positions[node]
		}
		positions[2*i], positions[2*i+1] = p.X, p.Y
	}
	return positions
}
