package draft

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// isCorrelationMatrix recognises a symmetric matrix of fractions from −1 to 1,
// with 1 all along its diagonal. A table with a row for every cell is one too.
func (d *Draft) isCorrelationMatrix() bool {
	const tolerance = 1e-6
	n, ones, fractions := len(d.IDs.Names), 0, false
	if cells := len(d.Edges) + d.ZeroWeights.Count; d.WeightSource == "" || !d.Matrix && cells != n*n && cells != n*(n+1)/2 {
		return false
	}
	for _, e := range d.Edges {
		switch size := math.Abs(e.Weight); {
		case size > 1+tolerance, isLoop(e) && e.Weight < 1-tolerance:
			return false
		case isLoop(e):
			ones++
		case size < 1-tolerance:
			fractions = true
		}
	}
	if ones != n || !fractions {
		return false
	}
	if d.Matrix {
		return !d.Directed
	}
	return d.KeepOneTriangle()
}

// settleCorrelations reports whether the weights are correlations, and drops their diagonal.
func (d *Draft) settleCorrelations() bool {
	if d.restored != nil {
		return d.restored.Correlations
	}
	if !d.isCorrelationMatrix() {
		return false
	}
	d.Edges, d.Directed = slices.DeleteFunc(d.Edges, isLoop), false
	if d.keepsDirection() {
		d.returns = d.Edges
	}
	d.Note("The weights are read as correlations: their signs are kept and the diagonal is dropped. A threshold drops the weak ones.")
	return true
}

// filter applies the choices negative and threshold to a graph whose repeats are merged.
func (d *Draft) filter(g *graph.Graph) (*graph.Graph, error) {
	d.noteNegative(g)
	d.Reading.Thresholds = thresholds(g, d.Choices.Negative == report.Drop)
	threshold, _ := scan.ParseNumber(d.Choices.Threshold)
	if threshold == 0 && (d.Choices.Negative == "" || g.Negative() == 0) {
		return g, nil
	}
	edges, weak := d.Edges[:0:0], 0
	for e := range g.EachEdge {
		switch {
		case e.Weight < 0 && d.Choices.Negative == report.Drop:
		case math.Abs(e.Weight) < threshold:
			weak++
		case d.Choices.Negative == report.Absolute:
			edges = append(edges, graph.Edge{From: e.From, To: e.To, Weight: math.Abs(e.Weight)})
		default:
			edges = append(edges, e)
		}
	}
	switch {
	case len(edges) == 0 && weak == 0:
		return nil, report.Refuse(0, "no edges are left, since every weight is negative").
			Offer(report.Fix{Label: "take absolute weights", Choices: report.Choices{Negative: report.Absolute}})
	case len(edges) == 0:
		return nil, report.Refuse(0, "no edges are left, since every weight is below the threshold %s", d.Choices.Threshold).
			Offer(report.Fix{Label: "keep weak edges", Choices: report.Choices{Threshold: "0"}})
	case threshold > 0:
		d.Reading.Used.Threshold = d.Choices.Threshold
		d.Note("Dropped %s below the threshold %s, and kept the nodes.", report.Counted(weak, "edge"), d.Choices.Threshold)
	}
	return graph.NewOfKind(g.Names(), edges, graph.AddRepeats, g.Kind())
}

func (d *Draft) noteNegative(g *graph.Graph) {
	if g.Negative() == 0 {
		return
	}
	d.Reading.Used.Negative = cmp.Or(d.Choices.Negative, report.Keep)
	edges, drop := report.Counted(g.Negative(), "edge"), report.Choices{Negative: report.Drop}
	switch d.Choices.Negative {
	case report.Drop:
		d.Note("Dropped %s of negative weight, and kept the nodes.", edges)
	case report.Absolute:
		d.Note("Took the sign off %s of negative weight.", edges)
	default:
		if code := missingCode(d.Edges); code != 0 && d.restored == nil {
			d.Doubt(`The weight %s looks like a code for "missing", but is read as a negative weight; negative=drop drops such edges.`, scan.FormatNumber(code))
		}
		d.Note("The network is signed: the file has %s of negative weight. Choose negative=drop or negative=absolute to change that.", edges)
		d.Alternative("drop negative edges", drop)
	}
}

// missingCode returns the negative weight that probably stands for "not known", or 0:
// −1 among counts, or a row of nines that no other weight comes near.
func missingCode(edges []graph.Edge) float64 {
	lowest, highest, nextLowest, counts := 0.0, 0.0, 0.0, true
	for _, e := range edges {
		lowest, highest = min(lowest, e.Weight), max(highest, e.Weight)
		counts = counts && e.Weight == math.Trunc(e.Weight)
	}
	for _, e := range edges {
		if e.Weight > lowest {
			nextLowest = min(nextLowest, e.Weight)
		}
	}
	nines := lowest <= -9 && strings.Trim(scan.FormatNumber(lowest), "-.9") == ""
	if lowest == -1 && counts && highest > 1 || nines && lowest < 3*nextLowest && (lowest < -9 || nextLowest == 0) {
		return lowest
	}
	return 0
}

// thresholds returns round values spread over the absolute weights, from 0 up,
// each with the number of edges that it leaves. It is nil where all would leave the same.
func thresholds(g *graph.Graph, positiveOnly bool) []report.Threshold {
	const steps, sampled = 63, 2000
	if !g.Weighted() {
		return nil
	}
	_, _, weights := g.Rows()
	var sample []float64
	for i := 0; i < len(weights); i += 1 + len(weights)/sampled {
		sample = append(sample, math.Abs(weights[i]))
	}
	slices.Sort(sample)
	values := []float64{0}
	for step := 1; step <= steps && len(sample) > 0; step++ {
		round, _ := strconv.ParseFloat(strconv.FormatFloat(sample[(len(sample)-1)*step/steps], 'g', 2, 64), 64)
		values = append(values, round)
	}
	values = slices.Compact(values)
	within := make([]int, len(values))
	for e := range g.EachEdge {
		if e.Weight > 0 || !positiveOnly {
			within[lastAtMost(values, math.Abs(e.Weight))]++
		}
	}
	var list []report.Threshold
	left := 0
	for i, count := range slices.Backward(within) {
		if left += count; count > 0 {
			list = append(list, report.Threshold{Value: values[i], Edges: left})
		}
	}
	if len(list) < 2 {
		return nil
	}
	slices.Reverse(list)
	list[0].Value = 0
	return list
}

// lastAtMost searches values that ascend from one that is at most x.
func lastAtMost(values []float64, x float64) int {
	at := 0
	for size := len(values); size > 1; size -= size / 2 {
		if values[at+size/2] <= x {
			at += size / 2
		}
	}
	return at
}
