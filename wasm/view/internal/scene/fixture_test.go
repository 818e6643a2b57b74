package scene

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

const (
	red, blue Colour = 0xffff0000, 0xff0000ff
	frame            = 1.0 / 60
)

var (
	box   = Box{Size: Point{800, 600}}
	white = Theme{Background: 0xffffff, Negative: red}
)

// recorder is a Screen that keeps the triangles on each of its two surfaces.
type recorder struct {
	screen, sheet []Vertex
	// work is the vertices of each frame in which any were drawn.
	work []int
}

func (r *recorder) surface(sheet bool) *[]Vertex {
	if sheet {
		return &r.sheet
	}
	return &r.screen
}

func (r *recorder) Clear(sheet bool) { *r.surface(sheet) = nil }
func (r *recorder) ShowSheet()       { r.screen = slices.Clone(r.sheet) }

func (r *recorder) Fill(sheet bool, _ image.Rectangle, mesh *Mesh) {
	r.work = append(r.work, len(mesh.Vertices))
	for _, i := range mesh.Indices {
		*r.surface(sheet) = append(*r.surface(sheet), mesh.Vertices[i])
	}
}

// at returns the colour on screen at a device pixel, by the rule that Vertex gives the shader.
func (r *recorder) at(p Point) (red, blue float32) {
	cross := func(a, b Vertex) float32 { return (a.DstX-p.X)*(b.DstY-p.Y) - (a.DstY-p.Y)*(b.DstX-p.X) }
	for v := range slices.Chunk(r.screen, 3) {
		a, b, c := cross(v[1], v[2]), cross(v[2], v[0]), cross(v[0], v[1])
		if a*b < 0 || b*c < 0 || a*c < 0 || a+b+c == 0 {
			continue
		}
		mix := func(x, y, z float32) float32 { return (a*x + b*y + c*z) / (a + b + c) }
		src := Point{mix(v[0].SrcX, v[1].SrcX, v[2].SrcX), mix(v[0].SrcY, v[1].SrcY, v[2].SrcY)}
		d, outer, cut := src.length(), mix(v[0].Custom0, v[1].Custom0, v[2].Custom0), mix(v[0].Custom2, v[1].Custom2, v[2].Custom2)
		switch v[0].Custom3 {
		case squared:
			d = max(abs(src.X), abs(src.Y))
		case dashed:
			cut = 9 * (abs(cut-float32(math.Floor(float64(cut)))-0.5) - 0.2)
		}
		cover := clamp(0.5+min((outer-d)/max(v[0].Custom3, 1), d-v[0].Custom1, cut), 0, 1)
		under := 1 - cover*v[0].ColorA
		red, blue = red*under+cover*v[0].ColorR, blue*under+cover*v[0].ColorB
	}
	return red, blue
}

// step runs one frame, and reports whether another is needed.
func (r *recorder) step(s *Scene, seconds float32) bool {
	s.Update(seconds)
	return s.Draw(r)
}

func (r *recorder) settle(t *testing.T, s *Scene) {
	t.Helper()
	for frames := 0; r.step(s, frame); frames++ {
		if frames > 300 {
			t.Fatal("the picture does not come to rest")
		}
	}
}

func plain(colour Colour, genome []int32, n int) Paint {
	fills := slices.Repeat([]Colour{colour}, n)
	return Paint{Membership: make([]int32, n), Fills: fills, Genome: genome, Marks: make([]byte, n), Regions: true}
}

func sceneOf(ratio float32, shot Shot, positions []Point, edges [][2]int32, genome []int32) *Scene {
	n := len(positions)
	shape := Shape{Radii: slices.Repeat([]float32{0.2}, n), Lines: Lines{edges, slices.Repeat([]float32{1}, len(edges))}}
	for node := range int32(n) {
		shape.Order = append(shape.Order, node)
	}
	s := New(ratio)
	s.SetTheme(white)
	s.SetPanes([]Box{box})
	s.SetShape(0, shape)
	s.Place(0, positions)
	s.Paint(0, plain(red, genome, n), 0)
	s.Aim(shot, Cut)
	return s
}

// corner has node 0 at the origin pointing right to node 1, and node 2 below it.
func corner(t *testing.T, ratio float32) (*Scene, *recorder) {
	s := sceneOf(ratio, Shot{Point{50, 100}, 140, 140}, []Point{{0, 0}, {2, 0}, {0, 2}}, [][2]int32{{0, 1}, {0, 2}}, []int32{1, 0, 0})
	r := &recorder{}
	r.settle(t, s)
	return s, r
}

func random(nodes, edges int) *Scene {
	rng, side := rand.New(rand.NewPCG(1, 2)), 1.5*sqrt(float32(nodes))
	positions, genome, pairs := make([]Point, nodes), make([]int32, nodes), make([][2]int32, edges)
	for i := range positions {
		positions[i], genome[i] = Point{side * rng.Float32(), side * rng.Float32()}, rng.Int32N(int32(nodes))
	}
	for i := range pairs {
		pairs[i] = [2]int32{rng.Int32N(int32(nodes)), rng.Int32N(int32(nodes))}
	}
	return sceneOf(1, Shot{Point{20, 20}, 550 / side, 550 / side}, positions, pairs, genome)
}

func near(a, b Point) bool { return a.minus(b).length() < 0.02 }
