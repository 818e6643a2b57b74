package generate

import (
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

// parse reads "model option=value ...".
func parse(call string) (string, map[string]any) {
	words, options := strings.Fields(call), map[string]any{}
	for _, word := range words[1:] {
		name, value, _ := strings.Cut(word, "=")
		options[name] = value
	}
	return words[0], options
}

func generated(tb testing.TB, call string, seed uint64) (*graph.Graph, graph.Partition) {
	tb.Helper()
	model, options := parse(call)
	g, groups, err := Generate(model, options, seed)
	if err != nil {
		tb.Fatalf("%s: %v", call, err)
	}
	return g, groups
}

func outerDegree(g *graph.Graph, groups graph.Partition, node int) (outer float64) {
	neighbours, _ := g.Neighbours(int32(node))
	for _, neighbour := range neighbours {
		if groups[neighbour] != groups[node] {
			outer++
		}
	}
	return outer
}

func TestExactDegreesWheneverTheyCanBeMet(t *testing.T) {
	for groups := 2; groups <= 5; groups++ {
		for size := 2; size <= 7; size++ {
			for degrees := 1; degrees < size*((groups-1)*size+1); degrees++ {
				zin, zout := degrees%size, degrees/size
				if size*zin%2 == 1 || groups*size*zout%2 == 1 {
					continue
				}
				call := fmt.Sprintf("planted degrees=exact groups=%d size=%d degree=%d zout=%d", groups, size, zin+zout, zout)
				g, p := generated(t, call, 1)
				for node, degree := range g.Degrees() {
					if outer := outerDegree(g, p, node); degree != float64(zin+zout) || outer != float64(zout) {
						t.Fatalf("%s: node %d has degree %v, %v of it outside", call, node, degree, outer)
					}
				}
			}
		}
	}
}

func TestMeanDegreeAndMixing(t *testing.T) {
	for call, want := range map[string][2]float64{
		"planted groups=40 size=100 zout=5.5":          {16, 5.5 / 16},
		"planted groups=2 size=5 degree=9 zout=5":      {9, 5.0 / 9},
		"random nodes=4000 degree=10":                  {10, 0},
		"ring cliques=2 size=2":                        {2, 0.5},
		"ring":                                         {4.4, 1.0 / 11},
		"lfr nodes=4000 mixing=0":                      {20, 0},
		"lfr nodes=4000 mixing=0.1":                    {20, 0.1},
		"lfr nodes=4000 mixing=1":                      {20, 1},
		"lfr nodes=4000 degree=50":                     {50, 0.3},
		"lfr nodes=4000 degree=5.5 mixing=0.45":        {5.5, 0.45},
		"lfr nodes=4000 min-size=10 max-size=50":       {20, 0.3},
		"lfr nodes=4000 max-degree=100 max-size=200  ": {20, 0.3},
	} {
		g, groups := generated(t, call, 1)
		outer := 0.0
		for node := range groups {
			outer += outerDegree(g, groups, node)
		}
		degree, mixing := 2*g.Weight()/float64(g.Nodes()), outer/2/g.Weight()
		if math.Abs(degree/want[0]-1) > 0.04 || math.Abs(mixing-want[1]) > 0.01 {
			t.Errorf("%s has degree %.3f and mixing %.3f, want %v", call, degree, mixing, want)
		}
	}
}

func TestLFRKeepsItsBoundsOrRefuses(t *testing.T) {
	made := 0
	rapid.Check(t, func(t *rapid.T) {
		nodes, maxDegree := rapid.IntRange(4, 300).Draw(t, "nodes"), rapid.IntRange(1, 20).Draw(t, "max-degree")
		minSize := rapid.IntRange(2, 30).Draw(t, "min-size")
		maxSize := rapid.IntRange(minSize, 60).Draw(t, "max-size")
		g, groups, err := Generate("lfr", map[string]any{
			"nodes": nodes, "max-degree": maxDegree, "degree": rapid.IntRange(1, maxDegree).Draw(t, "degree"),
			"min-size": minSize, "max-size": maxSize, "mixing": rapid.Float64Range(0, 1).Draw(t, "mixing"),
		}, rapid.Uint64().Draw(t, "seed"))
		if err != nil {
			return
		}
		made++
		sizes := make([]int, groups.Communities())
		for _, group := range groups {
			sizes[group]++
		}
		if g.Nodes() != nodes || slices.Min(sizes) < minSize || slices.Max(sizes) > maxSize ||
			slices.Max(g.Degrees()) > float64(maxDegree) || slices.Max(g.Loops()) > 0 {
			t.Fatalf("sizes %v, degrees %v", sizes, g.Degrees())
		}
	})
	if made == 0 {
		t.Error("every graph was refused")
	}
}

func TestRefusals(t *testing.T) {
	for call, want := range map[string]string{
		"lattice":                                  "one of planted, ring, lfr, random",
		"ring zout=1":                              "it takes cliques, size",
		"ring cliques=100 size=3000":               "may have 10000000",
		"random nodes=5":                           "at most 4 among 5 nodes",
		"random degree=0":                          "no edges",
		"planted groups=2000 size=2000":            "4000000 nodes",
		"planted zout=17":                          "more than the degree of 16",
		"planted size=8":                           "only 7 others",
		"planted groups=2 size=4 degree=6 zout=5":  "only 4 nodes are in other groups",
		"planted degrees=exact zout=4.5":           "whole numbers",
		"planted degrees=exact size=31 zout=5":     "31 nodes cannot each have exactly 11",
		"lfr nodes=40":                             "below the 40 nodes",
		"lfr degree=60":                            "at most the max-degree",
		"lfr degree=2":                             "at least 2.77",
		"lfr min-size=200":                         "at most 100",
		"lfr min-size=300 max-size=310":            "cannot be cut",
		"lfr max-degree=500":                       "needs 350 neighbours",
		"lfr min-size=2 degree=45 size-exponent=3": "inside groups can be placed",
		"lfr min-size=600 max-size=1000":           "only 0 of",
	} {
		model, options := parse(call)
		if _, _, err := Generate(model, options, 1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error %v, want %q", call, err, want)
		}
	}
}

func checksum(g *graph.Graph) uint32 {
	return crc32.ChecksumIEEE(fmt.Append(nil, slices.Collect(g.EachEdge)))
}

// Links and papers name graphs by their seed, so these may never change.
func TestSeedFixesTheGraph(t *testing.T) {
	for call, want := range map[string]uint32{
		"planted": 1348420146, "planted degrees=exact": 3241333838, "lfr": 4158686301, "random": 1972388953,
	} {
		first, _ := generated(t, call, 1)
		second, _ := generated(t, call, 2)
		if checksum(first) != want || checksum(second) == want {
			t.Errorf("%s: checksums %d and %d for seeds 1 and 2, want %d for seed 1", call, checksum(first), checksum(second), want)
		}
	}
}

func TestRewireKeepsDegrees(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 30)
		rewired, err := Rewire(g, rapid.Uint64().Draw(t, "seed"))
		if err != nil {
			t.Fatal(err)
		}
		before, _, _ := g.Rows()
		after, _, _ := rewired.Rows()
		if !slices.Equal(before, after) || !slices.Equal(g.Loops(), rewired.Loops()) || math.Abs(g.Weight()-rewired.Weight()) > 1e-9 {
			t.Fatalf("rows %v became %v", before, after)
		}
	})
}

func TestRewireLeavesNoGroups(t *testing.T) {
	g, groups := generated(t, "planted groups=10 zout=0", 1)
	rewired, err := Rewire(g, 1)
	if err != nil {
		t.Fatal(err)
	}
	if q := rewired.Modularity(groups, 1); math.Abs(q) > 0.02 {
		t.Errorf("the old groups still have Q = %v", q)
	}
}

func BenchmarkMillionEdges(b *testing.B) {
	for _, call := range []string{"lfr nodes=100000", "planted groups=1250 size=100", "planted groups=1250 size=100 degrees=exact"} {
		b.Run(call, func(b *testing.B) {
			for b.Loop() {
				generated(b, call, 1)
			}
		})
	}
}
