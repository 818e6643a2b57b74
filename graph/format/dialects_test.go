package format_test

import (
	"fmt"
	"strings"
	"testing"

	"larkspur/graph/format"
)

var infomapCases = []reading{
	{"no count, and gaps in the numbers", "*Vertices\n10 \"a\" 0.5\n20 \"b\" 0.5\n*Links\n10 20 2\n", "a-b:2"},
	{"a count, and gaps in the numbers", "*Vertices 2\n10 \"a\"\n20 \"b\"\n*Links 1\n10 20\n", "a-b"},
	{"no nodes", "# c\n*Edges\n1 2\n", "1-2"},
	{"two kinds", "*Bipartite 3\n1 3 2\n2 3\n", "1-3:2 2-3 | modes=two"},
	{"two kinds without their border", "*Bipartite\n1 3\n", "!line 1"},
	{"layers", "*Intra\n1 1 2 2\n2 1 2\n2 2 3\n*Inter\n1 2 2 0.4\n", "1-2:3 2-3 | left out"},
	{"layers in full", "*Vertices 3\n*Multilayer\n1 1 1 2 2\n1 2 2 2 1\n1 2 2 3 4\n", "1-2:2 2-3:4"},
	{"a layer's link cut short", "*Intra\n1 2\n", `!"layer node node"`},
	{"states", "*Vertices 2\n1 \"a\"\n2 \"b\"\n*States\n1 2 \"b1\"\n2 1\n3 2\n*Links\n1 2 2\n3 2 1\n", "a-b:3 | states"},
	{"Network Workbench", "*Nodes 2\nid*int label*string\n1 \"a\"\n", "!NWB"},
	{"paths", "*Vertices 3\n*Paths\n1 2 3 5\n", `!"*Paths" is not read`},
}

const marketBanner = "%%MatrixMarket matrix "

var marketCases = []reading{
	{"no size", marketBanner + "coordinate pattern symmetric\n2 1\n3 2\n", "1-2 2-3 | does not give the size"},
	{"no size, with weights", marketBanner + "coordinate integer general\n2 1 5\n3 1 2\n3 2 1\n", "1-2:5 1-3:2 2-3"},
	{"no size, and a first weight that counts the rest", marketBanner + "coordinate integer general\n2 1 2\n3 1 2\n3 2 1\n", "1-2:2 1-3:2 2-3"},
	{"no size, with fractions", marketBanner + "coordinate real general\n2 1 0.5\n", "1-2:0.5"},
	{"the size in a comment", marketBanner + "coordinate pattern general\n% 4 4 2\n2 1\n3 2\n", "1-2 2-3 4 | from a comment"},
	{"other numbers in a comment", marketBanner + "coordinate pattern general\n% 2 3 3\n2 1\n3 2\n", "1-2 2-3"},
	{"a skew array", marketBanner + "array real skew-symmetric\n3 3\n2\n0\n-3\n", "1-2:2 2-3:3 | skew-symmetric"},
	{"a skew array cut short", marketBanner + "array real skew-symmetric\n3 3\n2\n0\n", "!2 of its 3"},
	{"a vector", "%%MatrixMarket vector array real general\n2\n1\n2\n", "!vector"},
	{"no banner", "2 4 8\n1 1\n1 2\n1 3\n1 4\n2 1\n2 2\n2 3\n2 4\n",
		"column 1-row 1 column 1-row 2 column 2-row 1 column 2-row 2 column 3-row 1 column 3-row 2 column 4-row 1 column 4-row 2 | no Matrix Market banner"},
}

const (
	apocNodes = `{"type":"node","id":"0","labels":["Person"],"properties":{"name":"a"}},{"type":"node","id":"1","labels":["Film"],"properties":{"title":"b"}}`
	apocEdge  = `{"id":"0","type":"relationship","label":"SAW","properties":{"weight":2},"start":{"id":"0","labels":["Person"]},"end":{"id":"1","labels":["Film"]}}`
	queryRow  = `{"n":{"identity":0,"labels":[],"properties":{"name":"a"}},"r":{"identity":7,"start":0,"end":1,"type":"SAW","properties":{"weight":2}}}`
	cxFile    = `[{"metaData":[]},{"edges":[{"@id":5,"s":1,"t":2,"i":"binds"}]},{"edgeAttributes":[{"po":[5],"n":"weight","v":"2.5","d":"double"}]},
		{"nodes":[{"@id":1,"n":"a"}]},{"nodes":[{"@id":2},{"@id":3,"n":"c"}]},{"nodeAttributes":[{"po":2,"n":"name","v":"b"}]},{"edges":[{"@id":6,"s":2,"t":3,"i":"inhibits"}]}]`
)

var jsonDialectCases = []reading{
	{"CX in fragments", cxFile, "a-b:2.5 b-c"},
	{"CX2 with short names and defaults", `[{"CXVersion":"2.0"},{"attributeDeclarations":[{"nodes":{"name":{"a":"n"}},"edges":{"weight":{"a":"w","v":3}}}]},
		{"nodes":[{"id":0,"v":{"n":"a"}},{"id":1,"v":{"n":"b"}},{"id":2}]},{"edges":[{"id":0,"s":0,"t":1,"v":{"w":2}},{"id":1,"s":1,"t":2}]}]`, "2-b:3 a-b:2"},
	{"CX that failed", `[{"numberVerification":[]},{"status":[{"error":"out of memory","success":false}]}]`, "!out of memory"},
	{"APOC's list", "[" + apocNodes + "," + apocEdge + "]", "a-b:2 | modes=two"},
	{"APOC's object", `{"rels":[` + apocEdge + `],"nodes":[` + apocNodes + "]}", "a-b:2"},
	{"APOC's nodes alone", "[" + apocNodes + "]", "!it has 2 nodes"},
	{"a query that repeats a relationship", "[" + queryRow + "," + queryRow + "]", "1-a:2"},
	{"Neo4j over HTTP", `{"results":[{"data":[{"graph":{"nodes":[{"id":"1","labels":[],"properties":{"name":"a"}}],
		"relationships":[{"id":"9","type":"SAW","startNode":"1","endNode":"2","properties":{}}]}}]}]}`, "2-a"},
	{"start and end that are times", `{"nodes":[{"id":"a","labels":[]}],"edges":[{"id":1,"type":"x","source":"a","target":"b","start":1,"end":2}]}`, "a-b"},
	{"lines of nodes and of edges", `{"type":"node","id":1,"name":"a"}` + "\n" + `{"type":"edge","source":1,"target":2}`, "2-a"},
	{"compound nodes", `[{"data":{"id":"g"}},{"data":{"id":"h","label":"H"}},{"data":{"id":"a","parent":"g"}},{"data":{"id":"b","parent":"h"}},
		{"data":{"source":"a","target":"h","weight":2}}]`, "H-a:2 b | 1 compound node"},
}

var graphvizCases = []reading{
	{"a strict edge named again without a weight", "strict graph { a -- b [weight=5]; edge [weight=3]; b -- a; b -- c }", "a-b:5 b-c:3"},
	{"a strict digraph's two directions", "strict digraph { a -> b [weight=9]; b -> a [weight=1]; a -> b [weight=2] }", "a-b:3 | strict"},
	{"a subgraph keeps its defaults", "graph { subgraph s { edge [weight=2]; a } subgraph s { b -- c } d -- subgraph s }", "a-d b-c:2 b-d c-d"},
	{"a subgraph keeps those within it", "graph { subgraph s { subgraph t { a } } subgraph s { b } c -- subgraph s {} }", "a-c b-c"},
	{"one name under two parents", "graph { subgraph s { subgraph t { a } } b -- subgraph t { c } }", "b-c a"},
}

const netDraw = "*Node data\nID role\n\"a b\" nurse\nc doctor\nd nurse\n*Node properties\nID x y\n\"a b\" 1 2\nc 3 4\n*Tie data\nfrom to talk strength\n\"a b\" c 1 3\n*Tie properties\nfrom to color\n\"a b\" c 255\n"

var netDrawCases = []reading{
	{"all sections", netDraw, "a b-c:3 d"},
	{"commas", "*tie data\nfrom, to, strength\na, b, 2\n", "a-b:2"},
	{"another section", "*Node data\nID\n*Arcs\n", "!VNA"},
}

func TestInfomap(t *testing.T)      { checkReadings(t, infomapCases) }
func TestMatrixMarket(t *testing.T) { checkReadings(t, marketCases) }
func TestJSONDialects(t *testing.T) { checkReadings(t, jsonDialectCases) }
func TestGraphviz(t *testing.T)     { checkReadings(t, graphvizCases) }
func TestNetDraw(t *testing.T)      { checkReadings(t, netDrawCases) }

func TestTheExtensionVouchesForAMatrixWithoutItsBanner(t *testing.T) {
	checkReading(t, []byte("3 3 2\n1 2 4\n  \n% c\n2 1 4\n"), "a.mtx", format.Choices{}, "1-2:4 3")
	checkReading(t, []byte("3 3 5\n1 2\n"), "a.mtx", format.Choices{}, "!cut short")
	checkReading(t, []byte("1 2 5\n2 3 6\n"), "a.mtx", format.Choices{}, "1-2:5 2-3:6")
}

func TestStructuredFilesDeclareDirection(t *testing.T) {
	const keep, mixed = "direction=keep", "a-b b-a c-b"
	checkChosen(t, []chosenReading{
		{"GraphML", `<graphml><graph edgedefault="directed"><edge source="a" target="b" directed="false"/><edge source="c" target="b"/></graph></graphml>`, keep, mixed, "directed"},
		{"GraphML without", `<graphml><graph edgedefault="undirected"><edge source="b" target="a"/></graph></graphml>`, keep, "a-b | no direction", ""},
		{"GEXF", `<gexf><graph defaultedgetype="directed"><edges><edge source="a" target="b" type="mutual"/><edge source="c" target="b"/></edges></graph></gexf>`, keep, mixed, "directed"},
		{"GML", `graph [ directed 0 edge [ source "a" target "b" ] edge [ source "c" target "b" directed 1 ] ]`, keep, mixed, "directed"},
		{"graphology", `{"options":{"type":"mixed"},"edges":[{"source":"a","target":"b","undirected":true},{"source":"c","target":"b"}]}`, keep, mixed, "directed"},
		{"NetworkX without", `{"directed":false,"links":[{"source":"b","target":"a"}]}`, keep, "a-b | no direction", ""},
		{"GDF", "nodedef>name\nedgedef>node1,node2,directed BOOLEAN\na,b,false\nc,b,true\n", keep, mixed, "directed"},
		{"Pajek", "*Vertices 3\n1 a\n2 b\n3 c\n*Edges\n1 2\n*Arcslist\n3 2\n", keep, mixed, "directed"},
		{"Pajek's matrix beside edges", "*Vertices 3\n1 a\n2 b\n3 c\n*Arcs\n3 2\n*Matrix\n0 1 0\n1 0 0\n0 0 0\n", keep, mixed, "directed"},
		{"Infomap", "*Links\n2 1\n", keep, "2-1", "directed"},
		{"UCINET", "dl n=3 nm=2\nlabels:\na b c\ndata:\n0 1 0\n1 0 0\n0 0 0\n0 0 0\n0 0 0\n0 1 0\n", keep, mixed, "directed"},
		{"DOT", "digraph { b -> a }", keep, "b-a", "directed"},
		{"DOT without", "graph { b -- a }", keep, "a-b | no direction", ""},
		{"a skew matrix", marketBanner + "coordinate real skew-symmetric\n3 3 2\n2 1 2\n3 2 -3\n", keep, "2-1:2 2-3:3", "directed"},
		{"a symmetric matrix", marketBanner + "coordinate real symmetric\n2 2 1\n2 1 2\n", keep, "1-2:2 | no direction", ""},
		{"Neo4j", "[" + apocEdge + "]", "", "0-1:2 | direction=keep", ""},
	})
}

func TestStructuredFilesDeclareModes(t *testing.T) {
	const two = "modes=two"
	checkChosen(t, []chosenReading{
		{"Pajek", "*Vertices 4 2\n*Edges\n3 1\n", two, "1-3 2 4", "[0 0 1 1]"},
		{"Infomap", "*Vertices 3\n*Bipartite 3\n3 1\n", two, "1-3 2", "[0 0 1]"},
		{"UCINET with a name in both", "dl nr=1 nc=2 format=edgelist2\nlabels embedded\ndata:\na a\na b\n", two, "b-row a column a-row a", "[1 1 0]"},
		{"UCINET, square", "dl nr=2 nc=2\nlabels embedded\ndata:\na b\nx 1 0\ny 1 1\n", two, "a-x a-y b-y", "[1 1 0 0]"},
		{"NetworkX", `{"nodes":[{"id":"a","bipartite":1},{"id":"b","bipartite":0},{"id":"c","bipartite":1}],"links":[{"source":"a","target":"b"}]}`, two, "a-b c", "[1 0 1]"},
		{"igraph", `graph [ node [ id 1 type 1 ] node [ id 2 type 0 ] edge [ source 1 target 2 ] ]`, "", "1-2 | two kinds of node", ""},
		{"a type that is no mode", `graph [ node [ id 1 type 1 ] node [ id 2 type 1 ] node [ id 3 type 0 ] edge [ source 1 target 2 ] edge [ source 3 target 2 ] ]`, two, "1-2 2-3", "[0 1 0]"},
	})
}

func TestStructuredFilesDeclareLayers(t *testing.T) {
	const stacked = "dl n=2 nm=2\nmatrix labels:\nwork play\ndata:\n0 2\n2 0\n0 3\n3 0\n"
	const relations = "*Vertices 3\n*Arcs :1 \"works with\"\n1 2\n*Edges :2 \"play\"\n2 3\n*Arcs\n2: 1 3\n"
	checkChosen(t, []chosenReading{
		{"UCINET, all", stacked, "", `1-2:5 | "work", "play"`, ""},
		{"UCINET by name", stacked, "layer=PLAY", "1-2:3", ""},
		{"UCINET by number", stacked, "layer=1", "1-2:2", ""},
		{"UCINET lacks it", stacked, "layer=rest", `!the layers are "work", "play"`, ""},
		{"UCINET's names in the data", "dl n=2 nm=2\nmatrix labels embedded\ndata:\nwork\n0 2\n2 0\nplay\n0 3\n3 0\n", "layer=play", "1-2:3", ""},
		{"UCINET's lists", "dl n=3 nm=2 format=edgelist1\ndata:\n1 2\n!\n2 3\n", "layer=2", "2-3 1", ""},
		{"Pajek by name", relations, "layer=play", "1-3 2-3", ""},
		{"Pajek by number", relations, "layer=1", `1-2 3 | "works with"`, ""},
		{"Pajek's matrices", "*Vertices 2\n*Matrix :1 \"a\"\n0 2\n2 0\n*Matrix :2 \"b\"\n0 3\n3 0\n", "", "1-2:5", ""},
		{"Infomap", "*Intra\n1 1 2\n2 2 3\n", "layer=2", "2-3 1", ""},
		{"CX", cxFile, "layer=inhibits", "b-c a", ""},
		{"Neo4j", "[" + apocEdge + "]", "layer=MET", `!the layers are "SAW"`, ""},
		{"GEXF", `<gexf><graph><edges><edge source="a" target="b" kind="x" type="directed"/><edge source="b" target="c" kind="y"/></edges></graph></gexf>`, "layer=x", "a-b c", ""},
		{"an attribute", `graph { a -- b [type=x]; b -- c [type=y] }`, "layer=y", "b-c a", ""},
	})
}

func TestAttributesOfEdgesAreKept(t *testing.T) {
	const file = `<graphml><key id="y" for="edge" attr.name="year"/><key id="c" for="edge" attr.name="count"/><graph edgedefault="directed">
		<edge source="c" target="b"><data key="y">2001</data><data key="c">5</data></edge>
		<edge source="b" target="c"><data key="y">2002</data><data key="c">1</data></edge>
		<edge source="b" target="a" directed="false"><data key="y">1999</data><data key="c">2</data></edge></graph></graphml>`
	for choices, want := range map[string][2]string{
		"":               {`a-b:2 b-c:6 | left out 1 other value of "year"`, "[{year [1999 2001]} {count [2 6]}]"},
		"direction=keep": {"a-b:2 b-a:2 b-c c-b:5", "[{year [1999 1999 2002 2001]} {count [2 2 1 5]}]"},
		"threshold=3":    {"b-c:6 a", "[{year [2001]} {count [6]}]"},
		"weight=none":    {"a-b b-c", "[{year [1999 2001]} {count [2 5]}]"},
	} {
		if got := fmt.Sprint(checkReading(t, []byte(file), "", choose(t, choices), want[0]).EdgeAttributes); got != want[1] {
			t.Errorf("under %q: got %s, want %s", choices, got, want[1])
		}
	}
}

func TestTooManyAttributesOfEdgesAreLeftOutWithANote(t *testing.T) {
	var file strings.Builder
	for i := range 1500 {
		fmt.Fprintf(&file, `{"source":0,"target":%d,"a%d":"x"}`+"\n", i+1, i)
	}
	network, err := format.Read([]byte(file.String()), "", format.Choices{})
	must(t, err)
	if notes := strings.Join(network.Info.Notes, " "); network.EdgeAttributes != nil || !strings.Contains(notes, `exports lack "a0", "a1"`) {
		t.Errorf("%d attributes, and the notes %s", len(network.EdgeAttributes), notes)
	}
}
