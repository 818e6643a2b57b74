package scene

import "math"

// Vertex has the fields of Ebitengine's, so a mesh is drawn without conversion.
//
// One shader draws every shape, so a whole picture is one batch. It covers the
// pixels whose distance |Src| from a shape's centre or axis is below Custom0
// and above Custom1, and where Custom2 is positive. The rim fades over Custom3
// pixels. All of these are device pixels. Custom3 may instead be squared or dashed.
type Vertex struct {
	DstX, DstY, SrcX, SrcY             float32
	ColorR, ColorG, ColorB, ColorA     float32
	Custom0, Custom1, Custom2, Custom3 float32
}

// Mesh is a batch of triangles. Shapes are added in CSS pixels from a pane's corner.
type Mesh struct {
	Vertices []Vertex
	Indices  []uint32
	origin   Point
	// ratio is device pixels to a CSS pixel.
	ratio float32
	// pen is the colour of the next shape, premultiplied.
	pen struct{ r, g, b, a float32 }
}

const (
	// fringe is the device pixels round a shape that its smooth rim needs.
	fringe = 0.7
	// noHole and noCut turn off Custom1 and Custom2.
	noHole, noCut = -1, 1
	// As Custom3, squared measures the distance along the axes, and dashed makes
	// Custom2 the distance along a line, in dashes.
	crisp, squared, dashed = 1, -1, -2
	// dashLength is the CSS pixels of a dash and its gap.
	dashLength = 9
	// A square with squareSide times a disc's diameter has the disc's area.
	squareSide = 0.886
)

func (m *Mesh) reset(origin Point, ratio float32) {
	m.Vertices, m.Indices, m.origin, m.ratio = m.Vertices[:0], m.Indices[:0], origin, ratio
}

// colour sets the pen to a colour whose opacity is multiplied by alpha.
func (m *Mesh) colour(c Colour, alpha float32) {
	alpha *= c.alpha()
	f := alpha * (1.0 / 255)
	m.pen.r, m.pen.g, m.pen.b, m.pen.a = float32(int32(c>>16&255))*f, float32(int32(c>>8&255))*f, float32(int32(c&255))*f, alpha
}

// polygon adds a triangle or a quadrilateral in the pen's colour, and returns its corners to be placed.
func (m *Mesh) polygon(corners int, outer, inner, softness float32) []Vertex {
	first := len(m.Vertices)
	if first+corners > cap(m.Vertices) {
		m.Vertices = append(make([]Vertex, 0, 2*first+1024), m.Vertices...)
	}
	m.Vertices = m.Vertices[:first+corners]
	i := uint32(first)
	m.Indices = append(m.Indices, i, i+1, i+2)
	if corners == 4 {
		m.Indices = append(m.Indices, i, i+2, i+3)
	}
	vertices := m.Vertices[first:]
	for k := range vertices {
		v := &vertices[k]
		v.ColorR, v.ColorG, v.ColorB, v.ColorA = m.pen.r, m.pen.g, m.pen.b, m.pen.a
		v.Custom0, v.Custom1, v.Custom2, v.Custom3 = outer, inner, noCut, softness
	}
	return vertices
}

func (v *Vertex) put(at Point, x, y float32) { v.DstX, v.DstY, v.SrcX, v.SrcY = at.X, at.Y, x, y }

func (v *Vertex) putNear(centre Point, x, y float32) { v.put(Point{centre.X + x, centre.Y + y}, x, y) }

func (m *Mesh) device(p Point) Point {
	return Point{(p.X + m.origin.X) * m.ratio, (p.Y + m.origin.Y) * m.ratio}
}

// ring adds a disc with a hole, or without one if hole is 0.
func (m *Mesh) ring(centre Point, radius, hole float32) {
	inner := float32(noHole)
	if hole > 0 {
		inner = hole * m.ratio
	}
	at, outer := m.device(centre), radius*m.ratio
	r := outer + fringe
	if radius > 4 {
		square(m.polygon(4, outer, inner, crisp), at, r)
		return
	}
	// Round a small disc a triangle wastes few pixels, and saves a quarter of the work.
	v := m.polygon(3, outer, inner, crisp)
	v[0].putNear(at, 0, -2*r)
	v[1].putNear(at, 1.733*r, r)
	v[2].putNear(at, -1.733*r, r)
}

// tile adds a square with the areas of a ring.
func (m *Mesh) tile(centre Point, radius, hole float32) {
	outer, inner := radius*squareSide*m.ratio, float32(noHole)
	if hole > 0 {
		inner = outer - (radius-hole)*m.ratio
	}
	square(m.polygon(4, outer, inner, squared), m.device(centre), outer+fringe)
}

// slice adds the kth of n equal slices of a disc or of its tile, clockwise from the top.
func (m *Mesh) slice(centre Point, radius float32, k, n int, tile bool) {
	outer, form := radius*m.ratio, float32(crisp)
	if tile {
		outer, form = outer*squareSide, squared
	}
	// Two triangles of at most a quarter turn each cover the slice, if they reach this far.
	at, reach := m.device(centre), 2*(outer+fringe)
	v := m.polygon(4, outer, noHole, form)
	v[0].putNear(at, 0, 0)
	for i := range 3 {
		sin, cos := math.Sincos(math.Pi * float64(2*k+i) / float64(n))
		v[i+1].putNear(at, reach*float32(sin), -reach*float32(cos))
	}
}

// glow adds a disc that fades all the way from its centre.
func (m *Mesh) glow(centre Point, radius float32) {
	r := radius * m.ratio
	square(m.polygon(4, r/2, noHole, r), m.device(centre), r)
}

func square(v []Vertex, centre Point, r float32) {
	v[0].putNear(centre, -r, -r)
	v[1].putNear(centre, r, -r)
	v[2].putNear(centre, r, r)
	v[3].putNear(centre, -r, r)
}

// line adds a stroke. along is its direction, of length 1.
func (m *Mesh) line(from, to, along Point, width float32) {
	half := width * m.ratio / 2
	if half < 0.5 {
		half = 0.5 // a thinner line would break up
	}
	r := half + fringe
	a, b, side := m.device(from), m.device(to), Point{-along.Y * r, along.X * r}
	v := m.polygon(4, half, noHole, crisp)
	v[0].put(a.plus(side), 0, r)
	v[1].put(b.plus(side), 0, r)
	v[2].put(b.minus(side), 0, -r)
	v[3].put(a.minus(side), 0, -r)
}

// taper narrows the last line to nothing at its end.
func (m *Mesh) taper() {
	v := m.Vertices[len(m.Vertices)-4:]
	v[1].Custom0, v[2].Custom0 = 0, 0
}

// dash breaks the last line, which has a length, into dashes.
func (m *Mesh) dash(length float32) {
	v := m.Vertices[len(m.Vertices)-4:]
	for k := range v {
		v[k].Custom3 = dashed
	}
	v[0].Custom2, v[1].Custom2, v[2].Custom2, v[3].Custom2 = 0, length/dashLength, length/dashLength, 0
}

// arrowhead adds a triangle that points along a direction.
func (m *Mesh) arrowhead(tip, along Point, length float32) {
	const slope = 0.42
	length *= m.ratio
	ahead, back := float32(fringe/slope), length+fringe
	half := slope*back + fringe
	at := m.device(tip)
	base, side := at.minus(along.times(back)), Point{-along.Y * half, along.X * half}
	v := m.polygon(3, slope*back, noHole, crisp)
	v[0].put(at.plus(along.times(ahead)), 0, 0)
	v[1].put(base.plus(side), 0, half)
	v[2].put(base.minus(side), 0, -half)
	v[0].Custom0 = -fringe
	v[0].Custom2, v[1].Custom2, v[2].Custom2 = length+ahead, -fringe, -fringe
}
