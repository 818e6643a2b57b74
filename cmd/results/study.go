package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"larkspur/engine"
	"larkspur/engine/experiment"
	"larkspur/graph"
)

// study is an experiment, with the runs of it that have been made.
type study struct {
	plan
	experiment *experiment.Experiment
	series     []*series
	// seconds is the processor time of the runs in counted, which holds their keys.
	seconds float64
	counted map[string]bool
}

// series is one method on one network, with its runs in the order of their seeds.
type series struct {
	study           *study
	method, network string
	values          []float64
	jobs            []int
	outcomes        []experiment.Outcome
	// needs is the processor time that the next run is expected to take.
	needs float64
}

func (s *series) complete() bool { return len(s.outcomes) == len(s.jobs) }

func (s *series) methodName() string {
	name, _, _ := strings.Cut(s.method, ":")
	return name
}

// label is the method's name, and its objective if it has one.
func (s *series) label() string {
	if _, objective, has := strings.Cut(s.method, "objective="); has {
		return s.methodName() + ", " + objective
	}
	return s.methodName()
}

// methods returns the labels of a study's methods, in its order.
func (st *study) methods() (labels []string) {
	for _, s := range st.series {
		if !slices.Contains(labels, s.label()) {
			labels = append(labels, s.label())
		}
	}
	return labels
}

func newStudy(plan plan, networks map[string]experiment.Network) (*study, error) {
	e, err := experiment.New(plan.spec, networks)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", plan.name, err)
	}
	st := &study{plan: plan, experiment: e, counted: map[string]bool{}}
	for number := range e.Jobs() {
		job, err := e.Job(number)
		if err != nil {
			return nil, err
		}
		if job.Run == 0 {
			st.series = append(st.series, &series{study: st, method: job.Method, network: job.Network, values: job.Values})
		}
		s := st.series[slices.IndexFunc(st.series, func(s *series) bool {
			return s.method == job.Method && s.network == job.Network && slices.Equal(s.values, job.Values)
		})]
		s.jobs = append(s.jobs, number)
	}
	return st, nil
}

// recall takes from the folder all the runs that it has of the study.
func (st *study) recall(folder keptRuns) error {
	for _, s := range st.series {
		for !s.complete() {
			err := s.extend(context.Background(), folder, 0)
			if errors.Is(err, errNotKept) {
				break
			} else if err != nil {
				return err
			}
		}
	}
	return nil
}

// extend adds the next run of a series: a kept one, or else a new one if it
// fits in the allowance, in seconds of processor time.
func (s *series) extend(ctx context.Context, folder keptRuns, allowance float64) error {
	search := func(ctx context.Context, g *graph.Graph, settings engine.Settings) (engine.Result, float64, error) {
		run, err := keptOrNew(ctx, folder, g, settings, allowance)
		if run.Seconds > 0 {
			s.needs = run.Seconds
		}
		if err != nil {
			return engine.Result{}, 0, err
		}
		if !s.study.counted[run.Key] {
			s.study.counted[run.Key] = true
			s.study.seconds += run.Seconds
		} else {
			s.needs = 0
		}
		return *run.Result, run.Seconds, nil
	}
	outcome, err := s.study.experiment.DoWith(ctx, s.jobs[len(s.outcomes)], search)
	if err == nil {
		s.outcomes = append(s.outcomes, outcome)
	}
	return err
}

func keptOrNew(ctx context.Context, folder keptRuns, g *graph.Graph, s engine.Settings, allowance float64) (keptRun, error) {
	key, err := keyOf(describe(s.Method), g, s)
	if err != nil {
		return keptRun{}, err
	}
	run := folder.find(s.Method, key)
	switch {
	case run.Result != nil:
		return run, nil
	case allowance == 0:
		return run, errNotKept
	case run.Seconds > allowance:
		return run, errTooLong
	}
	if run, err = timedRun(ctx, g, s, allowance); err != nil {
		return keptRun{}, err
	}
	run.Key = key
	if err = folder.keep(s.Method, run); err == nil && run.Result == nil {
		err = errTooLong
	}
	return run, err
}
