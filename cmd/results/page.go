package main

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"runtime"
	"strings"

	"gonum.org/v1/gonum/stat"
)

// tolerance is how far our figure may lie from a paper's, and how it is printed.
type tolerance struct {
	absolute, relative float64
	format             string
}

var (
	ofModularity = tolerance{absolute: 0.005, format: "%.4f"}
	ofShare      = tolerance{absolute: 0.02, format: "%.4f"}
	ofCount      = tolerance{relative: 0.1, format: "%.1f"}
	ofExponent   = tolerance{absolute: 0.2, format: "%.2f"}
)

// page is the document, with a count of its verdicts.
type page struct {
	*lab
	body   strings.Builder
	papers []paperCount
}

type paperCount struct {
	name                           string
	reproduced, higher, lower, not int
}

func write(l *lab) string {
	l.done = map[string][]row{}
	p := &page{lab: l}
	for _, section := range []func(*page){jin, chang, shi, jia, tasgin} {
		section(p)
	}
	body := p.body.String()
	p.body.Reset()
	introduce(p)
	return strings.TrimSpace(p.body.String()+body) + "\n"
}

func introduce(p *page) {
	command := "go run ./cmd/results"
	if p.full {
		command += " -full"
	}
	p.say("# The papers' results beside ours")
	p.say("This page is written by the command below, where `LARKSPUR_DATA` is the folder that holds `networks/`. "+
		"It took %.0f CPU-minutes on %s/%s with %s. All figures but the times repeat exactly; seeds count from 1.",
		p.cpu/60, runtime.GOOS, runtime.GOARCH, processor())
	p.say("```sh\nLARKSPUR_DATA=../shared %s\n```", command)
	p.say("Each table gives its number of runs, which for the slow methods and large networks is below the papers'. " +
		"`-full` makes at least as many as they did, and `-keep FOLDER` lets a stopped command go on. " +
		"The [Lab](lab.md) has each experiment as a preset, with charts. " +
		"[Methods](methods.md) lists what we chose where a paper is silent.")
	p.say("A figure is **reproduced** when our mean is within %g of it for modularity, within %g for a share such as FVIC or F, "+
		"within %.0f%% for a count, and within %g for an exponent of growth. Beating a figure by more does not reproduce it. "+
		"Where a paper gives only a chart, we test the claim in its text by comparing means, with no test of significance. The reasons are our best guesses.",
		ofModularity.absolute, ofShare.absolute, 100*ofCount.relative, ofExponent.absolute)
	p.table("Paper", "Reproduced", "Ours is higher", "Ours is lower", "Claim does not hold")
	for _, c := range p.papers {
		p.row(c.name, c.reproduced, c.higher, c.lower, c.not)
	}
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // without it the page names none
	if _, rest, found := strings.Cut(string(info), "model name\t: "); found {
		name, _, _ := strings.Cut(rest, "\n")
		return "the processor “" + name + "”"
	}
	return "an unnamed processor"
}

func (p *page) paper(authors, title string) {
	p.papers = append(p.papers, paperCount{name: authors})
	p.say("## %s, “%s”", authors, title)
}

func (p *page) say(format string, values ...any) { fmt.Fprintf(&p.body, "\n"+format+"\n", values...) }

func (p *page) table(headings ...string) {
	p.say("| %s |\n|%s", strings.Join(headings, " | "), strings.Repeat("---|", len(headings)))
}

func (p *page) row(cells ...any) {
	for _, cell := range cells {
		fmt.Fprintf(&p.body, "| %v ", cell)
	}
	p.body.WriteString("|\n")
}

// figures starts a table whose rows come from figure.
func (p *page) figures(headings ...string) {
	p.table(append(headings, "Runs", "Theirs", "Ours", "Verdict", "Likely reason")...)
}

// reasons explain a figure of ours that is higher than the paper's, or lower.
type reasons struct{ higher, lower string }

func either(reason string) reasons { return reasons{reason, reason} }

// figure judges one column of a row against a paper's figure.
func (p *page) figure(r row, column string, theirs float64, t tolerance, why reasons, labels ...any) {
	ours, count := r[column], &p.papers[len(p.papers)-1]
	verdict, reason := "reproduced", ""
	switch {
	case math.Abs(ours-theirs) <= t.absolute+t.relative*theirs:
		count.reproduced++
	case ours > theirs:
		count.higher++
		verdict, reason = "**not reproduced**: higher", cmp.Or(why.higher, "Not known.")
	default:
		count.lower++
		verdict, reason = "**not reproduced**: lower", cmp.Or(why.lower, "Not known.")
	}
	p.row(append(labels, r["runs"], theirs, spread(r, column, t.format), verdict, reason)...)
}

// spread writes a mean with its standard deviation or its 95% interval, if the row has either.
func spread(r row, column, format string) string {
	if width := r[column+"_sd"] + r[column+"_ci"]; width > 1e-12 {
		return fmt.Sprintf(format+" ± "+format, r[column], width)
	}
	return fmt.Sprintf(format, r[column])
}

func (p *page) claims() { p.table("Claim", "Ours", "Verdict", "Likely reason") }

func (p *page) claim(claim string, holds bool, ours, reason string) {
	count := &p.papers[len(p.papers)-1]
	if holds {
		count.reproduced++
		p.row(claim, ours, "reproduced", "")
		return
	}
	count.not++
	p.row(claim, ours, "**not reproduced**", cmp.Or(reason, "Not known."))
}

// code writes a method's name without its options.
func code(method string) string {
	name, _, _ := strings.Cut(method, ":")
	return "`" + name + "`"
}

// growth returns the exponent b of the least-squares fit of y = a·edges^b.
func growth(rows []row, y func(row) float64) row {
	var xs, ys []float64
	for _, r := range rows {
		xs, ys = append(xs, math.Log(r["edges"])), append(ys, math.Log(y(r)))
	}
	_, exponent := stat.LinearRegression(xs, ys, nil, false)
	return row{"runs": rows[0]["runs"], "exponent": exponent}
}
