package layout

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
)

const (
	leafSize = 10
	// farness is how many times the sum of their radii two cells must be apart to act as wholes.
	farness = 1.25
	// deepest stops the splitting of charges that lie on one spot.
	deepest = 64
	// clearance times the sum of their radii is how near two bodies come before they collide.
	clearance = 1.7
	// hardness is the stiffness of a collision.
	hardness = 16
)

type charge struct {
	at          complex128
	mass, reach float64
	body        int32
}

// cell sums up charges[from:to]. Its first child follows it in the tree.
type cell struct {
	centre
	// quadrupole is Σ m (z − centre)².
	quadrupole complex128
	radius     float64
	from, to   int32
	// after is the next cell that is not inside this one.
	after int32
}

// tree sums the repulsion among n bodies in O(n log n). The force at z is the
// conjugate of Σ m / (z − z_j), so far cells add up to a power series.
type tree struct {
	charges []charge
	cells   []cell
}

// repel adds to push the repulsion that each body feels.
func (t *tree) repel(bodies []body, push []complex128, rng *rand.Rand) {
	if len(bodies) < 2 {
		return
	}
	t.build(bodies, rng)
	for i := range t.cells {
		if int(t.cells[i].after) == i+1 {
			t.repelLeaf(&t.cells[i], push)
		}
	}
}

func (t *tree) build(bodies []body, rng *rand.Rand) {
	t.charges, t.cells = t.charges[:0], t.cells[:0]
	extent := 0.0
	for i := range bodies {
		b := &bodies[i]
		t.charges = append(t.charges, charge{b.at, b.mass, clearance * b.radius, int32(i)})
		if squared := norm(b.at); squared > extent {
			extent = squared
		}
	}
	// Cells that stayed in one place would leave their seams in the picture.
	extent = math.Sqrt(extent)
	middle := complex(extent*(rng.Float64()-0.5), extent*(rng.Float64()-0.5))
	t.split(0, int32(len(bodies)), middle, complex(0.75*extent, 0), 0)
}

// split adds the cell of charges[from:to], which lie round middle. The middles
// of its halves are at middle ± half; depth turns half from x to y and back.
func (t *tree) split(from, to int32, middle, half complex128, depth int) {
	if to-from <= leafSize || depth == deepest {
		t.addLeaf(from, to)
		return
	}
	cut := t.partition(from, to, middle, half)
	next := complex(imag(half)/2, real(half))
	switch cut {
	case from:
		t.split(from, to, middle+half, next, depth+1)
	case to:
		t.split(from, to, middle-half, next, depth+1)
	default:
		self := len(t.cells)
		t.cells = append(t.cells, cell{})
		t.split(from, cut, middle-half, next, depth+1)
		second := len(t.cells)
		t.split(cut, to, middle+half, next, depth+1)
		t.cells[self] = join(&t.cells[self+1], &t.cells[second])
	}
}

// partition puts the charges on the side of middle that half points to last, and returns where they start.
func (t *tree) partition(from, to int32, middle, half complex128) int32 {
	charges, cut := t.charges[from:to], int32(0)
	for i := range charges {
		if d := charges[i].at - middle; real(d)*real(half)+imag(d)*imag(half) < 0 {
			charges[i], charges[cut] = charges[cut], charges[i]
			cut++
		}
	}
	return from + cut
}

func (t *tree) addLeaf(from, to int32) {
	leaf := cell{from: from, to: to, after: int32(len(t.cells) + 1)}
	for _, c := range t.charges[from:to] {
		leaf.at += scaled(c.at, c.mass)
		leaf.mass += c.mass
	}
	leaf.at = scaled(leaf.at, 1/leaf.mass)
	for _, c := range t.charges[from:to] {
		d := c.at - leaf.at
		leaf.quadrupole += scaled(d*d, c.mass)
		leaf.radius = max(leaf.radius, math.Sqrt(norm(d))+c.reach/farness)
	}
	t.cells = append(t.cells, leaf)
}

func join(a, b *cell) cell {
	whole := cell{from: a.from, to: b.to, after: b.after}
	whole.mass = a.mass + b.mass
	whole.at = scaled(scaled(a.at, a.mass)+scaled(b.at, b.mass), 1/whole.mass)
	for _, part := range [...]*cell{a, b} {
		d := part.at - whole.at
		whole.quadrupole += part.quadrupole + scaled(d*d, part.mass)
		whole.radius = max(whole.radius, math.Sqrt(norm(d))+part.radius)
	}
	return whole
}

// repelLeaf walks the tree once for all the charges of a leaf.
func (t *tree) repelLeaf(leaf *cell, push []complex128) {
	own := t.charges[leaf.from:leaf.to]
	var c0, c1, c2, c3 complex128
	for i := int32(0); int(i) < len(t.cells); {
		other := &t.cells[i]
		d := leaf.at - other.at
		if squared, near := norm(d), farness*(leaf.radius+other.radius); squared > near*near {
			u := scaled(cmplx.Conj(d), 1/squared)
			u2 := u * u
			u3, u4 := u2*u, u2*u2
			c0 += scaled(u, other.mass) + other.quadrupole*u3
			c1 -= scaled(u2, other.mass) + scaled(other.quadrupole*u4, 3)
			c2 += scaled(u3, other.mass)
			c3 -= scaled(u4, other.mass)
			i = other.after
			continue
		}
		if i++; other.after == i {
			repelPairs(own, t.charges[other.from:other.to], push)
		}
	}
	for _, c := range own {
		z := c.at - leaf.at
		push[c.body] += cmplx.Conj(c0 + z*(c1+z*(c2+z*c3)))
	}
}

func repelPairs(own, others []charge, push []complex128) {
	for i := range own {
		c := &own[i]
		var sum complex128
		for j := range others {
			other := &others[j]
			d := c.at - other.at
			squared, contact := norm(d), c.reach+other.reach
			if squared >= contact*contact {
				sum += scaled(d, other.mass/squared)
			} else if squared > 0 {
				collision := hardness * (contact/math.Sqrt(squared) - 1) / (c.mass + other.mass)
				sum += scaled(d, other.mass*(1/(contact*contact)+collision))
			}
		}
		push[c.body] += sum
	}
}
