package format_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/internal/testkit"
)

// The values are worked out by hand: two triangles and a bridge, m = 7.
func TestTableOfCommunities(t *testing.T) {
	doc := format.Document{
		Graph: testkit.Parse(t, "a b; a c; b c; c d; d e; d f; e f"), Membership: graph.Partition{0, 0, 0, 1, 1, 1},
		Resolution: 1, Run: format.Run{CommunityNames: []string{"=Zoë, left"}},
	}
	rows := strings.Split(string(write(t, "communities", doc)), "\n")
	if rows[0] != "\ufeffcommunity,name,size,inner_edges,outer_edges,density,conductance,share_of_q" ||
		!strings.HasPrefix(rows[1], `0,"'=Zoë, left",3,3,1,1,0.142857`) || !strings.Contains(rows[2], ",0.178571") {
		t.Errorf("got %q", rows)
	}
}

func TestAttributesKeepClearOfOurs(t *testing.T) {
	doc := format.Document{Graph: testkit.Parse(t, "a b"), Membership: graph.Partition{0, 1}, Positions: []float32{1, 2, 3, 4}}
	for _, name := range []string{"community", "id", "Label", "x", "name"} {
		doc.Attributes = append(doc.Attributes, format.Attribute{Name: name, Values: []string{name, "007"}})
	}
	for _, name := range graphFormats {
		network := readBack(t, name, doc)
		want := "[{community [0 1]} {community_2 [community 007]} {id_2 [id 007]} {Label_2 [Label 007]} {x_2 [x 007]} {name [name 007]}]"
		if got := fmt.Sprint(network.Attributes); got != want {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestWriteRefuses(t *testing.T) {
	g := testkit.Parse(t, "a b\x01")
	for says, c := range map[string]struct {
		format string
		doc    format.Document
	}{
		"choose one of":     {"xls", format.Document{Graph: g}},
		"no graph":          {"gml", format.Document{}},
		"needs communities": {"csv", format.Document{Graph: g}},
		"not a partition":   {"gml", format.Document{Graph: g, Membership: graph.Partition{0, 2}}},
		"positions":         {"gml", format.Document{Graph: g, Positions: []float32{0, 0, 0, float32(math.NaN())}}},
		"control character": {"gexf", format.Document{Graph: g}},
	} {
		if err := format.Write(&bytes.Buffer{}, c.format, c.doc); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
}

// resulting is a document of the partition {a, b, c}, {d}, {e} whose result has further keys.
func resulting(t *testing.T, keys string) format.Document {
	return format.Document{
		Graph: testkit.Parse(t, "a b; a c; b c; c d; e"), Membership: graph.Partition{0, 0, 0, 1, 2}, Resolution: 1,
		Run: format.Run{Result: json.RawMessage(`{"names":["a","b","c","d","e"],"membership":[0,0,0,1,2],` + keys + "}")},
	}
}

func TestScalesAndConfidenceAreTheLastColumns(t *testing.T) {
	doc := resulting(t, `"scales":[{"membership":[0,0,0,0,1]},{"membership":[0,0,0,1,2]}],"confidence":[1,1,0.75,0.5,1],"second":[-1,-1,1,0,-1]`)
	const want = "node,community,scale_1,scale_2,confidence,second_community\na,0,0,0,1,\nb,0,0,0,1,\nc,0,0,0,0.75,1\nd,1,0,1,0.5,0\ne,2,1,2,1,\n"
	if got := string(write(t, "csv", doc)); got != want {
		t.Errorf("got\n%s", got)
	}
	for _, name := range graphFormats {
		network := readBack(t, name, doc)
		if got := fmt.Sprint(valuesOf(network, "scale_1"), valuesOf(network, "confidence"), valuesOf(network, "second_community")); got != "[0 0 0 0 1] [1 1 0.75 0.5 1] [  1 0 ]" {
			t.Errorf("%s has %s", name, got)
		}
	}
	doc.Membership = graph.Partition{0, 0, 1, 1, 2}
	if got := string(write(t, "csv", doc)); !strings.HasPrefix(got, "node,community\n") {
		t.Errorf("another partition took the result's columns:\n%s", got)
	}
}

func TestACoverHasARowForEachMembership(t *testing.T) {
	doc := resulting(t, `"cover":[[0,1,2],[2,3]]`)
	if got := string(write(t, "csv", doc)); got != "node,community\na,0\nb,0\nc,0\nc,1\nd,1\ne,\n" {
		t.Errorf("got\n%s", got)
	}
	if rows := strings.Split(string(write(t, "communities", doc)), "\n"); len(rows) != 4 || !strings.HasPrefix(rows[2], "1,,2,1,2,1,") {
		t.Errorf("got %q", rows)
	}
	if got := fmt.Sprintf("%q", readBack(t, "graphml", doc).Attributes); got != `[{"community" ["0" "0" "0" "1" "2"]} {"communities" ["0" "0" "0 1" "1" ""]}]` {
		t.Errorf("got %s", got)
	}
	if saved := readBack(t, "run", doc).Run; !bytes.Equal(saved.Result, doc.Run.Result) {
		t.Errorf("the saved run has %s", saved.Result)
	}
}

func TestDamagedSavedRunsAreRefused(t *testing.T) {
	const start = `{"format":"larkspur-run","version":2,"nodes":["a","b"],"edges":[[0,1]],`
	const result = `"result":{"names":["a","b"],"membership":[0,0],`
	for rest, part := range map[string]string{
		`"modes":[0]`: "modes", `"modes":[0,2]`: "modes", `"directed":"yes"`: "directed",
		`"edgeAttributes":[{"name":"x","values":[]}]`: "edgeAttributes",
		result + `"scales":[{"membership":[0]}]}`:     "scales",
		result + `"cover":[[0,2]]}`:                   "cover",
		result + `"cover":[[1,1]]}`:                   "cover",
		result + `"confidence":[1,2]}`:                "confidence",
		result + `"second":[0]}`:                      "second",
	} {
		checkReading(t, []byte(start+rest+"}"), "", format.Choices{}, `!damaged in its "`+part)
	}
}

func TestTablesFitTheKind(t *testing.T) {
	for _, c := range []struct{ choices, format, want string }{
		{"modes=two", "csv", "node,community,mode\nann,0,1\nbob,1,1\nzoo,0,0\n"},
		{"modes=two", "edges", "source,target,weight\nzoo,ann,2\nzoo,bob,-1\n"},
		{"direction=keep", "edges", "source,target,weight,type\nzoo,ann,2,Directed\nzoo,bob,-1,Directed\n"},
		{"modes=two", "pajek", "*Vertices 3 1\r\n1 \"zoo\"\r\n2 \"ann\"\r\n3 \"bob\"\r\n*Edges\r\n"},
		{"modes=two", "clu", "*Vertices 3\r\n1\r\n1\r\n2\r\n"},
		{"direction=keep", "communities", "share_of_q,incoming_edges,outgoing_edges,inner_positive_weight,inner_negative_weight\n0,,2,1,1,0.5,0,0,0,1,2,0\n"},
		{"modes=two negative=absolute", "communities", "share_of_q,size_mode_0,size_mode_1\n0,,2,1,1,1,1,0,1,1\n"},
	} {
		network, err := format.Read([]byte("source,target,weight\nzoo,ann,2\nzoo,bob,-1\n"), "", choose(t, c.choices))
		must(t, err)
		doc := format.Document{Graph: network.Graph, Membership: graph.Partition{0, 1, 0}, Resolution: 1}
		if got := string(write(t, c.format, doc)); !strings.Contains(got, c.want) {
			t.Errorf("%s under %s: got %q, want %q", c.format, c.choices, got, c.want)
		}
	}
}

func TestSpellings(t *testing.T) {
	g, err := graph.New([]string{"A & B", `C:\`, "R&amp;D"}, []graph.Edge{{From: 0, To: 1, Weight: 1}}, graph.AddRepeats)
	must(t, err)
	doc := format.Document{Graph: g, Positions: []float32{1, 2, 3, 0, 5, 6}, EdgeAttributes: []format.Attribute{
		{Name: "p", Values: []string{"1e-05"}}, {Name: "sure", Values: []string{"True"}}, {Name: "Weight", Values: []string{"=1"}},
	}}
	for name, pieces := range map[string][]string{
		"pajek":     {`"A & B"`, `"C:&#92;"`, `"R&#38;amp;D"`},
		"gml":       {"x 1 y -2", "x 3 y 0", `p 1.0e-05 sure "true" Weight_2 "=1"`},
		"graphml":   {`<data key="d2">-2<`, `"p" attr.type="double"`, `"sure" attr.type="boolean"`},
		"node-link": {`"y":2`, `"p":1e-05,"sure":true`, `"links":[`, `"edges":[`},
		"edges":     {"source,target,weight,p,sure,Weight_2\n", ",1,1e-05,true,'=1\n"},
	} {
		for _, piece := range pieces {
			if got := string(write(t, name, doc)); !strings.Contains(got, piece) {
				t.Errorf("%s lacks %s:\n%s", name, piece, got)
			}
		}
	}
}
