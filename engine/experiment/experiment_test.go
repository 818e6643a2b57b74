package experiment

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"larkspur/engine"
	"larkspur/graph/measure"
	"larkspur/internal/testkit"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func finished(tb testing.TB, s Spec, own map[string]Network) Report {
	tb.Helper()
	e := must(New(s, own))
	if err := e.Run(tb.Context(), 0, nil); err != nil {
		tb.Fatal(err)
	}
	return e.Report()
}

func with(s Spec, name string, value any) Spec {
	s.Options[name] = value
	return s
}

func TestRowSumsUpSingleRuns(t *testing.T) {
	row := finished(t, with(spec("compare", 7, "label-propagation", "football"), "seed", 5), nil).Rows[0]
	football := must(findNetwork("football", nil, 0))
	var modularity, nmi []float64
	for seed := range uint64(7) {
		result := must(engine.Detect(t.Context(), football.Graph, engine.Settings{Method: "label-propagation", Seed: 5 + seed, Resolution: 1}))
		modularity, nmi = append(modularity, result.Modularity), append(nmi, football.Groups.Scores(result.Membership)["nmi"])
	}
	for name, want := range map[string]float64{
		"runs": 7, "modularity": stat.Mean(modularity, nil), "modularity_sd": stat.StdDev(modularity, nil),
		"modularity_best": slices.Max(modularity), "shortfall": slices.Max(modularity) - stat.Mean(modularity, nil),
		"nmi": stat.Mean(nmi, nil), "published": 0.5865,
	} {
		if got, _ := row[name].(float64); math.Abs(got-want) > 1e-12 || want == 0 {
			t.Errorf("%s is %v, want %v", name, row[name], want)
		}
	}
}

func TestIntervalFollowsStudent(t *testing.T) {
	var s statistic
	var values []float64
	for n := 1.0; n <= 100; n++ {
		s, values = s.with(math.Sin(n)), append(values, math.Sin(n))
		if n > 1 {
			want := distuv.StudentsT{Sigma: 1, Nu: n - 1}.Quantile(0.975) * stat.StdDev(values, nil) / math.Sqrt(n)
			if math.Abs(s.interval()/want-1) > 1e-4 {
				t.Fatalf("%v values have an interval of %v, want %v", n, s.interval(), want)
			}
		}
	}
}

func TestPublishedFigureGoesWithTheNetworkNotItsName(t *testing.T) {
	own := map[string]Network{"club": must(findNetwork("karate", nil, 0)), "karate": {Graph: testkit.Parse(t, "a b; b c")}}
	var figures []any
	for _, row := range finished(t, spec("compare", 1, "greedy greedy:generations=3", "club karate"), own).Rows {
		figures = append(figures, row["published"])
	}
	figures = append(figures, finished(t, with(spec("compare", 1, "greedy", "club"), "resolution", 2), own).Rows[0]["published"])
	if !slices.Equal(figures, []any{0.3807, nil, nil, nil, nil}) {
		t.Errorf("published figures are %v", figures)
	}
}

func TestOrderOfJobsChangesNothing(t *testing.T) {
	const methods = "label-propagation gals:generations=2"
	for _, s := range []Spec{
		with(spec("compare", 5, methods, "karate lfr:nodes=200"), "timing", false),
		spec("accuracy", 5, methods, "planted planted:degrees=exact", 5, 7),
		with(spec("scaling", 5, methods, "ring", 3, 9), "timing", false),
		with(spec("stability", 5, "label-propagation", "dolphins"), "graphs", 8),
		spec("resolution", 5, methods, "karate", 0, 2),
		spec("complexes", 5, methods, "football", 0.2, 0.9),
	} {
		want, adder, doer := finished(t, s, nil), must(New(s, nil)), must(New(must(s.Resolve()), nil))
		for _, job := range rand.New(rand.NewPCG(1, 2)).Perm(doer.Jobs()) {
			var outcome Outcome
			sent := must(json.Marshal(must(doer.Do(t.Context(), job))))
			if err := errors.Join(json.Unmarshal(sent, &outcome), adder.Add(outcome)); err != nil {
				t.Fatal(err)
			}
			must(json.Marshal(adder.Report())) // no partial figure is NaN
			if adder.Add(outcome) == nil {
				t.Fatalf("%s counted job %d twice", s.Kind, job)
			}
		}
		if got := adder.Report(); !reflect.DeepEqual(got, want) || got.Done != got.Jobs || len(got.Rows) == 0 {
			t.Errorf("%s in random order:\n%s\nin order:\n%s", s.Kind, got.CSV(), want.CSV())
		}
		for _, c := range adder.cells {
			if len(c.waiting) > 0 {
				t.Errorf("%s still holds %d runs", s.Kind, len(c.waiting))
			}
		}
	}
}

func TestCancellingKeepsWhatIsDone(t *testing.T) {
	plan := func(runs int) Spec { return spec("accuracy", runs, "leiden", "planted", 7, 8) }
	e := must(New(plan(10), nil))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	err := e.Run(ctx, 1, func() {
		if e.Progress(1).Done == 6 {
			cancel()
		}
	})
	if got, want := e.Report().CSV(), finished(t, plan(3), nil).CSV(); !errors.Is(err, context.Canceled) || got != want {
		t.Errorf("%v, with\n%s\nwant\n%s", err, got, want)
	}
	err = e.Run(t.Context(), 2, nil)
	if got, want := e.Report().CSV(), finished(t, plan(10), nil).CSV(); err != nil || got != want {
		t.Errorf("resumed: %v, with\n%s\nwant\n%s", err, got, want)
	}
}

func TestTimeLeft(t *testing.T) {
	e := must(New(spec("compare", 4, "leiden gals louvain", "karate"), nil))
	for job, seconds := range map[int]float64{0: 1, 4: 5} { // the second comes before its row's first
		if err := e.Add(Outcome{Job: job, Figures: []figures{{"seconds": seconds}}}); err != nil {
			t.Fatal(err)
		}
	}
	if got, want := e.Progress(2), (Progress{2, 12, (3*1 + 3*5 + 4*3) / 2}); got != want || len(e.Report().Rows) != 2 {
		t.Errorf("progress is %+v, want %+v; rows %v", got, want, e.Report().Rows)
	}
}

func TestPlantedGroupsAndCliquesAreFound(t *testing.T) {
	for _, row := range finished(t, spec("accuracy", 20, "gals memetic", "planted:degrees=expected", 6), nil).Rows {
		if row["fvic"].(float64) < 0.98 {
			t.Errorf("%s has a mean FVIC of %v at z_out = 6", row["method"], row["fvic"])
		}
	}
	if row := finished(t, spec("scaling", 3, "memetic", "ring:size=20", 50), nil).Rows[0]; row["communities"] != 50.0 || row["fvic"] != 1.0 {
		t.Errorf("memetic on 50 cliques: %v", row)
	}
	if rows := finished(t, spec("resolution", 1, "memetic", "ring", 1, 1.5), nil).Rows; rows[0]["communities"] != 15.0 || rows[1]["communities"] != 30.0 {
		t.Errorf("the resolution limit: %v", rows)
	}
}

func TestComplexesAgainstAnOverlappingReference(t *testing.T) {
	g := testkit.Parse(t, "a b; b c; c a; c d; d e; e f; f d")
	groups := must(measure.NewGroups(g, [][2]string{{"a", "1"}, {"b", "1"}, {"c", "1"}, {"c", "2"}, {"d", "2"}, {"e", "2"}, {"x", "3"}, {"y", "3"}}))
	own := map[string]Network{"yeast": {g, groups}}
	for reference, want := range map[string][]any{"trimmed": {1.0, 0.5}, "whole": {0.8, 0.4}} {
		rows := finished(t, with(spec("complexes", 2, "leiden", "yeast", 0.2, 0.5), "reference", reference), own).Rows
		if got := []any{rows[0]["f"], rows[1]["f"]}; !slices.Equal(got, want) {
			t.Errorf("%s: F is %v, want %v", reference, got, want)
		}
	}
}

func TestCSVHoldsNoFormula(t *testing.T) {
	own := map[string]Network{"=1,é": {Graph: testkit.Parse(t, "@a b")}}
	r := finished(t, spec("stability", 1, "leiden", "=1,é"), own)
	if !strings.HasPrefix(r.CSV(), "\ufeffnetwork,method,runs,") || !strings.Contains(r.CSV(), "\n\"'=1,é\",leiden,1,0,") {
		t.Errorf("the table is %q", r.CSV())
	}
	if got := r.Stability.CSV(); got != "node,community,confidence\n'@a,0,1\nb,0,1\n" {
		t.Errorf("the nodes are %q", got)
	}
}

func TestAMethodTakesAnObjective(t *testing.T) {
	r := finished(t, spec("compare", 1, "leiden leiden:objective=flow", "karate"), nil)
	settings := engine.Settings{Method: "leiden", Seed: 1, Resolution: 1, Objective: "flow"}
	want := must(engine.Detect(t.Context(), must(findNetwork("karate", nil, 0)).Graph, settings)).Score
	if last := r.Columns[len(r.Columns)-1]; r.Rows[0]["score"] != nil || r.Rows[1]["score"] != want || last.Label != "Code length in bits" {
		t.Errorf("the last column is %+v, and the rows are %v; want a score of %v", last, r.Rows, want)
	}
	r = finished(t, spec("compare", 1, "leiden:objective=cpm,density=2 leiden:objective=flow", "karate"), nil)
	charted := slices.ContainsFunc(r.Charts, func(c Chart) bool { return c.Y == "score" })
	if r.Rows[0]["communities"] != 34.0 || charted || len(r.Notes) != 1 {
		t.Errorf("with two objectives the rows are %v, the charts %v and the notes %v", r.Rows, r.Charts, r.Notes)
	}
	if _, err := must(New(spec("resolution", 1, "leiden:objective=flow", "karate", 2), nil)).Review(); err == nil {
		t.Error("flow takes a resolution")
	}
}

func TestComplexesAreMatchedWithACover(t *testing.T) {
	g := testkit.Parse(t, "a b; b c; c a; c d; d e; e c")
	groups := must(measure.NewGroups(g, [][2]string{{"a", "1"}, {"b", "1"}, {"c", "1"}, {"c", "2"}, {"d", "2"}, {"e", "2"}}))
	rows := finished(t, spec("complexes", 1, "clique-percolation:k=3", "bow-tie", 0.9), map[string]Network{"bow-tie": {g, groups}}).Rows
	if rows[0]["f"] != 1.0 {
		t.Errorf("the row is %v", rows[0])
	}
}
