package experiment

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"larkspur/internal/option"
)

// Kind describes a kind of experiment and its options.
type Kind struct {
	Name    string `json:"name"`
	Title   string `json:"title"`
	Summary string `json:"summary"`
	// Values says what Spec.Values holds, or is empty where the kind takes none.
	Values string `json:"values,omitempty"`
	// Single says that the kind takes one method and one network.
	Single bool `json:"single,omitempty"`
	// Sweeps holds the generators, by name, of a kind that takes no other networks.
	Sweeps  map[string]Sweep `json:"sweeps,omitempty"`
	Options []option.Option  `json:"options"`

	swept   *option.Option // in a kind whose values are not a generator's
	plan    func(*Experiment, map[string]Network) error
	columns string
	charts  []Chart
}

// Sweep names the option of a generator that a kind varies, with its usual values.
type Sweep struct {
	Name   string    `json:"name"`
	Label  string    `json:"label"`
	Values []float64 `json:"values"`
}

// Kinds describes every kind of experiment.
func Kinds() []Kind {
	seed := option.Int("seed", "First seed", 1, 0, 1<<52, "Runs take this seed and those after it, as do generated graphs.")
	runs := option.Int("runs", "Runs", 10, 1, 100_000, "How often each method runs on each network.")
	timing := option.Bool("timing", "Show times", true, "Times are the only figures that do not repeat exactly.")
	resolution := sharedOption("resolution")
	return []Kind{{
		Name: "compare", Title: "Compare", Summary: "Methods on networks over many seeds, beside the published figures.",
		Options: []option.Option{runs, seed, resolution, timing}, plan: (*Experiment).planTable,
		columns: "modularity modularity_sd modularity_best published source shortfall communities seconds " +
			"nmi ari vi fvic purity purity_best precision recall f ami onmi score score_sd significant z",
		charts: []Chart{{Y: "modularity", Spread: "modularity_sd"}, {Y: "shortfall"}, {Y: "seconds", LogY: true}, {Y: "score", Spread: "score_sd"}},
	}, {
		Name: "accuracy", Title: "Accuracy",
		Summary: "How well methods find planted groups as these blur. Each run has a graph of its own.",
		Values:  "z_out of a planted partition, or the mixing of LFR.",
		Options: []option.Option{runs, seed, resolution}, plan: (*Experiment).planSweep,
		Sweeps: map[string]Sweep{
			"planted": {"zout", "z_out", steps(0, 10, 1)}, "lfr": {"mixing", "Mixing μ", []float64{.2, .4, .5, .6, .7, .8}},
		},
		columns: "fvic fvic_ci purity purity_ci nmi nmi_ci ari ari_ci vi vi_ci modularity modularity_ci planted communities ami ami_ci score significant z",
		charts: []Chart{
			{Y: "fvic", Spread: "fvic_ci"}, {Y: "nmi", Spread: "nmi_ci"},
			{Y: "purity", Spread: "purity_ci"}, {Y: "modularity", Spread: "modularity_ci"},
		},
	}, {
		Name: "scaling", Title: "Scaling", Summary: "Time, generations and communities found as the network grows.",
		Values:  "The number of groups of a planted partition, of cliques in a ring, or else of nodes.",
		Options: []option.Option{runs, seed, resolution, timing}, plan: (*Experiment).planSweep,
		Sweeps: map[string]Sweep{
			"planted": {"groups", "Groups", []float64{2, 4, 8, 16}}, "ring": {"cliques", "Cliques", steps(10, 50, 10)},
			"lfr": {"nodes", "Size", []float64{250, 500, 1000}}, "random": {"nodes", "Size", []float64{250, 500, 1000}},
		},
		columns: "edges seconds pace generations communities fvic modularity planted score significant z",
		charts: []Chart{
			{X: "edges", Y: "seconds"}, {X: "edges", Y: "pace"}, {Y: "generations"}, {Y: "communities"}, {Y: "modularity"},
		},
	}, {
		Name: "stability", Title: "Stability", Single: true,
		Summary: "How far to trust a partition: how often runs put two nodes together, here and on random graphs.",
		Options: []option.Option{runs, seed, resolution, option.Int("graphs", "Random graphs", 19, 1, 10_000,
			"Graphs with the same degrees, searched once each, whose Q the network has to beat. With 19, chance does so at most about 1 time in 20.")},
		plan:    (*Experiment).planStability,
		columns: "modularity modularity_sd modularity_best communities agreement score significant z",
	}, {
		Name: "resolution", Title: "Resolution", Summary: "Communities and modularity against the resolution γ.",
		Values: "The resolutions γ.", swept: &resolution,
		Options: []option.Option{runs, seed}, plan: (*Experiment).planResolution,
		columns: "communities communities_sd modularity modularity_sd plain nmi fvic ami",
		charts: []Chart{
			{Y: "communities", Spread: "communities_sd", LogX: true}, {Y: "modularity", Spread: "modularity_sd", LogX: true},
			{Y: "plain", LogX: true}, {Y: "nmi", LogX: true},
		},
	}, {
		Name: "complexes", Title: "Protein complexes",
		Summary: "Precision, recall and F against reference groups, which may overlap.",
		Values:  "The thresholds ω. Sets A and B match when |A∩B|² / (|A||B|) is over ω.",
		swept:   new(option.Float("omega", "Affinity ω", 0.2, 0, 1, "")),
		Options: []option.Option{
			runs, seed, resolution,
			option.Int("smallest", "Smallest size", 2, 1, 1000, "Smaller communities and complexes are left out."),
			option.Choice("reference", "Reference", []string{"trimmed", "whole"},
				"Trimmed cuts each complex down to the nodes of the network; whole keeps it as listed."),
		},
		plan:    (*Experiment).planComplexes,
		columns: "predicted complexes precision precision_sd recall recall_sd f f_sd f_best modularity score",
		charts: []Chart{
			{Y: "f", Spread: "f_sd"}, {Y: "precision", Spread: "precision_sd"}, {Y: "recall", Spread: "recall_sd"},
		},
	}}
}

func findKind(name string) (*Kind, error) {
	var names []string
	for _, k := range Kinds() {
		if k.Name == name {
			return &k, nil
		}
		names = append(names, k.Name)
	}
	return nil, fmt.Errorf("kind must be one of %s, not %q", strings.Join(names, ", "), name)
}

// axis returns the column of the values that a spec sweeps, if it sweeps any.
func (k *Kind) axis(s Spec) (Column, error) {
	if k.swept != nil {
		for _, value := range s.Values {
			if _, err := k.swept.Check(value); err != nil {
				return Column{}, err
			}
		}
		return Column{Name: k.swept.Name, Label: k.swept.Label}, nil
	}
	if k.Sweeps == nil {
		return Column{}, nil
	}
	first := k.Sweeps[modelOf(s.Networks)]
	for _, text := range s.Networks {
		model, options, err := parseEntry(text)
		own, sweeps := k.Sweeps[model]
		switch _, set := options[own.Name]; {
		case !sweeps:
			return Column{}, fmt.Errorf("%s needs generated networks: one of %s, not %q",
				k.Name, strings.Join(slices.Sorted(maps.Keys(k.Sweeps)), ", "), text)
		case err != nil:
			return Column{}, err
		case own.Name != first.Name:
			return Column{}, fmt.Errorf("one experiment cannot vary both %s and %s; keep to one generator", first.Name, own.Name)
		case set:
			return Column{}, fmt.Errorf("%s varies %s itself; give it as the values, not in %q", k.Name, own.Name, text)
		}
	}
	return Column{Name: first.Name, Label: first.Label}, nil
}

func steps(first, last, step int) (values []float64) {
	for value := first; value <= last; value += step {
		values = append(values, float64(value))
	}
	return values
}
