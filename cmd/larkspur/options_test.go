package main

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/internal/option"
	"larkspur/internal/promise"
)

// bounds returns the values at the ends of an option's range, and some past them.
func bounds(o option.Option) (inside, outside []string) {
	switch o.Type {
	case "bool":
		return []string{"true", "false"}, []string{"maybe", ""}
	case "choice":
		return o.Choices, []string{"other", ""}
	case "int":
		outside = []string{plain(o.Min - 1), plain(o.Max + 1), plain(o.Min + 0.5)}
	default:
		outside = []string{plain(math.Nextafter(o.Min, math.Inf(-1))), plain(math.Nextafter(o.Max, math.Inf(1)))}
	}
	return []string{plain(o.Min), plain(o.Max)}, append(outside, "NaN", "Inf", "1e999", "many", "")
}

func TestSharedOptionsAtAndPastTheirBounds(t *testing.T) {
	for _, o := range engine.SharedOptions() {
		inside, outside := bounds(o)
		for _, value := range inside {
			beside := cmp.Or(map[string]string{
				"objective": "--method=memetic", "density": "--objective=cpm", "communities": "--method=memetic", "min-size": "--method=memetic",
			}[o.Name], "--method=greedy")
			outcome := call(t, triangles, "detect", "-", beside, "--"+o.Name+"="+value)
			if o.Name == "communities" && value != "0" {
				outcome.refused(t, 1, "the network has only 6 nodes")
				continue
			}
			result := parsed[engine.Result](t, outcome)
			if result.Nodes != 6 || o.Name == "seed" && fmt.Sprint(result.Seed) != value {
				t.Errorf("--%s %s gives %+v", o.Name, value, result)
			}
		}
		for _, value := range outside {
			call(t, triangles, "detect", "-", "--"+o.Name+"="+value).refused(t, 2, o.Name+" must be "+o.Range())
		}
	}
}

func TestMethodsOptionsAtAndPastTheirBounds(t *testing.T) {
	for _, method := range engine.Methods() {
		for _, o := range method.Options {
			t.Run(method.Name+"/"+o.Name, func(t *testing.T) {
				t.Parallel()
				with := func(value string) outcome {
					return call(t, triangles, "detect", "-", "--method", method.Name, "--generations=1", "--set", o.Name+"="+value)
				}
				inside, outside := bounds(o)
				for _, value := range inside {
					if result := parsed[engine.Result](t, with(value)); plain(result.Options[o.Name]) != value {
						t.Errorf("%s gives the options %v", value, result.Options)
					}
				}
				for _, value := range outside {
					with(value).refused(t, 2, o.Name+" must be "+o.Range())
				}
			})
		}
	}
}

func TestMethodsListsEveryMethodAndOption(t *testing.T) {
	methods := parsed[[]engine.Method](t, call(t, "", "methods", "--format", "json"))
	if len(methods) != len(engine.Methods()) {
		t.Errorf("%d methods, want %d", len(methods), len(engine.Methods()))
	}
	all := call(t, "", "methods").out
	for _, method := range methods {
		one := call(t, "", "methods", method.Name).out
		if !strings.HasPrefix(one, method.Name+": ") || !strings.Contains(all, one) {
			t.Errorf("%s is described as %q", method.Name, one)
		}
		for _, o := range method.Options {
			if !strings.Contains(one, o.Name+"="+plain(o.Default)) {
				t.Errorf("%s lacks %s", method.Name, o.Name)
			}
		}
	}
}

func TestTimeTakesSecondsOrAUnit(t *testing.T) {
	for text, want := range map[string]float64{"10": 10, "10s": 10, "0.5": 0.5, "1m30s": 90, "250ms": 0.25} {
		var s engine.Settings
		if err := applyShared(&s, map[string]any{"time": text}); err != nil || s.Time != want {
			t.Errorf("--time %s gives %v, %v; want %v", text, s.Time, err, want)
		}
	}
}

func TestPromisedFlags(t *testing.T) {
	var names []string
	for _, c := range commands {
		for _, flag := range flagNames(c) {
			names = append(names, c.name+" --"+flag)
		}
	}
	for _, output := range outputNames() {
		names = append(names, "detect --format "+output)
	}
	promise.Keep(t, "../../internal/promise/names/flags.txt", names)
}
