package story

import "larkspur/engine/internal/search"

// figure is how captions speak of an objective's score.
type figure struct {
	subject string // begins a sentence
	before  string // comes before a value
	unit    string
}

var (
	modularity   = figure{"Q", "Q = ", ""}
	otherFigures = map[string]figure{
		search.Flow: {"The code length", "a code length of ", " bits"},
		search.CPM:  {"The CPM score", "a CPM score of ", ""},
	}
)

// Score words the fact of this name as a score of the run's objective: "Q = {child}".
func (t Teller) Score(fact string) string { return t.figure.before + "{" + fact + "}" + t.figure.unit }

// Change words a change of the run's score, for a caption whose facts hold the
// two values as "before" and "after".
func (t Teller) Change(before, after float64) string { return t.figure.change(before, after) }

// Change is Teller.Change for modularity.
func Change(before, after float64) string { return modularity.change(before, after) }

func (f figure) change(before, after float64) string {
	const noise = 1e-12
	switch {
	case after > before+noise:
		return f.subject + " rises from {before} to {after}" + f.unit
	case after < before-noise:
		return f.subject + " falls from {before} to {after}" + f.unit
	default:
		return f.subject + " stays at {after}" + f.unit
	}
}
