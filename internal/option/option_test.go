package option_test

import (
	"testing"

	"larkspur/internal/option"
)

func TestCheck(t *testing.T) {
	size, rate := option.Int("size", "", 5, 2, 1_000_000, ""), option.Float("rate", "", 0.5, 0, 1, "")
	on, kind := option.Bool("on", "", false, ""), option.Choice("kind", "", []string{"a", "b"}, "")
	const sizes = "size must be a whole number from 2 to 1000000, not "
	for _, c := range []struct {
		option      option.Option
		given, want any
	}{
		{size, 2, 2.0},
		{size, " 1e6 ", 1e6},
		{size, 1, sizes + `"1"`},
		{size, 1000001.0, sizes + `"1000001"`},
		{size, "2.5", sizes + `"2.5"`},
		{size, true, sizes + `"true"`},
		{rate, "1", 1.0},
		{rate, "-0", 0.0},
		{rate, "NaN", `rate must be a number from 0 to 1, not "NaN"`},
		{on, "true", true},
		{on, "maybe", `on must be true or false, not "maybe"`},
		{kind, "b", "b"},
		{kind, "c", `kind must be one of a, b, not "c"`},
	} {
		got, err := c.option.Check(c.given)
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%s=%v: got %v, want %v", c.option.Name, c.given, got, c.want)
		}
	}
}
