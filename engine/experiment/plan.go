package experiment

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/graph/measure"
	"larkspur/internal/option"
	"larkspur/internal/published"
)

// Experiment is a plan of jobs, and the sum of those that are done. Do may be
// called from many goroutines; the other methods from one at a time.
type Experiment struct {
	spec    Spec
	kind    *Kind
	axis    Column
	options option.Values
	methods []method
	cells   []*cell
	notes   []string
}

// cell is one method on one network, run again and again.
type cell struct {
	network string
	source  source
	graph   *graph.Graph // nil where each run has its own
	method  method
	runs    int
	// values has the swept value of each of the cell's rows; mostly there is one.
	values []float64
	// measure adds to the figures of one row of one run.
	measure  func(f figures, n Network, r engine.Result, value float64)
	figure   *published.Figure
	together *measure.CoAssignment
	chance   *engine.Chance // of any run: where they share a graph, all have the same

	tally
}

// New plans an experiment. own holds the caller's networks by the names that
// the spec gives them; they go before samples and generators of the same name.
func New(spec Spec, own map[string]Network) (*Experiment, error) {
	spec, err := spec.Resolve()
	if err != nil {
		return nil, err
	}
	e := &Experiment{spec: spec, options: spec.Options}
	// Resolve has checked all of these.
	e.kind, _ = findKind(spec.Kind)
	e.axis, _ = e.kind.axis(spec)
	for _, text := range spec.Methods {
		m, _ := parseMethod(text)
		if _, has := e.options["resolution"]; has {
			m.settings.Resolution = e.options.Float("resolution")
		}
		e.methods = append(e.methods, m)
	}
	e.notes = e.scoreNotes()
	if err := e.kind.plan(e, own); err != nil {
		return nil, err
	}
	if len(e.cells) == 0 {
		return nil, fmt.Errorf("every method is confined to a network other than %s", strings.Join(spec.Networks, ", "))
	}
	return e, nil
}

// Review tries the first graph of each row. It returns the error that a job
// would, and warnings of runs that would take very long.
func (e *Experiment) Review() (warnings []string, err error) {
	var n Network
	for i, c := range e.cells {
		if i == 0 || c.network != e.cells[i-1].network || c.values[0] != e.cells[i-1].values[0] {
			if n, err = c.source(e.seed(0)); err != nil {
				return nil, err
			}
		}
		warning, err := engine.Review(n.Graph, c.method.settings)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.network, err)
		}
		if warning != "" {
			// The engine goes on to advise a time limit, which would not repeat.
			warning, _, _ = strings.Cut(strings.TrimSuffix(warning, "."), ";")
			warnings = append(warnings, fmt.Sprintf("%s on %s: %s.", c.method.text, c.network, warning))
		}
	}
	slices.Sort(warnings)
	return slices.Compact(warnings), nil
}

func (e *Experiment) seed(run int) uint64 { return uint64(e.options.Int("seed") + run) }

// addCells adds a cell like the given one for each method, and returns those.
func (e *Experiment) addCells(like cell) []*cell {
	first := len(e.cells)
	like.runs = e.options.Int("runs")
	if like.values == nil {
		like.values = []float64{0}
	}
	for _, m := range e.methods {
		if m.only == "" || m.only == like.network {
			c := like
			c.method = m
			e.cells = append(e.cells, &c)
		}
	}
	return e.cells[first:]
}

// eachNetwork plans with each network in turn. One that a paper used and the
// caller lacks is left out with a note, unless that would leave none.
func (e *Experiment) eachNetwork(own map[string]Network, plan func(like cell, n Network) error) error {
	lacks := func(name string) bool { return own[name].Graph == nil && slices.Contains(papersOwn, name) }
	present := slices.DeleteFunc(slices.Clone(e.spec.Networks), lacks)
	for _, name := range e.spec.Networks {
		if lacks(name) && len(present) > 0 {
			e.notes = append(e.notes, fmt.Sprintf("%s is left out: it is not built in, and its file was not supplied.", name))
			continue
		}
		n, err := findNetwork(name, own, e.seed(0))
		if err != nil {
			return err
		}
		if n.Groups != nil && e.kind.Name != "complexes" {
			for _, note := range n.Groups.Notes() {
				e.notes = append(e.notes, name+": "+note)
			}
		}
		e.noteKind(name, n.Graph)
		if err := plan(cell{network: name, source: fixed(n), graph: n.Graph}, n); err != nil {
			return err
		}
	}
	return nil
}

// noteKind names the methods that search a network as if it were a plain one.
func (e *Experiment) noteKind(network string, g *graph.Graph) {
	var plain []string
	for _, m := range engine.Methods() {
		if !m.AnyKind && slices.ContainsFunc(e.methods, func(own method) bool { return own.settings.Method == m.Name }) {
			plain = append(plain, m.Name)
		}
	}
	if len(plain) > 0 && (g.Directed() || g.Modes() != nil) {
		e.notes = append(e.notes, fmt.Sprintf("%s is read as undirected, with one kind of node, by %s. Q is that of its own kind.",
			network, strings.Join(plain, ", ")))
	}
}

func (e *Experiment) planTable(own map[string]Network) error {
	return e.eachNetwork(own, func(like cell, n Network) error {
		like.measure = scores
		identity := published.Identify(n.Graph)
		for _, c := range e.addCells(like) {
			// Only a method with no options of its own has the text that a figure is filed under.
			if figure, found := published.Find(c.method.text, identity); found && c.method.settings.Resolution == 1 {
				c.figure = &figure
			}
		}
		return nil
	})
}

func (e *Experiment) planSweep(map[string]Network) error {
	for _, text := range e.spec.Networks {
		for _, value := range e.spec.Values {
			e.addCells(cell{
				network: text, source: generator(text, map[string]any{e.axis.Name: value}), values: []float64{value},
				measure: func(f figures, n Network, r engine.Result, _ float64) {
					scores(f, n, r, 0)
					f["edges"] = float64(n.Graph.Edges())
					f["planted"] = n.Graph.Modularity(n.Groups.Partition(), e.options.Float("resolution"))
				},
			})
		}
	}
	return nil
}

func (e *Experiment) planResolution(own map[string]Network) error {
	return e.eachNetwork(own, func(like cell, _ Network) error {
		like.measure = func(f figures, n Network, r engine.Result, _ float64) {
			scores(f, n, r, 0)
			f["plain"] = n.Graph.Modularity(r.Membership, 1)
		}
		for _, resolution := range e.spec.Values {
			like.values = []float64{resolution}
			for _, c := range e.addCells(like) {
				c.method.settings.Resolution = resolution
			}
		}
		return nil
	})
}

func (e *Experiment) planComplexes(own map[string]Network) error {
	smallest, whole := e.options.Int("smallest"), e.options.Choice("reference") == "whole"
	return e.eachNetwork(own, func(like cell, n Network) error {
		if n.Groups == nil {
			return fmt.Errorf("%s has no reference to match; supply its known groups, a node and its complex on each line", like.network)
		}
		like.values = e.spec.Values
		like.measure = func(f figures, n Network, r engine.Result, affinity float64) {
			cover := r.Cover
			if cover == nil {
				cover = r.Membership.Cover()
			}
			m := n.Groups.CoverComplexes(cover, measure.Rule{Affinity: affinity, Smallest: smallest, Whole: whole})
			f["predicted"], f["complexes"] = float64(m.Communities), float64(m.Groups)
			f["precision"], f["recall"], f["f"] = m.Precision, m.Recall, m.F
		}
		e.addCells(like)
		return nil
	})
}

func scores(f figures, n Network, r engine.Result, _ float64) {
	if n.Groups != nil {
		maps.Copy(f, n.Groups.ScoresWithCover(r.Membership, r.Cover))
	}
}
