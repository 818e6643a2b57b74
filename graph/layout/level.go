package layout

import (
	"math"
	"math/cmplx"
	"math/rand/v2"

	"larkspur/graph"
	"larkspur/internal/component"
)

// body is a node, or on a coarse level a cluster of nodes. Points and vectors
// are complex numbers.
type body struct {
	at, velocity complex128
	// mass is the body's charge too, and the area that it takes up.
	mass, radius float64
	// stiffness is the sum of its springs'.
	stiffness float64
}

type spring struct {
	from, to          int32
	weight, stiffness float64
}

// level is the graph, or a coarser form of it.
type level struct {
	bodies  []body
	springs []spring
	// repulsions are the negative edges, which push where springs pull.
	repulsions []spring
	// component numbers the connected components, largest first.
	component graph.Partition
	// community is nil where there are no communities to keep apart.
	community graph.Partition
}

func finestLevel(g *graph.Graph) *level {
	n := g.Nodes()
	l := &level{bodies: make([]body, n), springs: make([]spring, 0, g.Edges()), component: component.Of(g).Canonical()}
	for edge := range g.EachEdge {
		// The root keeps the heaviest edges from pulling their ends onto one spot.
		s := spring{from: edge.From, to: edge.To, weight: math.Sqrt(math.Abs(edge.Weight))}
		switch {
		case edge.From == edge.To:
		case edge.Weight > 0:
			l.springs = append(l.springs, s)
		default:
			l.repulsions = append(l.repulsions, s)
		}
	}
	offsets, targets, _ := g.Rows()
	meanDegree, total := float64(max(len(targets), 1))/float64(n), 0.0
	for i := range l.bodies {
		l.bodies[i].mass = 0.55 + 0.45*math.Pow(float64(offsets[i+1]-offsets[i])/meanDegree, 0.8)
		total += l.bodies[i].mass
	}
	// A small graph needs room for arrows; a large one needs its colours to show.
	plumpness := min(max(0.11+0.06*math.Log10(float64(n)), 0.22), 0.33)
	for i := range l.bodies {
		b := &l.bodies[i]
		b.mass *= float64(n) / total
		b.radius = plumpness * math.Sqrt(b.mass)
	}
	return l
}

// pack scatters each component over a disc of its own. The discs lie on a
// sunflower's spiral, so the largest is in the middle and the smallest at the rim.
func (l *level) pack(rng *rand.Rand) {
	const goldenAngle = 2.399963229728653
	parts := l.centres(l.component)
	area := 0.0
	for i := range parts {
		if i > 0 {
			parts[i].at = cmplx.Rect(math.Sqrt(3*(area+parts[i].mass/2)/math.Pi), goldenAngle*float64(i))
		}
		area += parts[i].mass
	}
	for i, c := range l.component {
		l.bodies[i].at = parts[c].at + cmplx.Rect(math.Sqrt(rng.Float64()*parts[c].mass/math.Pi), 2*math.Pi*rng.Float64())
	}
}

// tune shares a fixed stiffness per mass among each body's springs and repulsions,
// so that dense graphs do not collapse, and slackens the springs between communities.
func (l *level) tune(apart float64) {
	strength := make([]float64, len(l.bodies))
	for _, edges := range [][]spring{l.springs, l.repulsions} {
		for _, s := range edges {
			strength[s.from] += s.weight
			strength[s.to] += s.weight
		}
	}
	share := func(s *spring) float64 {
		return s.weight * (l.bodies[s.from].mass/strength[s.from] + l.bodies[s.to].mass/strength[s.to]) / 2
	}
	for i := range l.repulsions {
		l.repulsions[i].stiffness = repulsiveness * share(&l.repulsions[i])
	}
	for i := range l.bodies {
		l.bodies[i].stiffness = 0
	}
	slack := 1 - apart*(1-l.outerStiffness())
	for i := range l.springs {
		s := &l.springs[i]
		s.stiffness = springiness * share(s)
		if l.isCut(s) {
			s.stiffness *= slack
		}
		l.bodies[s.from].stiffness += s.stiffness
		l.bodies[s.to].stiffness += s.stiffness
	}
}

func (l *level) isCut(s *spring) bool {
	return l.community != nil && l.community[s.from] != l.community[s.to]
}

// outerStiffness is the share of their stiffness that springs between
// communities keep. Together they must not close the gaps, so the more of them
// there are and the wider the picture, the less each may pull.
func (l *level) outerStiffness() float64 {
	cut := 1
	for i := range l.springs {
		if l.isCut(&l.springs[i]) {
			cut++
		}
	}
	pull := float64(cut) / float64(len(l.springs)+1) * math.Sqrt(float64(len(l.bodies)))
	return min(max(0.7/pull, 0.06), 0.5)
}

type centre struct {
	at   complex128
	mass float64
}

// centres returns the centre of mass of each part of a partition without gaps.
func (l *level) centres(p graph.Partition) []centre {
	count := int32(0)
	for _, part := range p {
		count = max(count, part+1)
	}
	centres := make([]centre, count)
	for i, part := range p {
		b := &l.bodies[i]
		centres[part].at += scaled(b.at, b.mass)
		centres[part].mass += b.mass
	}
	for i := range centres {
		centres[i].at = scaled(centres[i].at, 1/centres[i].mass)
	}
	return centres
}

// strayShare returns the share of bodies that lie well outside the disc which
// their community would fill.
func (l *level) strayShare() float64 {
	centres, strays := l.centres(l.community), 0
	for i, c := range l.community {
		if norm(l.bodies[i].at-centres[c].at) > 2*centres[c].mass/math.Pi+1 {
			strays++
		}
	}
	return float64(strays) / float64(max(len(l.bodies), 1))
}

func scaled(z complex128, by float64) complex128 { return complex(real(z)*by, imag(z)*by) }

// norm returns the square of a vector's length.
func norm(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }
