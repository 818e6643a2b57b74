package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"larkspur/graph/format"
)

func allCases() []reading {
	return slices.Concat(separatorCases, quoteCases, headerCases, titleCases, weightCases, matrixCases, listCases,
		jsonCases, xmlCases, gmlCases, dotCases, pajekCases, dlCases, otherCases,
		infomapCases, marketCases, jsonDialectCases, graphvizCases, netDrawCases)
}

var jsonCases = []reading{
	{"positions in the list", `{"nodes":[{"name":"b"},{"name":"a"},{"name":"c"}],"links":[{"source":0,"target":2}]}`, "b-c a"},
	{"names for ends", `{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"b","value":2}]}`, "a-b:2"},
	{"numbers for names, as text", `{"nodes":[{"name":"1"},{"name":"0"},{"name":"2"}],"links":[{"source":"0","target":"2"}]}`, "0-2 1"},
	{"ids, and positions for ends", `{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1}]}`, "a-b | positions"},
	{"ids that are not positions", `{"nodes":[{"id":1},{"id":0},{"id":2}],"links":[{"source":0,"target":2}]}`, "0-2 1"},
	{"a list of names", `{"nodes":["a","b","c"],"edges":[["a","b"],["b","c",2]]}`, "a-b b-c:2"},
	{"pairs", `{"edges":[[1,2],[2,3,null],["x",1,0.5]]}`, "1-2 1-x:0.5 2-3"},
	{"large ids", `[[9007199254740993,9007199254740992]]`, "9007199254740992-9007199254740993"},
	{"vis.js", `{"nodes":[{"id":1,"label":"a"},{"id":2,"label":"a"}],"edges":[{"from":1,"to":2}]}`, "a (1)-a (2) | share a label"},
	{"d3 after it ran", `{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"a"},"target":{"id":"b"}}]}`, "a-b"},
	{"tuples for ids", `{"nodes":[{"id":[0,0]},{"id":[0,1]}],"links":[{"source":[0,0],"target":[0,1]}]}`, "0, 0-0, 1"},
	{"NetworkX adjacency", `{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b","weight":2}],[{"id":"a","weight":2}]]}`, "a-b:2"},
	{"a map of lists", `{"a":["b","c"],"b":["a"],"d":[]}`, "a-b a-c d"},
	{"a map of maps", `{"a":{"b":{"weight":2}},"b":{"a":{"weight":2}}}`, "a-b:2"},
	{"records", `[{"Source":"a","Target":"b","Weight":"2"}]`, "a-b:2"},
	{"JSON Lines", "{\"source\":\"a\",\"target\":\"b\"}\n{\"source\":\"b\",\"target\":\"c\"}\n", "a-b b-c"},
	{"pandas columns", `{"source":{"0":"a","1":"b"},"target":{"0":"b","1":"c"},"weight":{"0":2,"1":3}}`, "a-b:2 b-c:3"},
	{"pandas split", `{"columns":["source","target"],"index":[0],"data":[["a","b"]]}`, "a-b"},
	{"a matrix", `[[0,1,1,0],[1,0,1,0],[1,1,0,1],[0,0,1,0]]`, numbered},
	{"a small matrix", `[[0,1,0],[1,0,1],[0,1,0]]`, "1-2 2-3"},
	{"Cytoscape without groups", `{"elements":[{"data":{"source":"a","target":"b"}},{"data":{"id":"a"}},{"data":{"id":"b"}}]}`, "a-b"},
	{"several graphs", `{"graphs":[{"edges":[{"source":"a","target":"b"}]},{"edges":[]}]}`, "a-b | several graphs"},
	{"weight before value", `{"links":[{"source":1,"target":2,"value":9},{"source":2,"target":3,"value":9,"weight":2}]}`, "1-2 2-3:2"},
	{"a value that is a word", `{"links":[{"source":1,"target":2,"value":"friend"}]}`, "1-2"},
	{"a script", "// made today\nvar graph = {\n\"links\": [[1, 2]]\n};\n", "1-2"},
	{"escapes", `[["\u00e9\"","\ud83d\ude00"]]`, "é\"-😀"},
	{"NaN from Python", "{\"links\":[\n{\"source\":1,\"target\":2,\"weight\":NaN}]}", "!line 2"},
	{"no target", "{\"links\":[\n{\"source\":1}]}", "!line 2"},
	{"a position past the list", `{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":2}]}`, "2-b a | does not declare"},
	{"cut short", "{\"links\":[\n{\"source\":1,\"tar", "!cut short"},
	{"a missing comma", "{\"links\":[\n[1,2]\n[2,3]]}", "!line 3"},
	{"something else", `{"name":"larkspur","version":"1"}`, "!no edges"},
	{"a newer saved run", `{"format":"larkspur-run","version":3}`, "!newer"},
	{"a saved run of another graph", `{"format":"larkspur-run","version":1,"nodes":["a","b"],"edges":[[0,1]],"result":{"names":["a"],"membership":[0]}}`, "!does not fit"},
}

var xmlCases = []reading{
	{"a default weight", `<graphml><key id="w" for="edge" attr.name="weight"><default>2</default></key><graph>
		<edge source="a" target="b"/><edge source="b" target="c"><data key="w"> 3 </data></edge></graph></graphml>`, "a-b:2 b-c:3"},
	{"igraph's names", `<graphml><key id="v_name" for="node" attr.name="name"/><graph><node id="n0"><data key="v_name">a &amp; b</data></node>
		<node id="n1"><data key="v_name"><![CDATA[<c>]]></data></node><edge source="n0" target="n1"/></graph></graphml>`, "<c>-a & b"},
	{"yEd's groups", `<graphml><graph><node id="g" yfiles.foldertype="group"><graph><node id="g::a"><data key="d"><y:ShapeNode>
		<y:NodeLabel>ann<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></node><node id="b"/><edge source="g::a" target="b"/></graph></graphml>`, "ann-b"},
	{"a declared code page", "<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><edge source='\xe8' target='a'/></graph></graphml>", "a-č"},
	{"XML 1.1", `<?xml version="1.1"?><graphml><graph><edge source="a" target="b"/></graph></graphml>`, "a-b"},
	{"a prefix", `<g:graphml xmlns:g="x"><g:graph><g:edge source="a" target="b"/></g:graph></g:graphml>`, "a-b"},
	{"hyperedges", "<graphml><graph>\n<hyperedge/></graph></graphml>", "!line 2"},
	{"GEXF with nested nodes", `<gexf><graph><nodes><node id="1" label="a"><nodes><node id="2" label="b"/></nodes></node></nodes>
		<edges><edge source="1" target="2" weight="2.0"/></edges></graph></gexf>`, "a-b:2"},
	{"GEXF over time", `<gexf><graph><edges><edge source="a" target="b"><attvalues><attvalue for="weight" value="1"/>
		<attvalue for="weight" value="2"/></attvalues></edge></edges></graph></gexf>`, "a-b:3 | over time"},
	{"entities", `<!DOCTYPE g [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>`, "!entities"},
	{"a web page", "<!DOCTYPE html>\n<html lang=en><meta charset=utf-8>", "!web page"},
	{"XGMML", `<graph xmlns="http://www.cs.rpi.edu/XGMML"/>`, "!XGMML"},
	{"GEXF with a placeholder for its weight", `<gexf><graph><attributes class="edge"><attribute id="weight" title="Trips"/></attributes><edges>
		<edge source="a" target="b" weight="1.0"><attvalues><attvalue for="weight" value="19"/></attvalues></edge></edges></graph></gexf>`, "a-b:19"},
	{"other XML", "<?xml version='1.0'?><svg/>", "!neither GraphML nor GEXF"},
}

var gmlCases = []reading{
	{"tight brackets", `graph[node[id 1 label "a"]node[id 2 label "b"]edge[source 1 target 2 weight 1.5E1]]`, "a-b:15"},
	{"entities and quotes", "graph [\n# c\nnode [ id 1 label \"&#233;&amp;&quot;\" ] node [ id 2 label \"a \\\"b\\\" c\" ] edge [ source 1 target 2 ] ]", "a \"b\" c-é&\""},
	{"a Windows path", "graph [ node [ id 1 label \"C:\\\"\n] edge [ source 1 target 2 ] ]", "2-C:\\"},
	{"an id beside a label", `graph [ node [ id 1 label "2" ] node [ id 2 ] edge [ source 1 target 2 ] ]`, "2 (1)-2 (2)"},
	{"a key with a space", "graph [\nnode [\nid 1\nModularity Class 3\n]\nnode [ id 2 ]\nedge [ source 1 target 2 ] ]", "!line 5"},
	{"cut short", "graph [\nedge [ source 1 target 2 ]\nedge [ source", "!line 3"},
	{"a negative weight", "graph [\nedge [ source 1 target 2 value -1 ] ]", "1-2:-1"},
}

var dotCases = []reading{
	{"ports and defaults", "digraph G { rankdir=LR; edge [weight=2]; a:p:n -> b; { edge [weight=3] b -> c } c -> d [weight=1e-05] }", "a-b:2 b-c:3 c-d:1e-05"},
	{"groups on both sides", "graph { {a b} -- subgraph s {c; d} }", "a-c a-d b-c b-d"},
	{"lists", "graph { a, b -- c; -1--2.5 }", "-1-2.5 a-c b-c"},
	{"labels", `graph { 1 [label="a\nb"]; 2 [label=<<b>c</b>>]; "x" + "y" -- 1 -- 2; "node" -- 2 }`, "a b-c a b-xy c-node"},
	{"one label for all", `graph { node [label=""]; a -- b }`, "a-b"},
	{"strict", "strict graph { a -- b [weight=2]; b -- a [weight=2] }", "a-b:2"},
	{"cut short", "graph {\na -- b\nb --", "!line 3"},
}

var pajekCases = []reading{
	{"NetworkX", "*vertices 2\n1 ann 0.0 0.0 ellipse\n2 \"b c\" 0.0 0.0 ellipse\n*edges\n1 2 2.0\n", "ann-b c:2"},
	{"relations", "*Network x\n*Vertices 3\n*Arcs :1 \"likes\"\n1 2 1 c Blue\n*Arcs :2 \"knows\"\n2 3 c Red\n", "1-2 2-3"},
	{"relations on each line", "*Vertices 3\n*Arcs\n1: 1 2 5\n2: 2 3 6\n", "1-2:5 2-3:6"},
	{"a project", "*Network x\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n2\n", "1-2 | not read"},
	{"a project that starts with a partition", "*Partition p\n*Vertices 2\n1\n2\n*Network x\n*Vertices 2\n*Edges\n1 2\n", "1-2"},
	{"a matrix of two modes", "*Vertices 3 1\n*Matrix\n1 2\n", "1-2 1-3:2"},
	{"a symmetric matrix", "*Vertices 2\n*Matrix\n0 2\n2 0\n", "1-2:2"},
	{"numbers from 0", "*Vertices 2\n0 \"a\"\n1 \"b\"\n*Edges\n0 1\n", "a-b"},
	{"zeros in front", "*Vertices 2\n01 \"a\"\n02 \"b\"\n*Edges\n01 2\n", "a-b"},
	{"a node past the count", "*Vertices 2\n*Edges\n1 3\n", "1-3 2 | does not declare"},
	{"a matrix cut short", "*Vertices 2\n*Matrix\n0 1\n1", "!cut short"},
}

var dlCases = []reading{
	{"labels in the matrix", "dl n=3\nlabels embedded\ndata:\na b c\na 0 1 0\nb 1 0 2\nc 0 2 0\n", "a-b b-c:2"},
	{"no diagonal", "DL N = 3, FORMAT = FULLMATRIX DIAGONAL ABSENT\nDATA:\n1 0\n1 2\n0 2\n", "1-2 2-3:2"},
	{"a lower half", "dl n=3 format=lowerhalf diagonal=absent\nlabels:\na,b,c\ndata:\n1\n0 2\n", "a-b b-c:2"},
	{"an upper half", "dl n=3 format=upperhalf\ndata:\n0 1 0\n0 2\n0\n", "1-2 2-3:2"},
	{"two modes", "dl nr=2, nc=2\nrow labels:\na b\ncol labels:\nx y\ndata:\n1 0\n1 1\n", "a-x b-x b-y"},
	{"an edge list of two modes", "dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n2 1\n", "column 1-row 1 column 1-row 2 column 2"},
	{"two matrices", "dl n=2 nm=2\nmatrix labels:\np q\ndata:\n0 2\n0 0\n0 3\n0 0\n", "1-2:5 | 2 relations"},
	{"quoted labels", "dl n=2 format=edgelist1\nlabels:\n\"a b\"\n\"c: d\"\ndata:\n1 2\n", "a b-c: d"},
	{"labels in any case", "dl n=2 format=edgelist1\nlabels:\nAnn,Bob\nlabels embedded\ndata:\nann BOB\n", "Ann-Bob"},
	{"cut short", "dl n=2\ndata:\n0 1\n1", "!cut short"},
}

var otherCases = []reading{
	{"a general matrix that is symmetric", "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 2.5\n2 1 2.5\n", "1-2:2.5"},
	{"a dense matrix", "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n2\n0\n", "1-2 2-3:2"},
	{"a matrix that is not square", "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n", "column 1-row 1 column 2"},
	{"a matrix cut short", "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", "!cut short"},
	{"an entry outside", "%%MatrixMarket matrix coordinate pattern general\n3 3 1\n0 2\n", "!line 3"},
	{"GDF", "nodedef>name VARCHAR,label VARCHAR\n1,'a, b'\n2,'c'\nedgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE\n1,2,2.0\n", "a, b-c:2"},
	{"DIMACS", "c x\np edge 3 1\ne 1 2\n", "1-2 3"},
	{"TGF", "1 First node\n2 Second\n#\n1 2 knows\n", "First node-Second"},
	{"LGL", "# ann\nbob 2.5\ncat\n# bob\ncat 3\n# cat\ndan 0.5\n", weighted},
	{"an old workbook", "\xd0\xcf\x11\xe0\xa1\xb1", "!.xls"},
	{"a tar archive", "a.csv" + strings.Repeat("\x00", 252) + "ustar\x0000", "!tar archive"},
	{"not text", "\x01\x02\x00\x00\x00\x00\xff", "!not a text file"},
}

func TestJSON(t *testing.T)         { checkReadings(t, jsonCases) }
func TestXML(t *testing.T)          { checkReadings(t, xmlCases) }
func TestGML(t *testing.T)          { checkReadings(t, gmlCases) }
func TestDOT(t *testing.T)          { checkReadings(t, dotCases) }
func TestPajek(t *testing.T)        { checkReadings(t, pajekCases) }
func TestDL(t *testing.T)           { checkReadings(t, dlCases) }
func TestOtherFormats(t *testing.T) { checkReadings(t, otherCases) }

// Each file declares b before a, so the values must follow their nodes into the graph's order.
func TestLabelsPositionsAndAttributesAreKept(t *testing.T) {
	for _, text := range []string{
		`{"nodes":[{"id":1,"label":"b","x":3,"y":4,"club":"chess"},{"id":2,"label":"a","x":1,"y":2}],"links":[{"source":1,"target":2}]}`,
		`[{"data":{"id":"b","club":"chess"},"position":{"x":3,"y":4},"selected":false},{"data":{"id":"a"},"position":{"x":1,"y":2}},{"data":{"source":"a","target":"b"}}]`,
		`graph [ node [ id 1 label "b" club "chess" graphics [ x 3 y -4 w 9 ] ] node [ id 2 label "a" graphics [ x 1 y -2 ] ] edge [ source 1 target 2 ] ]`,
		`Creator "yFiles" graph [ node [ id 1 label "b" club "chess" graphics [ x 3 y 4 ] ] node [ id 2 label "a" graphics [ x 1 y 2 ] ] edge [ source 1 target 2 ] ]`,
		`graph { b [club=chess, pos="3,-4!"]; a [pos="1,-2"]; a -- b }`,
		`<graphml><key id="c" for="node" attr.name="club"/><graph><node id="b"><data key="c">chess</data><data key="x">3</data><data key="y">-4</data></node>
			<node id="a"><data key="g"><y:Geometry x="0" y="0" width="2" height="4"/></data></node><edge source="a" target="b"/></graph></graphml>`,
		`<gexf><graph><attributes class="node"><attribute id="0" title="club"/></attributes><nodes><node id="1" label="b"><attvalues><attvalue for="0" value="chess"/></attvalues>
			<viz:position x="3" y="-4"/></node><node id="a"><viz:position x="1" y="-2"/></node></nodes><edges><edge source="1" target="a"/></edges></graph></gexf>`,
	} {
		network := checkReading(t, []byte(text), "", format.Choices{}, "a-b")
		if got := fmt.Sprint(network.Attributes, network.Positions); got != "[{club [ chess]}] [1 2 3 4]" {
			t.Errorf("%s: got %s", network.Info.Format, got)
		}
	}
}
