package layout

import (
	"math"
	"math/rand/v2"

	"larkspur/graph"
)

const (
	// wellDepth is the stiffness of a body's wells together. It holds charges at density 1.
	wellDepth = math.Pi * 0.7
	// communityShare of wellDepth goes to a community's well; the gaps take that share of the area.
	communityShare = 0.5
	// componentShare of the rest goes to a component's well.
	componentShare = 0.3
	// springiness is the stiffness of a body's springs together, for each unit of mass.
	springiness = 2.2
	// repulsiveness is the same for a body's repulsions.
	repulsiveness = 2.2
	// momentum is the share of its last move that a body repeats.
	momentum = 0.8
	// coolingSteps are the last ones, in which the moves die away.
	coolingSteps = 15
)

// field is the forces that act on every level.
type field struct {
	aspect float64
	// radiusSquared is that of the disc which the nodes would fill.
	radiusSquared float64
	// apart, from 0 to 1, is how far communities are drawn apart.
	apart float64
	rng   *rand.Rand
	tree  tree
	// push is the force on each body for a unit of its mass.
	push []complex128
}

// move lets every body give way to the forces on it.
func (f *field) move(l *level, stepsLeft int) {
	f.push = append(f.push[:0], make([]complex128, len(l.bodies))...)
	f.pushRepulsions(l)
	f.pullSprings(l)
	for i := range f.push {
		f.push[i] = scaled(f.push[i], 1/l.bodies[i].mass)
	}
	f.tree.repel(l.bodies, f.push, f.rng)
	community := wellDepth * communityShare * f.apart
	whole := wellDepth - community
	f.pullToCentres(l, l.community, community, 1)
	f.pullToCentres(l, l.component, whole*componentShare, f.aspect)

	heat := min(1, float64(stepsLeft)/coolingSteps)
	for i := range l.bodies {
		b := &l.bodies[i]
		push := f.push[i] - stretched(b.at, whole*(1-componentShare), f.aspect)
		// A stiffly held body takes short steps, or it would overshoot.
		b.velocity = scaled(scaled(b.velocity, momentum)+scaled(push, 1/(4*wellDepth+2*b.stiffness/b.mass)), heat)
		if speed, limit := norm(b.velocity), b.mass+0.002*norm(b.at); speed > limit {
			b.velocity = scaled(b.velocity, math.Sqrt(limit/speed))
		}
		b.at += b.velocity
	}
}

func (f *field) pullSprings(l *level) {
	for _, s := range l.springs {
		force := scaled(l.bodies[s.to].at-l.bodies[s.from].at, s.stiffness)
		f.push[s.from] += force
		f.push[s.to] -= force
	}
}

// pushRepulsions drives the ends of negative edges apart. The push fades beyond
// the layout's radius, so that the wells always hold it.
func (f *field) pushRepulsions(l *level) {
	for _, s := range l.repulsions {
		gap := l.bodies[s.from].at - l.bodies[s.to].at
		force := scaled(gap, s.stiffness/(0.25+norm(gap)/f.radiusSquared))
		f.push[s.from] += force
		f.push[s.to] -= force
	}
}

// pullToCentres puts each part of a partition in a well at its centre of mass.
func (f *field) pullToCentres(l *level, p graph.Partition, depth, aspect float64) {
	centres := l.centres(p)
	for i, part := range p {
		f.push[i] -= stretched(l.bodies[i].at-centres[part].at, depth, aspect)
	}
}

// stretched returns the pull of a well that charges fill as an ellipse of the given aspect.
func stretched(offset complex128, depth, aspect float64) complex128 {
	across := 2 * depth / (1 + aspect)
	return complex(real(offset)*across, imag(offset)*across*aspect)
}
