package main

import (
	"fmt"
	"slices"
	"strings"
)

// How far below a published figure ours may be, and still reach it.
const (
	ofModularity = 0.005
	ofShare      = 0.02
	ofExponent   = 0.2
)

// paper holds what one paper says of its own method.
type paper struct {
	authors, title, method string
	// about says what the method is, and how our test of it differs from theirs.
	about  string
	claims []claim
	// accuracy names the study whose curves are drawn, if there is one.
	accuracy string
}

func (all studies) papers() []paper {
	return []paper{all.jin(), all.chang(), all.shi(), all.jia(), all.tasgin()}
}

// claim counts once, however many comparisons it takes.
type claim struct {
	text    string
	verdict verdict
	parts   []comparison
	// reason says why the claim fails. It is printed only where its own comparison holds.
	reason *comparison
}

// comparison is one test of an interval.
type comparison struct {
	text    string
	verdict verdict
	runs    int
	from    []*series
}

func (e estimate) says(v verdict, format string, values ...any) comparison {
	return comparison{fmt.Sprintf(format, values...), v, e.runs, e.from}
}

// reaches tests our mean against a published one.
func reaches(where string, ours sample, theirs, tolerance float64) comparison {
	e := ours.estimate()
	return e.says(e.atLeast(theirs-tolerance), "%s is %s, for their %g", where, e.format(3), theirs)
}

// leads tests whether a figure of one series is above that of another.
func leads(where, figure string, own, rival *series) comparison {
	lead := own.sample(figure, 0).less(rival.sample(figure, 0))
	return lead.says(lead.positive(), "%s is %s `%s`", where, lead.asLead(), rival.label())
}

func linear(xs, ys sample) comparison {
	e := exponent(xs, ys)
	return e.says(e.within(1-ofExponent, 1+ofExponent), "it grows with the edges to the power %s", e.format(2))
}

// every holds where all its parts do, and fails where one does.
func every(text string, parts ...comparison) claim {
	c := claim{text: text, verdict: holds, parts: parts}
	for _, part := range parts {
		c.verdict = min(c.verdict, part.verdict)
	}
	return c
}

// most holds where more than half of so many cases do. Those without a part could go either way.
func most(text string, cases int, parts ...comparison) claim {
	c := claim{text: text, verdict: undecided, parts: parts}
	if 2*len(c.partsThat(holds)) > cases {
		c.verdict = holds
	} else if 2*len(c.partsThat(fails)) >= cases {
		c.verdict = fails
	}
	return c
}

// eitherWay is a claim that can be read in several ways, and is decided only where they agree.
func eitherWay(text string, readings ...comparison) claim {
	c := every(text, readings...)
	if len(c.partsThat(c.verdict)) < len(readings) {
		c.verdict = undecided
	}
	return c
}

// weakest returns the last of the parts with the lowest verdict, resting on them all.
func weakest(parts ...comparison) (lowest comparison) {
	var from []*series
	for i, part := range parts {
		if from = append(from, part.from...); i == 0 || part.verdict <= lowest.verdict {
			lowest = part
		}
	}
	lowest.from = from
	return lowest
}

func (c claim) because(reason comparison) claim {
	c.reason = &reason
	return c
}

func (c claim) partsThat(v verdict) []comparison {
	return slices.DeleteFunc(slices.Clone(c.parts), func(part comparison) bool { return part.verdict != v })
}

// evidence quotes up to two parts, with the fewest runs that one of those has.
// Of more parts, it counts them, and quotes the last of the weakest.
func (c claim) evidence() (text string, runs int) {
	const quoted = 2
	shown := c.parts
	if len(shown) > quoted {
		lowest := weakest(shown...).verdict
		text = fmt.Sprintf("%d of %d comparisons hold. %s ", len(c.partsThat(holds)), len(shown),
			[...]string{fails: "Against it:", undecided: "Unclear:", holds: "For example:"}[lowest])
		shown = c.partsThat(lowest)
		shown = shown[max(len(shown)-quoted, 0):]
	}
	var texts []string
	for i, part := range shown {
		if texts = append(texts, part.text); i == 0 || part.runs < runs {
			runs = part.runs
		}
	}
	return text + strings.Join(texts, "; "), runs
}

// doubtful returns the series of the comparisons that are undecided, or rest on few runs.
func (all studies) doubtful() (doubtful []*series) {
	const few = 10
	for _, p := range all.papers() {
		for _, c := range p.claims {
			parts := c.parts
			if c.reason != nil {
				parts = append(slices.Clip(parts), *c.reason)
			}
			for _, part := range parts {
				if part.verdict == undecided || part.runs < few {
					doubtful = append(doubtful, part.from...)
				}
			}
		}
	}
	return doubtful
}
