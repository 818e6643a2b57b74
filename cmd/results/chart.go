package main

import (
	"bytes"
	"fmt"
	"math"
	"slices"
)

const (
	chartWidth, chartHeight = 660, 310
	plotLeft, plotTop       = 56, 14
	plotWidth, plotHeight   = 420, 250
	greatestZOut            = 10
)

// The paper's own method has the first pen. The colours show on white and on
// black, and the dashes are for those who cannot tell them apart.
var pens = []struct{ colour, dashes string }{
	{"#7c5cf0", "none"}, {"#d9690f", "7 3"}, {"#109a80", "2 3"}, {"#d6458f", "10 3 2 3"}, {"#2b8ad6", "4 2"},
	{"#8a8a2a", "12 4"}, {"#888888", "1 3"}, {"#d64040", "5 5"}, {"#3fa03f", "8 2 2 2 2 2"},
}

// accuracyChart draws, as SVG, each method's mean accuracy against z_out, with its 95% intervals.
func accuracyChart(st *study) []byte {
	var svg bytes.Buffer
	x := func(zout float64) float64 { return plotWidth * zout / greatestZOut }
	y := func(share float64) float64 { return plotHeight * (1 - min(max(share, 0), 1)) }
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="sans-serif" font-size="13" fill="#333">
<title>Share of nodes placed correctly, as the planted groups blur</title>
<style>@media (prefers-color-scheme: dark) { rect { fill: #14151c } text { fill: #ccc } }</style>
<rect width="100%%" height="100%%" fill="#fff"/>
<g transform="translate(%d %d)">
<text transform="translate(-40 %d) rotate(-90)" text-anchor="middle">Nodes placed correctly</text>
<text x="%d" y="%d" text-anchor="middle">z_out: how many of a node's 16 edges leave its group</text>
`, chartWidth, chartHeight, plotLeft, plotTop, plotHeight/2, plotWidth/2, plotHeight+38)
	for percent := 0; percent <= 100; percent += 25 {
		at := y(float64(percent) / 100)
		fmt.Fprintf(&svg, `<path d="M0 %.1fh%d" stroke="#888" opacity=".3"/><text x="-5" y="%.1f" text-anchor="end" font-size="11">%d%%</text>`+"\n",
			at, plotWidth, at+4, percent)
	}
	for zout := range greatestZOut + 1 {
		fmt.Fprintf(&svg, `<text x="%.0f" y="%d" text-anchor="middle">%d</text>`, x(float64(zout)), plotHeight+18, zout)
	}
	for i, method := range slices.Backward(st.methods()) {
		line, bars, move := "", "", "M"
		for _, s := range st.of(method) {
			if e := s.sample("fvic", 0).estimate(); e.runs > 0 {
				line, move = line+fmt.Sprintf("%s%.0f %.1f", move, x(s.values[0]), y(e.mean)), "L"
				if !math.IsInf(e.margin, 0) {
					bars += fmt.Sprintf("M%.0f %.1fV%.1f", x(s.values[0]), y(e.mean-e.margin), y(e.mean+e.margin))
				}
			}
		}
		width, key := 1.6, 12+24*i
		if i == 0 {
			width = 3
		}
		fmt.Fprintf(&svg, "\n"+`<g fill="none" stroke="%s"><path d="%sM%d %dh34" stroke-width="%g" stroke-dasharray="%s"/><path d="%s"/></g>`+
			`<text x="%d" y="%d">%s</text>`, pens[i].colour, line, plotWidth+18, key, width, pens[i].dashes, bars, plotWidth+58, key+4, method)
	}
	svg.WriteString("\n</g>\n</svg>\n")
	return svg.Bytes()
}
