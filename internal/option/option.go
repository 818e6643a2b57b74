// Package option describes and checks the parameters of methods, generators
// and experiments, so that forms, links, flags and help share one source.
package option

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Option describes one parameter, with its range and default.
type Option struct {
	Name  string `json:"name"`
	Label string `json:"label"`
	Help  string `json:"help"`
	// Type is "int", "float", "bool" or "choice".
	Type string `json:"type"`
	// Default is a float64 for both kinds of number, else a bool or a string.
	Default any      `json:"default"`
	Min     float64  `json:"min"`
	Max     float64  `json:"max"`
	Choices []string `json:"choices,omitempty"`
}

// Int returns an option for a whole number from lowest to highest.
func Int(name, label string, usual, lowest, highest int64, help string) Option {
	option := Float(name, label, float64(usual), float64(lowest), float64(highest), help)
	option.Type = "int"
	return option
}

// Float returns an option for a number from lowest to highest.
func Float(name, label string, usual, lowest, highest float64, help string) Option {
	return Option{Name: name, Label: label, Help: help, Type: "float", Default: usual, Min: lowest, Max: highest}
}

// Bool returns an option that is on or off.
func Bool(name, label string, usual bool, help string) Option {
	return Option{Name: name, Label: label, Help: help, Type: "bool", Default: usual}
}

// Choice returns an option for one of several words. The first is the default.
func Choice(name, label string, choices []string, help string) Option {
	return Option{Name: name, Label: label, Help: help, Type: "choice", Default: choices[0], Choices: choices}
}

// Range says in words what the option accepts.
func (o Option) Range() string {
	bounds := "from " + strconv.FormatFloat(o.Min, 'f', -1, 64) + " to " + strconv.FormatFloat(o.Max, 'f', -1, 64)
	switch o.Type {
	case "int":
		return "a whole number " + bounds
	case "float":
		return "a number " + bounds
	case "bool":
		return "true or false"
	default:
		return "one of " + strings.Join(o.Choices, ", ")
	}
}

// Check returns the value in the type of Default, or an error that names the
// range. The value may also be text, as flags and links give it.
func (o Option) Check(value any) (any, error) {
	text := strings.TrimSpace(fmt.Sprint(value))
	if x, isNumber := value.(float64); isNumber && math.Abs(x) >= 1 && math.Abs(x) < 1e21 {
		text = strconv.FormatFloat(x, 'f', -1, 64)
	}
	switch o.Type {
	case "int", "float":
		x, err := strconv.ParseFloat(text, 64)
		if err == nil && x >= o.Min && x <= o.Max && (o.Type == "float" || x == math.Trunc(x)) {
			return x, nil
		}
	case "bool":
		if on, err := strconv.ParseBool(text); err == nil {
			return on, nil
		}
	default:
		if slices.Contains(o.Choices, text) {
			return text, nil
		}
	}
	return nil, fmt.Errorf("%s must be %s, not %q", o.Name, o.Range(), text)
}

// Values holds checked options by name. Asking for a name or a type that the
// owner did not declare is a fault in the owner, and panics.
type Values map[string]any

// Resolve checks the given values of owner's options and adds the defaults.
func Resolve(owner string, options []Option, given map[string]any) (Values, error) {
	values, names := Values{}, make([]string, len(options))
	for i, option := range options {
		values[option.Name], names[i] = option.Default, option.Name
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		i := slices.Index(names, name)
		if i < 0 && len(names) == 0 {
			return nil, fmt.Errorf("%s has no option %q; it takes none", owner, name)
		}
		if i < 0 {
			return nil, fmt.Errorf("%s has no option %q; it takes %s", owner, name, strings.Join(names, ", "))
		}
		value, err := options[i].Check(given[name])
		if err != nil {
			return nil, err
		}
		values[name] = value
	}
	return values, nil
}

// Int returns a whole-number option.
func (v Values) Int(name string) int { return int(v.Float(name)) }

// Float returns a number option.
func (v Values) Float(name string) float64 { return v[name].(float64) }

// Bool returns an on-or-off option.
func (v Values) Bool(name string) bool { return v[name].(bool) }

// Choice returns the chosen word.
func (v Values) Choice(name string) string { return v[name].(string) }
