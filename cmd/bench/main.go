// Command bench measures leiden and memetic beside their peers, and prints the
// tables of docs/performance.md. Run it from the top of the project, as
// ./build.sh bench, with LARKSPUR_DATA set.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
)

// bench holds the flags and the networks.
type bench struct {
	seeds     int
	seconds   float64
	long      float64
	processor bool
	chart     string
	kept      string
	answers   string
	folder    string // for the edge lists that the tools read
	networks  []*network
}

type part struct {
	name string
	run  func(*bench) error
}

var parts = []part{
	{"leiden", (*bench).leiden},
	{"race", (*bench).race},
	{"native", (*bench).native},
	{"flow", (*bench).flow},
	{"complexes", (*bench).complexes},
	{"kinds", (*bench).kinds},
	{"default", (*bench).unlimited},
	{"threads", (*bench).threads},
	{"scale", (*bench).scale},
	{"large", (*bench).large},
	{"records", (*bench).records},
	{"truth", (*bench).truth},
	{"read", script("web/bench/read.js")},
	{"view", script("web/bench/view.js")},
	{"visit", script("web/bench/first-visit.js")},
	{"explain", script("web/bench/explain.js")},
}

// script returns a part that prints its own tables.
func script(path string) func(*bench) error {
	return func(*bench) error {
		fmt.Println()
		command := exec.Command("node", path)
		command.Stdout, command.Stderr = os.Stdout, os.Stderr
		return command.Run()
	}
}

func main() {
	var b bench
	var all []string
	for _, p := range parts {
		all = append(all, p.name)
	}
	chosen := flag.String("parts", strings.Join(all, ","), "the tables to measure")
	names := flag.String("networks", "email,power,pgp,as-22july06,astro-ph,enron", "networks in $LARKSPUR_DATA/networks")
	flag.IntVar(&b.seeds, "seeds", 3, "the runs behind each median")
	flag.Float64Var(&b.seconds, "seconds", 10, "the length of a race")
	flag.Float64Var(&b.long, "long", 20, "the seconds of a run in the part records")
	flag.BoolVar(&b.processor, "processor", false, "count processor time, for a machine that has other work")
	flag.StringVar(&b.chart, "chart", "", "a file for the race's chart, such as docs/images/performance.svg")
	flag.StringVar(&b.kept, "keep", "", "a folder for partitions that beat a record, such as docs/records")
	flag.StringVar(&b.answers, "answers", "", "a folder in which the part truth keeps its peers' answers for the next time")
	flag.Parse()
	if err := b.run(strings.Split(*chosen, ","), strings.Split(*names, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(chosen, names []string) (err error) {
	if b.seeds < 1 || b.seconds <= 0 || b.long <= 0 {
		return errors.New("seeds, seconds and long must be above 0")
	}
	var todo []part
	for _, name := range chosen {
		i := slices.IndexFunc(parts, func(p part) bool { return p.name == name })
		if i < 0 {
			return fmt.Errorf("there is no part %q; -help lists them", name)
		}
		todo = append(todo, parts[i])
	}
	if b.folder, err = os.MkdirTemp("", "larkspur-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.folder)
	for _, name := range names {
		n, err := b.load(name)
		if err != nil {
			return err
		}
		b.networks = append(b.networks, n)
	}
	for _, p := range todo {
		if err := p.run(b); err != nil {
			return fmt.Errorf("%s: %w", p.name, err)
		}
	}
	return nil
}
