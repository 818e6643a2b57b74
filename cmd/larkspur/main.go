// Larkspur finds communities in a network from a terminal, with the engine that
// the page uses. Results go to standard output; progress and notes go to
// standard error.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/pflag"
)

// command is one entry in the table of commands.
type command struct {
	name      string
	arguments string // as the usage line shows them
	summary   string
	// define declares the flags, and returns what to do once they are parsed.
	define func(*pflag.FlagSet) action
	// details ends the command's help. It may be nil.
	details func(io.Writer)
}

// action does a command's work, given the arguments that are not flags.
type action func(c *console, args []string) error

var commands = []command{detectCommand, infoCommand, methodsCommand, generateCommand, experimentCommand, compareCommand}

// Exit codes.
const (
	exitRefused   = 1
	exitWrongCall = 2
)

// wrongCall marks an error as a fault of the command line, not of a file.
type wrongCall struct{ error }

func wrongCallf(format string, values ...any) error {
	return wrongCall{fmt.Errorf(format, values...)}
}

func main() { os.Exit(run(systemConsole(), os.Args[1:])) }

// run does what the arguments ask, and returns the exit code.
func run(c *console, args []string) int {
	if len(args) == 0 {
		writeOverview(c.errors)
		return exitWrongCall
	}
	err := dispatch(c, args[0], args[1:])
	c.clearProgress()
	if err == nil {
		return 0
	}
	c.say("larkspur: %v", err)
	if !errors.As(err, new(wrongCall)) {
		return exitRefused
	}
	if _, unknown := findCommand(args[0]); unknown != nil {
		c.say(`Try "larkspur help".`)
	} else {
		c.say(`Try "larkspur help %s".`, args[0])
	}
	return exitWrongCall
}

func dispatch(c *console, name string, args []string) error {
	if asksForHelp(name) {
		if len(args) == 0 || asksForHelp(args[0]) {
			writeOverview(c.output)
			return nil
		}
		name, args = args[0], []string{"--help"}
	}
	chosen, err := findCommand(name)
	if err != nil {
		return err
	}
	flags := newFlagSet(name)
	act := chosen.define(flags)
	switch err := flags.Parse(args); {
	case errors.Is(err, pflag.ErrHelp):
		writeHelp(c.output, chosen, flags)
		return nil
	case err != nil:
		return wrongCall{err}
	}
	return act(c, flags.Args())
}

func asksForHelp(arg string) bool { return arg == "help" || arg == "--help" || arg == "-h" }

func findCommand(name string) (command, error) {
	names := make([]string, len(commands))
	for i, candidate := range commands {
		if candidate.name == name {
			return candidate, nil
		}
		names[i] = candidate.name
	}
	return command{}, wrongCallf("the command must be one of %s, not %q", strings.Join(names, ", "), name)
}
