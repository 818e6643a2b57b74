package main

import (
	"bytes"
	"cmp"
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"time"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/internal/cputime"
)

//go:embed leiden_peers.py
var leidenPeers string

// task asks a tool for one run with each seed from 1. With neither Seconds nor
// Generations, Larkspur stops by itself.
type task struct {
	// Tool is native, igraph, leidenalg, or one of web/bench/contestant.js.
	Tool        string  `json:"tool"`
	Method      string  `json:"method,omitempty"`
	Objective   string  `json:"objective,omitempty"`
	Threads     int     `json:"threads,omitempty"`
	Seconds     float64 `json:"seconds,omitempty"`
	Generations int     `json:"generations,omitempty"`
	// Limit is Larkspur's setting time, for a run of which only the end is wanted.
	Limit float64 `json:"limit,omitempty"`
	// Kind tells leidenalg how the edges are meant.
	Kind string `json:"kind,omitempty"`
	// Processor counts seconds of processor time, and not those on the clock.
	Processor bool   `json:"processor,omitempty"`
	Seeds     int    `json:"seeds"`
	File      string `json:"file"`
	Nodes     int    `json:"nodes"`
}

// run is a tool's answer for one seed.
type run struct {
	Points   []point // its best partitions, as they came
	Searched float64 // seconds, by its own clock
	Bytes    float64
}

type point struct {
	Seconds    float64
	Membership graph.Partition
	value      float64 // Q, or whatever else the network is valued by
}

// runs holds one run for each seed.
type runs []run

// measure has the tasks done one after the other, and scores their partitions.
func (b *bench) measure(n *network, tasks ...task) ([]runs, error) {
	var all []runs
	for _, t := range tasks {
		t.Seeds, t.File, t.Nodes = cmp.Or(t.Seeds, b.seeds), n.file, n.graph.Nodes()
		t.Processor = b.processor
		made, err := t.do(n.graph)
		for i := 0; i < len(made) && err == nil; i++ {
			if err = made[i].score(n, t.Method != ""); err == nil && t.Method != "" {
				err = b.keep(n, made[i].Points[len(made[i].Points)-1])
			}
		}
		if err != nil {
			return nil, fmt.Errorf("%s on %s: %w", t.Tool, n.name, err)
		}
		all = append(all, made)
	}
	return all, nil
}

func (t task) do(g *graph.Graph) (runs, error) {
	if t.Tool == "native" {
		return t.doNatively(g)
	}
	argument, err := json.Marshal(t)
	if err != nil {
		return nil, err
	}
	command := exec.Command("node", "web/bench/contestant.js", string(argument))
	if t.Tool == "igraph" || t.Tool == "leidenalg" {
		command = exec.Command(cmp.Or(os.Getenv("PYTHON"), "/usr/bin/python3"), "-c", leidenPeers, string(argument))
	}
	command.Stderr = os.Stderr
	output, err := command.Output()
	made, decoder := make(runs, t.Seeds), json.NewDecoder(bytes.NewReader(output))
	for i := 0; i < len(made) && err == nil; i++ {
		err = decoder.Decode(&made[i])
	}
	return made, err
}

func (t task) doNatively(g *graph.Graph) (runs, error) {
	settings := engine.Defaults()
	settings.Method, settings.Threads, settings.Generations = t.Method, t.Threads, new(cmp.Or(t.Generations, 1e9))
	start := time.Now()
	now := func() float64 { return time.Since(start).Seconds() }
	if t.Processor {
		now = cputime.Seconds
	}
	made := make(runs, t.Seeds)
	for i := range made {
		settings.Seed = uint64(i + 1)
		began, highest := now(), math.Inf(-1)
		search, err := engine.Start(g, settings)
		if err != nil {
			return nil, err
		}
		for ; ; search.Step(context.Background()) {
			spent := now() - began
			done := search.Done() || t.Seconds > 0 && spent >= t.Seconds
			if best, q := search.Best(); q > highest || done {
				made[i].Points = append(made[i].Points, point{Seconds: spent, Membership: slices.Clone(best)})
				highest = q
			}
			if done {
				break
			}
		}
	}
	return made, nil
}

// score computes each point's value. Without negative weights, Larkspur's
// communities must also be connected.
func (r run) score(n *network, ours bool) error {
	for i, p := range r.Points {
		if len(p.Membership) != n.graph.Nodes() {
			return fmt.Errorf("a partition has %d nodes, not %d", len(p.Membership), n.graph.Nodes())
		}
		if ours && n.graph.Negative() == 0 && !n.connected(p.Membership) {
			return fmt.Errorf("a community at %.2f s is not connected", p.Seconds)
		}
		r.Points[i].value = n.value(p.Membership)
	}
	return nil
}

// at returns the best Q that was known at a time, or -Inf.
func (r run) at(seconds float64) float64 {
	best := math.Inf(-1)
	for _, p := range r.Points {
		if p.Seconds <= seconds {
			best = max(best, p.value)
		}
	}
	return best
}

// reaches returns when the run first had a Q, or +Inf.
func (r run) reaches(q float64) float64 {
	for _, p := range r.Points {
		if p.value >= q-1e-12 {
			return p.Seconds
		}
	}
	return math.Inf(1)
}

func (r run) final() float64 { return r.at(math.Inf(1)) }

func (r run) ended() float64 { return r.Points[len(r.Points)-1].Seconds }

func (r run) searched() float64 { return r.Searched }

func (rs runs) sorted(figure func(run) float64) []float64 {
	figures := make([]float64, len(rs))
	for i, r := range rs {
		figures[i] = figure(r)
	}
	slices.Sort(figures)
	return figures
}

func (rs runs) median(figure func(run) float64) float64 {
	figures := rs.sorted(figure)
	return (figures[(len(rs)-1)/2] + figures[len(rs)/2]) / 2
}

func (rs runs) at(seconds float64) float64 {
	return rs.median(func(r run) float64 { return r.at(seconds) })
}

func (rs runs) reaches(q float64) float64 {
	return rs.median(func(r run) float64 { return r.reaches(q) })
}

func (rs runs) memory() string {
	return fmt.Sprintf("%.0f MB", rs.median(func(r run) float64 { return r.Bytes })/1e6)
}
