package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/spf13/pflag"

	"larkspur/graph/format"
)

// choiceFlag returns the flag of a reading choice; --format is the output's.
func choiceFlag(choice string) string {
	if choice == "format" {
		return "input-format"
	}
	return choice
}

// choiceFlags declares a flag for each reading choice.
func choiceFlags(flags *pflag.FlagSet) func() (format.Choices, error) {
	options := format.ChoiceOptions()
	for i := range options {
		options[i].Name = choiceFlag(options[i].Name)
	}
	given := optionFlags(flags, options...)
	return func() (choices format.Choices, err error) {
		values := given()
		for _, o := range format.ChoiceOptions() {
			value, _ := values[choiceFlag(o.Name)].(string)
			if err := choices.Set(o.Name, value); err != nil {
				return choices, wrongCallf("--%s%s", choiceFlag(o.Name), strings.TrimPrefix(err.Error(), o.Name))
			}
		}
		return choices, nil
	}
}

// withFlags adds to a refusal the flags that would mend it.
func withFlags(err error) error {
	if refusal := (*format.Error)(nil); errors.As(err, &refusal) && len(refusal.Fixes) > 0 {
		return fmt.Errorf("%w (%s)", err, describeFixes(refusal.Fixes))
	}
	return err
}

// showReading tells what was guessed and changed, and how to read it otherwise.
func showReading(c *console, network *format.Network) {
	notes := network.Info.Notes
	if network.Reading.Doubt != nil {
		showDoubt(c, network)
		notes = notes[1:]
	}
	c.notes(notes...)
	showAlternatives(c, network)
}

// showDoubt gives the note on a doubtful reading, with the flags that change it.
func showDoubt(c *console, network *format.Network) {
	if doubt := network.Reading.Doubt; doubt != nil {
		other := network.Reading.Alternatives[doubt.Alternative]
		c.notes(doubt.Note + " To " + other.Label + ", add " + asFlags(other.Choices) + ".")
	}
}

func showAlternatives(c *console, network *format.Network) {
	if others := network.Reading.Alternatives; len(others) > 0 {
		c.notes("Other readings: " + describeFixes(others) + ".")
	}
}

func describeFixes(fixes []format.Fix) string {
	descriptions := make([]string, len(fixes))
	for i, fix := range fixes {
		descriptions[i] = fix.Label + ": " + asFlags(fix.Choices)
	}
	return strings.Join(descriptions, "; ")
}

func asFlags(choices format.Choices) string {
	var values map[string]string
	data, _ := json.Marshal(choices) // strings alone, so neither call can fail
	_ = json.Unmarshal(data, &values)
	var words []string
	for _, o := range format.ChoiceOptions() {
		if value, has := values[o.Name]; has {
			words = append(words, "--"+choiceFlag(o.Name), shellWord(value))
		}
	}
	return strings.Join(words, " ")
}

// shellWord quotes a value that a shell would take apart or expand.
func shellWord(value string) string {
	special := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' && r != '_' }
	if !strings.ContainsFunc(value, special) {
		return value
	}
	return "'" + strings.ReplaceAll(value, "'", `'\''`) + "'"
}
