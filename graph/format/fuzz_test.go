package format_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"larkspur/graph/format"
	"larkspur/internal/testkit"
)

// fuzzRead checks that any bytes give either a refusal, or a network that a saved run can hold.
func fuzzRead(f *testing.F, c format.Choices, seeds ...[]reading) {
	for _, r := range slices.Concat(seeds...) {
		f.Add([]byte(r.text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		c := c
		if len(data)%2 == 1 {
			c.Direction = "keep"
		}
		network, err := format.Read(data, "", c)
		if refusal := (*format.Error)(nil); errors.As(err, &refusal) || errors.Is(err, format.ErrWorkbook) {
			return
		}
		must(t, err)
		g := network.Graph
		if g.Edges() == 0 || slices.Contains(g.Names(), "") || len(network.Info.Notes) > 100+strings.Count(string(data), "\n") {
			t.Fatalf("read %+v with the names %q", network.Info, g.Names())
		}
		if g.Nodes() < 1000 {
			readBack(t, "run", format.Document{Graph: g, Attributes: network.Attributes, Positions: network.Positions, EdgeAttributes: network.EdgeAttributes})
		}
	})
}

func FuzzAnyFile(f *testing.F) { fuzzRead(f, format.Choices{}, allCases()) }
func FuzzArchive(f *testing.F) { fuzzRead(f, format.Choices{}, archiveCases(f)) }

func FuzzEdgeTable(f *testing.F) {
	fuzzRead(f, format.Choices{Format: "edgelist"}, separatorCases, quoteCases, headerCases, titleCases, weightCases)
}
func FuzzMatrix(f *testing.F)        { fuzzRead(f, format.Choices{Format: "matrix"}, matrixCases) }
func FuzzAdjacencyList(f *testing.F) { fuzzRead(f, format.Choices{Format: "adjlist"}, listCases) }
func FuzzSIF(f *testing.F)           { fuzzRead(f, format.Choices{Format: "sif"}, listCases) }
func FuzzMETIS(f *testing.F)         { fuzzRead(f, format.Choices{Format: "metis"}, listCases) }
func FuzzJSON(f *testing.F)          { fuzzRead(f, format.Choices{Format: "json"}, jsonCases, jsonDialectCases) }
func FuzzXML(f *testing.F)           { fuzzRead(f, format.Choices{Format: "graphml"}, xmlCases) }
func FuzzGML(f *testing.F)           { fuzzRead(f, format.Choices{Format: "gml"}, gmlCases) }
func FuzzDOT(f *testing.F)           { fuzzRead(f, format.Choices{Format: "dot"}, dotCases, graphvizCases) }
func FuzzPajek(f *testing.F)         { fuzzRead(f, format.Choices{Format: "pajek"}, pajekCases, infomapCases) }
func FuzzDL(f *testing.F)            { fuzzRead(f, format.Choices{Format: "dl"}, dlCases) }
func FuzzMatrixMarket(f *testing.F) {
	fuzzRead(f, format.Choices{Format: "mtx"}, otherCases, marketCases)
}

// The small formats have no syntax to speak of, and share a target.
func FuzzSmallFormats(f *testing.F) {
	for _, r := range slices.Concat(otherCases, netDrawCases) {
		f.Add([]byte(r.text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, name := range []string{"gdf", "dimacs", "tgf", "lgl", "vna"} {
			if network, err := format.Read(data, "", format.Choices{Format: name}); err == nil && slices.Contains(network.Graph.Names(), "") {
				t.Fatalf("%s: a node has no name", name)
			}
		}
	})
}

func FuzzNodeTable(f *testing.F) {
	for _, r := range slices.Concat(groupCases, attributeCases) {
		f.Add([]byte(r.text))
	}
	g := testkit.Parse(f, "ann bob; bob 1")
	f.Fuzz(func(t *testing.T, data []byte) {
		if pairs, err := format.ReadGroups(data, ""); err == nil && len(pairs) == 0 {
			t.Fatal("no groups and no error")
		}
		attributes, _, _ := format.ReadAttributes(data, "", g, nil)
		write(t, "gml", format.Document{Graph: g, Attributes: attributes})
	})
}
