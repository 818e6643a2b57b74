package main

import (
	"bytes"
	"fmt"
	"html"
	"math"
)

// panel is one network's race: the runs of each tool.
type panel struct {
	name  string
	tools []runs
}

const (
	columns                 = 3
	panelWidth, panelHeight = 310, 220
	plotLeft, plotTop       = 62, 30
	plotWidth, plotHeight   = 230, 155
	legendHeight            = 40
	decades                 = 2 // of time, up to the race's end
)

// strokes differ in dashes too, for those who cannot tell the colours apart.
var strokes = []string{
	`stroke="#5b3fc4" stroke-width="2.5"`,
	`stroke="#c45500" stroke-width="1.8" stroke-dasharray="6 3"`,
	`stroke="#00806b" stroke-width="1.8" stroke-dasharray="2 3"`,
}

// chart draws the median Q against the logarithm of time, as SVG.
func chart(panels []panel, names []string, seconds float64) []byte {
	var svg bytes.Buffer
	rows := (len(panels) + columns - 1) / columns
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="sans-serif" font-size="12" fill="#333">
<title>Modularity against time</title>
<rect width="100%%" height="100%%" fill="#fff"/>
<text x="12" y="24">Best modularity so far, against time</text>
`, columns*panelWidth, rows*panelHeight+legendHeight)
	for i, name := range names {
		fmt.Fprintf(&svg, `<path d="M%d 20h30" %s/><text x="%d" y="24">%s</text>`+"\n", 372+180*i, strokes[i], 408+180*i, name)
	}
	for i, p := range panels {
		fmt.Fprintf(&svg, `<g transform="translate(%d %d)">`+"\n",
			i%columns*panelWidth+plotLeft, i/columns*panelHeight+legendHeight+plotTop)
		p.draw(&svg, seconds)
		svg.WriteString("</g>\n")
	}
	svg.WriteString("</svg>\n")
	return svg.Bytes()
}

func (p panel) draw(svg *bytes.Buffer, seconds float64) {
	low, high, step := p.scale(seconds)
	y := func(q float64) float64 { return plotHeight * (high - q) / (high - low) }
	timeAt := func(x int) float64 { return seconds * math.Pow(10, decades*(float64(x)/plotWidth-1)) }
	fmt.Fprintf(svg, `<text y="-10" font-weight="bold">%s</text>`+"\n", html.EscapeString(p.name))
	for q := low; q < high+step/2; q += step {
		fmt.Fprintf(svg, `<path d="M0 %.1fh%d" stroke="#ddd"/><text x="-6" y="%.1f" text-anchor="end">%.*f</text>`+"\n",
			y(q), plotWidth, y(q)+4, int(math.Ceil(-math.Log10(step)-1e-9)), q)
	}
	for x := 0; x <= plotWidth; x += plotWidth / decades {
		fmt.Fprintf(svg, `<text x="%d" y="%d" text-anchor="middle">%.3g s</text>`+"\n", x, plotHeight+18, timeAt(x))
	}
	for i, tool := range p.tools {
		path, last := "", low
		for x := range plotWidth + 1 {
			if q := tool.at(timeAt(x)); q > last && path == "" {
				path, last = fmt.Sprintf("M%d %.1f", x, y(q)), q
			} else if q > last {
				path, last = path+fmt.Sprintf("H%dV%.1f", x, y(q)), q
			}
		}
		if path != "" {
			fmt.Fprintf(svg, `<path d="%sH%d" fill="none" %s/>`+"\n", path, plotWidth, strokes[i])
		}
	}
}

// scale spans every tool's Q from a tenth of the time on, in round steps.
func (p panel) scale(seconds float64) (low, high, step float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, tool := range p.tools {
		for _, q := range []float64{tool.at(seconds / 10), tool.at(seconds), tool.median(run.final)} {
			if !math.IsInf(q, 0) {
				low, high = min(low, q), max(high, q)
			}
		}
	}
	step = 1e-5
	for i := 0; high-low > 4*step; i++ {
		step *= []float64{2, 2.5, 2}[i%3]
	}
	return (math.Ceil(low/step) - 1) * step, (math.Floor(high/step) + 1) * step, step
}
