package main

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"larkspur/internal/option"
)

func newFlagSet(command string) *pflag.FlagSet {
	flags := pflag.NewFlagSet(command, pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	return flags
}

// optionFlags declares a flag for each option of a table. The function that it
// returns gives the flags that were used, as text for option.Resolve to check.
func optionFlags(flags *pflag.FlagSet, options ...option.Option) (given func() map[string]any) {
	for _, o := range options {
		flags.String(o.Name, "", describeOption(o))
		_ = flags.SetAnnotation(o.Name, placeholderKey, []string{placeholders[o.Type]}) // the flag exists
		if o.Type == "bool" {
			flags.Lookup(o.Name).NoOptDefVal = "true"
		}
	}
	return func() map[string]any {
		values := map[string]any{}
		for _, o := range options {
			if flag := flags.Lookup(o.Name); flag.Changed {
				values[o.Name] = flag.Value.String()
			}
		}
		return values
	}
}

const placeholderKey = "placeholder"

var placeholders = map[string]string{"int": "N", "float": "X", "choice": "WORD", "text": "NAME"}

// setFlag declares --set. The function that it returns gives the options by name.
func setFlag(flags *pflag.FlagSet, help string) (given func() (map[string]any, error)) {
	assignments := flags.StringArray("set", nil, help+" Give `OPTION=VALUE`, and repeat the flag for more.")
	return func() (map[string]any, error) {
		options := map[string]any{}
		for _, assignment := range *assignments {
			name, value, found := strings.Cut(assignment, "=")
			if !found {
				return nil, wrongCallf("--set takes OPTION=VALUE, not %q", assignment)
			}
			options[strings.TrimSpace(name)] = value
		}
		return options, nil
	}
}

// checkWord refuses a flag's value that is none of the words.
func checkWord(flag, value string, words []string) error {
	if !slices.Contains(words, value) {
		return wrongCallf("--%s must be one of %s, not %q", flag, strings.Join(words, ", "), value)
	}
	return nil
}
