package main

import (
	"strings"

	"larkspur/engine/experiment"
)

// plan names an experiment: a preset of the Lab, or else a follow-up that no paper made.
type plan struct {
	name   string
	spec   experiment.Spec
	preset bool
}

// plans are every preset at the paper's size, and the follow-ups that test
// another reading of a paper, or a reason why a claim fails.
func plans() (all []plan) {
	for _, preset := range experiment.Presets() {
		all = append(all, plan{preset.Name, preset.Paper, true})
	}
	followUp := func(name, kind string, runs int, methods, network string, values ...float64) plan {
		return plan{name: name, spec: experiment.Spec{
			Kind: kind, Methods: strings.Fields(methods), Networks: []string{network}, Values: values, Options: map[string]any{"runs": runs},
		}}
	}
	return append(all,
		plan{name: "jia-complexes-whole", spec: experiment.Spec{
			Preset: "jia-complexes", Size: "paper", Networks: []string{"gavin"}, Options: map[string]any{"reference": "whole"},
		}},
		followUp("expected-degrees", "accuracy", 50, "gals", "planted", 8),
		followUp("long-gacd", "accuracy", 20, "gacd:generations=1000", "planted", 7),
		followUp("patient-gacd", "scaling", 5, "gacd:population=200,patience=50,generations=100000", "ring:size=20", 250),
		followUp("clean-up", "compare", 30, "decd:cleanup=neighbourhood,spread=1,cleaned=0.2 "+
			"real-ga:cleanup=neighbourhood,spread=0.05,cleaned=0.03", "football"),
	)
}

type studies []*study

func openStudies(networkFolder string, folder keptRuns) (all studies, err error) {
	networks := map[string]experiment.Network{}
	for _, plan := range plans() {
		if err := readNetworks(networkFolder, plan.spec.Networks, networks); err != nil {
			return nil, err
		}
		st, err := newStudy(plan, networks)
		if err != nil {
			return nil, err
		}
		if err := st.recall(folder); err != nil {
			return nil, err
		}
		all = append(all, st)
	}
	return all, nil
}
