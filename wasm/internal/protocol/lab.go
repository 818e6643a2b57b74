package protocol

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"larkspur/engine/experiment"
	"larkspur/graph/generate"
	"larkspur/graph/measure"
)

// Every worker of an experiment is given its networks and plans it. One of them
// adds up and reports, and so is always free to answer; the others do the jobs.
var labOperations = operations{
	"labCatalog": (*Session).labCatalog,
	"labResolve": (*Session).labResolve,
	"labNetwork": (*Session).labNetwork,
	"labPlan":    (*Session).labPlan,
	"labReview":  inExperiment(labReview),
	"labGraph":   inExperiment(labGraph),
	"labDo":      inExperiment(labDo),
	"labAdd":     inExperiment(labAdd),
	"labReport":  inExperiment(labReport),
}

type labState struct {
	labNetworks map[string]experiment.Network
	experiment  *experiment.Experiment
}

func (*Session) labCatalog(Request) (Reply, error) {
	return Reply{Body: map[string]any{
		"kinds": experiment.Kinds(), "presets": experiment.Presets(), "models": generate.Models(),
	}}, nil
}

// labResolve returns a spec with nothing left to a preset or a default.
func (*Session) labResolve(request Request) (Reply, error) {
	var spec experiment.Spec
	decoder := json.NewDecoder(bytes.NewReader(request.Body))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&spec); err != nil {
		return Reply{}, fmt.Errorf("an experiment has the texts preset, size and kind, the lists methods, networks "+
			"and values, and options such as runs and seed: %w", err)
	}
	spec, err := spec.Resolve()
	return Reply{Body: spec}, err
}

// labNetwork keeps a graph, given as for open, and its known groups under a name.
func (s *Session) labNetwork(request Request) (Reply, error) {
	var body struct {
		Name   string
		Groups [][2]string
	}
	if err := request.decode(&body); err != nil {
		return Reply{}, err
	}
	var opened Session
	_, err := opened.open(request)
	network := experiment.Network{Graph: opened.graph}
	if err == nil && body.Groups != nil {
		network.Groups, err = measure.NewGroups(network.Graph, body.Groups)
	}
	if err != nil {
		return Reply{}, fmt.Errorf("%s: %w", body.Name, err)
	}
	if s.labNetworks == nil {
		s.labNetworks = map[string]experiment.Network{}
	}
	s.labNetworks[body.Name] = network
	return Reply{}, nil
}

func (s *Session) labPlan(request Request) (Reply, error) {
	var spec experiment.Spec
	err := request.decode(&spec)
	if err == nil {
		s.experiment, err = experiment.New(spec, s.labNetworks)
	}
	return Reply{}, err
}

func inExperiment(operation func(*experiment.Experiment, Request) (Reply, error)) func(*Session, Request) (Reply, error) {
	return func(s *Session, request Request) (Reply, error) {
		if s.experiment == nil {
			return Reply{}, errors.New("no experiment is planned")
		}
		return operation(s.experiment, request)
	}
}

// labReview also checks the number of threads in the request's settings.
func labReview(e *experiment.Experiment, request Request) (Reply, error) {
	settings, err := request.settings()
	if err != nil {
		return Reply{}, err
	}
	warnings, err := e.Review()
	return Reply{Body: map[string]any{"warnings": append([]string{}, warnings...), "jobs": e.Jobs(), "threads": settings.Threads}}, err
}

// labGraph returns the graph whose nodes a report on stability lists.
func labGraph(e *experiment.Experiment, _ Request) (Reply, error) {
	g := e.Graph()
	if g == nil {
		return Reply{}, errors.New("each run of this experiment has a graph of its own")
	}
	info := map[string]any{"format": "", "nodes": g.Nodes(), "edges": g.Edges(), "weight": g.Weight(), "notes": []string{}}
	return Reply{Body: map[string]any{"names": g.Names(), "info": info, "attributes": []any{}}, Arrays: graphArrays(g)}, nil
}

func labDo(e *experiment.Experiment, request Request) (Reply, error) {
	var body struct{ Job int }
	if err := request.decode(&body); err != nil {
		return Reply{}, err
	}
	outcome, err := e.Do(context.Background(), body.Job)
	partition := outcome.Partition
	outcome.Partition = nil
	return Reply{Body: outcome, Arrays: Arrays{"partition": partition}}, err
}

func labAdd(e *experiment.Experiment, request Request) (Reply, error) {
	var outcome experiment.Outcome
	if err := request.decode(&outcome); err != nil {
		return Reply{}, err
	}
	outcome.Partition = array[int32](request, "partition")
	return Reply{}, e.Add(outcome)
}

func labReport(e *experiment.Experiment, request Request) (Reply, error) {
	var body struct{ Threads int }
	if err := request.decode(&body); err != nil {
		return Reply{}, err
	}
	report, nodes := e.Report(), ""
	if report.Stability != nil {
		nodes = report.Stability.CSV()
	}
	return Reply{Body: struct {
		experiment.Report
		Left     float64 `json:"left"`
		CSV      string  `json:"csv"`
		NodesCSV string  `json:"nodesCsv,omitempty"`
	}{report, e.Progress(body.Threads).Left, report.CSV(), nodes}}, nil
}
