package portable

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestAgreesWithPackageMath(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y := rapid.Float64Range(1e-17, 1e9).Draw(t, "x"), rapid.Float64Range(-5, 5).Draw(t, "y")
		if got, want := Log(x), math.Log(x); math.Abs(got-want) > 1e-15*math.Abs(want) {
			t.Fatalf("Log(%v) = %v, want %v", x, got, want)
		}
		if got, want := Pow(x, y), math.Pow(x, y); math.Abs(got-want) > 1e-12*want {
			t.Fatalf("Pow(%v, %v) = %v, want %v", x, y, got, want)
		}
	})
}
