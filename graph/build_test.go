package graph_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestNodesAreInNaturalOrder(t *testing.T) {
	want := []string{"-x", "1", "2", "007", "7", "10", "9007199254740992", "9007199254740993", "B", "n", "n2", "n2b", "n10"}
	given := slices.Clone(want)
	slices.Reverse(given)
	if got := testkit.Parse(t, strings.Join(given, ";")).Names(); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestIndexFindsEveryName(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.StringOfN(rapid.RuneFrom([]rune("0019a.é")), 0, 5, -1)
		names := rapid.SliceOfDistinct(name, rapid.ID).Draw(t, "names")
		g, err := graph.New(names, nil, graph.AddRepeats)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range names {
			if node, found := g.Index(name); !found || g.Names()[node] != name {
				t.Fatalf("%q is not found among %q", name, g.Names())
			}
		}
		if _, found := g.Index("absent"); found {
			t.Fatal("found a name that is not there")
		}
	})
}

func TestRepeatsAndLoops(t *testing.T) {
	edges := []graph.Edge{{From: 0, To: 1, Weight: 2}, {From: 1, To: 0, Weight: 3}, {From: 0, To: 0, Weight: 1}}
	for repeats, pair := range map[graph.Repeats]float64{graph.AddRepeats: 5, graph.MergeRepeats: 3} {
		g, err := graph.New([]string{"b", "a", "c"}, edges, repeats)
		if err != nil {
			t.Fatal(err)
		}
		got := []any{g.Edges(), g.Weight(), g.Weighted(), g.Degrees(), slices.Collect(g.EachEdge)}
		want := []any{
			2, pair + 1, true, []float64{pair, pair + 2, 0},
			[]graph.Edge{{From: 0, To: 1, Weight: pair}, {From: 1, To: 1, Weight: 1}},
		}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestTheOrderOfRowsChangesNoBit(t *testing.T) {
	type row struct {
		from, to string
		weight   float64
	}
	name := rapid.SampledFrom([]string{"a", "b", "2", "10", "02"})
	rows := rapid.SliceOf(rapid.Custom(func(t *rapid.T) row {
		return row{name.Draw(t, "from"), name.Draw(t, "to"), rapid.Float64Range(0.001, 9).Draw(t, "weight")}
	}))
	rapid.Check(t, func(t *rapid.T) {
		given := rows.Draw(t, "rows")
		var forwards, shuffled graph.Builder
		for i, r := range rapid.Permutation(given).Draw(t, "shuffled") {
			forwards.AddEdge(given[i].from, given[i].to, given[i].weight)
			shuffled.AddEdge(r.to, r.from, r.weight)
		}
		a, err := forwards.Build()
		if b, _ := shuffled.Build(); err != nil || !reflect.DeepEqual(a, b) {
			t.Fatalf("%+v and %+v, %v", a, b, err)
		}
	})
}

func TestNewRefuses(t *testing.T) {
	for want, edge := range map[string]graph.Edge{
		"has no name":  {To: 2, Weight: 1},
		"weight -1":    {To: 1, Weight: -1},
		"weight 0":     {To: 1},
		"weight NaN":   {To: 1, Weight: math.NaN()},
		"weight +Inf":  {To: 1, Weight: math.Inf(1)},
		"up to 1e+200": {To: 1, Weight: 1e200},
		"up to 1e-200": {To: 1, Weight: 1e-200},
	} {
		_, err := graph.New([]string{"a", "b"}, []graph.Edge{edge}, graph.AddRepeats)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := graph.New([]string{"a", "a"}, nil, graph.AddRepeats); err == nil {
		t.Error("two nodes got one name")
	}
}

func TestCanonicalNumbersLargestFirst(t *testing.T) {
	p := graph.Partition{5, 3, 0, 0, 3, 1, 0}
	if got := p.Canonical(); !slices.Equal(got, graph.Partition{2, 1, 0, 0, 1, 3, 0}) || p.Communities() != 4 {
		t.Errorf("got %v with %d communities", got, p.Communities())
	}
}
