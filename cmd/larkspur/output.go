package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/graph/format"
)

// outputs lists what detect can write: the engine's own two, then the files of
// package format.
func outputs() []format.Output {
	return append([]format.Output{
		{Name: "json", Title: "The result, with its settings and scores"},
		{Name: "history", Title: "Table of generations: best, mean and worst score, and diversity"},
	}, format.Outputs()...)
}

func outputNames() (names []string) {
	for _, output := range outputs() {
		names = append(names, output.Name)
	}
	return names
}

func listOutputs(w io.Writer) {
	fmt.Fprintln(w, "Output formats:")
	for _, output := range outputs() {
		writeEntry(w, output.Name, strings.TrimSuffix(output.Title+". "+output.Caveat, ". "))
	}
}

// findings gathers what the chosen format needs of a run.
type findings struct {
	format   string
	network  *format.Network
	settings engine.Settings
	groups   [][2]string
	result   engine.Result
	history  []byte
}

func (f *findings) record(run *engine.Run) {
	if f.format != "history" {
		return
	}
	qualities, sum := run.Qualities(), 0.0
	for _, q := range qualities {
		sum += q
	}
	f.history = fmt.Appendf(f.history, "%d,%v,%v,%v,%v\n", run.Generation(),
		qualities[0], sum/float64(len(qualities)), qualities[len(qualities)-1], run.Diversity())
}

func (f *findings) write(c *console) error {
	result, err := marshal(f.result)
	if err != nil {
		return err
	}
	if f.format == "json" {
		return c.write(append(result, '\n'))
	}
	c.notes(f.summary())
	if f.format == "history" {
		return c.write(append([]byte("generation,best,mean,worst,diversity\n"), f.history...))
	}
	// The number of threads is the machine's affair, and would make equal runs differ.
	f.settings.Options, f.settings.Threads = f.result.Options, 0
	settings, err := marshal(f.settings)
	if err != nil {
		return err
	}
	return format.Write(c.output, f.format, format.Document{
		Graph: f.network.Graph, Attributes: f.network.Attributes, EdgeAttributes: f.network.EdgeAttributes, Positions: f.network.Positions,
		Membership: f.result.Membership, Resolution: f.result.Resolution,
		Run: format.Run{Settings: settings, Result: result, Groups: f.groups, CommunityNames: f.communityNames()},
	})
}

// summary gives the figures for which most formats have no place.
func (f *findings) summary() string {
	r := f.result
	figures := []string{fmt.Sprintf("modularity %.6f, communities %d, generations %d", r.Modularity, r.Communities, r.Generations)}
	if objective := scoredBy(r.Objective, f.network.Graph); objective != engine.Objectives()[0].Name {
		figures = slices.Insert(figures, 0, scoreText(objective, r.Score))
	}
	if r.Cover != nil {
		figures = append(figures, fmt.Sprintf("in the cover %d", len(r.Cover)))
	}
	for _, score := range slices.Sorted(maps.Keys(r.Scores)) {
		figures = append(figures, fmt.Sprintf("%s %.6f", score, r.Scores[score]))
	}
	return r.Method + ": " + strings.Join(figures, ", ") + "."
}

// scoredBy names the objective whose figure a run's score is. Negative weights leave auto no saving.
func scoredBy(objective string, g *graph.Graph) string {
	if objective == "auto" && g.Negative() > 0 {
		return engine.Objectives()[0].Name
	}
	return objective
}

// scoreText names a score and its unit: "code length 4.311793 bits".
func scoreText(objective string, score float64) string {
	for _, o := range engine.Objectives()[1:] {
		if o.Name == objective {
			return strings.TrimSpace(fmt.Sprintf("%s %.6f %s", o.Figure, score, o.Unit))
		}
	}
	return fmt.Sprintf("Q = %.6f", score)
}

// communityNames returns a saved run's, if these are the same communities, and
// else the labels of a start or of pins.
func (f *findings) communityNames() []string {
	var before engine.Result
	saved := f.network.Run
	if saved == nil || json.Unmarshal(saved.Result, &before) != nil || !slices.Equal(before.Membership, f.result.Membership) ||
		strings.Join(saved.CommunityNames, "") == "" {
		return f.result.Labels
	}
	return saved.CommunityNames
}

// marshal writes JSON on one line, and leaves names such as "<b>" legible.
func marshal(value any) ([]byte, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return bytes.TrimSpace(text.Bytes()), err
}
