package main

import (
	"fmt"
	"runtime"
	"slices"

	"larkspur/internal/published"
)

func (p *page) meanModularity(all studies) {
	studyOf := map[string]string{published.Jin: "jin-networks", published.Chang: "chang-networks", published.Jia: "jia-networks"}
	networks := all.named("chang-networks").spec.Networks
	networks = append(slices.Clone(networks), "word")
	p.say("## Mean modularity")
	p.say("Ours, and in brackets the paper's. The baselines are here for reference, and count in no verdict. " +
		"`greedy` breaks ties by the nodes' names, so its Q depends on the file. " +
		"The open parameters of `tga`, `decd` and `real-ga` were tuned on karate and football, which flatters them there.")
	p.table(append([]string{"Method", "In"}, networks...)...)
	for figures := published.Figures(); len(figures) > 0; {
		first, cells := figures[0], make([]string, len(networks))
		for ; len(figures) > 0 && figures[0].Method == first.Method && figures[0].Paper == first.Paper; figures = figures[1:] {
			f := figures[0]
			ours := all.named(studyOf[f.Paper]).on(f.Method, f.Network).sample("modularity", 0).estimate()
			cells[slices.Index(networks, f.Network)] = beside(ours.format(4), f.Modularity)
		}
		p.row(append([]string{code(first.Method), first.Paper}, cells...)...)
	}
}

func beside(ours string, theirs float64) string {
	if theirs == 0 {
		return ours
	}
	return fmt.Sprintf("%s (%g)", ours, theirs)
}

func (p *page) complexes(all studies) {
	trimmed, whole := all.complexes("trimmed"), all.complexes("whole")
	p.say("## Protein complexes")
	p.say("Table 2 of Jia et al.: Gavin's yeast network against the CYC2008 complexes, with their figures in brackets. " +
		"Our network has 6,531 edges and theirs 6,535. We keep communities and complexes of 2 proteins or more. " +
		"The *trimmed* reference first cuts each complex down to the network's proteins, and the *whole* one keeps it as listed. " +
		"They quote MCL and MCODE from other papers. The rows of `memetic` are Larkspur's own.")
	p.table("Method", "Runs", "Communities", "F at ω = 0.2, trimmed", "whole", "F at ω = 0.5, trimmed", "whole")
	for _, s := range trimmed.series {
		theirs, predicted := jiaComplexes[s.label()], s.sample("predicted", 0).estimate()
		cells := []string{code(s.label()), fmt.Sprint(predicted.runs), beside(predicted.format(0), theirs.predicted)}
		for row, f := range theirs.f {
			cells = append(cells, beside(s.sample("f", row).estimate().format(3), f),
				whole.on(s.label(), s.network).sample("f", row).estimate().format(3))
		}
		p.row(cells...)
	}
}

func (p *page) procedure(all studies, limit float64, conditions string) {
	p.say("## How this was measured")
	p.say("```sh\nLARKSPUR_DATA=path/to/data go run ./cmd/results   # writes this page; Ctrl-C stops, and the next call goes on\n```")
	p.say("Intervals are Student's, over at least %d runs with seeds from 1, or %d where all agree; “± ?” has fewer. Two methods are compared seed by seed. "+
		"A comparison holds where its whole interval does, and fails where none of it does; a tie is no lead. A claim needs all of its comparisons. "+
		"Ours *reaches* a published figure if it is at most %g below it in Q, or %g in a share. Growth is *in proportion* at a power within %g of 1. "+
		"Comparisons that are undecided or have few runs get further ones first, and the intervals are not widened for that, nor for their number.",
		fewestRuns, fewestThatAgree, ofModularity, ofShare, ofExponent)
	p.say("Each run is kept under its graph, its settings and its method's revision, so a changed method is run anew. "+
		"Each preset has the paper's size, and at most %.0f minutes of processor time on one thread (%s/%s); "+
		"a run that would take a third of that is not made. %s",
		limit/60, runtime.GOOS, runtime.GOARCH, conditions)
	p.table("Experiment", "Runs made", "Minutes", "Cut short", "Row with the fewest runs")
	for _, st := range all {
		if st.preset {
			p.row(append([]string{code(st.name)}, st.progress(limit)...)...)
		}
	}
}

// progress gives the runs, the minutes, and the row that lacks the most runs.
func (st *study) progress(limit float64) []string {
	var shortest *series
	made, why := 0, "by the limit"
	for _, s := range st.series {
		made += len(s.outcomes)
		if s.complete() {
			continue
		}
		if s.needs < st.allowance(limit) {
			why = "stopped before the limit"
		}
		if shortest == nil || len(s.outcomes) < len(shortest.outcomes) {
			shortest = s
		}
	}
	cells := []string{fmt.Sprintf("%d of %d", made, st.experiment.Jobs()), fmt.Sprintf("%.1f", st.seconds/60)}
	if shortest == nil {
		return append(cells, "no", "")
	}
	where := "on " + shortest.network
	if st.spec.Kind == "accuracy" || st.spec.Kind == "scaling" {
		where = fmt.Sprint("at ", shortest.values[0])
	}
	return append(cells, why, fmt.Sprintf("%s %s: %d of %d", code(shortest.label()), where, len(shortest.outcomes), len(shortest.jobs)))
}
