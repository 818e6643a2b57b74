package layout

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func settle(l *Layout) []body {
	for moving := true; moving; {
		moving = l.Step()
	}
	return l.nodes.bodies
}

// planted returns groups of one size, in which each node starts five edges inside its group and two anywhere.
func planted(t *testing.T, groups, size int) (*graph.Graph, graph.Partition) {
	rng, n := rand.New(rand.NewPCG(1, 2)), groups*size
	var text strings.Builder
	p := make(graph.Partition, n)
	for i := range n {
		p[i] = int32(i / size)
		for range 5 {
			fmt.Fprintln(&text, i, i/size*size+rng.IntN(size))
		}
		fmt.Fprintln(&text, i, rng.IntN(n), ";", i, rng.IntN(n))
	}
	return testkit.Parse(t, text.String()), p
}

// kinship returns the share of bodies whose nearest body is in the same part.
func kinship(bodies []body, p graph.Partition) float64 {
	kin := 0
	for i, b := range bodies {
		nearest, least := -1, math.Inf(1)
		for j := range bodies {
			if d := norm(b.at - bodies[j].at); j != i && d < least {
				nearest, least = j, d
			}
		}
		if p[nearest] == p[i] {
			kin++
		}
	}
	return float64(kin) / float64(len(bodies))
}

func TestCommunitiesBecomeIslands(t *testing.T) {
	g, p := planted(t, 10, 60)
	l := New(g)
	settle(l)
	l.Separate(p)
	bodies := settle(l)
	if share := kinship(bodies, p); share < 0.99 {
		t.Errorf("only %.3f of the nodes lie next to one of their community", share)
	}
	for i, a := range bodies {
		for j, b := range bodies[:i] {
			if cmplx.Abs(a.at-b.at) < a.radius+b.radius {
				t.Fatalf("nodes %d and %d overlap", i, j)
			}
		}
	}
}

func TestAPartitionWithoutModularityPullsNothingApart(t *testing.T) {
	g, p := planted(t, 4, 50)
	for i := range p {
		p[i] = int32(i % 4)
	}
	l := New(g)
	l.Separate(p)
	if share := kinship(settle(l), p); share > 0.5 {
		t.Errorf("%.2f of the nodes lie next to one of their arbitrary group, where chance gives 0.25", share)
	}
}

func TestNegativeEdgesRepel(t *testing.T) {
	// Nothing but the negative edges between them tells the even nodes from the odd.
	const n = 120
	rng := rand.New(rand.NewPCG(1, 2))
	names, sides := make([]string, n), make(graph.Partition, n)
	var edges []graph.Edge
	for i := range int32(n) {
		names[i], sides[i] = fmt.Sprint(i), i%2
		for range 6 {
			edges = append(edges, graph.Edge{From: i, To: (i + 1 + 2*rng.Int32N(n/2)) % n, Weight: -1})
		}
	}
	g, err := graph.NewOfKind(names, edges, graph.AddRepeats, graph.Kind{})
	if err != nil {
		t.Fatal(err)
	}
	bodies := settle(New(g))
	if share := kinship(bodies, sides); share < 0.95 {
		t.Errorf("only %.2f of the nodes lie next to one of their side", share)
	}
	for _, b := range bodies {
		if norm(b.at) > 2*n {
			t.Fatalf("a node was driven out to %v", b.at)
		}
	}
}

func TestALatticeUnfolds(t *testing.T) {
	const side = 25
	var text strings.Builder
	for row := range side {
		for column := range side - 1 {
			fmt.Fprintln(&text, row*side+column, row*side+column+1, ";", column*side+row, (column+1)*side+row)
		}
	}
	l := New(testkit.Parse(t, text.String()))
	bodies, total := settle(l), 0.0
	for _, s := range l.nodes.springs {
		total += cmplx.Abs(bodies[s.from].at - bodies[s.to].at)
	}
	// Nodes at random would be 14 apart, and those of a perfect lattice 1.2.
	if mean := total / float64(len(l.nodes.springs)); mean > 1.7 {
		t.Errorf("the mean edge is %.2f long", mean)
	}
}

func TestSmallComponentsLieRoundTheLargest(t *testing.T) {
	var text strings.Builder
	for i := range 100 {
		fmt.Fprintf(&text, "a%d a%d; a%d a%d; b%d c%d\n", i, (i+1)%100, i, (i+7)%100, i, i)
	}
	l := New(testkit.Parse(t, text.String()))
	bodies := settle(l)
	if share := kinship(bodies, l.nodes.component); share < 0.95 {
		t.Errorf("only %.2f of the nodes lie next to one of their component", share)
	}
	byDistance := func(a, b body) int { return int(math.Copysign(1, norm(a.at)-norm(b.at))) }
	giant, rim := slices.MaxFunc(bodies[:100], byDistance), slices.MaxFunc(bodies, byDistance)
	if inner := slices.MinFunc(bodies[100:], byDistance); norm(inner.at) < norm(giant.at) {
		t.Error("a small component lies inside the largest")
	}
	if area := math.Pi * norm(rim.at); area > 3*float64(len(bodies)) {
		t.Errorf("%d nodes take up an area of %.0f", len(bodies), area)
	}
}

func TestAspectShapesTheWhole(t *testing.T) {
	g, _ := planted(t, 1, 300)
	for _, aspect := range []float64{0.7, 1.8} {
		l := New(g)
		l.SetAspect(aspect)
		var wide, high float64
		for _, b := range settle(l) {
			wide, high = wide+math.Abs(real(b.at)), high+math.Abs(imag(b.at))
		}
		if got := wide / high; math.Abs(math.Log(got/aspect)) > 0.4 || (got > 1) != (aspect > 1) {
			t.Errorf("asked for an aspect of %g, got %.2f", aspect, got)
		}
	}
}

func TestALayoutResumesWhereItWasAndKeepsItsPins(t *testing.T) {
	g, p := planted(t, 4, 30)
	first, second := New(g), New(g)
	first.Separate(p)
	before := settle(first)
	second.Place(first.Positions())
	second.Separate(p)
	pinned := before[5].at + 0.25
	second.Pin(map[int32][2]float64{5: {real(pinned), imag(pinned)}, 9999: {}})
	after, moved := settle(second), 0.0
	for i := range after {
		moved += cmplx.Abs(after[i].at-before[i].at) / float64(len(after))
	}
	if moved > 0.5 || after[5].at != pinned {
		t.Errorf("nodes moved %.2f on average, and the pinned one is at %v, not %v", moved, after[5].at, pinned)
	}
}

func TestAnyGraphGetsTheSameCompactPositionsTwice(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.GraphOfAnyKind(t, 14)
		p := testkit.Partition(t, g.Nodes())
		a, b := New(g), New(g)
		for _, l := range []*Layout{a, b} {
			l.Separate(p)
			settle(l)
		}
		if !slices.Equal(a.Positions(), b.Positions()) {
			t.Fatalf("%v, then %v", a.Positions(), b.Positions())
		}
		for _, x := range a.Positions() {
			if !(x > -10 && x < 10) {
				t.Fatalf("a node lies at %g", x)
			}
		}
	})
}

func TestGraphsWithoutEdges(t *testing.T) {
	for _, text := range []string{"", "a", "a;b;c", "a a"} {
		g := testkit.Parse(t, text)
		l := New(g)
		l.Separate(graph.Singletons(g.Nodes()))
		for i, b := range settle(l) {
			if !(cmplx.Abs(b.at) < 3 && l.Radii()[i] > 0) {
				t.Errorf("%q: node %d is %+v", text, i, b)
			}
		}
	}
}

func TestTheTreeAgreesWithTheDirectSum(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	bodies := make([]body, 2000)
	for i := range bodies {
		bodies[i] = body{at: complex(20*rng.NormFloat64(), 8*rng.NormFloat64()), mass: 0.5 + rng.Float64()}
	}
	push := make([]complex128, len(bodies))
	new(tree).repel(bodies, push, rng)
	var miss, total float64
	for i, b := range bodies {
		var exact complex128
		for j, other := range bodies {
			if j != i {
				exact += scaled(b.at-other.at, other.mass/norm(b.at-other.at))
			}
		}
		miss, total = miss+norm(push[i]-exact), total+norm(exact)
	}
	if relative := math.Sqrt(miss / total); relative > 0.01 {
		t.Errorf("the forces are off by %.3f", relative)
	}
}

func TestBodiesOnOneSpotDoNotStopTheTree(t *testing.T) {
	bodies := slices.Repeat([]body{{at: 1, mass: 1, radius: 0.2}}, 5*leafSize)
	push := make([]complex128, len(bodies))
	new(tree).repel(bodies, push, rand.New(rand.NewPCG(1, 1)))
	if slices.ContainsFunc(push, cmplx.IsNaN) {
		t.Errorf("the forces are %v", push)
	}
}
