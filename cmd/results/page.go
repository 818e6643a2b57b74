package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// page is the Markdown of docs/results.md.
type page struct{ bytes.Buffer }

func (p *page) say(format string, values ...any) { fmt.Fprintf(p, "\n"+format+"\n", values...) }

func (p *page) table(headings ...string) {
	p.WriteString("\n")
	p.row(headings...)
	p.WriteString(strings.Repeat("|---", len(headings)) + "|\n")
}

func (p *page) row(cells ...string) { fmt.Fprintf(p, "| %s |\n", strings.Join(cells, " | ")) }

func code(name string) string { return "`" + name + "`" }

// writePage writes the page, and its charts to images/ beside it.
func writePage(path string, all studies, limit float64, conditions string) error {
	var p page
	papers := all.papers()
	p.WriteString("# What holds in the five papers\n")
	p.overview(papers)
	images := filepath.Join(filepath.Dir(path), "images")
	errs := []error{os.MkdirAll(images, 0o750)}
	for _, paper := range papers {
		p.paper(paper)
		if paper.accuracy != "" {
			errs = append(errs, os.WriteFile(filepath.Join(images, paper.accuracy+".svg"), accuracyChart(all.named(paper.accuracy)), 0o600))
		}
	}
	p.meanModularity(all)
	p.complexes(all)
	p.procedure(all, limit, conditions)
	return errors.Join(append(errs, os.WriteFile(path, p.Bytes(), 0o600))...)
}

func (p *page) overview(papers []paper) {
	p.say("We repeated the papers' experiments with our versions of their [methods](methods.md), and tested each claim that a paper " +
		"makes about its own method. A claim that does not hold here may hold for the authors' program, which we do not have. " +
		"The [Lab](lab.md) runs each experiment in the browser.")
	p.table("Paper", "Method", "Holds", "Does not hold", "Undecided")
	for _, paper := range papers {
		counts := map[verdict]int{}
		for _, c := range paper.claims {
			counts[c.verdict]++
		}
		p.row(paper.authors, code(paper.method), fmt.Sprint(counts[holds]), fmt.Sprint(counts[fails]), fmt.Sprint(counts[undecided]))
	}
	p.say("± is half of a 95%% confidence interval, and a claim is *undecided* where that is too wide to tell. Q is modularity. " +
		"For the charts, four groups of 32 nodes are hidden in a random network; z_out says how many of a node's 16 edges leave its group. " +
		"*Accuracy* is the share of nodes that a method places correctly (FVIC).")
}

func (p *page) paper(paper paper) {
	p.say("## %s: %s", paper.authors, code(paper.method))
	p.say("“%s”. %s", paper.title, paper.about)
	p.table("The paper says", "Verdict", "We find", "Runs")
	for _, c := range paper.claims {
		evidence, runs := c.evidence()
		p.row(c.text, "**"+c.verdict.String()+"**", evidence, fmt.Sprint(runs))
	}
	for _, c := range paper.claims {
		if c.verdict == fails && c.reason != nil && c.reason.verdict == holds {
			p.say("%s", c.reason.text)
		}
	}
	if paper.accuracy != "" {
		p.say("![Accuracy of %s and its rivals against z_out, with 95%% intervals](images/%s.svg)", paper.method, paper.accuracy)
	}
}
