package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"larkspur/graph/format"
)

const correlations = ",ann,bob,cat\nann,1,0.5,-0.25\nbob,0.5,1,0.1\ncat,-0.25,0.1,1\n"

// choose parses choices such as "direction=keep modes=two".
func choose(tb testing.TB, pairs string) (c format.Choices) {
	tb.Helper()
	for pair := range strings.FieldsSeq(pairs) {
		name, value, _ := strings.Cut(pair, "=")
		must(tb, c.Set(name, value))
	}
	return c
}

// A chosenReading is a reading under choices, with the kind of graph that must come of it.
type chosenReading struct{ what, text, choices, want, kind string }

func checkChosen(t *testing.T, readings []chosenReading) {
	t.Helper()
	for _, r := range readings {
		t.Run(r.what, func(t *testing.T) {
			network := checkReading(t, []byte(r.text), "", choose(t, r.choices), r.want)
			if network == nil {
				return
			}
			g, info := network.Graph, network.Info
			var kind []string
			if g.Directed() {
				kind = append(kind, "directed")
			}
			if g.Modes() != nil {
				kind = append(kind, fmt.Sprintf("%d", g.Modes()))
			}
			if g.Kind().Correlations {
				kind = append(kind, "correlations")
			}
			if got := strings.Join(kind, " "); got != r.kind {
				t.Errorf("the kind is %q, want %q", got, r.kind)
			}
			if info.Directed != g.Directed() || info.Modes == 2 != (g.Modes() != nil) || info.Negative != g.Negative() || info.Edges != g.Edges() {
				t.Errorf("the info %+v is not the graph's", info)
			}
		})
	}
}

func TestDirection(t *testing.T) {
	checkChosen(t, []chosenReading{
		{"dropped", "ann -> bob\nbob -> ann\n", "", "ann-bob | direction=keep", ""},
		{"kept", "ann,bob\nbob,ann\nbob,ann\ncat,bob\n", "direction=keep", "ann-bob bob-ann cat-bob | once in each direction", "directed"},
		{"kept with weights", "ann,bob,2\nbob,ann,3\nbob,ann,4\n", "direction=keep", "ann-bob:2 bob-ann:7", "directed"},
		{"a matrix", ",ann,bob\nann,0,2\nbob,3,0\n", "direction=keep", "ann-bob:2 bob-ann:3", "directed"},
		{"a triangle", ",ann,bob,cat\nann,0,0,0\nbob,2,0,0\ncat,3,0,0\n", "direction=keep", "bob-ann:2 cat-ann:3", "directed"},
		{"a symmetric matrix", ",ann,bob\nann,0,2\nbob,2,0\n", "direction=keep", "ann-bob:2 | no direction to keep", ""},
		{"opposite signs are not symmetric", ",ann,bob\nann,0,2\nbob,-2,0\n", "direction=keep", "ann-bob:2 bob-ann:-2", "directed"},
		{"Gephi's types", "Source,Target,Type\nann,bob,Undirected\nbob,cat,Directed\n", "direction=keep", "ann-bob bob-ann bob-cat", "directed"},
		{"Gephi's types are offered", "Source,Target,Type\nann,bob,Undirected\nbob,cat,Directed\n", "", "ann-bob bob-cat | direction=keep", ""},
		{"SNAP", "# Directed graph: x.txt\n1 2\n", "", "1-2 | direction=keep", ""},
		{"KONECT", "% asym unweighted\n1 2\n", "", "1-2 | direction=keep", ""},
		{"KONECT without", "% sym unweighted\n1 2\n", "direction=keep", "1-2 | no direction to keep", ""},
		{"a keyword", "directed\nann bob\ncat dan\n", "", "ann-bob cat-dan | direction=keep", ""},
		{"lists", "ann: bob, cat\nbob: ann\n", "direction=keep", "ann-bob ann-cat bob-ann", "directed"},
	})
}

func TestNegativeWeightsAndThreshold(t *testing.T) {
	const signed = "ann,bob,2\nbob,cat,-3\ncat,ann,0.5\n"
	checkChosen(t, []chosenReading{
		{"kept", signed, "", "ann-bob:2 ann-cat:0.5 bob-cat:-3 | negative=drop", ""},
		{"dropped", signed, "negative=drop", "ann-bob:2 ann-cat:0.5", ""},
		{"absolute", signed, "negative=absolute", "ann-bob:2 ann-cat:0.5 bob-cat:3", ""},
		{"repeats are added first", signed + "bob,ann,-1\n", "negative=drop", "ann-bob ann-cat:0.5", ""},
		{"all dropped", "ann,bob,-1\n", "negative=drop", "!every weight is negative", ""},
		{"all cancel", "ann,bob,-1\nbob,ann,1\n", "", "!add up to zero", ""},
		{"a threshold is on the absolute weight", signed, "threshold=2", "ann-bob:2 bob-cat:-3 | Dropped 1 edge", ""},
		{"a threshold keeps the nodes", signed, "threshold=2.5", "bob-cat:-3 ann", ""},
		{"a threshold on counted repeats", "ann,bob\nann,bob\nbob,cat\n", "repeats=add threshold=2", "ann-bob:2 cat", ""},
		{"too high a threshold", signed, "threshold=4", "!below the threshold 4", ""},
		{"-1 among counts", "ann,bob,4\nbob,cat,-1\ncat,ann,2\n", "", `ann-bob:4 ann-cat:2 bob-cat:-1 | -1 looks like a code for "missing"`, ""},
		{"-999", signed + "cat,dan,-999\n", "", "ann-bob:2 ann-cat:0.5 bob-cat:-3 cat-dan:-999 | -999 looks like a code", ""},
		{"correlations", correlations, "", "ann-bob:0.5 ann-cat:-0.25 bob-cat:0.1 | diagonal is dropped", "correlations"},
		{"strong correlations", correlations, "threshold=0.2 direction=keep", "ann-bob:0.5 ann-cat:-0.25", "correlations"},
		{"a triangle of correlations", ",ann,bob,cat\nann,1,,\nbob,0.5,1,\ncat,0,-0.1,1\n", "", "ann-bob:0.5 bob-cat:-0.1", "correlations"},
		{"a triangle from R", ",ann,bob,cat\nann,1,NA,NA\nbob,0.5,1,NA\ncat,0,-0.1,1\n", "", "ann-bob:0.5 bob-cat:-0.1 | 3 cells marked as missing", "correlations"},
		{"correlations from NumPy", "1.0 0.5 -0.25\n0.5000000000000001 0.9999999999999999 0.1\n-0.25 0.1 1.0\n", "", "1-2:0.5 1-3:-0.25 2-3:0.1", "correlations"},
		{"a column of signs", "# FromNodeId\tToNodeId\tSign\n0\t1\t-1\n1\t2\t1\n", "", "0-1:-1 1-2", ""},
		{"melted correlations", "Var1,Var2,value\nann,ann,1\nbob,ann,-0.5\nann,bob,-0.5\nbob,bob,1\n", "", "ann-bob:-0.5", "correlations"},
		{"ones are no correlations", ",ann,bob\nann,1,1\nbob,1,1\n", "", "ann-ann ann-bob bob-bob", ""},
		{"nor is an unsymmetric matrix", ",ann,bob\nann,1,0.5\nbob,0.25,1\n", "", "ann-ann ann-bob:0.75 bob-bob", ""},
	})
	for _, text := range []string{"ann,bob,1\nbob,cat,-1\n", "ann,bob,4\nbob,cat,-1\ncat,dan,-9\ndan,eve,-7\n"} {
		if network, _ := format.Read([]byte(text), "", format.Choices{}); network.Reading.Doubt != nil {
			t.Errorf("true signs are doubted: %s", network.Reading.Doubt.Note)
		}
	}
	for _, wrong := range []string{"-1", "high", "NaN", "Inf"} {
		checkReading(t, []byte(signed), "", format.Choices{Threshold: wrong}, "!threshold must be a number")
	}
}

// The page's slider shows these counts before the file is read again.
func TestThresholdsLeaveWhatTheySay(t *testing.T) {
	var text strings.Builder
	for i := range 300 {
		fmt.Fprintf(&text, "n%d,n%d,%g\n", i%41, i%37, float64(i*i%211-70)/97)
	}
	for _, choices := range []string{"", "negative=drop", "direction=keep threshold=0.5"} {
		c := choose(t, choices)
		network, err := format.Read([]byte(text.String()), "", c)
		must(t, err)
		if steps := network.Reading.Thresholds; len(steps) < 20 || steps[0].Value != 0 {
			t.Fatalf("the steps are %v", steps)
		}
		for _, step := range network.Reading.Thresholds {
			c.Threshold = fmt.Sprint(step.Value)
			if again, err := format.Read([]byte(text.String()), "", c); err != nil || again.Info.Edges != step.Edges {
				t.Fatalf("%s: the step %v leaves %+v, %v", choices, step, again, err)
			}
		}
	}
}

func TestLooseNames(t *testing.T) {
	checkChosen(t, []chosenReading{
		{"offered", "St. Ives,ann\nSt Ives,ann\n", "", "St Ives-ann St. Ives-ann | names=loose", ""},
		{"the commonest spelling stays", "st-ives,ann,1\nSt Ives,ann,2\nSt Ives,bob,4\n", "names=loose", "St Ives-ann:3 St Ives-bob:4 | Merged 1 node", ""},
		{"floats from pandas", "source,target\n1,2.0\n2,3.0\n2,1\n", "names=loose", "1-2 2-3.0", ""},
		{"numbers stay apart", "source,target\n1.5,15\n-15,15\n015,15\n", "names=loose", "-15-15 1.5-15 015-15", ""},
		{"only punctuation", "source,target\n?,...\n", "names=loose", "...-?", ""},
	})
	const gml = `graph [ node [ id 1 label "Ann" x 1 y 1 ] node [ id 2 label "ann" age 9 x 1 y 1 ] node [ id 3 label "bob" x 2 y 2 ] edge [ source 1 target 3 ] ]`
	network := checkReading(t, []byte(gml), "", choose(t, "names=loose"), "Ann-bob")
	if ages := network.Attributes[0].Values; !slices.Equal(ages, []string{"9", ""}) || len(network.Positions) != 4 {
		t.Errorf("the merged node has the ages %q and the positions %v", ages, network.Positions)
	}
}

func TestTwoKindsInTables(t *testing.T) {
	const ratings, cross = "userId,movieId\n1,1\n1,2\n2,7\n", ",gym,pub,zoo\nann,1,0,1\nbob,0,1,1\n"
	const apart = "7-userId 2 movieId 1-userId 1 movieId 2-userId 1"
	checkChosen(t, []chosenReading{
		{"kept apart", ratings, "", apart + " | modes=two", ""},
		{"as one", ratings, "modes=one", "1-1 1-2 2-7", ""},
		{"as two", ratings, "modes=two", apart, "[1 1 1 0 0]"},
		{"without a header", "1 1\n2 1\n", "modes=two", "2-target 1 source 1-target 1", "[0 0 1]"},
		{"a node without an edge", "user,film\nann,Up\n,Jaws\n", "modes=two", "Up-ann Jaws", "[1 1 0]"},
		{"ratings without a header", "1::1::5::978300760\n1::2::3::978302109\n2::1::4::978301968\n", "", "source 1-target 1:5 source 1-target 2:3 source 2-target 1:4 | may be one kind", ""},
		{"unknown kinds", "wid_id,gad_id\n1,2\n2,3\n", "", "1-2 2-3 | may be two kinds", ""},
		{"the same words are one kind", "author,paper\nann,bob\nbob,cat\ncat,ann\n", "", "ann-bob ann-cat bob-cat", ""},
		{"KONECT", "% bip unweighted\n1 1\n1 2\n", "modes=two", "column 1-row 1 column 2-row 1", "[1 1 0]"},
		{"KONECT as one", "% bip unweighted\n1 1\n1 2\n", "modes=one", "1-1 1-2", ""},
		{"a cross table is offered", cross, "", "ann-gym ann-zoo bob-pub bob-zoo | modes=two", ""},
		{"a cross table", cross, "modes=two", "ann-gym ann-zoo bob-pub bob-zoo", "[0 0 1 1 1]"},
		{"a square one", ",a,b\na,1,1\nb,0,1\n", "modes=two", "column a-row a column b-row a column b-row b", "[1 1 0 0]"},
		{"a bare one", "1 1 0\n0 1 0\n0 0 1\n", "modes=two", "column 1-row 1 column 2-row 1 column 2-row 2 column 3-row 3", "[1 1 1 0 0 0]"},
	})
}

func TestLayersInTables(t *testing.T) {
	const typed = "from,to,relation\nann,bob,kin\nbob,cat,work\ncat,dan,kin\n"
	checkChosen(t, []chosenReading{
		{"merged", typed, "", `ann-bob bob-cat cat-dan | one of "kin", "work"`, ""},
		{"chosen", typed, "layer=Work", "bob-cat", ""},
		{"unknown", typed, "layer=club", `!the layers are "kin", "work"`, ""},
		{"under any heading", "from,to,type,how\nann,bob,a,post\nbob,cat,b,phone\n", "layer=phone", "bob-cat", ""},
		{"numbered", "source,target,layer,weight\n1,2,1,2\n2,3,2,5\n", "layer=2", "2-3:5", ""},
		{"without a header", "ann,bob,kin\nbob,cat,work\ncat,dan,kin\n", "layer=kin", "ann-bob cat-dan", ""},
		{"beside Gephi's type", "Source,Target,Type,Kind\nann,bob,Directed,kin\nbob,cat,Directed,work\n", "layer=kin", "ann-bob", ""},
		{"SIF", "ann pp bob cat\nbob pd cat\ncat pp dan\ndan pp ann\n", "layer=pd", "bob-cat", ""},
		{"Cytoscape", "name,interaction\na (pp) b,pp\nb (pd) c,pd\n", "layer=pd", "b-c", ""},
		{"none", "ann,bob\n", "layer=kin", "!has no layers", ""},
	})
}

func TestModesFromEdges(t *testing.T) {
	const path = `[["ann","gym"],["gym","bob"],["bob","pub"]]`
	checkChosen(t, []chosenReading{
		{"offered", "ann,gym\nbob,gym\nbob,pub\n", "", "ann-gym bob-gym bob-pub | modes=two", ""},
		{"sources and targets", "ann,gym\nbob,gym\nbob,pub\n", "modes=two", "ann-gym bob-gym bob-pub", "[0 0 1 1]"},
		{"ends in any order", path, "modes=two", "ann-gym bob-gym bob-pub", "[0 0 1 1]"},
		{"a triangle", `[["a","b"],["b","c"],["c","a"]]`, "modes=two", "!does not have two modes", ""},
	})
}
