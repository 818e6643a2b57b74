// Package experiment makes many runs and sums them up: tables, sweeps and
// stability. An experiment is a plan of independent jobs, which any number of
// goroutines or workers may do in any order; all figures but the times come out
// the same.
package experiment

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"larkspur/internal/option"
)

// Spec describes an experiment. What it leaves out comes from its preset or,
// without one, from the first preset of its kind.
//
// Methods and generated networks take options after a colon, as in
// "gacd:population=50,generations=20" and "planted:degrees=exact". A method's
// option network=NAME confines it to that network, and it also takes objective
// and density, as in "memetic:objective=flow".
type Spec struct {
	Preset string `json:"preset,omitempty"`
	// Size is that of the preset: "quick", the default, or "paper".
	Size    string   `json:"size,omitempty"`
	Kind    string   `json:"kind,omitempty"`
	Methods []string `json:"methods,omitempty"`
	// Networks names samples, generators and the caller's own networks.
	Networks []string `json:"networks,omitempty"`
	// Values are those that the kind sweeps, such as z_out or the resolution.
	Values []float64 `json:"values,omitempty"`
	// Options holds the kind's options by name, as values or as text.
	Options map[string]any `json:"options,omitempty"`
}

const longestList = 100

// Resolve returns the same experiment with nothing left to a preset or a
// default, or an error that names the first thing wrong with it.
func (s Spec) Resolve() (Spec, error) {
	base, err := s.base()
	if err != nil {
		return s, err
	}
	k, _ := findKind(base.Kind) // every preset has one
	if s.Values == nil && s.Networks != nil && k.Sweeps != nil && modelOf(s.Networks) != modelOf(base.Networks) {
		s.Values = k.Sweeps[modelOf(s.Networks)].Values
	}
	options := map[string]any{}
	maps.Copy(options, base.Options)
	maps.Copy(options, s.Options)
	full := Spec{
		Kind: k.Name, Methods: given(s.Methods, base.Methods),
		Networks: given(s.Networks, base.Networks), Values: given(s.Values, base.Values),
	}
	if full.Options, err = option.Resolve(k.Name, k.Options, options); err != nil {
		return s, err
	}
	return full, full.check(k)
}

func given[T any](own, usual []T) []T {
	if own == nil {
		own = usual
	}
	return slices.Clone(own)
}

func modelOf(networks []string) (model string) {
	if len(networks) > 0 {
		model, _, _ = strings.Cut(networks[0], ":")
	}
	return model
}

// base returns the preset that fills the gaps.
func (s Spec) base() (Spec, error) {
	size := cmp.Or(s.Size, "quick")
	if size != "quick" && size != "paper" {
		return s, fmt.Errorf("size must be one of quick, paper, not %q", size)
	}
	if s.Preset == "" || s.Kind != "" {
		if _, err := findKind(s.Kind); err != nil {
			return s, err
		}
	}
	var names []string
	for _, p := range Presets() {
		names = append(names, p.Name)
		switch {
		case p.Name != s.Preset && (s.Preset != "" || p.Quick.Kind != s.Kind):
		case s.Kind != "" && p.Quick.Kind != s.Kind:
			return s, fmt.Errorf("the preset %s is of the kind %s, not %s", p.Name, p.Quick.Kind, s.Kind)
		case size == "paper":
			return p.Paper, nil
		default:
			return p.Quick, nil
		}
	}
	return s, fmt.Errorf("preset must be one of %s, not %q", strings.Join(names, ", "), s.Preset)
}

func (s Spec) check(k *Kind) error {
	err := cmp.Or(checkList("method", s.Methods), checkList("network", s.Networks))
	switch {
	case err != nil:
		return err
	case k.Single && len(s.Methods)+len(s.Networks) > 2:
		return fmt.Errorf("%s takes one method and one network", k.Name)
	case k.Values == "" && len(s.Values) > 0:
		return fmt.Errorf("%s takes no values", k.Name)
	case k.Values != "":
		if err := checkList("value", s.Values); err != nil {
			return err
		}
	}
	for _, text := range s.Methods {
		if _, err := parseMethod(text); err != nil {
			return err
		}
	}
	_, err = k.axis(s)
	return err
}

func checkList[T comparable](what string, list []T) error {
	if len(list) == 0 {
		return errors.New("the experiment needs at least one " + what)
	}
	if len(list) > longestList {
		return fmt.Errorf("the experiment has %d %ss, and may have %d", len(list), what, longestList)
	}
	for i, entry := range list {
		if slices.Contains(list[:i], entry) {
			return fmt.Errorf("the %s %v is given twice", what, entry)
		}
	}
	return nil
}

// parseEntry reads "name" or "name:option=value,option=value".
func parseEntry(text string) (name string, options map[string]any, err error) {
	name, list, _ := strings.Cut(text, ":")
	options = map[string]any{}
	for _, assignment := range strings.FieldsFunc(list, func(r rune) bool { return r == ',' }) {
		key, value, found := strings.Cut(assignment, "=")
		if !found {
			return "", nil, fmt.Errorf("options after %q take the form OPTION=VALUE, not %q", name+":", assignment)
		}
		options[strings.TrimSpace(key)] = value
	}
	return name, options, nil
}
