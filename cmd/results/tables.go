package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"larkspur/internal/published"
)

// usualRuns spends the time on the small networks. Greedy merging and
// Girvan–Newman draw no random numbers.
func (p *page) usualRuns(method, network string) int {
	switch method {
	case "greedy", "girvan-newman":
		return 1
	case "louvain", "label-propagation":
		return 50
	}
	runs := map[string]int{"jazz": 10, "email": 5, "word": 2, "as-22july06": 1}[network]
	return p.runs(cmp.Or(runs, 50), 50)
}

func (p *page) usual(method, network string) row {
	return p.compare(method, network, p.usualRuns(method, network))
}

// meanModularity writes a paper's table of mean Q, and memetic on the same networks.
func (p *page) meanModularity(paper string, why func(published.Figure) reasons) {
	var networks []string
	p.figures("Method", "Network")
	for _, f := range published.Figures() {
		if f.Paper == paper {
			p.figure(p.usual(f.Method, f.Network), "modularity", f.Modularity, ofModularity, why(f), code(f.Method), f.Network)
			if !slices.Contains(networks, f.Network) {
				networks = append(networks, f.Network)
			}
		}
	}
	p.say("For comparison, Larkspur's own method:")
	p.table("Method", "Network", "Runs", "Mean Q")
	for _, network := range networks {
		r := p.usual("memetic", network)
		p.row(code("memetic"), network, r["runs"], spread(r, "modularity", "%.4f"))
	}
}

const (
	exact    = "planted:degrees=exact"
	expected = "planted:degrees=expected"
)

var zouts = []float64{0, 2, 4, 6, 7, 8, 9, 10}

// planted runs a method on four groups of 32 nodes of degree 16.
func (p *page) planted(method, generator string, zout float64) row {
	runs := 20
	switch {
	case zout == 8 && (method == "gals" || method == "memetic"):
		runs = 50
	case slices.Contains([]string{"girvan-newman", "decd", "real-ga"}, method):
		runs = 8
	}
	if zout <= 4 {
		runs = 4
	}
	return p.rows("accuracy", method, generator, p.runs(runs, 100), nil, zout)[0]
}

// accuracy writes one column of the planted rows against z_out.
func (p *page) accuracy(column, generator string, methods ...string) {
	headings := []string{"z_out"}
	for _, method := range methods {
		headings = append(headings, code(method))
	}
	p.table(headings...)
	for _, zout := range zouts {
		cells := []any{zout}
		for _, method := range methods {
			r := p.planted(method, generator, zout)
			cells = append(cells, fmt.Sprintf("%s (%g)", spread(r, column, "%.3f"), r["runs"]))
		}
		p.row(cells...)
	}
}

// leads tests the claim that a method's FVIC is above its rivals', on average over some z_out.
func (p *page) leads(claim, generator string, at []float64, reason, method string, rivals ...string) {
	mean := func(method string) (fvic float64) {
		for _, zout := range at {
			fvic += p.planted(method, generator, zout)["fvic"] / float64(len(at))
		}
		return fvic
	}
	list := strings.ReplaceAll(strings.Trim(fmt.Sprint(at), "[]"), " ", ", ")
	holds, ours := true, fmt.Sprintf("mean FVIC at z_out = %s: %s %.3f", list, code(method), mean(method))
	for _, rival := range rivals {
		holds = holds && mean(method) > mean(rival)
		ours += fmt.Sprintf(", %s %.3f", code(rival), mean(rival))
	}
	p.claim(claim, holds, ours, reason)
}
