package main

import (
	"slices"

	"github.com/spf13/pflag"

	"larkspur/engine"
	"larkspur/graph/format"
)

// steering holds the flags that name a partition. Those that are numbers come from the engine's table.
type steering struct {
	flags      *pflag.FlagSet
	start, pin *string
}

func steeringFlags(flags *pflag.FlagSet) steering {
	return steering{
		flags: flags,
		start: flags.String("start", "", "Go on from a partition: a `FILE` or an attribute as for --truth, or a saved run."),
		pin: flags.String("pin", "", "Keep nodes together if they share a label and apart if not: "+
			"a `FILE` or an attribute as for --truth."),
	}
}

// prepare makes room in a saved run's settings for the steering that flags ask for.
func (st steering) prepare(saved engine.Settings) engine.Settings {
	if !slices.ContainsFunc([]string{"communities", "min-size", "start", "pin"}, st.flags.Changed) {
		return saved
	}
	saved.Generations = nil
	if usual := engine.Defaults(); saved.Method != usual.Method {
		saved.Method, saved.Options = usual.Method, nil
	}
	if saved.Objective == "auto" {
		saved.Objective = ""
	}
	return saved
}

// apply reads the partitions into the settings. An empty flag takes a saved run's away.
func (st steering) apply(c *console, network *format.Network, s *engine.Settings) (err error) {
	if st.flags.Changed("start") {
		s.Start, err = namedPairs(c, network, "start", *st.start)
	}
	if st.flags.Changed("pin") && err == nil {
		s.Pin, err = namedPairs(c, network, "pin", *st.pin)
	}
	if err != nil {
		return err
	}
	if err := s.Check(); err != nil {
		return wrongCall{err}
	}
	return nil
}
