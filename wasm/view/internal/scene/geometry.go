package scene

import "math"

// Point is a point or a vector.
type Point struct{ X, Y float32 }

func (p Point) plus(q Point) Point    { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) minus(q Point) Point   { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) times(f float32) Point { return Point{p.X * f, p.Y * f} }
func (p Point) length() float32       { return sqrt(p.X*p.X + p.Y*p.Y) }

// towards returns the point a share t of the way to q.
func (p Point) towards(q Point, t float32) Point { return Point{lerp(p.X, q.X, t), lerp(p.Y, q.Y, t)} }

// turnedTowards turns a vector the short way round, where towards would shrink it through the origin.
func (p Point) turnedTowards(q Point, t float32) Point {
	if p == (Point{}) || q == (Point{}) {
		return p.towards(q, t)
	}
	angle := math.Atan2(float64(p.X*q.Y-p.Y*q.X), float64(p.X*q.X+p.Y*q.Y))
	sin, cos := math.Sincos(angle * float64(t))
	turned := Point{p.X*float32(cos) - p.Y*float32(sin), p.X*float32(sin) + p.Y*float32(cos)}
	return turned.times(lerp(1, q.length()/p.length(), t))
}

// Box is an upright rectangle.
type Box struct{ Corner, Size Point }

// Colour is 0xAARRGGBB, not premultiplied.
type Colour uint32

const opaque Colour = 0xff000000

func (c Colour) alpha() float32 { return float32(c>>24) * (1.0 / 255) }

// blend mixes all four channels, two at a time.
func (c Colour) blend(to Colour, t float32) Colour {
	if c == to {
		return c
	}
	const pair = 0x00ff00ff
	b := Colour(int32(t * 256))
	a := 256 - b
	return (c&pair*a+to&pair*b)>>8&pair | (c>>8&pair*a+to>>8&pair*b)&^pair
}

func lerp(a, b, t float32) float32 { return a + (b-a)*t }

func sqrt(x float32) float32 { return float32(math.Sqrt(float64(x))) }

func abs(x float32) float32 { return float32(math.Abs(float64(x))) }

// clamp compares, because in WebAssembly min and max of floats are calls.
func clamp(x, low, high float32) float32 {
	if x < low {
		return low
	}
	if x > high {
		return high
	}
	return x
}
