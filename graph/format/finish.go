package format

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"golang.org/x/text/unicode/norm"

	"larkspur/graph"
)

// finish turns the draft into a network, and tells what that changed.
func (d *draft) finish() (*Network, error) {
	if err := d.checkWeightChoice(); err != nil {
		return nil, withReading(err, d.reading)
	}
	d.text = ""
	d.noteNodes()
	d.noteWeights()
	names := d.uniqueNames()
	if d.matrix && d.keepOneTriangle() {
		d.note("The matrix is symmetric, so each edge counts once.")
	} else if d.directed || d.matrix {
		d.note("The direction of edges is dropped.")
	}
	g, err := graph.New(names, d.edges, d.repeats())
	if err != nil {
		return nil, withReading(refuse(0, "%v", err).offer(ignoreWeights), d.reading)
	}
	d.noteLookalikes(g)
	d.reading.Summary = d.summarise(g)
	network := &Network{Graph: g, Reading: d.reading, Attributes: []Attribute{}, Run: d.run}
	d.carryOver(network, names)
	network.Info = Info{d.reading.Used.Format, g.Nodes(), g.Edges(), g.Weight(), append([]string{}, d.notes...)}
	if err := d.run.fit(g); err != nil {
		return nil, err
	}
	return network, nil
}

// checkWeightChoice refuses a chosen weight that the file does not have.
func (d *draft) checkWeightChoice() error {
	if chosen := d.choices.Weight; chosen != "" && chosen != none && d.weightSource == "" {
		return refuse(0, "no edge has a weight in %s", quote(chosen)).offer(ignoreWeights)
	}
	return nil
}

func (d *draft) noteNodes() {
	var undeclared tally
	for node, id := range d.ids.names {
		if len(d.declared) > 0 && (node >= len(d.declared) || !d.declared[node]) {
			undeclared.add(0, id)
		}
	}
	d.noteTally(undeclared, "node", "Added %s that edges reach but the file does not declare")
	d.noteTally(d.redeclared, "node", "Merged %s with an earlier one of the same id")
}

func (d *draft) noteWeights() {
	if d.choices.Weight == none {
		d.note("Weights are ignored, as chosen.")
	}
	if d.weightSource == "" || d.emptyWeights.count == len(d.edges)+d.zeroWeights.count {
		d.weightSource, d.reading.Used.Weight = "", none
		return
	}
	d.note("Weights are taken from %s.", d.weightSource)
	d.noteTally(d.emptyWeights, "edge", "Gave weight 1 to %s without a weight")
	d.noteTally(d.zeroWeights, "edge", "Dropped %s of weight 0, and kept the nodes")
}

// uniqueNames names each node by its label, else its id. Nodes that would
// share a name get their id appended.
func (d *draft) uniqueNames() []string {
	if len(d.labels) == 0 {
		return d.ids.names
	}
	names, uses := slices.Clone(d.ids.names), map[string]int{}
	for node := range names {
		if node < len(d.labels) && d.labels[node] != "" {
			names[node] = d.labels[node]
		}
		uses[names[node]]++
	}
	var shared tally
	for node, name := range names {
		if uses[name] == 1 {
			continue
		}
		shared.add(0, name)
		for uses[names[node]] > 0 {
			names[node] += " (" + d.ids.names[node] + ")"
		}
		uses[names[node]] = 1
	}
	d.noteTally(shared, "node", "Appended the id to the names of %s that share a label")
	return names
}

// keepOneTriangle drops the cells below the diagonal if they mirror those above.
func (d *draft) keepOneTriangle() bool {
	var above, below []graph.Edge
	for _, e := range d.edges {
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
		d.edges = slices.DeleteFunc(d.edges, func(e graph.Edge) bool { return e.From > e.To })
	}
	return symmetric
}

func (d *draft) repeats() graph.Repeats {
	usual := repeatsAdd
	if d.weightSource == "" || d.mirrored {
		usual = repeatsOnce
	}
	d.reading.Used.Repeats = cmp.Or(d.choices.Repeats, usual)
	if d.reading.Used.Repeats == repeatsOnce {
		return graph.MergeRepeats
	}
	return graph.AddRepeats
}

// summarise returns the reading in one line, and notes repeats and self-loops.
func (d *draft) summarise(g *graph.Graph) string {
	parts := []string{counted(g.Nodes(), "node"), counted(g.Edges(), "edge")}
	if d.weightSource != "" {
		parts = append(parts, "weights from "+d.weightSource)
	}
	if repeats := len(d.edges) - g.Edges(); repeats > 0 && !d.mirrored {
		pairs := counted(repeats, "repeated pair")
		parts = append(parts, pairs+" merged")
		if d.reading.Used.Repeats == repeatsOnce {
			d.note("Merged %s: a pair counts once, in whichever direction it is given.", pairs)
			d.alternative("count repeats", Choices{Repeats: repeatsAdd})
		} else {
			d.note("Merged %s by adding the weights.", pairs)
			d.alternative("count each pair once", Choices{Repeats: repeatsOnce})
		}
	}
	var loops tally
	for node, weight := range g.Loops() {
		if weight > 0 {
			loops.add(0, g.Names()[node])
		}
	}
	d.noteTally(loops, "self-loop", "Kept %s")
	return strings.Join(parts, ", ")
}

// noteLookalikes tells of distinct names that may be meant as one: "Oslo" and
// "oslo", or "7" and the "7.0" that pandas writes in a column with gaps.
func (d *draft) noteLookalikes(g *graph.Graph) {
	folded := map[string]string{}
	for _, name := range g.Names() {
		key, how := strings.ToLower(name), "letter case"
		if plain := plainSpelling(key); plain != key {
			key, how = plain, "spacing, a full stop or the form of letters"
		}
		if whole, cut := strings.CutSuffix(name, ".0"); cut && isWhole(whole) {
			key, how = whole, "a decimal point"
		}
		if key == name {
			continue
		}
		other, found := folded[key]
		if !found {
			other = key
			_, found = g.Index(key)
		}
		if found {
			d.note("Names that differ only in %s, such as %s and %s, are separate nodes.", how, quote(name), quote(other))
			return
		}
		folded[key] = name
	}
}

// plainSpelling evens out what the eye does not notice, such as a no-break space.
func plainSpelling(name string) string {
	name = norm.NFKC.String(strings.TrimSuffix(name, "."))
	if strings.Contains(name, "  ") || strings.ContainsAny(name, "\t\n") {
		return strings.Join(strings.Fields(name), " ")
	}
	return name
}

// carryOver puts attributes and positions in the graph's order of nodes.
func (d *draft) carryOver(network *Network, names []string) {
	if len(d.attributes.values) == 0 && len(d.positions) == 0 {
		return
	}
	rank := make([]int32, len(names))
	for node, name := range names {
		rank[node], _ = network.Graph.Index(name)
	}
	for column, given := range d.attributes.values {
		values := make([]string, len(names))
		for node, value := range given {
			values[rank[node]] = value
		}
		network.Attributes = append(network.Attributes, Attribute{d.attributes.names.names[column], values})
	}
	network.Positions = d.rankedPositions(rank)
}

// rankedPositions puts the few nodes that may lack a position amid the others.
func (d *draft) rankedPositions(rank []int32) []float32 {
	known := slices.DeleteFunc(slices.Clone(d.positions), func(p place) bool { return !p.known })
	if !slices.ContainsFunc(known, func(p place) bool { return p != known[0] }) {
		return nil
	}
	if 2*len(known) < len(rank) {
		d.note("Positions are not used, since most nodes have none.")
		return nil
	}
	var x, y float64
	for _, p := range known {
		x, y = x+float64(p.x), y+float64(p.y)
	}
	middle := place{x: float32(x / float64(len(known))), y: float32(y / float64(len(known)))}
	positions := make([]float32, 2*len(rank))
	for node, i := range rank {
		p := middle
		if node < len(d.positions) && d.positions[node].known {
			p = d.positions[node]
		}
		positions[2*i], positions[2*i+1] = p.x, p.y
	}
	return positions
}
