package format_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/internal/testkit"
)

var awkward = []string{
	"007", "7", "1e3", "7.0", "NA", "null", "NaN", "true", "__proto__", "=1+1", "-x", "@sum", "'=x", "'", "''+", `="7"`, "#go", "%", "//", "# c",
	`6" pan`, `"`, `\`, `a\"b`, `C:\`, "a,b", "a;b", "a\tb", "a\nb", "a|b", "<b>&amp;</b>", "]]>", "[", "]", "[]", "{}", "{'weight': 2}", "*Edges", "---",
	"Zoë", "東京", "😀", "source", "target", "node", "community", "Total", "a -> b", "(0, 0)", "a  b", "sep=;", "Source: x",
}

func drawText(t *rapid.T) string {
	pieces := rapid.SliceOfN(rapid.SampledFrom(awkward), 1, 2).Draw(t, "text")
	return norm.NFC.String(strings.Join(pieces, ""))
}

// drawDocument draws a graph with awkward names, and all that can go with it.
func drawDocument(t *rapid.T) format.Document { return documentOn(t, testkit.Graph(t, 9)) }

func drawDocumentOfAnyKind(t *rapid.T) format.Document {
	return documentOn(t, testkit.GraphOfAnyKind(t, 9))
}

func documentOn(t *rapid.T, plain *graph.Graph) format.Document {
	n := plain.Nodes()
	names := rapid.SliceOfNDistinct(rapid.Custom(drawText), n, n, rapid.ID).Draw(t, "names")
	edges := slices.Collect(plain.EachEdge)
	edges[0].Weight *= rapid.SampledFrom([]float64{1, 1, 1e-9, 1e21, 1.0 / 3}).Draw(t, "scale")
	g, err := graph.NewOfKind(names, edges, graph.AddRepeats, plain.Kind())
	if err != nil {
		t.Fatal(err)
	}
	doc := format.Document{Graph: g, Membership: testkit.Partition(t, n).Canonical(), Resolution: 1}
	for range doc.Membership.Communities() {
		doc.Colours, doc.Run.CommunityNames = append(doc.Colours, "#00aa7f"), append(doc.Run.CommunityNames, drawText(t))
	}
	for i := range 2 * n {
		doc.Positions = append(doc.Positions, float32(i)+rapid.Float32Range(-0.4, 0.4).Draw(t, "position"))
	}
	number := rapid.SampledFrom([]string{"1", "-2", "2.5", "3.0", "12345678901", "1.5e-07"})
	doc.Attributes = []format.Attribute{
		{Name: "club", Values: rapid.SliceOfN(rapid.Custom(drawText), n, n).Draw(t, "club")},
		{Name: "age", Values: rapid.SliceOfN(number, n, n).Draw(t, "age")},
	}
	doc.EdgeAttributes = []format.Attribute{
		{Name: "met", Values: rapid.SliceOfN(rapid.Custom(drawText), g.Edges(), g.Edges()).Draw(t, "met")},
		{Name: "since", Values: rapid.SliceOfN(number, g.Edges(), g.Edges()).Draw(t, "since")},
	}
	doc.Run.Settings = json.RawMessage(`{"method":"gals","seed":3}`)
	doc.Run.Result, _ = json.Marshal(map[string]any{"names": g.Names(), "membership": doc.Membership})
	doc.Run.Groups = [][2]string{{names[0], drawText(t)}}
	return doc
}

type failer interface {
	Helper()
	Fatalf(string, ...any)
}

func write(t failer, name string, doc format.Document) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := format.Write(&file, name, doc); err != nil {
		t.Fatalf("%v", err)
	}
	return file.Bytes()
}

func readBack(t failer, name string, doc format.Document) *format.Network {
	t.Helper()
	data := write(t, name, doc)
	var c format.Choices
	if doc.Graph.Directed() && name != "run" {
		c.Direction = "keep"
	}
	if doc.Graph.Modes() != nil && name != "run" {
		c.Modes = "two"
	}
	network, err := format.Read(data, "", c)
	if err != nil {
		t.Fatalf("%v in\n%s", err, data)
	}
	if !slices.Equal(network.Graph.Names(), doc.Graph.Names()) || !reflect.DeepEqual(network.Graph.Kind(), doc.Graph.Kind()) ||
		spell(network.Graph) != spell(doc.Graph) {
		t.Fatalf("read %q %q from\n%s", spell(network.Graph), network.Info.Notes, data)
	}
	return network
}

func valuesOf(network *format.Network, name string) []string {
	for _, a := range network.Attributes {
		if a.Name == name {
			return a.Values
		}
	}
	return nil
}

func checkKept(t *rapid.T, network *format.Network, doc format.Document) {
	for _, a := range doc.Attributes {
		if got := valuesOf(network, a.Name); !slices.Equal(got, a.Values) {
			t.Fatalf("attribute %s is %q, want %q", a.Name, got, a.Values)
		}
	}
	if !reflect.DeepEqual(network.EdgeAttributes, doc.EdgeAttributes) {
		t.Fatalf("the attributes of edges are %q, want %q", network.EdgeAttributes, doc.EdgeAttributes)
	}
	if !slices.Equal(network.Positions, doc.Positions) {
		t.Fatalf("positions are %v, want %v", network.Positions, doc.Positions)
	}
}

var graphFormats = []string{"gexf", "graphml", "gml", "node-link"}

func TestGraphFormatsReadBack(t *testing.T) {
	for _, name := range graphFormats {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			doc := drawDocumentOfAnyKind(t)
			network := readBack(t, name, doc)
			checkKept(t, network, doc)
			for node, c := range doc.Membership {
				number, called := valuesOf(network, "community")[node], valuesOf(network, "community_name")[node]
				if number != fmt.Sprint(c) || called != doc.Run.CommunityNames[c] {
					t.Fatalf("node %d is in %s %q, want %d %q", node, number, called, c, doc.Run.CommunityNames[c])
				}
			}
		}))
	}
}

func TestSavedRunReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := drawDocumentOfAnyKind(t)
		network := readBack(t, "run", doc)
		checkKept(t, network, doc)
		if !reflect.DeepEqual(*network.Run, doc.Run) {
			t.Fatalf("got %s, want %s", *network.Run, doc.Run)
		}
		if bytes.Contains(write(t, "run", doc), []byte(`"version":1,`)) != doc.Graph.Plain() {
			t.Fatalf("version 1 must be that of the plain networks, and only theirs")
		}
	})
}

func TestPajekReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { readBack(t, "pajek", drawDocumentOfAnyKind(t)) })
}

func TestTablesReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := drawDocument(t)
		doc.EdgeAttributes = nil
		// With nodes of both these names the header could be an edge, and dashes could be a ruled line.
		names, edges := doc.Graph.Names(), spell(doc.Graph)
		headed := slices.Contains(names, "source") && slices.Contains(names, "target") || strings.Contains(edges, "source-target")
		if !headed && !strings.Contains(edges, "---") {
			readBack(t, "edges", doc)
		}
		table := write(t, "csv", doc)
		pairs, err := format.ReadGroups(table, "")
		classes, cluErr := format.ReadGroups(write(t, "clu", doc), "")
		if err != nil || cluErr != nil || len(pairs) != len(doc.Membership) || len(classes) != len(pairs) {
			t.Fatalf("got %q, %v, %v from\n%s", pairs, err, cluErr, table)
		}
		for node, c := range doc.Membership {
			if pairs[node] != [2]string{doc.Graph.Names()[node], fmt.Sprint(c)} || classes[node][1] != fmt.Sprint(c+1) {
				t.Fatalf("node %d reads as %q and %q from\n%s", node, pairs[node], classes[node], table)
			}
		}
	})
}

func TestShuffledRowsGiveTheSameGraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 30)
		prefix := rapid.SampledFrom([]string{"", "n"}).Draw(t, "prefix")
		separator := rapid.SampledFrom([]string{" ", "\t", ",", ";"}).Draw(t, "separator")
		var rows []string
		for e := range g.EachEdge {
			cells := []string{prefix + g.Names()[e.From], prefix + g.Names()[e.To], fmt.Sprint(e.Weight)}
			if !g.Weighted() {
				cells = cells[:2]
			}
			rows = append(rows, strings.Join(cells, separator))
		}
		if len(rows) < 6 {
			t.Skip("a handful of numbers may well be a matrix")
		}
		rows = rapid.Permutation(rows).Draw(t, "rows")
		if strings.HasSuffix(rows[0], separator+strconv.Itoa(len(rows)-1)) {
			t.Skip("the first row may well give the numbers of nodes and edges")
		}
		text := strings.Join(rows, "\n")
		network, err := format.Read([]byte(text), "", format.Choices{})
		if err != nil || network.Info.Edges != g.Edges() || math.Abs(network.Info.Weight-g.Weight()) > 1e-9 {
			t.Fatalf("got %+v, %v from\n%s", network, err, text)
		}
	})
}
