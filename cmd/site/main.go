// Command site builds Larkspur's static site into dist/ and serves it. Run it from the top of the checkout, as
// build.sh does.
package main

import (
	"errors"
	"fmt"
	"os"
)

const usage = `usage: site COMMAND

  build     build the site into dist/
  serve     build, then serve dist/ on loopback (PORT, default 8080)
  package   build, then write the site as a zip and as a single page into release/
`

func main() {
	commands := map[string]func(*site) error{
		"build":   func(*site) error { return nil },
		"serve":   serve,
		"package": release,
	}
	if len(os.Args) != 2 || commands[os.Args[1]] == nil {
		fmt.Fprint(os.Stderr, usage)
		os.Exit(2)
	}
	if err := buildThen(commands[os.Args[1]]); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func buildThen(next func(*site) error) error {
	if !exists("cmd/site") {
		return errors.New("run this from the top of the Larkspur checkout")
	}
	s, err := build()
	if err != nil {
		return err
	}
	return next(s)
}
