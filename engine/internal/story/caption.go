// Package story writes the phases of a trace: their pictures, and captions
// whose numbers are the phase's figures.
package story

import (
	"strconv"
	"strings"

	"larkspur/engine/internal/search"
)

// Facts are what a caption may mention. An int is a count, a float64 a
// score and a string a node's name; Amount and Percent are the other numbers.
type Facts map[string]any

// Amount is a number shown to three places at most, such as a weight.
type Amount float64

// Percent is a share from 0 to 1, shown as a whole percentage.
type Percent float64

// Phase fills a caption in. {name} stands for a fact, and {name|gene|genes} for
// a count and the word that suits it. Each number that the caption mentions
// becomes a figure. Facts are not scanned again, so names may hold braces.
func Phase(kind, title, caption string, facts Facts, panes ...search.Pane) search.Phase {
	phase := search.Phase{Kind: kind, Title: title, Figures: map[string]float64{}, Panes: panes}
	for {
		before, rest, found := strings.Cut(caption, "{")
		phase.Caption += before
		if !found {
			return phase
		}
		var slot string
		slot, caption, _ = strings.Cut(rest, "}")
		phase.Caption += fill(strings.Split(slot, "|"), facts, phase.Figures)
	}
}

func fill(slot []string, facts Facts, figures map[string]float64) string {
	name := slot[0]
	switch fact := facts[name].(type) {
	case string:
		return fact
	case int:
		figures[name] = float64(fact)
		if len(slot) == 1 {
			return strconv.Itoa(fact)
		}
		return strconv.Itoa(fact) + " " + If(fact == 1, slot[1], slot[2])
	case float64:
		figures[name] = fact
		return fixed(fact, 4)
	case Amount:
		figures[name] = float64(fact)
		return amount(float64(fact))
	case Percent:
		figures[name] = 100 * float64(fact)
		return fixed(figures[name], 0) + "%"
	}
	panic("a caption mentions " + name + ", which is not among its facts")
}

// fixed never prints a minus before zero.
func fixed(x float64, places int) string {
	text := strconv.FormatFloat(x, 'f', places, 64)
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-")
	}
	return text
}

// amount keeps three digits of weights that are very small or very large.
func amount(x float64) string {
	if size := max(x, -x); size != 0 && (size < 0.01 || size >= 1e9) {
		return strconv.FormatFloat(x, 'g', 3, 64)
	}
	return strings.TrimSuffix(strings.TrimRight(fixed(x, 3), "0"), ".")
}

// If chooses between two pieces of a caption.
func If(is bool, then, otherwise string) string {
	if is {
		return then
	}
	return otherwise
}
