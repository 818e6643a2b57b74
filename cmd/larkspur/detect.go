package main

import (
	"fmt"

	"github.com/spf13/pflag"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/graph/measure"
)

var detectCommand = command{
	name: "detect", arguments: "FILE",
	summary: "Find the communities of the network in FILE; - is standard input. " +
		"Ctrl-C prints the best partition so far.",
	define: func(flags *pflag.FlagSet) action {
		return detection{
			settings: settingsFlags(flags),
			truth: flags.String("truth", "", "Score the result against known groups: a `FILE` with a node "+
				"and its group on each line, or the name of a node attribute."),
			format: flags.String("format", "json", "The output's `FORMAT`."),
			input:  inputFlags(flags),
		}.run
	},
}

// detection holds the flags of detect.
type detection struct {
	settings      func(base engine.Settings) (engine.Settings, error)
	truth, format *string
	input         input
}

func (d detection) run(c *console, args []string) error {
	settings, err := d.settings(engine.Defaults())
	if err != nil {
		return err
	}
	network, err := d.input.read(c, args)
	if err != nil {
		return err
	}
	showReading(c, network)
	pairs, err := knownGroups(c, network, *d.truth)
	if err != nil {
		return err
	}
	var groups *measure.Groups
	if *d.truth != "" || len(pairs) > 0 {
		if groups, err = measure.NewGroups(network.Graph, pairs); err != nil {
			return err
		}
		c.notes(groups.Notes()...)
	}
	result, err := search(c, network.Graph, settings, func(*engine.Run) {})
	if err != nil {
		return err
	}
	if groups != nil {
		result.Scores = groups.Scores(result.Membership)
	}
	return c.writeJSON(result)
}

// search runs to the end or to Ctrl-C, and shows each whole generation to watch.
func search(c *console, g *graph.Graph, settings engine.Settings, watch func(*engine.Run)) (engine.Result, error) {
	warning, err := engine.Review(g, settings)
	if err != nil {
		return engine.Result{}, err
	}
	if warning != "" && settings.Time == 0 {
		c.say("warning: %s Ctrl-C prints the best partition so far.", warning)
	}
	ctx, stop := c.interruptible()
	defer stop()
	run, err := engine.Start(g, settings)
	if err != nil {
		return engine.Result{}, err
	}
	for watched := -1; run.Generation() > watched; run.Step(ctx) {
		watched = run.Generation()
		watch(run)
		_, modularity := run.Best()
		c.progress("%s: generation %d, Q = %.6f, %.1f s", settings.Method, watched, modularity, run.Elapsed().Seconds())
	}
	if ctx.Err() != nil {
		c.notes(fmt.Sprintf("Interrupted; this is the best partition so far, and --generations %d repeats it.", run.Generation()))
	}
	return run.Result(), nil
}
