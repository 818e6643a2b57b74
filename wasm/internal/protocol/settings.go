package protocol

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"larkspur/engine"
	"larkspur/internal/option"
	"larkspur/wasm/internal/message"
)

var settingsOperations = operations{"mend": (*Session).mend}

// Settings reads a request's settings as a script gives them, so that a value
// of the wrong type gets the message with its range.
func Settings(r Request) (engine.Settings, error) {
	var body struct{ Settings map[string]any }
	settings := engine.Defaults()
	if err := r.Decode(&body); err != nil {
		return settings, err
	}
	checked, problems := checkSettings(body.Settings, settings.Method)
	if len(problems) > 0 {
		return settings, errors.New(problems[0])
	}
	return settings, message.Recode(checked, &settings)
}

// mend returns settings less those that are out of range, a sentence on each of
// those, and whether the rest clash with each other.
func (*Session) mend(request Request) (Reply, error) {
	var body struct {
		Settings map[string]any
		Usual    string
	}
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	checked, problems := checkSettings(body.Settings, body.Usual)
	settings := engine.Defaults()
	if err := message.Recode(checked, &settings); err != nil {
		return Reply{}, err
	}
	return Reply{Body: map[string]any{
		"settings": checked, "problems": append([]string{}, problems...), "clash": settings.Check() != nil,
	}}, nil
}

func checkSettings(given map[string]any, usualMethod string) (checked map[string]any, problems []string) {
	settings := engine.Defaults()
	settings.Method = usualMethod
	if name := given["method"]; name != nil {
		settings.Method = fmt.Sprint(name)
	}
	if err := settings.Check(); err != nil {
		problems, settings.Method = append(problems, err.Error()), usualMethod
	}
	options, isObject := given["options"].(map[string]any)
	if !isObject && given["options"] != nil {
		problems = append(problems, "options must be an object of names and values")
	}
	delete(given, "method")
	delete(given, "options")
	if size, has := given["minSize"]; has { // as a script spells it
		given["min-size"] = size
		delete(given, "minSize")
	}
	partitions, problems := takePartitions(given, problems)
	checked, problems = keepValid("a run", engine.SharedOptions(), given, problems)
	maps.Copy(checked, partitions)
	checked["method"] = settings.Method
	for _, method := range engine.Methods() {
		if method.Name == settings.Method {
			checked["options"], problems = keepValid(method.Name, method.Options, options, problems)
		}
	}
	return checked, problems
}

// takePartitions moves out of given the settings that are pairs of node and label.
func takePartitions(given map[string]any, problems []string) (map[string]any, []string) {
	partitions := map[string]any{}
	for _, name := range []string{"start", "pin"} {
		var pairs [][2]string
		if message.Recode(given[name], &pairs) != nil {
			problems = append(problems, name+" must hold pairs of node and label")
		} else if len(pairs) > 0 {
			partitions[name] = pairs
		}
		delete(given, name)
	}
	return partitions, problems
}

// keepValid returns the given values that are in range, and adds a problem for each other.
func keepValid(owner string, options []option.Option, given map[string]any, problems []string) (map[string]any, []string) {
	valid := map[string]any{}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if given[name] == nil {
			continue
		}
		values, err := option.Resolve(owner, options, map[string]any{name: given[name]})
		if err != nil {
			problems = append(problems, err.Error())
			continue
		}
		valid[name] = values[name]
	}
	return valid, problems
}
