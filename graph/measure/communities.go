package measure

import (
	"cmp"
	"slices"

	"larkspur/graph"
)

// Community describes one community of a partition.
type Community struct {
	Size int `json:"size"`
	// Inner counts the edges inside, self-loops included; Outer those with one end outside.
	Inner int `json:"inner"`
	Outer int `json:"outer"`
	// Density is the share of the possible edges between members that are there.
	Density float64 `json:"density"`
	// Conductance is the weight that leaves, over the sum of the degrees of the
	// community or of the rest of the graph, whichever is less. It leaves out negative edges.
	Conductance float64 `json:"conductance"`
	// Modularity is the community's term of Q; those of a partition add up to Q.
	Modularity float64 `json:"modularity"`
	// Hubs are up to five members with the most weight inside, best first.
	Hubs []int32 `json:"hubs"`
	// Incoming counts those of the Outer edges that lead in, in a directed graph.
	Incoming int `json:"incoming,omitzero"`
	// SecondMode counts the members of mode 1, in a two-mode graph.
	SecondMode int `json:"secondMode,omitzero"`
	// Positive and Negative are the sums of the weights inside of either sign, in a signed graph.
	Positive float64 `json:"positive,omitzero"`
	Negative float64 `json:"negative,omitzero"`
}

const hubCount = 5

// Communities describes each community of p, by its number.
func Communities(g *graph.Graph, p graph.Partition, resolution float64) []Community {
	return CoverCommunities(g, membersOf(p), resolution)
}

// CoverCommunities describes each community of a cover as if it were the only one.
func CoverCommunities(g *graph.Graph, cover graph.Cover, resolution float64) []Community {
	s := survey{g: g, member: make([]bool, g.Nodes()), inside: make([]float64, g.Nodes())}
	if !g.Plain() {
		s.strengths = g.Strengths()
	}
	communities := make([]Community, len(cover))
	for number, nodes := range cover {
		for _, node := range nodes {
			s.member[node], s.inside[node] = true, 0
		}
		communities[number] = s.describe(nodes, resolution)
		for _, node := range nodes {
			s.member[node] = false
		}
	}
	return communities
}

// survey goes through the edges of one community at a time.
type survey struct {
	g *graph.Graph
	// strengths is nil for a plain graph, whose degrees serve.
	strengths []graph.Strengths
	member    []bool
	// inside holds each member's weight to the others.
	inside []float64
}

// edgeCounts counts an edge inside from both its ends. Leaving is the positive weight with one end outside.
type edgeCounts struct {
	inner, loops, outer, incoming int
	positive, negative, leaving   float64
}

func (t *edgeCounts) add(weight float64, inside bool) {
	switch {
	case weight == 0:
	case inside:
		t.inner, t.positive, t.negative = t.inner+1, t.positive+max(weight, 0), t.negative+min(weight, 0)
	default:
		t.outer, t.leaving = t.outer+1, t.leaving+max(weight, 0)
	}
}

func (s *survey) count(t *edgeCounts, node int32) {
	offsets, targets, weights := s.g.Rows()
	out, in := s.g.Arcs()
	for k := offsets[node]; k < offsets[node+1]; k++ {
		inside := s.member[targets[k]]
		if inside {
			s.inside[node] += weights[k]
		}
		if out == nil {
			t.add(weights[k], inside)
			continue
		}
		t.add(out[k], inside)
		t.add(in[k], inside)
		if !inside && in[k] != 0 {
			t.incoming++
		}
	}
	if loop := s.g.Loops()[node]; loop != 0 {
		t.add(loop, true)
		t.add(loop, true)
		t.loops++
	}
}

func (s *survey) describe(nodes []int32, resolution float64) Community {
	g := s.g
	var t edgeCounts
	var innerWeight, degreeSum float64 // the inner weight counts twice
	second := 0
	for _, node := range nodes {
		s.count(&t, node)
		loop := g.Loops()[node]
		innerWeight += s.inside[node] + loop + loop
		degreeSum += g.Degrees()[node]
		if g.Modes() != nil {
			second += int(g.Modes()[node])
		}
	}
	c := Community{Size: len(nodes), Inner: t.inner / 2, Outer: t.outer, Incoming: t.incoming, SecondMode: second, Hubs: s.hubs(nodes)}
	c.Density = float64(c.Inner-t.loops) / float64(max(s.possibleEdges(c), 1))
	twice := g.Weight() + g.Weight()
	if g.Plain() && twice > 0 {
		share := degreeSum / twice
		c.Modularity = innerWeight/twice - float64(resolution*share*share)
	} else if len(s.strengths) > 0 {
		c.Modularity = s.modularity(nodes, innerWeight/2, resolution)
	}
	if g.Negative() > 0 {
		c.Positive, c.Negative = t.positive/2, t.negative/2
		degreeSum, twice = t.positive+t.leaving, 2*s.strengths[0].Weight
	}
	if t.leaving > 0 {
		c.Conductance = t.leaving / max(t.leaving, min(degreeSum, twice-degreeSum))
	}
	return c
}

func (s *survey) possibleEdges(c Community) int {
	pairs := c.Size * (c.Size - 1) / 2
	if s.g.Modes() != nil {
		pairs = c.SecondMode * (c.Size - c.SecondMode)
	}
	if s.g.Directed() {
		return 2 * pairs
	}
	return pairs
}

// modularity is the term of Q in the graphs that are not plain.
func (s *survey) modularity(nodes []int32, inside, resolution float64) float64 {
	var expected, total float64
	for _, sign := range s.strengths {
		var out, in float64
		for _, node := range nodes {
			out, in = out+sign.Out[node], in+sign.In[node]
		}
		expected, total = expected+float64(sign.Sign*out*in)/sign.Weight, total+sign.Weight
	}
	return (inside - float64(resolution*expected)) / total
}

func (s *survey) hubs(members []int32) []int32 {
	nodes := slices.Clone(members)
	slices.SortFunc(nodes, func(a, b int32) int { return cmp.Or(cmp.Compare(s.inside[b], s.inside[a]), int(a-b)) })
	return slices.Clip(nodes[:min(hubCount, len(nodes))])
}
