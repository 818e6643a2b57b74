package main

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/spf13/pflag"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/graph/format"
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
			format:     flags.String("format", "json", "The output's `FORMAT`, from the list below."),
			steering:   steeringFlags(flags),
			confidence: confidenceFlag(flags),
			input:      inputFlags(flags),
		}.run
	},
	details: listOutputs,
}

// detection holds the flags of detect.
type detection struct {
	settings      func(base engine.Settings) (engine.Settings, error)
	truth, format *string
	steering      steering
	confidence    func() (runs int, err error)
	input         input
}

func (d detection) run(c *console, args []string) error {
	settings, err := d.settings(engine.Defaults())
	if err != nil {
		return err
	}
	if err := checkWord("format", *d.format, outputNames()); err != nil {
		return err
	}
	repeats, err := d.confidence()
	if err != nil {
		return err
	}
	network, err := d.input.read(c, args)
	if err != nil {
		return err
	}
	showReading(c, network)
	if saved := network.Run; saved != nil && (saved.Settings != nil || saved.Result != nil) {
		if settings, err = d.savedSettings(c, saved); err != nil {
			return err
		}
	}
	if err := d.steering.apply(c, network, &settings); err != nil {
		return err
	}
	groups, pairs, err := knownGroups(c, network, *d.truth)
	if err != nil {
		return err
	}
	found := findings{network: network, settings: settings, groups: pairs, format: *d.format}
	if found.result, err = search(c, network.Graph, settings, repeats, found.record); err != nil {
		return err
	}
	if groups != nil {
		found.result.Scores = groups.ScoresWithCover(found.result.Membership, found.result.Cover)
	}
	return found.write(c)
}

// savedSettings returns the settings that repeat a saved run, with the flags
// laid over them.
func (d detection) savedSettings(c *console, saved *format.Run) (engine.Settings, error) {
	base := engine.Defaults()
	// A result names its settings as Settings does, with the generations that were
	// reached. Its chance, its density and its communities are outcomes, and stay out.
	result := struct {
		*engine.Settings
		Chance      any `json:"chance"`
		Density     any `json:"density"`
		Communities any `json:"communities"`
		Engine      int
	}{Settings: &base, Engine: 1}
	if saved.Settings != nil && json.Unmarshal(saved.Settings, &base) != nil ||
		saved.Result != nil && json.Unmarshal(saved.Result, &result) != nil {
		return base, errors.New("the saved run's settings are damaged")
	}
	if saved.Result != nil {
		base.Time = 0
	}
	if err := base.Check(); err != nil {
		return base, fmt.Errorf("in the saved run, %w", err)
	}
	c.notes("This is a saved run, so its settings stand wherever no flag is given.")
	for _, method := range engine.Methods() {
		if method.Name == base.Method && saved.Result != nil && method.Engine != result.Engine {
			c.notes(fmt.Sprintf("It was made by revision %d of %s and this is revision %d, so the same seed may give another result.",
				result.Engine, method.Name, method.Engine))
		}
	}
	return d.settings(d.steering.prepare(base))
}

// search runs to the end or to Ctrl-C, and shows each whole generation to watch.
// Then it repeats the search so many times, for confidence.
func search(c *console, g *graph.Graph, settings engine.Settings, repeats int, watch func(*engine.Run)) (engine.Result, error) {
	warning, err := engine.Review(g, settings)
	if errors.Is(err, engine.ErrNegativeWeights) {
		err = fmt.Errorf("%w (--negative drop)", err)
	}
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
		c.progress("%s: generation %d, %s, %.1f s", settings.Method, watched, scoreText(scoredBy(settings.Objective, g), run.Score()), run.Elapsed().Seconds())
	}
	if err := run.Err(); err != nil {
		return engine.Result{}, err
	}
	if ctx.Err() != nil {
		c.notes(fmt.Sprintf("Interrupted; this is the best partition so far, and --generations %d repeats it.", run.Generation()))
	}
	result := run.Result()
	c.notes(result.Notes...)
	result.Chance, err = engine.TestChance(ctx, g, settings)
	if result.Chance != nil {
		c.say("%s", result.Chance.Verdict)
	}
	if err == nil && repeats > 0 {
		err = judge(ctx, c, engine.NewRepeats(g, settings), repeats, &result)
	}
	return result, err
}
