package generate

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"larkspur/graph"
	"larkspur/internal/option"
)

var plantedModel = Model{
	Name: "planted", Title: "Planted partition",
	Summary: "Groups of one size, in which each node has z_out edges to other groups and the rest inside its own " +
		"(Girvan and Newman, “Community structure in social and biological networks”).",
	Options: []option.Option{
		option.Int("groups", "Groups", 4, 2, maxNodes/2, "The number of groups."),
		option.Int("size", "Group size", 32, 2, maxNodes/2, "The number of nodes in each group."),
		option.Float("degree", "Degree", 16, 0, 10_000, "The number of a node's neighbours."),
		option.Float("zout", "z_out", 4, 0, 10_000, "How many of a node's neighbours are in other groups."),
		option.Choice("degrees", "Degrees", []string{"expected", "exact"},
			"Expected draws each edge by chance; exact gives every node just these numbers."),
	},
	make: func(values option.Values, rng *rand.Rand) ([]graph.Edge, graph.Partition, error) {
		zout, exact := values.Float("zout"), values.Choice("degrees") == "exact"
		p := planted{values.Int("groups"), values.Int("size"), values.Float("degree") - zout, zout, exact}
		if err := p.check(); err != nil {
			return nil, nil, err
		}
		groups := equalGroups(p.groups, p.size)
		if exact {
			return append(p.exactInside(rng), p.exactOutside(groups, rng)...), groups, nil
		}
		return p.expected(rng), groups, nil
	},
}

type planted struct {
	groups, size int
	zin, zout    float64
	exact        bool
}

func (p planted) check() error {
	nodes := p.groups * p.size
	switch {
	case p.zin < 0:
		return fmt.Errorf("zout is %g, more than the degree of %.10g; lower zout or raise the degree", p.zout, p.zin+p.zout)
	case p.zin > float64(p.size-1):
		return fmt.Errorf("degree − zout is %.10g, but a node has only %d others in its group; "+
			"lower the degree, or raise zout or the size", p.zin, p.size-1)
	case p.zout > float64(nodes-p.size):
		return fmt.Errorf("zout is %g, but only %d nodes are in other groups; lower zout", p.zout, nodes-p.size)
	case p.exact && (p.zin != math.Trunc(p.zin) || p.zout != math.Trunc(p.zout)):
		return fmt.Errorf("exact degrees need whole numbers, not degree %.10g and zout %g; round them or choose degrees=expected",
			p.zin+p.zout, p.zout)
	case p.exact && p.size*int(p.zin)%2 == 1:
		return oddEnds(p.size, p.zin, "inside their group")
	case p.exact && nodes*int(p.zout)%2 == 1:
		return oddEnds(nodes, p.zout, "to other groups")
	}
	return checkSize(nodes, float64(nodes)*(p.zin+p.zout)/2)
}

func oddEnds(nodes int, degree float64, where string) error {
	return fmt.Errorf("%d nodes cannot each have exactly %g edges %s, as an edge has two ends; "+
		"make the size even or choose degrees=expected", nodes, degree, where)
}

func (p planted) expected(rng *rand.Rand) (edges []graph.Edge) {
	nodes := p.groups * p.size
	for node := range nodes {
		nextGroup := (node/p.size + 1) * p.size
		edges = sprinkle(edges, node, node+1, nextGroup, p.zin/float64(p.size-1), rng)
		edges = sprinkle(edges, node, nextGroup, nodes, p.zout/float64(nodes-p.size), rng)
	}
	return edges
}

func (p planted) exactInside(rng *rand.Rand) (edges []graph.Edge) {
	w := newWiring(rng, nil)
	for group := range p.groups {
		members := make([]int, p.size)
		for i := range members {
			members[i] = group*p.size + i
		}
		edges = w.realise(edges, members, slices.Repeat([]int{int(p.zin)}, p.size))
	}
	return edges
}

// exactOutside seats the groups in turn round a circle, joins the seats that
// lie certain steps apart, and shuffles. Unlike pairing ends at random, that
// succeeds whenever such a graph exists.
func (p planted) exactOutside(groups graph.Partition, rng *rand.Rand) (edges []graph.Edge) {
	nodes, step := len(groups), 1
	join := func(step, end, stride int) {
		for seat := 0; seat < end; seat += stride {
			other := (seat + step) % nodes
			edges = append(edges, link(seat%p.groups*p.size+seat/p.groups, other%p.groups*p.size+other/p.groups))
		}
	}
	if odd := int(p.zout)%2 == 1; odd && p.size%2 == 1 {
		join(nodes/2, nodes/2, 1)
	} else if odd { // opposite seats are of one group, so take every second edge of step 1
		join(1, nodes, 2)
		step++
	}
	for left := int(p.zout) / 2; left > 0; step++ {
		if step%p.groups != 0 {
			join(step, nodes, 1)
			left--
		}
	}
	newWiring(rng, groups).shuffle(edges)
	return edges
}
