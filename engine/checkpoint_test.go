package engine_test

import (
	"reflect"
	"slices"
	"testing"

	"larkspur/engine"
)

func TestARunGoesOnFromACheckpointAsItWouldHave(t *testing.T) {
	g := knottedGraph(t)
	check := func(t *testing.T, s engine.Settings, generations, stride int) {
		s.Generations = new(generations)
		original := mustStart(t, g, s)
		for !original.Done() {
			resumed := must(engine.Resume(g, s, original.Checkpoint()))
			for range stride {
				want, got := original.Explain(t.Context()), resumed.Explain(t.Context())
				if !reflect.DeepEqual(got, want) || !slices.Equal(resumed.Qualities(), original.Qualities()) {
					t.Fatalf("%+v: generation %d differs", s, original.Generation())
				}
			}
			if !reflect.DeepEqual(resumed.Result(), original.Result()) || resumed.Done() != original.Done() {
				t.Fatalf("%+v: the result of generation %d differs", s, original.Generation())
			}
		}
	}
	eachMethod(t, func(t *testing.T, method engine.Method) {
		switch s := settingsFor(method.Name, 1); {
		case !method.Traced:
			if mustStart(t, g, s).Checkpoint() != nil {
				t.Error("there is a checkpoint")
			}
		case method.Family == "paper":
			check(t, s, 6, 2)
			for _, o := range method.Options {
				if o.Type == "bool" {
					s.Options = map[string]any{o.Name: o.Default == false, "population": 10}
					check(t, s, 6, 2)
				}
				for _, choice := range o.Choices {
					s.Options = map[string]any{o.Name: choice, "population": 10}
					check(t, s, 6, 2)
				}
			}
		default:
			for _, s.Objective = range method.Objectives {
				check(t, s, 120, 24)
			}
			s.Objective, s.Communities = "", 3
			check(t, s, 20, 10)
		}
	})
}

func TestACheckpointOfAnotherRunIsRefused(t *testing.T) {
	g, s := knottedGraph(t), engine.Defaults()
	checkpoint := mustStart(t, g, s).Checkpoint()
	for _, damaged := range [][]byte{nil, checkpoint[:len(checkpoint)/2], append([]byte{1}, checkpoint[1:]...)} {
		if _, err := engine.Resume(g, s, damaged); err == nil {
			t.Errorf("%d damaged bytes were resumed", len(damaged))
		}
	}
	for _, other := range []engine.Settings{settingsFor("memetic", 2), settingsFor("leiden", 1), settingsUnder("memetic", "flow")} {
		if _, err := engine.Resume(g, other, checkpoint); err == nil {
			t.Errorf("%+v was resumed", other)
		}
	}
}
