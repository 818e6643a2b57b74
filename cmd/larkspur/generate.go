package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/graph/generate"
	"larkspur/internal/option"
)

var generateCommand = command{
	name: "generate", arguments: "MODEL",
	summary: "Make a benchmark network whose groups are known.",
	define: func(flags *pflag.FlagSet) action {
		seed := sharedOption("seed")
		seed.Help = "The same seed gives the same network."
		return generation{
			options: setFlag(flags, "Set an option of the model."),
			seed:    optionFlags(flags, seed),
			format: flags.String("format", "edges", "The output's `FORMAT`: "+strings.Join(networkFormats(), ", ")+
				`. All but edges and pajek hold the groups, as the node attribute "group".`),
			truth: flags.String("truth", "", "Also write the groups to this `FILE`, as detect --truth reads them."),
		}.run
	},
	details: func(w io.Writer) {
		fmt.Fprintln(w, "Models:")
		for _, model := range generate.Models() {
			fmt.Fprintf(w, "\n%s: %s\n", model.Name, model.Title)
			writeWrapped(w, "  ", model.Summary)
			writeOptions(w, model.Options)
		}
	},
}

// generation holds the flags of generate.
type generation struct {
	options       func() (map[string]any, error)
	seed          func() map[string]any
	format, truth *string
}

func sharedOption(name string) option.Option {
	options := engine.SharedOptions()
	return options[slices.IndexFunc(options, func(o option.Option) bool { return o.Name == name })]
}

func networkFormats() (names []string) {
	for _, output := range format.Outputs() {
		if !output.NeedsMembership && output.Name != "run" {
			names = append(names, output.Name)
		}
	}
	return names
}

func (gen generation) run(c *console, args []string) error {
	if err := checkWord("format", *gen.format, networkFormats()); err != nil {
		return err
	}
	if *gen.truth == standardInput {
		return wrongCallf("--truth needs a file, since the network goes to standard output")
	}
	g, groups, err := gen.network(args)
	if err != nil {
		return wrongCall{err}
	}
	attribute := format.Attribute{Name: "group", Values: make([]string, len(groups))}
	truth := bytes.NewBufferString("node,group\n")
	for node, group := range groups {
		attribute.Values[node] = strconv.Itoa(int(group) + 1)
		fmt.Fprintf(truth, "%s,%s\n", g.Names()[node], attribute.Values[node])
	}
	if *gen.truth != "" {
		if err := os.WriteFile(*gen.truth, truth.Bytes(), 0o666); err != nil { //nolint:gosec // as a shell would, under the umask
			return err
		}
	}
	c.notes(fmt.Sprintf("%d nodes, %d edges; known groups: %d, with Q = %.6f.",
		g.Nodes(), g.Edges(), groups.Communities(), g.Modularity(groups, 1)))
	return format.Write(c.output, *gen.format, format.Document{Graph: g, Attributes: []format.Attribute{attribute}})
}

func (gen generation) network(args []string) (*graph.Graph, graph.Partition, error) {
	options, err := gen.options()
	if err != nil {
		return nil, nil, err
	}
	shared, err := option.Resolve("generate", engine.SharedOptions(), gen.seed())
	if err != nil {
		return nil, nil, err
	}
	return generate.Generate(strings.Join(args, " "), options, uint64(shared.Float("seed")))
}
