package experiment

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// Report is the state of an experiment, finished or not.
type Report struct {
	Version int `json:"version"`
	// Spec repeats the experiment.
	Spec Spec `json:"spec"`
	Done int  `json:"done"`
	Jobs int  `json:"jobs"`
	// Columns are those that some row has a value in.
	Columns []Column `json:"columns"`
	// Rows hold strings and float64s by the names of their columns.
	Rows      []map[string]any `json:"rows"`
	Charts    []Chart          `json:"charts"`
	Notes     []string         `json:"notes"`
	Stability *Stability       `json:"stability,omitempty"`
}

// Column describes a column of the rows. A figure's plain name stands for its
// mean over the runs; with _sd for the standard deviation, with _ci for half
// the 95% interval of the mean, and with _best for the highest.
type Column struct {
	Name  string `json:"name"`
	Label string `json:"label"`
	// Places is the number of decimal places to show; 0 shows a number as it is.
	Places int `json:"places,omitempty"`
	// Spread says that the column is the ± of the one before it.
	Spread bool `json:"spread,omitempty"`
}

// Chart names the columns of a chart, which has a series for each method and
// network; or, where X is "network", for each method.
type Chart struct {
	X      string `json:"x"`
	Y      string `json:"y"`
	Spread string `json:"spread,omitempty"`
	LogX   bool   `json:"logX,omitempty"`
	LogY   bool   `json:"logY,omitempty"`
}

var figureColumns = map[string]Column{
	"modularity": {Label: "Q", Places: 4}, "plain": {Label: "Q at γ = 1", Places: 4},
	"planted": {Label: "Planted Q", Places: 4}, "shortfall": {Label: "Gap to best Q", Places: 4},
	"published": {Label: "Published Q", Places: 4}, "source": {Label: "Published by"},
	"communities": {Label: "Communities", Places: 1}, "generations": {Label: "Generations", Places: 1},
	"seconds": {Label: "Seconds", Places: 3}, "pace": {Label: "ms per generation", Places: 2},
	"nmi": {Label: "NMI", Places: 3}, "ami": {Label: "AMI", Places: 3}, "ari": {Label: "ARI", Places: 3}, "vi": {Label: "VI", Places: 3},
	"fvic": {Label: "FVIC", Places: 3}, "purity": {Label: "Purity", Places: 3},
	"precision": {Label: "Precision", Places: 3}, "recall": {Label: "Recall", Places: 3}, "f": {Label: "F", Places: 3},
	"predicted": {Label: "Predicted", Places: 1}, "complexes": {Label: "In reference"},
	"onmi": {Label: "Overlapping NMI", Places: 3}, "score": {Places: 4},
	"significant": {Label: "Beats chance", Places: 2}, "z": {Label: "z", Places: 1},
	"edges": {Label: "Edges"}, "agreement": {Label: "Agreement", Places: 3},
}

// Report sums up the jobs that are done.
func (e *Experiment) Report() Report {
	progress := e.Progress(1)
	r := Report{
		Version: 1, Spec: e.spec, Done: progress.Done, Jobs: progress.Jobs,
		Rows: []map[string]any{}, Charts: []Chart{}, Notes: append([]string{}, e.notes...),
	}
	columns := e.columns()
	extras := e.derivedFigures(&r)
	for _, c := range e.cells {
		if c.done() > 0 {
			r.Rows = append(r.Rows, e.rows(c, columns, extras[c])...)
		}
	}
	filled := func(name string) bool {
		return slices.ContainsFunc(r.Rows, func(row map[string]any) bool { return row[name] != nil })
	}
	r.Columns = slices.DeleteFunc(columns, func(c Column) bool { return !filled(c.Name) })
	for _, chart := range e.kind.charts {
		mixed := chart.Y == "score" && len(e.scoredBy()) > 1
		if chart.X = cmp.Or(chart.X, e.axis.Name, "network"); filled(chart.Y) && !mixed {
			r.Charts = append(r.Charts, chart)
		}
	}
	return r
}

func (e *Experiment) columns() []Column {
	columns := []Column{{Name: "network", Label: "Network"}}
	if e.axis.Name != "" {
		columns = append(columns, e.axis)
	}
	columns = append(columns, Column{Name: "method", Label: "Method"}, Column{Name: "runs", Label: "Runs"})
	for name := range strings.FieldsSeq(e.kind.columns) {
		if e.options["timing"] == false && (name == "seconds" || name == "pace") {
			continue
		}
		figure, suffix, _ := strings.Cut(name, "_")
		column := figureColumns[figure]
		column.Name = name
		if figure == "score" {
			column.Label = e.scoreLabel()
		}
		switch suffix {
		case "sd":
			column.Label, column.Spread = "SD", true
		case "ci":
			column.Label, column.Spread = "95% CI", true
		case "best":
			column.Label += ", best"
		}
		columns = append(columns, column)
	}
	return columns
}

// derivedFigures returns what no single run can tell, for each cell.
func (e *Experiment) derivedFigures(r *Report) map[*cell]map[string]any {
	derived, highest := map[*cell]map[string]any{}, map[string]statistic{}
	for _, c := range e.cells {
		if c.done() > 0 {
			highest[c.network] = highest[c.network].with(c.modularity().best)
		}
	}
	for _, c := range e.cells {
		derived[c] = map[string]any{"shortfall": highest[c.network].best - c.modularity().mean}
		if c.figure != nil {
			derived[c]["published"], derived[c]["source"] = c.figure.Modularity, c.figure.Paper
		}
	}
	if e.kind.Name == "stability" {
		r.Stability = e.stability(derived)
	}
	return derived
}

func (c *cell) modularity() statistic { return c.statistics()[figureKey{0, "modularity"}] }

func (e *Experiment) rows(c *cell, columns []Column, derived map[string]any) (rows []map[string]any) {
	statistics := c.statistics()
	for i, value := range c.values {
		row := map[string]any{"network": c.network, "method": c.method.text, "runs": float64(c.done())}
		for _, column := range columns {
			figure, suffix, _ := strings.Cut(column.Name, "_")
			switch s := statistics[figureKey{i, figure}]; {
			case column.Name == e.axis.Name:
				row[column.Name] = value
			case derived[column.Name] != nil:
				row[column.Name] = derived[column.Name]
			case s.count == 0 || column.Spread && s.count == 1:
			case figure == "edges":
				row[column.Name] = math.Round(s.mean)
			case suffix == "sd":
				row[column.Name] = s.deviation()
			case suffix == "ci":
				row[column.Name] = s.interval()
			case suffix == "best":
				row[column.Name] = s.best
			default:
				row[column.Name] = s.mean
			}
		}
		rows = append(rows, row)
	}
	return rows
}
