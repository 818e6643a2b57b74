// Package lab is the operations of the program that runs experiments. It answers
// the engine's operations too, since it holds the engine anyway.
package lab

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"larkspur/engine/experiment"
	"larkspur/graph/generate"
	"larkspur/graph/measure"
	"larkspur/wasm/internal/message"
	"larkspur/wasm/internal/protocol"
)

// Every worker of an experiment is given its networks and plans it. One of them
// adds up and reports, and so is always free to answer; the others do the jobs.
var operations = map[string]func(*Session, message.Request) (message.Reply, error){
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

// Session is the state of one worker of an experiment.
type Session struct {
	Engine      protocol.Session
	labNetworks map[string]experiment.Network
	experiment  *experiment.Experiment
}

// Call does the named operation.
func (s *Session) Call(name string, request message.Request) (message.Reply, error) {
	if operation, found := operations[name]; found {
		return operation(s, request)
	}
	return s.Engine.Call(name, request)
}

func (*Session) labCatalog(message.Request) (message.Reply, error) {
	return message.Reply{Body: map[string]any{
		"kinds": experiment.Kinds(), "presets": experiment.Presets(), "models": generate.Models(),
	}}, nil
}

// labResolve returns a spec with nothing left to a preset or a default.
func (*Session) labResolve(request message.Request) (message.Reply, error) {
	var spec experiment.Spec
	decoder := json.NewDecoder(bytes.NewReader(request.Body))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&spec); err != nil {
		return message.Reply{}, fmt.Errorf("an experiment has the texts preset, size and kind, the lists methods, networks "+
			"and values, and options such as runs and seed: %w", err)
	}
	spec, err := spec.Resolve()
	return message.Reply{Body: spec}, err
}

// labNetwork keeps a graph, given as for open, and its known groups under a name.
func (s *Session) labNetwork(request message.Request) (message.Reply, error) {
	var body struct {
		Name   string
		Groups [][2]string
	}
	if err := request.Decode(&body); err != nil {
		return message.Reply{}, err
	}
	g, err := message.Graph(request)
	network := experiment.Network{Graph: g}
	if err == nil && body.Groups != nil {
		network.Groups, err = measure.NewGroups(network.Graph, body.Groups)
	}
	if err != nil {
		return message.Reply{}, fmt.Errorf("%s: %w", body.Name, err)
	}
	if s.labNetworks == nil {
		s.labNetworks = map[string]experiment.Network{}
	}
	s.labNetworks[body.Name] = network
	return message.Reply{}, nil
}

func (s *Session) labPlan(request message.Request) (message.Reply, error) {
	var spec experiment.Spec
	err := request.Decode(&spec)
	if err == nil {
		s.experiment, err = experiment.New(spec, s.labNetworks)
	}
	return message.Reply{}, err
}

func inExperiment(operation func(*experiment.Experiment, message.Request) (message.Reply, error)) func(*Session, message.Request) (message.Reply, error) {
	return func(s *Session, request message.Request) (message.Reply, error) {
		if s.experiment == nil {
			return message.Reply{}, errors.New("no experiment is planned")
		}
		return operation(s.experiment, request)
	}
}

// labReview also checks the number of threads in the request's settings.
func labReview(e *experiment.Experiment, request message.Request) (message.Reply, error) {
	settings, err := protocol.Settings(request)
	if err != nil {
		return message.Reply{}, err
	}
	warnings, err := e.Review()
	return message.Reply{Body: map[string]any{"warnings": append([]string{}, warnings...), "jobs": e.Jobs(), "threads": settings.Threads}}, err
}

// labGraph returns the graph whose nodes a report on stability lists.
func labGraph(e *experiment.Experiment, _ message.Request) (message.Reply, error) {
	g := e.Graph()
	if g == nil {
		return message.Reply{}, errors.New("each run of this experiment has a graph of its own")
	}
	info := message.GraphInfo(g, "")
	return message.Reply{Body: map[string]any{"names": g.Names(), "info": info, "attributes": []any{}}, Arrays: message.GraphArrays(g)}, nil
}

func labDo(e *experiment.Experiment, request message.Request) (message.Reply, error) {
	var body struct{ Job int }
	if err := request.Decode(&body); err != nil {
		return message.Reply{}, err
	}
	outcome, err := e.Do(context.Background(), body.Job)
	partition := outcome.Partition
	outcome.Partition = nil
	return message.Reply{Body: outcome, Arrays: message.Arrays{"partition": partition}}, err
}

func labAdd(e *experiment.Experiment, request message.Request) (message.Reply, error) {
	var outcome experiment.Outcome
	if err := request.Decode(&outcome); err != nil {
		return message.Reply{}, err
	}
	outcome.Partition = message.Array[int32](request, "partition")
	return message.Reply{}, e.Add(outcome)
}

func labReport(e *experiment.Experiment, request message.Request) (message.Reply, error) {
	var body struct{ Threads int }
	if err := request.Decode(&body); err != nil {
		return message.Reply{}, err
	}
	report, nodes := e.Report(), ""
	if report.Stability != nil {
		nodes = report.Stability.CSV()
	}
	return message.Reply{Body: struct {
		experiment.Report
		Left     float64 `json:"left"`
		CSV      string  `json:"csv"`
		NodesCSV string  `json:"nodesCsv,omitempty"`
	}{report, e.Progress(body.Threads).Left, report.CSV(), nodes}}, nil
}
