package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"larkspur/engine"
)

var methodsCommand = command{
	name: "methods", arguments: "[METHOD]...",
	summary: "Describe the search methods, or those named, with their options and defaults.",
	define: func(flags *pflag.FlagSet) action {
		format := flags.String("format", "text", "The output's `FORMAT`: text or json.")
		return func(c *console, names []string) error { return listMethods(c, names, *format) }
	},
}

func listMethods(c *console, names []string, format string) error {
	if err := checkWord("format", format, []string{"text", "json"}); err != nil {
		return err
	}
	for _, name := range names {
		if err := (engine.Settings{Method: name}).Check(); err != nil {
			return wrongCall{err}
		}
	}
	methods := slices.DeleteFunc(engine.Methods(), func(m engine.Method) bool {
		return len(names) > 0 && !slices.Contains(names, m.Name)
	})
	if format == "json" {
		return c.writeJSON(methods)
	}
	for i, method := range methods {
		if i > 0 {
			fmt.Fprintln(c.output)
		}
		describeMethod(c.output, method)
	}
	return nil
}

func describeMethod(w io.Writer, m engine.Method) {
	heading := m.Name + ": " + m.Title
	if m.Name == engine.Defaults().Method {
		heading += " (the default)"
	}
	length := "It runs until it converges."
	if m.Generations > 0 {
		length = fmt.Sprintf("It runs for up to %d generations unless told otherwise.", m.Generations)
	}
	fmt.Fprintln(w, heading)
	writeWrapped(w, "  ", m.Summary+" "+length)
	if m.Paper != "" {
		writeWrapped(w, "  ", "After "+m.Paper+".")
	}
	if len(m.Objectives) > 1 {
		writeWrapped(w, "  ", "Its objectives are "+strings.Join(m.Objectives, ", ")+".")
	}
	writeOptions(w, m.Options)
}
