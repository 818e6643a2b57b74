package experiment

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestRefusals(t *testing.T) {
	for want, s := range map[string]Spec{
		"kind must be one of compare":          {},
		"preset must be one of overview":       {Preset: "jin"},
		"is of the kind compare, not scaling":  {Preset: "overview", Kind: "scaling"},
		"size must be one of quick, paper":     {Preset: "overview", Size: "huge"},
		"runs must be a whole number from 1":   spec("compare", 0, "gals", "karate"),
		"at least one method":                  {Kind: "compare", Methods: []string{}},
		"the method gals is given twice":       spec("compare", 1, "gals gals", "karate"),
		"method must be one of memetic":        spec("compare", 1, "best", "karate"),
		`gals has no option "time"`:            spec("compare", 1, "gals:time=3", "karate"),
		"generations must be a whole number":   spec("compare", 1, "gals:generations=-1", "karate"),
		"take the form OPTION=VALUE":           spec("compare", 1, "gals:50", "karate"),
		"confined to a network other than":     spec("compare", 1, "gals:network=judo", "karate"),
		`"judo" has no file, and is none of`:   spec("compare", 1, "gals", "judo"),
		"email is not built in":                spec("compare", 1, "gals", "email"),
		"would need":                           spec("compare", 1, "gals:population=100000", "as-22july06"),
		"compare takes no values":              spec("compare", 1, "gals", "karate", 1),
		"one method and one network":           spec("stability", 1, "gals tga", "karate"),
		"needs generated networks: one of lfr": spec("accuracy", 1, "gals", "karate", 1),
		"cannot vary both zout and mixing":     spec("accuracy", 1, "gals", "planted lfr", 1),
		"varies zout itself":                   spec("accuracy", 1, "gals", "planted:zout=3", 1),
		"planted: zout is 17":                  spec("accuracy", 1, "gals", "planted", 1, 17),
		"zout must be a number":                spec("accuracy", 1, "gals", "planted", math.NaN()),
		"cliques must be a whole number":       spec("scaling", 1, "gals", "ring", 2.5),
		"resolution must be a number from 0":   spec("resolution", 1, "gals", "ring", -1),
		"dolphins has no reference":            spec("complexes", 1, "gals", "dolphins", 0.2),
	} {
		e, err := New(s, nil)
		if err == nil {
			_, err = e.Review()
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestLongRunsAreAnnounced(t *testing.T) {
	warnings := must(must(New(spec("resolution", 1, "leiden girvan-newman", "karate as-22july06", 1, 2), nil)).Review())
	if len(warnings) != 1 || !strings.HasPrefix(warnings[0], "girvan-newman on as-22july06: ") || strings.Contains(warnings[0], "time limit") {
		t.Errorf("warnings are %q", warnings)
	}
}

func TestAnotherGeneratorBringsItsOwnValues(t *testing.T) {
	if s := must((Spec{Kind: "accuracy", Networks: []string{"lfr"}}).Resolve()); len(s.Values) == 0 || slices.Max(s.Values) > 1 {
		t.Errorf("mixings are %v", s.Values)
	}
}

func TestMissingPaperNetworkIsLeftOutWithANote(t *testing.T) {
	r := finished(t, spec("compare", 1, "greedy", "jazz karate"), nil)
	if len(r.Rows) != 1 || len(r.Notes) != 1 || !strings.HasPrefix(r.Notes[0], "jazz is left out") {
		t.Errorf("rows %v, notes %q", r.Rows, r.Notes)
	}
}

func TestEveryPresetCanStart(t *testing.T) {
	standIn := must(findNetwork("football", nil, 0))
	own := map[string]Network{"email": standIn, "gavin": standIn, "as-22july06": standIn}
	for _, p := range Presets() {
		for size, supplied := range map[string]map[string]Network{"quick": nil, "paper": own} {
			s := must((Spec{Preset: p.Name, Size: size}).Resolve())
			if again := must(s.Resolve()); !reflect.DeepEqual(s, again) || s.Kind != p.Quick.Kind {
				t.Errorf("%s, %s: %v became %v", p.Name, size, s, again)
			}
			if _, err := must(New(s, supplied)).Review(); err != nil {
				t.Errorf("%s, %s: %v", p.Name, size, err)
			}
		}
	}
}
