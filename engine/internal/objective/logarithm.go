package objective

import (
	"math"

	"larkspur/internal/portable"
)

// The map equation takes a few logarithms for each candidate of each node.
// portable.Log gives the same bits everywhere, but takes a division and a long
// series, so it only fills a table here.

const (
	logBits      = 9
	fractionBits = 52
)

// logTable has, for each of the equal steps from 1 to 2, the inverse and the
// logarithm of its middle.
var logTable = func() (table [1 << logBits]struct{ inverse, log float64 }) {
	for i := range table {
		table[i].inverse = float64(len(table)) / (float64(len(table)+i) + 0.5)
		table[i].log = -portable.Log(table[i].inverse)
	}
	return table
}()

// xLogX returns x ln x, and 0 from 0 down, where rounding may take a flow.
func xLogX(x float64) float64 {
	if x < 0x1p-1022 {
		return 0
	}
	bits := math.Float64bits(x)
	step := &logTable[bits>>(fractionBits-logBits)%(1<<logBits)]
	fraction := math.Float64frombits(bits%(1<<fractionBits) | 1023<<fractionBits)
	// ln(1 + r) for |r| < 1/1024, where the fifth term is below 2·10⁻¹⁶.
	r := float64(fraction*step.inverse) - 1
	square := float64(r * r)
	series := r + float64(square*(float64(r*(1.0/3))-0.5-float64(square*0.25)))
	return float64(x * (float64(float64(int64(bits>>fractionBits)-1023)*math.Ln2) + step.log + series))
}
