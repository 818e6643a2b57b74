package protocol

import (
	"errors"
	"fmt"
	"maps"

	"larkspur/engine"
	"larkspur/internal/option"
)

// parseSettings checks settings as a script, an attribute or a link gives
// them, so that a value of the wrong type gets the message with its range.
func parseSettings(given map[string]any) (engine.Settings, error) {
	settings := engine.Defaults()
	maps.DeleteFunc(given, func(_ string, value any) bool { return value == nil })
	if method, has := given["method"]; has {
		settings.Method = fmt.Sprint(method)
	}
	if options, has := given["options"]; has {
		if settings.Options, has = options.(map[string]any); !has {
			return settings, errors.New("options must be an object of names and values")
		}
	}
	delete(given, "method")
	delete(given, "options")
	values, err := option.Resolve("a run", engine.SharedOptions(), given)
	if err != nil {
		return settings, err
	}
	settings.Seed, settings.Resolution = uint64(values.Float("seed")), values.Float("resolution")
	settings.Time, settings.Threads = values.Float("time"), values.Int("threads")
	if _, limited := given["generations"]; limited {
		settings.Generations = new(values.Int("generations"))
	}
	return settings, nil
}
