// Package portable has logarithms and powers whose every bit is the same on
// every processor. Those of package math are assembly on some and use fused
// multiplications on others.
package portable

import "math"

// Log returns the natural logarithm of a positive, finite x.
func Log(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	if fraction < math.Sqrt2/2 {
		fraction, exponent = fraction+fraction, exponent-1
	}
	// ln f = 2 (s + s³/3 + s⁵/5 + ...), where s = (f−1)/(f+1) is below 0.172.
	s := (fraction - 1) / (fraction + 1)
	square, series := float64(s*s), 0.0
	for k := 21.0; k > 0; k -= 2 {
		series = float64(series*square) + 2/k
	}
	return float64(series*s) + float64(float64(exponent)*math.Ln2)
}

// Pow returns a positive x to the power y.
func Pow(x, y float64) float64 {
	power := float64(y * Log(x))
	doublings := math.Round(power / math.Ln2)
	rest, series := power-float64(doublings*math.Ln2), 1.0
	for k := 14.0; k > 0; k-- {
		series = 1 + float64(series*rest)/k
	}
	return math.Ldexp(series, int(doublings))
}
