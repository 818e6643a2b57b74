package main

import (
	"context"
	"fmt"

	"github.com/spf13/pflag"

	"larkspur/engine"
)

// confidenceFlag declares --confidence. The function that it returns gives the
// number of runs asked for, which is 0 without the flag.
func confidenceFlag(flags *pflag.FlagSet) func() (int, error) {
	o := engine.ConfidenceOption()
	text := flags.String(o.Name, "", fmt.Sprintf("Search %v times more, or with --confidence=`N` so many times, "+
		"to give each node a confidence and a second-best community.", o.Default))
	flags.Lookup(o.Name).NoOptDefVal = fmt.Sprint(o.Default)
	return func() (int, error) {
		if !flags.Changed(o.Name) {
			return 0, nil
		}
		runs, err := o.Check(*text)
		if err != nil {
			return 0, wrongCall{err}
		}
		return int(runs.(float64)), nil
	}
}

// judge gives a result its confidence from so many runs, or from those that are done by Ctrl-C.
func judge(ctx context.Context, c *console, repeats *engine.Repeats, runs int, result *engine.Result) error {
	for repeats.Runs() < runs && ctx.Err() == nil {
		c.progress("%s: run %d of %d for confidence", result.Method, repeats.Runs()+1, runs)
		if err := repeats.Step(ctx); err != nil && ctx.Err() == nil {
			return err
		}
	}
	if repeats.Runs() < runs {
		c.notes(fmt.Sprintf("Interrupted after %d of the %d runs for confidence.", repeats.Runs(), runs))
	}
	if repeats.Runs() > 0 {
		repeats.Judge(result)
	}
	return nil
}
