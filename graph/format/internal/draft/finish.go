package draft

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format/internal/report"
)

// Finish turns the draft into a network, and tells what that changed.
func (d *Draft) Finish() (*Network, error) {
	g, names, err := d.build()
	if err != nil {
		return nil, report.WithReading(err, d.Reading)
	}
	network := &Network{Graph: g, Reading: d.Reading, Attributes: []Attribute{}, Run: d.Run}
	d.carryOver(network, names)
	network.EdgeAttributes = d.edgeAttributes(g, names)
	network.Info = report.Info{
		Format: d.Reading.Used.Format, Nodes: g.Nodes(), Edges: g.Edges(), Weight: g.Weight(), Notes: append([]string{}, d.Notes...),
		Directed: g.Directed(), Modes: 1, Negative: g.Negative(),
	}
	if g.Modes() != nil {
		network.Info.Modes = 2
	}
	if _, err := FindingsOf(d.Run, g); err != nil {
		return nil, err
	}
	return network, nil
}

// build returns the graph, and the name that each node of the draft has in it.
func (d *Draft) build() (g *graph.Graph, byNode []string, err error) {
	if err := cmp.Or(d.checkWeightChoice(), d.checkLayerChoice()); err != nil {
		return nil, nil, err
	}
	d.Text = ""
	d.noteNodes()
	d.noteWeights()
	d.noteLayers()
	if d.Matrix {
		d.EndMatrix()
	}
	if d.symmetric && !d.Directed && (!d.keepsDirection() || len(d.returns) > 0) {
		d.Note("The matrix is symmetric, so each edge counts once.")
	}
	var kind graph.Kind
	kind.Correlations = d.settleCorrelations()
	kind.Directed = d.settleDirection()
	byNode, names := d.settleNames()
	if kind.Modes, err = d.settleModes(names); err != nil {
		return nil, nil, err
	}
	d.noteLookalikes(names)
	if g, err = graph.NewOfKind(names, d.Edges, d.repeats(), kind); err != nil {
		return nil, nil, report.Refuse(0, "%v", err).Offer(report.IgnoreWeights)
	}
	if g.Edges() == 0 {
		return nil, nil, report.Refuse(0, "the file has no edges: the weights of every pair add up to zero").Offer(report.IgnoreWeights)
	}
	repeats := d.noteRepeats(g)
	if g, err = d.filter(g); err != nil {
		return nil, nil, err
	}
	d.noteLoops(g)
	d.Reading.Summary = d.summarise(g, repeats)
	d.dropStaleResult(g)
	return g, byNode, nil
}

// dropStaleResult leaves out a saved run's result where the choices have changed its network.
func (d *Draft) dropStaleResult(g *graph.Graph) {
	if d.Run == nil || d.Run.Result == nil {
		return
	}
	saved := *cmp.Or(d.restored, &graph.Kind{})
	if g.Nodes() != len(d.IDs.Names) || g.Directed() != saved.Directed || (g.Modes() == nil) != (saved.Modes == nil) ||
		d.Reading.Used.Threshold != "" || d.Choices.Negative != "" && d.Reading.Used.Negative != "" {
		d.Run.Result, d.Run.CommunityNames = nil, nil
		d.Note("The saved result is left out, since the choices change its network.")
	}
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

// noteRepeats returns the number of edges that gave a pair again.
func (d *Draft) noteRepeats(g *graph.Graph) int {
	repeats := len(d.Edges) - g.Edges()
	if repeats == 0 || d.Mirrored {
		return 0
	}
	pairs := report.Counted(repeats, "repeated pair")
	if d.Reading.Used.Repeats == report.RepeatsAdd {
		d.Note("Merged %s by adding the weights.", pairs)
		d.Alternative("count each pair once", report.Choices{Repeats: report.RepeatsOnce})
		return repeats
	}
	how := ", in whichever direction it is given"
	if g.Directed() {
		how = " in each direction"
	}
	d.Note("Merged %s: a pair counts once%s.", pairs, how)
	d.Alternative("count repeats", report.Choices{Repeats: report.RepeatsAdd})
	return repeats
}

func (d *Draft) noteLoops(g *graph.Graph) {
	var loops report.Tally
	for node, weight := range g.Loops() {
		if weight != 0 {
			loops.Add(0, g.Names()[node])
		}
	}
	d.NoteTally(loops, "self-loop", "Kept %s")
}

// summarise returns the reading in one line.
func (d *Draft) summarise(g *graph.Graph, repeats int) string {
	nodes, edges := report.Counted(g.Nodes(), "node"), report.Counted(g.Edges(), "edge")
	if g.Modes() != nil {
		nodes += " in two modes"
	}
	if g.Directed() {
		edges = report.Counted(g.Edges(), "directed edge")
	}
	if d.EndsSource != "" {
		edges += " " + d.EndsSource
	}
	parts := []string{nodes, edges}
	if d.WeightSource != "" {
		parts = append(parts, "weights from "+d.WeightSource)
	} else if d.EndsSource != "" {
		parts = append(parts, "no weights")
	}
	if g.Negative() > 0 {
		parts = append(parts, report.Counted(g.Negative(), "negative weight"))
	}
	if repeats > 0 {
		parts = append(parts, report.Counted(repeats, "repeated pair")+" merged")
	}
	return strings.Join(parts, ", ")
}

// carryOver puts attributes and positions in the graph's order of nodes.
func (d *Draft) carryOver(network *Network, names []string) {
	if len(d.Attributes.Values) == 0 && len(d.Positions) == 0 {
		return
	}
	rank := ranks(network.Graph, names)
	for column, given := range d.Attributes.Values {
		values := make([]string, network.Graph.Nodes())
		for node, value := range given {
			values[rank[node]] = cmp.Or(values[rank[node]], value)
		}
		network.Attributes = append(network.Attributes, Attribute{d.Attributes.Names.Names[column], values})
	}
	network.Positions = d.rankedPositions(rank, network.Graph.Nodes())
}

// rankedPositions puts the few nodes that may lack a position amid the others.
func (d *Draft) rankedPositions(rank []int32, nodes int) []float32 {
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
	positions := make([]float32, 2*nodes)
	for node, i := range rank {
		p := middle
		if node < len(d.Positions) && d.Positions[node].Known {
			p = d.Positions[node]
		}
		positions[2*i], positions[2*i+1] = p.X, p.Y
	}
	return positions
}
