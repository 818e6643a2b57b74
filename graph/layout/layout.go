// Package layout places the nodes of a graph in the plane so that its
// communities are plain to see.
//
// Nodes repel like charges in two dimensions, with a force of 1/distance, and
// lie in wells whose pull grows with distance. Such a gas fills a well evenly,
// so a well for each community makes round islands of one density, and a well
// for the whole packs the islands into an ellipse. Edges are springs that
// decide what lies next to what, and negative edges repel. The unit of length
// is the usual distance between nodes.
//
// Repulsion is summed over a tree (Barnes and Hut, "A hierarchical O(N log N)
// force-calculation algorithm") and large moves are made on coarsened graphs
// (Walshaw, "A multilevel algorithm for force-directed graph drawing").
package layout

import (
	"math"
	"math/rand/v2"

	"larkspur/graph"
)

// Layout is a drawing of a graph that its caller improves step by step. The
// same calls give the same positions on one kind of processor.
type Layout struct {
	graph *graph.Graph
	nodes *level
	field field
	pins  map[int32][2]float64
	// tangled says that small moves will not do, so the next step coarsens.
	tangled bool
	// stepsLeft counts down to rest.
	stepsLeft int
}

// New starts a layout of g that is about as wide as it is high.
func New(g *graph.Graph) *Layout {
	l := &Layout{graph: g, nodes: finestLevel(g), tangled: true}
	l.field = field{aspect: 1, radiusSquared: float64(g.Nodes()) / math.Pi, rng: rand.New(rand.NewPCG(1, 1))}
	l.nodes.pack(l.field.rng)
	l.warm()
	return l
}

// SetAspect makes the layout about ratio times as wide as it is high. The
// ratio is kept between 1/4 and 4.
func (l *Layout) SetAspect(ratio float64) {
	if ratio > 0 {
		l.field.aspect = min(max(ratio, 0.25), 4)
		l.warm()
	}
}

// Separate draws the communities of p apart: fully where its modularity is 0.3
// or more, and not at all where it is 0. p must be a partition of the graph.
func (l *Layout) Separate(p graph.Partition) {
	l.nodes.community = p.Canonical()
	l.field.apart = 0
	if l.graph.Edges() > 0 {
		l.field.apart = min(max(l.graph.Modularity(p, 1)/0.3, 0), 1)
	}
	l.tangled = l.tangled || l.field.apart > 0.5 && l.nodes.strayShare() > 0.15
	l.warm()
}

// Place continues from earlier Positions of the same graph.
func (l *Layout) Place(positions []float32) {
	for i := range min(len(l.nodes.bodies), len(positions)/2) {
		l.nodes.bodies[i].at = complex(float64(positions[2*i]), float64(positions[2*i+1]))
	}
	l.tangled, l.stepsLeft = false, 0
	l.warm()
}

// Pin holds nodes at the given x and y, and lets all others go.
func (l *Layout) Pin(pins map[int32][2]float64) {
	l.pins = pins
	l.warm()
}

// Step moves the nodes once, and reports whether there is more to do.
func (l *Layout) Step() bool {
	if l.stepsLeft == 0 {
		return false
	}
	if l.tangled {
		l.field.untangle(l.nodes)
		l.tangled = false
	}
	l.field.move(l.nodes, l.stepsLeft)
	for node, at := range l.pins {
		if node >= 0 && int(node) < len(l.nodes.bodies) {
			l.nodes.bodies[node].at = complex(at[0], at[1])
		}
	}
	l.stepsLeft--
	return l.stepsLeft > 0
}

// Positions returns the x and y of each node in turn.
func (l *Layout) Positions() []float32 {
	positions := make([]float32, 0, 2*len(l.nodes.bodies))
	for _, b := range l.nodes.bodies {
		positions = append(positions, float32(real(b.at)), float32(imag(b.at)))
	}
	return positions
}

// Radii returns the radius that the layout leaves room for at each node. It
// grows with the node's degree.
func (l *Layout) Radii() []float32 {
	radii := make([]float32, len(l.nodes.bodies))
	for i, b := range l.nodes.bodies {
		radii[i] = float32(b.radius)
	}
	return radii
}

// warm gives the nodes time to answer a change.
func (l *Layout) warm() {
	l.nodes.tune(l.field.apart)
	steps := stepsFor(len(l.nodes.bodies))
	if !l.tangled {
		steps /= 2
	}
	l.stepsLeft = max(l.stepsLeft, steps)
}

// stepsFor gives small graphs more steps: there each is cheap, and each node is
// looked at. Beyond 50,000 bodies a level's work is bounded, since by then a body
// is about a pixel and the coarser levels make the picture.
func stepsFor(bodies int) int {
	const mostMoves, fewestSteps = 2_000_000, 4
	steps := int(min(max(1200/math.Cbrt(float64(bodies+1)), 40), 300))
	return min(steps, max(mostMoves/(bodies+1), fewestSteps))
}
