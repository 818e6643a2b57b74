// Package engine searches a graph for its best partition. It holds the tables
// of methods and objectives, checks their settings, and steps their runs.
package engine

import (
	"fmt"
	"slices"
	"strings"

	"larkspur/engine/internal/method/decd"
	"larkspur/engine/internal/method/gacd"
	"larkspur/engine/internal/method/gals"
	"larkspur/engine/internal/method/memetic"
	"larkspur/engine/internal/method/realga"
	"larkspur/engine/internal/method/tga"
	"larkspur/engine/internal/search"
	"larkspur/internal/option"
)

// Method describes a search method and its options.
type Method = search.Description

// Option describes one parameter, with its range, default and help text.
type Option = option.Option

var table = withDefaults(append([]search.Method{
	memetic.Method, gals.Method, gals.Async, gacd.Method, tga.Method, decd.Method, realga.Method,
}, baselineMethods...))

// withDefaults gives revision 1 and modularity to the methods that name neither.
func withDefaults(methods []search.Method) []search.Method {
	for i := range methods {
		methods[i].Engine = max(methods[i].Engine, 1)
		if methods[i].Objectives == nil {
			methods[i].Objectives = []string{search.Modularity}
		}
	}
	return methods
}

// Methods describes every method.
func Methods() []Method {
	methods := make([]Method, len(table))
	for i, method := range table {
		methods[i] = method.Description
		methods[i].Options = append([]Option{}, method.Options...)
		methods[i].Objectives = slices.Clone(method.Objectives)
	}
	return methods
}

func findMethod(name string) (search.Method, error) {
	names := make([]string, len(table))
	for i, method := range table {
		if method.Name == name {
			return method, nil
		}
		names[i] = method.Name
	}
	return search.Method{}, fmt.Errorf("method must be one of %s, not %q", strings.Join(names, ", "), name)
}
