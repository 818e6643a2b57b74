package main

import (
	"cmp"
	"maps"
	"strconv"
	"time"

	"github.com/spf13/pflag"

	"larkspur/engine"
	"larkspur/internal/option"
)

// settingsFlags declares the flags of a run. The function that it returns lays
// those that were used over base, and checks the outcome.
func settingsFlags(flags *pflag.FlagSet) func(base engine.Settings) (engine.Settings, error) {
	method := flags.String("method", engine.Defaults().Method, "The search `METHOD`; \"larkspur methods\" describes them.")
	options := setFlag(flags, "Set one of the method's options.")
	shared := optionFlags(flags, engine.SharedOptions()...)
	flags.Lookup("time").Usage += " It may have a unit, as in 10s, 1m30s or 500ms."
	return func(s engine.Settings) (engine.Settings, error) {
		if flags.Changed("method") && *method != s.Method {
			// Options and a number of generations mean nothing to another method.
			s.Method, s.Options, s.Generations = *method, nil, nil
		}
		if flags.Changed("objective") {
			s = withObjective(s, flags.Lookup("objective").Value.String(), flags.Changed("method"))
		}
		given, err := options()
		if err != nil {
			return s, err
		}
		base := s.Options
		s.Options = map[string]any{}
		maps.Copy(s.Options, base)
		maps.Copy(s.Options, given)
		if err = applyShared(&s, shared()); err == nil {
			err = s.Check()
		}
		if err != nil {
			return s, wrongCall{err}
		}
		return s, nil
	}
}

// withObjective drops from a saved run's settings what belongs to another objective.
func withObjective(s engine.Settings, objective string, keepMethod bool) engine.Settings {
	if objective == cmp.Or(s.Objective, engine.Objectives()[0].Name) {
		return s
	}
	s.Objective, s.Resolution, s.Density, s.Generations = objective, 1, nil, nil
	if !keepMethod && s.Check() != nil {
		s.Method, s.Options = engine.Defaults().Method, nil
	}
	return s
}

func applyShared(s *engine.Settings, given map[string]any) error {
	text, timed := given["time"].(string)
	if timed {
		given["time"] = inSeconds(text)
	}
	values, err := option.Resolve("a run", engine.SharedOptions(), given)
	if err != nil {
		return err
	}
	if timed || given["generations"] != nil {
		s.Time, s.Generations = values.Float("time"), nil
	}
	for name := range given {
		switch name {
		case "seed":
			s.Seed = uint64(values.Float(name))
		case "resolution":
			s.Resolution = values.Float(name)
		case "density":
			s.Density = new(values.Float(name))
		case "chance":
			s.Chance = values.Bool(name)
		case "communities":
			s.Communities = values.Int(name)
		case "min-size":
			s.MinSize = values.Int(name)
		case "generations":
			s.Generations = new(values.Int(name))
		case "threads":
			s.Threads = values.Int(name)
		}
	}
	return nil
}

// inSeconds turns a duration with a unit into seconds, and leaves other text
// for the option's own check.
func inSeconds(text string) string {
	if duration, err := time.ParseDuration(text); err == nil {
		return strconv.FormatFloat(duration.Seconds(), 'f', -1, 64)
	}
	return text
}
