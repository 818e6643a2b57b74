package main

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/pflag"
)

// triangles are two triangles joined by one edge.
const triangles = "a b\nb c\nc a\nc d\nd e\ne f\nf d\n"

// outcome is what a user sees of a call.
type outcome struct {
	code     int
	out, err string
}

func call(t *testing.T, stdin string, args ...string) outcome {
	t.Helper()
	return callOn(t, console{}, stdin, args...)
}

func callOn(t *testing.T, c console, stdin string, args ...string) outcome {
	t.Helper()
	var out, errors strings.Builder
	c.input, c.output, c.errors = strings.NewReader(stdin), &out, &errors
	if c.interruptible == nil {
		c.interruptible = func() (context.Context, context.CancelFunc) { return context.WithCancel(t.Context()) }
	}
	code := run(&c, args)
	return outcome{code, out.String(), errors.String()}
}

// parsed returns the JSON output of a call that must have succeeded.
func parsed[T any](t *testing.T, o outcome) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(o.out), &value); o.code != 0 || err != nil {
		t.Fatalf("exit %d, %v\n%s%s", o.code, err, o.out, o.err)
	}
	return value
}

// refused checks that a call failed with that code and message, and no output.
func (o outcome) refused(t *testing.T, code int, message string) {
	t.Helper()
	if o.code != code || o.out != "" || !strings.Contains(o.err, message) {
		t.Errorf("exit %d, output %q, errors %q; want exit %d and %q", o.code, o.out, o.err, code, message)
	}
}

func tempFile(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestWrongCallsExitWith2(t *testing.T) {
	for line, message := range map[string]string{
		"":                             "Usage: larkspur COMMAND",
		"dance":                        "must be one of detect, info, methods",
		"help dance":                   "must be one of detect",
		"detect":                       "name a file",
		"detect a b":                   "name one file",
		"detect - --sample karate":     "not both",
		"detect --sample judo":         "--sample must be one of karate, dolphins",
		"detect - --colour":            "unknown flag: --colour",
		"detect - --seed":              "needs an argument",
		"detect - --method best":       "method must be one of memetic",
		"detect absent --method best":  "method must be one of memetic",
		"detect - --set size":          "OPTION=VALUE",
		"detect - --set size=3":        `memetic has no option "size"`,
		"detect - --time soon":         "time must be a number from 0 to",
		"detect - --truth -":           "only one file can come from standard input",
		"info - --input-format scroll": "--input-format must be one of auto",
		"methods best":                 "method must be one of memetic",
		"methods --format yaml":        "--format must be one of text, json",
	} {
		t.Run(line, func(t *testing.T) { call(t, triangles, strings.Fields(line)...).refused(t, 2, message) })
	}
}

func TestHelpDescribesEveryCommandAndFlag(t *testing.T) {
	overview := call(t, "", "--help")
	for _, c := range commands {
		help := call(t, "", "help", c.name)
		if help.code != 0 || help != call(t, "", c.name, "-h") || !strings.Contains(overview.out, "  "+c.name) {
			t.Errorf("%s lacks help: %+v", c.name, help)
		}
		for line := range strings.Lines(help.out) {
			if len([]rune(line)) > helpWidth+1 {
				t.Errorf("help on %s has too long a line: %q", c.name, line)
			}
		}
		for _, name := range flagNames(c) {
			if !strings.Contains(help.out, "  --"+name) {
				t.Errorf("help on %s lacks --%s", c.name, name)
			}
		}
	}
}

func flagNames(c command) (names []string) {
	flags := newFlagSet(c.name)
	c.define(flags)
	flags.VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	return names
}
