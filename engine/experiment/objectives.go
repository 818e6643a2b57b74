package experiment

import (
	"fmt"
	"slices"
	"strings"

	"larkspur/engine"
)

// scoredBy returns the objectives, other than modularity, that the methods
// optimise. Their rows have a score beside Q.
func (e *Experiment) scoredBy() []engine.Objective {
	return slices.DeleteFunc(engine.Objectives()[1:], func(o engine.Objective) bool {
		return !slices.ContainsFunc(e.methods, func(m method) bool { return m.settings.Objective == o.Name })
	})
}

// scoreLabel names the score by its objective, where there is only one.
func (e *Experiment) scoreLabel() string {
	objectives := e.scoredBy()
	if len(objectives) != 1 {
		return "Score"
	}
	label := figureOf(objectives[0])
	return strings.ToUpper(label[:1]) + label[1:]
}

// scoreNotes explains a column of scores that holds several objectives'.
func (e *Experiment) scoreNotes() []string {
	var meanings []string
	for _, o := range e.scoredBy() {
		better := "higher"
		if o.Minimise {
			better = "lower"
		}
		meanings = append(meanings, fmt.Sprintf("under %s it is the %s, and %s is better", o.Name, figureOf(o), better))
	}
	if len(meanings) < 2 {
		return nil
	}
	return []string{"Score compares only within one objective: " + strings.Join(meanings, "; ") + "."}
}

func figureOf(o engine.Objective) string {
	if o.Unit == "" {
		return o.Figure
	}
	return o.Figure + " in " + o.Unit
}
