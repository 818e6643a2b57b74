package main

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"larkspur/engine/experiment"
	"larkspur/graph/format"
	"larkspur/graph/measure"
	"larkspur/internal/cputime"
)

// lab runs one method on one network at a time, and each such experiment once.
// After an error it returns empty rows.
type lab struct {
	folder, kept, redo string
	full               bool
	done               map[string][]row
	cpu                float64
	err                error
}

// row holds the numbers of a report's row, and "cpu": the seconds of one run.
type row map[string]float64

// runs chooses between our number of runs and the paper's.
func (l *lab) runs(ours, papers int) int {
	if l.full {
		return papers
	}
	return ours
}

func (l *lab) compare(method, network string, runs int) row {
	return l.rows("compare", method, network, runs, nil)[0]
}

func (l *lab) rows(kind, method, network string, runs int, options map[string]any, values ...float64) []row {
	spec := experiment.Spec{
		Kind: kind, Methods: []string{method}, Networks: []string{network}, Values: values, Options: map[string]any{"runs": runs},
	}
	maps.Copy(spec.Options, options)
	key := fmt.Sprint(spec)
	if l.done[key] == nil && l.err == nil {
		var rows []row
		if rows, l.err = l.keptOrRun(spec); l.err == nil {
			l.done[key] = rows
			l.cpu += rows[0]["cpu"] * rows[0]["jobs"]
		}
	}
	if l.err != nil {
		return make([]row, 3)
	}
	return l.done[key]
}

func (l *lab) keptOrRun(spec experiment.Spec) (rows []row, err error) {
	if l.kept == "" {
		return l.run(spec)
	}
	method, _, _ := strings.Cut(spec.Methods[0], ":")
	path := filepath.Join(l.kept, fmt.Sprintf("%s-%.8x.json", method, sha256.Sum256(fmt.Append(nil, spec))))
	data, err := os.ReadFile(path)
	if err == nil && !slices.Contains(strings.Split(l.redo, ","), method) && json.Unmarshal(data, &rows) == nil {
		return rows, nil
	}
	if rows, err = l.run(spec); err != nil {
		return nil, err
	}
	if data, err = json.Marshal(rows); err != nil {
		return nil, err
	}
	return rows, errors.Join(os.MkdirAll(l.kept, 0o750), os.WriteFile(path, data, 0o600))
}

func (l *lab) run(spec experiment.Spec) ([]row, error) {
	network, err := l.network(spec.Networks[0])
	if err != nil {
		return nil, err
	}
	e, err := experiment.New(spec, map[string]experiment.Network{spec.Networks[0]: network})
	if err != nil {
		return nil, err
	}
	began := cputime.Seconds()
	if err := e.Run(context.Background(), 0, nil); err != nil {
		return nil, err
	}
	spent, jobs := cputime.Seconds()-began, float64(e.Jobs())
	fmt.Fprintf(os.Stderr, "%6.1f s  %s %s on %s %v\n", spent, spec.Kind, spec.Methods[0], spec.Networks[0], spec.Values)
	var rows []row
	for _, cells := range e.Report().Rows {
		numbers := row{"cpu": spent / jobs, "jobs": jobs}
		for name, cell := range cells {
			if number, is := cell.(float64); is {
				numbers[name] = number
			}
		}
		rows = append(rows, numbers)
	}
	return rows, nil
}

// network reads a benchmark network with its known groups. For a generator or
// a sample that has no file it returns none, and the experiment finds it.
func (l *lab) network(name string) (n experiment.Network, err error) {
	if strings.Contains(name, ":") || name == "celegansneural" {
		return n, nil
	}
	data, err := os.ReadFile(filepath.Join(l.folder, name+".txt.gz"))
	if err != nil {
		if data, err = os.ReadFile(filepath.Join(l.folder, name+".txt")); err != nil {
			return n, err
		}
	}
	read, err := format.Read(data, name+".txt", format.Choices{Header: "no"})
	if err != nil {
		return n, fmt.Errorf("%s: %w", name, err)
	}
	n.Graph = read.Graph
	truth := name + ".truth.tsv"
	if name == "gavin" {
		truth = "cyc2008.tsv"
	}
	if data, err = os.ReadFile(filepath.Join(l.folder, truth)); errors.Is(err, os.ErrNotExist) {
		return n, nil
	}
	pairs, readErr := format.ReadGroups(data, truth)
	if err := cmp.Or(err, readErr); err != nil {
		return n, fmt.Errorf("%s: %w", truth, err)
	}
	n.Groups, err = measure.NewGroups(n.Graph, pairs)
	return n, err
}
