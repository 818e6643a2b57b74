package main

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/internal/cputime"
	"larkspur/internal/option"
)

// keptRun is the file of one run. It holds the partition and no measure of it,
// so a corrected measure takes effect without a new run.
type keptRun struct {
	Key string `json:"key"`
	// Seconds is the processor time that the run took or, without a result,
	// the time that it was on course to take when it was given up.
	Seconds float64        `json:"seconds"`
	Result  *engine.Result `json:"result,omitempty"`
}

var (
	errNotKept = errors.New("the run has not been made")
	errTooLong = errors.New("the run would take longer than it may")
)

// keyOf names all that fixes a run's result. The method's revision rises with
// every change to its results, which the golden tests enforce; the options
// include their defaults; and the graph counts by its content, which covers the
// readers and the generators.
func keyOf(method engine.Method, g *graph.Graph, s engine.Settings) (string, error) {
	options, err := option.Resolve(method.Name, method.Options, s.Options)
	if err != nil {
		return "", err
	}
	generations := fmt.Sprint("usually ", method.Generations)
	if s.Generations != nil {
		generations = fmt.Sprint(*s.Generations)
	}
	if method.Deterministic {
		s.Seed = 0
	}
	if s.Objective != "" {
		options["objective"] = s.Objective
	}
	if s.Density != nil {
		options["density"] = *s.Density
	}
	content, err := digest(g)
	return fmt.Sprintf("%s revision=%d seed=%d resolution=%v generations=%s %v graph=%x",
		s.Method, method.Engine, s.Seed, s.Resolution, generations, options, content), err
}

func describe(method string) engine.Method {
	methods := engine.Methods()
	return methods[slices.IndexFunc(methods, func(m engine.Method) bool { return m.Name == method })]
}

func digest(g *graph.Graph) ([]byte, error) {
	hash := sha256.New()
	offsets, targets, weights := g.Rows()
	for _, array := range []any{offsets, targets, weights, g.Loops()} {
		if err := binary.Write(hash, binary.LittleEndian, array); err != nil {
			return nil, err
		}
	}
	return hash.Sum(nil)[:16], nil
}

// keptRuns is a folder with a file for each run.
type keptRuns string

func (folder keptRuns) path(method, key string) string {
	return filepath.Join(string(folder), method, fmt.Sprintf("%.16x.json", sha256.Sum256([]byte(key))))
}

// find returns a run with no result where it has none under that key.
func (folder keptRuns) find(method, key string) keptRun {
	var run keptRun
	data, err := os.ReadFile(folder.path(method, key))
	if err != nil || json.Unmarshal(data, &run) != nil || run.Key != key {
		return keptRun{Key: key}
	}
	return run
}

func (folder keptRuns) keep(method string, run keptRun) error {
	data, err := json.Marshal(run)
	if err != nil {
		return err
	}
	path := folder.path(method, run.Key)
	return errors.Join(os.MkdirAll(filepath.Dir(path), 0o750), os.WriteFile(path, data, 0o600))
}

// timedRun makes a run, and gives it up once it is on course to take more
// than the allowance, in seconds of processor time.
func timedRun(ctx context.Context, g *graph.Graph, s engine.Settings, allowance float64) (keptRun, error) {
	const longEnoughToTell = 3 // seconds
	began := cputime.Seconds()
	run, err := engine.Start(g, s)
	if err != nil {
		return keptRun{}, err
	}
	length := fixedLength(s)
	for !run.Done() {
		run.Step(ctx)
		expected := cputime.Seconds() - began
		if length > 0 && expected > longEnoughToTell {
			expected *= float64(length) / float64(max(run.Generation(), 1))
		}
		if expected > allowance && !run.Done() {
			return keptRun{Seconds: expected}, ctx.Err()
		}
	}
	seconds, result := cputime.Seconds()-began, run.Result()
	result.Names = nil
	return keptRun{Seconds: seconds, Result: &result}, cmp.Or(run.Err(), ctx.Err())
}

// fixedLength returns the generations of a run, or 0 where it may stop sooner.
func fixedLength(s engine.Settings) int {
	switch usual := describe(s.Method).Generations; {
	case usual == 0 || s.Options["converge"] != nil || s.Options["patience"] != nil:
		return 0
	case s.Generations != nil:
		return *s.Generations
	default:
		return usual
	}
}
