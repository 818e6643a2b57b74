// Results repeats the papers' experiments and writes docs/results.md. It reads
// the benchmark networks from the folder that LARKSPUR_DATA names.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "results:", err)
		os.Exit(1)
	}
}

func run() error {
	var l lab
	output := flag.String("o", "docs/results.md", "write to this `file`")
	flag.BoolVar(&l.full, "full", false, "make as many and as long runs as the papers did, which takes hours")
	flag.StringVar(&l.kept, "keep", "", "keep each row in this `folder`, and take from it the rows that it has")
	flag.StringVar(&l.redo, "redo", "", "with -keep, run these `methods` again, with commas between them")
	flag.Parse()
	data := os.Getenv("LARKSPUR_DATA")
	if data == "" {
		return errors.New("set LARKSPUR_DATA to the folder that holds networks/")
	}
	l.folder = filepath.Join(data, "networks")
	text := write(&l)
	if l.err != nil {
		return l.err
	}
	return os.WriteFile(*output, []byte(text), 0o600)
}
