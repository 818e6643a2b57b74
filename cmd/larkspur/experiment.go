package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"larkspur/engine"
	"larkspur/engine/experiment"
	"larkspur/graph/format"
	"larkspur/graph/measure"
	"larkspur/internal/option"
)

var experimentCommand = command{
	name: "experiment", arguments: "KIND|PRESET [FILE]...",
	summary: "Make many runs and sum them up, on a preset's networks or on yours. Ctrl-C prints what is done.",
	define: func(flags *pflag.FlagSet) action {
		everyKind := slices.DeleteFunc(experiment.Kinds()[0].Options, func(o option.Option) bool {
			return o.Name != "runs" && o.Name != "seed"
		})
		everyKind[0].Default = 0.0 // the preset has its own
		return lab{
			size: flags.String("size", "quick", "The preset's `SIZE`: quick or paper."),
			methods: flags.StringArray("method", nil, "Run this `METHOD`, such as gals or "+
				"gacd:population=50,generations=20. Repeat the flag for more."),
			networks: flags.StringArray("network", nil, "Run on this `NETWORK`: a sample, or a model of generate "+
				"such as planted:degrees=exact. Repeat the flag for more."),
			supplied: flags.StringArray("supply", nil, "Give the file of a network that a preset names, as `NAME=FILE`."),
			truths: flags.StringArray("truth", nil, "The known groups of your networks: a `FILE` or a node attribute. "+
				"Put NAME= in front to mean one network only."),
			values:  flags.String("values", "", "The `LIST` of values to sweep, such as 0,2,4."),
			common:  optionFlags(flags, everyKind...),
			options: setFlag(flags, "Set an option of the kind."),
			threads: optionFlags(flags, sharedOption("threads")),
			format: flags.String("format", "text", "The output's `FORMAT`: text, csv, json or, for stability, "+
				"nodes: each one's consensus community and confidence."),
			choices: choiceFlags(flags),
		}.run
	},
	details: describeExperiments,
}

// lab holds the flags of experiment.
type lab struct {
	size, values, format                *string
	methods, networks, supplied, truths *[]string
	common, threads                     func() map[string]any
	options                             func() (map[string]any, error)
	choices                             func() (format.Choices, error)
}

func (l lab) run(c *console, args []string) error {
	spec, err := l.spec(args)
	if err != nil {
		return wrongCall{err}
	}
	shared, err := option.Resolve("experiment", engine.SharedOptions(), l.threads())
	if err != nil {
		return wrongCall{err}
	}
	own, err := l.ownNetworks(c, spec, args[1:])
	if err != nil {
		return err
	}
	e, err := experiment.New(spec, own)
	if err != nil {
		return wrongCall{err}
	}
	warnings, err := e.Review()
	if err != nil {
		return wrongCall{err}
	}
	c.notes(e.Report().Notes...)
	for _, warning := range warnings {
		c.say("warning: %s Ctrl-C prints what is done.", warning)
	}
	// Even after a failure, what is done is worth having.
	failure := runExperiment(c, e, cmp.Or(shared.Int("threads"), runtime.GOMAXPROCS(0)))
	return errors.Join(failure, writeReport(c, e.Report(), *l.format))
}

func runExperiment(c *console, e *experiment.Experiment, threads int) error {
	ctx, stop := c.interruptible()
	defer stop()
	err := e.Run(ctx, threads, func() {
		p := e.Progress(threads)
		c.progress("%d of %d runs, about %s left", p.Done, p.Jobs, time.Duration(p.Left+1)*time.Second)
	})
	if p := e.Progress(threads); err != nil && errors.Is(err, context.Cause(ctx)) {
		c.notes(fmt.Sprintf("Interrupted after %d of %d runs.", p.Done, p.Jobs))
		return nil
	}
	return err
}

func (l lab) spec(args []string) (spec experiment.Spec, err error) {
	spec = experiment.Spec{Size: *l.size, Methods: *l.methods, Networks: *l.networks}
	if spec.Kind, spec.Preset, err = kindOrPreset(args); err != nil {
		return spec, err
	}
	spec.Networks = append(spec.Networks, args[1:]...)
	if spec.Options, err = l.options(); err != nil {
		return spec, err
	}
	maps.Copy(spec.Options, l.common())
	for text := range strings.FieldsSeq(strings.ReplaceAll(*l.values, ",", " ")) {
		value, err := strconv.ParseFloat(text, 64)
		if err != nil {
			return spec, fmt.Errorf("--values takes numbers with commas between them, not %q", text)
		}
		spec.Values = append(spec.Values, value)
	}
	if spec, err = spec.Resolve(); err != nil {
		return spec, err
	}
	formats := []string{"text", "csv", "json"}
	if spec.Kind == "stability" {
		formats = append(formats, "nodes")
	}
	return spec, checkWord("format", *l.format, formats)
}

func kindOrPreset(args []string) (kind, preset string, err error) {
	var kinds, presets []string
	for _, p := range experiment.Presets() {
		kinds, presets = append(kinds, p.Quick.Kind), append(presets, p.Name)
	}
	switch {
	case len(args) > 0 && slices.Contains(kinds, args[0]):
		return args[0], "", nil
	case len(args) > 0 && slices.Contains(presets, args[0]):
		return "", args[0], nil
	}
	return "", "", fmt.Errorf("name a kind of experiment (%s) or a preset (%s)",
		strings.Join(slices.Compact(kinds), ", "), strings.Join(presets, ", "))
}

// ownNetworks reads the files among the arguments, each named by its path, and
// those of --supply.
func (l lab) ownNetworks(c *console, spec experiment.Spec, files []string) (map[string]experiment.Network, error) {
	choices, err := l.choices()
	if err != nil {
		return nil, err
	}
	paths := map[string]string{}
	for _, path := range files {
		paths[path] = path
	}
	for _, assignment := range *l.supplied {
		name, path, found := strings.Cut(assignment, "=")
		if !found || !slices.Contains(spec.Networks, name) {
			return nil, wrongCallf("--supply takes NAME=FILE, where NAME is one of %s, not %q", strings.Join(spec.Networks, ", "), assignment)
		}
		paths[name] = path
	}
	if len(paths) == 0 && len(*l.truths) > 0 {
		return nil, wrongCallf("--truth is for networks in files; samples and models bring their own groups")
	}
	own := map[string]experiment.Network{}
	for _, name := range slices.Sorted(maps.Keys(paths)) {
		network, err := readNetwork(c, paths[name], choices)
		if err != nil {
			return nil, err
		}
		showReading(c, network)
		pairs, err := knownPairs(c, network, l.truthOf(name, paths))
		if err != nil {
			return nil, err
		}
		n := experiment.Network{Graph: network.Graph}
		if pairs != nil {
			if n.Groups, err = measure.NewGroups(n.Graph, pairs); err != nil {
				return nil, inFile(name, err)
			}
		}
		own[name] = n
	}
	return own, nil
}

// truthOf returns the --truth that names the network, or else one that names none.
func (l lab) truthOf(network string, paths map[string]string) (truth string) {
	for _, given := range *l.truths {
		switch name, rest, named := strings.Cut(given, "="); {
		case named && name == network:
			return rest
		case !named || paths[name] == "":
			truth = given
		}
	}
	return truth
}
