// Command site builds Larkspur's static site into dist/ and serves it. Run it from the top of the checkout, as
// build.sh does.
package main

import (
	"errors"
	"fmt"
	"os"
)

const usage = `usage: site COMMAND [--best]

  build     build the site into dist/
  serve     build, then serve dist/ on loopback (PORT, default 8080)
  package   build, then write the site as a zip and as a single page into release/

  --best    compress as well as can be, which takes minutes
`

func main() {
	commands := map[string]func(*site) error{
		"build":   func(*site) error { return nil },
		"serve":   serve,
		"package": release,
	}
	args, effort := os.Args[1:], quick
	if len(args) == 2 && args[1] == "--best" {
		args, effort = args[:1], best
	}
	if len(args) != 1 || commands[args[0]] == nil {
		fmt.Fprint(os.Stderr, usage)
		os.Exit(2)
	}
	if err := buildThen(effort, commands[args[0]]); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func buildThen(effort effort, next func(*site) error) error {
	if !exists("cmd/site") {
		return errors.New("run this from the top of the Larkspur checkout")
	}
	s, err := build(effort)
	if err != nil {
		return err
	}
	return next(s)
}
