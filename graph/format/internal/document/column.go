package document

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/scan"
)

// Column is a property of the nodes or of the edges. An empty value is a missing one.
type Column struct {
	Name   string
	Values []string
	Kind   Kind
}

// Kind is the type that a format declares for a column, under its name in GraphML.
type Kind string

// The kinds of column.
const (
	Whole   Kind = "int"
	Real    Kind = "double"
	Logical Kind = "boolean"
	Text    Kind = "string"
)

// Spelled returns a value as the typed formats have it, and passes only text through quoted.
func (c Column) Spelled(i int, quoted func(string) string) string {
	switch value := c.Values[i]; {
	case c.Kind == Text && value != "":
		return quoted(value)
	case c.Kind == Logical:
		return strings.ToLower(value)
	default:
		return value
	}
}

// kindOf calls values numbers only if that loses nothing of them: "007" and "1.10" are text.
func kindOf(values []string) Kind {
	if slices.ContainsFunc(values, isLogical) && scan.All(values, func(v string) bool { return v == "" || isLogical(v) }) {
		return Logical
	}
	kind := Whole
	for _, value := range values {
		x, number := scan.ParseNumber(value)
		switch {
		case value == "":
		case !number || x-x != 0 || scan.FormatNumber(x) != strings.TrimSuffix(value, ".0") && !isScientific(value):
			return Text
		case strings.ContainsAny(value, ".eE") || x != float64(int32(x)):
			kind = Real
		}
	}
	return kind
}

func isLogical(value string) bool {
	return strings.EqualFold(value, "true") || strings.EqualFold(value, "false")
}

// isScientific picks out the numbers that programs write as 1e-05 or 2.5E10, but not an id such as 2310009E13.
func isScientific(number string) bool {
	mantissa, exponent, found := strings.Cut(strings.ToLower(strings.TrimPrefix(number, "-")), "e")
	whole, fraction, pointed := strings.Cut(mantissa, ".")
	return found && len(whole) == 1 && scan.IsWhole(whole) && (scan.IsWhole(fraction) || !pointed && !scan.IsWhole(exponent))
}
