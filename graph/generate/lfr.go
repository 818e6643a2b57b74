package generate

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"larkspur/graph"
	"larkspur/internal/option"
)

var lfrModel = Model{
	Name: "lfr", Title: "LFR benchmark",
	Summary: "Degrees and group sizes follow power laws, as in real networks (Lancichinetti, Fortunato and Radicchi, " +
		"“Benchmark graphs for testing community detection algorithms”).",
	Options: []option.Option{
		option.Int("nodes", "Nodes", 1000, 4, maxNodes, "The number of nodes."),
		option.Float("mixing", "Mixing μ", 0.3, 0, 1, "The share of each node's edges that leave its group."),
		option.Float("degree", "Mean degree", 20, 1, 10_000, "The mean number of a node's neighbours."),
		option.Int("max-degree", "Highest degree", 50, 1, maxNodes, "The most neighbours that a node may have."),
		option.Int("min-size", "Smallest group", 20, 2, maxNodes, "The fewest nodes in a group."),
		option.Int("max-size", "Largest group", 100, 2, maxNodes, "The most nodes in a group."),
		option.Float("degree-exponent", "Degree exponent", 2, 0, 5, "The exponent of the degrees' power law."),
		option.Float("size-exponent", "Size exponent", 1, 0, 5, "The exponent of the group sizes' power law."),
	},
	make: func(v option.Values, rng *rand.Rand) ([]graph.Edge, graph.Partition, error) {
		return lfr{
			nodes: v.Int("nodes"), maxDegree: v.Int("max-degree"),
			minSize: v.Int("min-size"), maxSize: min(v.Int("max-size"), v.Int("nodes")),
			mixing: v.Float("mixing"), degree: v.Float("degree"),
			degreeExponent: v.Float("degree-exponent"), sizeExponent: v.Float("size-exponent"), rng: rng,
		}.make()
	},
}

type lfr struct {
	nodes, maxDegree, minSize, maxSize           int
	mixing, degree, degreeExponent, sizeExponent float64
	rng                                          *rand.Rand
}

func (l lfr) make() ([]graph.Edge, graph.Partition, error) {
	if err := l.check(); err != nil {
		return nil, nil, err
	}
	degrees, mean := newPowerLaw(l.degreeExponent, 1, l.maxDegree, l.degree)
	if mean > l.degree*(1+1e-9) {
		return nil, nil, fmt.Errorf("with this max-degree and degree-exponent the mean degree is at least %.2f, not %g; "+
			"raise the degree or the exponent, or lower max-degree", mean, l.degree)
	}
	inner, outerEnds, innerEnds := l.drawDegrees(degrees)
	groups, members := l.settle(inner, l.drawSizes())

	var edges []graph.Edge
	w := newWiring(l.rng, nil)
	for _, nodes := range members {
		wanted := make([]int, len(nodes))
		for i, node := range nodes {
			wanted[i] = inner[node]
		}
		edges = w.realise(edges, nodes, wanted)
	}
	if err := checkShortfall(len(edges), innerEnds, "inside", "raise min-size and max-size, or lower the degrees"); err != nil {
		return nil, nil, err
	}
	outer := newWiring(l.rng, groups).pair(outerEnds)
	if err := checkShortfall(len(outer), len(outerEnds), "between", "lower max-size, or raise the nodes"); err != nil {
		return nil, nil, err
	}
	return append(edges, outer...), groups, nil
}

func (l lfr) check() error {
	hubInner := int(math.Round(float64(l.maxDegree) * (1 - l.mixing)))
	switch {
	case l.maxDegree >= l.nodes:
		return fmt.Errorf("max-degree must be below the %d nodes, not %d", l.nodes, l.maxDegree)
	case l.degree > float64(l.maxDegree):
		return fmt.Errorf("degree must be at most the max-degree of %d, not %g", l.maxDegree, l.degree)
	case l.minSize > l.maxSize:
		return fmt.Errorf("min-size must be at most %d, the lesser of max-size and nodes, not %d", l.maxSize, l.minSize)
	case l.nodes/l.minSize*l.maxSize < l.nodes:
		return fmt.Errorf("%d nodes cannot be cut into groups of %d to %d; widen that range", l.nodes, l.minSize, l.maxSize)
	case hubInner > l.maxSize:
		return fmt.Errorf("a node of degree %d needs %d neighbours in its group, which has at most %d nodes; "+
			"raise max-size or the mixing, or lower max-degree", l.maxDegree, hubInner, l.maxSize)
	}
	return checkSize(l.nodes, float64(l.nodes)*l.degree/2)
}

// checkShortfall refuses a graph that would not have the degrees and mixing asked for.
func checkShortfall(edges, ends int, where, advice string) error {
	if 10*edges >= 9*(ends/2)-10 {
		return nil
	}
	return fmt.Errorf("only %d of the %d edges %s groups can be placed; %s", edges, ends/2, where, advice)
}

// drawDegrees returns each node's degree inside its group, a node for each end
// of an edge between groups, and the number of ends inside.
func (l lfr) drawDegrees(law powerLaw) (inner, outerEnds []int, innerEnds int) {
	inner = make([]int, l.nodes)
	for node := range inner {
		degree := law.draw(l.rng)
		// Rounding at random keeps the mean mixing true for small degrees.
		outer := min(degree, int(float64(l.mixing*float64(degree))+float64(l.rng.Float64())))
		inner[node], innerEnds = degree-outer, innerEnds+degree-outer
		for range outer {
			outerEnds = append(outerEnds, node)
		}
	}
	return inner, outerEnds, innerEnds
}

// drawSizes returns group sizes that add up to the nodes, largest first.
func (l lfr) drawSizes() []int {
	law, _ := newPowerLaw(l.sizeExponent, l.minSize, l.maxSize, 0)
	var sizes []int
	total := 0
	for total < l.nodes && (len(sizes)+1)*l.minSize <= l.nodes {
		size := law.draw(l.rng)
		sizes, total = append(sizes, size), total+size
	}
	for total != l.nodes {
		i, change := l.rng.IntN(len(sizes)), cmp.Compare(l.nodes, total)
		if size := sizes[i] + change; size >= l.minSize && size <= l.maxSize {
			sizes[i], total = size, total+change
		}
	}
	slices.Sort(sizes)
	slices.Reverse(sizes)
	return sizes
}

// settle gives each node, highest inner degree first, a random free seat in a
// group that is large enough for it, or else in the largest that has one.
func (l lfr) settle(inner, sizes []int) (groups graph.Partition, members [][]int) {
	order := l.rng.Perm(l.nodes)
	slices.SortStableFunc(order, func(a, b int) int { return inner[b] - inner[a] })
	groups, members = make(graph.Partition, l.nodes), make([][]int, len(sizes))
	var seats []int32
	opened := 0
	for _, node := range order {
		for ; opened < len(sizes) && (sizes[opened] > inner[node] || len(seats) == 0); opened++ {
			seats = append(seats, slices.Repeat([]int32{int32(opened)}, sizes[opened])...)
		}
		i, last := l.rng.IntN(len(seats)), len(seats)-1
		group := seats[i]
		seats[i], seats = seats[last], seats[:last]
		groups[node], members[group] = group, append(members[group], node)
	}
	return groups, members
}
