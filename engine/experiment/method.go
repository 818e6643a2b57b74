package experiment

import (
	"fmt"
	"strings"

	"larkspur/engine"
	"larkspur/internal/option"
)

// method is an entry of Spec.Methods.
type method struct {
	text     string
	settings engine.Settings
	only     string // the network that it is confined to, if any
}

func parseMethod(text string) (method, error) {
	name, options, err := parseEntry(text)
	if err != nil {
		return method{}, err
	}
	// One thread each, since the jobs already fill the cores. No time limit, since it would not repeat.
	m := method{text: text, settings: engine.Settings{Method: name, Options: options, Resolution: 1, Threads: 1}}
	if network, confined := options["network"]; confined {
		m.only = fmt.Sprint(network)
		delete(options, "network")
	}
	if limit, limited := options["generations"]; limited {
		generations, err := sharedOption("generations").Check(limit)
		if err != nil {
			return m, fmt.Errorf("%s: %w", name, err)
		}
		m.settings.Generations = new(int(generations.(float64)))
		delete(options, "generations")
	}
	if objective, chosen := options["objective"]; chosen {
		m.settings.Objective = strings.TrimSpace(fmt.Sprint(objective))
		delete(options, "objective")
	}
	if text, given := options["density"]; given {
		density, err := sharedOption("density").Check(text)
		if err != nil {
			return m, fmt.Errorf("%s: %w", name, err)
		}
		m.settings.Density = new(density.(float64))
		delete(options, "density")
	}
	if text, given := options["chance"]; given {
		tested, err := sharedOption("chance").Check(text)
		if err != nil {
			return m, fmt.Errorf("%s: %w", name, err)
		}
		m.settings.Chance = tested.(bool)
		delete(options, "chance")
	}
	return m, m.settings.Check()
}

func sharedOption(name string) option.Option {
	for _, o := range engine.SharedOptions() {
		if o.Name == name {
			return o
		}
	}
	panic("the engine has no option " + name)
}
