// Results runs the Lab's presets at the papers' sizes, judges the papers'
// claims by them, and writes docs/results.md with its charts. It reads the
// benchmark networks from the folder that LARKSPUR_DATA names.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"time"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "results:", err)
		os.Exit(1)
	}
}

func run() error {
	cache, _ := os.UserCacheDir() // without one, the folder is made where the command runs
	output := flag.String("o", "docs/results.md", "write to this `file`, and the charts to images/ beside it")
	kept := flag.String("keep", filepath.Join(cache, "larkspur-results"), "keep each run in this `folder`, and go on from those that it has")
	limit := flag.Duration("limit", 10*time.Minute, "give each experiment at most this much processor `time`, kept runs included")
	stop := flag.Duration("time", 0, "stop making runs after this `time` on the clock, as Ctrl-C does; 0 never does")
	skip := flag.String("skip", "", "make no new runs of these `methods`, with commas between them")
	conditions := flag.String("conditions", "", "a `sentence` for the page on the machine and its load")
	flag.Parse()
	data := os.Getenv("LARKSPUR_DATA")
	if data == "" {
		return errors.New("set LARKSPUR_DATA to the folder that holds networks/")
	}
	runtime.GOMAXPROCS(1) // so that the process's time is that of one run
	all, err := openStudies(filepath.Join(data, "networks"), keptRuns(*kept))
	if err != nil {
		return err
	}
	ctx, cancel := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer cancel()
	if *stop > 0 {
		time.AfterFunc(*stop, cancel)
	}
	sc := schedule{keptRuns(*kept), limit.Seconds(), strings.Split(*skip, ",")}
	if err := sc.run(ctx, all); err != nil {
		return err
	}
	return writePage(*output, all, limit.Seconds(), *conditions)
}
