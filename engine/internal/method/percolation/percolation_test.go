package percolation

import (
	"bytes"
	"fmt"
	"math/bits"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/option"
	"larkspur/internal/testkit"
)

func start(g *graph.Graph, k int, interrupted func() bool) *Search {
	return newSearch(search.Problem{Graph: g, Options: option.Values{"k": float64(k)}, Interrupted: interrupted}).(*Search)
}

func never() bool { return false }

func finish(s *Search) graph.Cover {
	for !s.Converged() && s.Err() == nil {
		s.Step()
	}
	return s.Cover()
}

// byDefinition tries every set of k nodes, as bits.
func byDefinition(g *graph.Graph, k int) graph.Cover {
	links := make([]uint, g.Nodes())
	for e := range g.EachEdge {
		links[e.From] |= 1 << e.To
		links[e.To] |= 1 << e.From
	}
	nodesOf := func(set uint) []int32 {
		return slices.DeleteFunc(graph.Singletons(g.Nodes()), func(node int32) bool { return set>>node&1 == 0 })
	}
	var cliques []uint
	for set := range uint(1) << g.Nodes() {
		if bits.OnesCount(set) == k && !slices.ContainsFunc(nodesOf(set), func(node int32) bool { return set&^links[node]&^(1<<node) != 0 }) {
			cliques = append(cliques, set)
		}
	}
	cover := graph.Cover{}
	for len(cliques) > 0 {
		reached, union := 1, uint(0)
		for i := 0; i < reached; i++ {
			union |= cliques[i]
			for j := reached; j < len(cliques); j++ {
				if bits.OnesCount(cliques[i]&cliques[j]) == k-1 {
					cliques[reached], cliques[j] = cliques[j], cliques[reached]
					reached++
				}
			}
		}
		cover, cliques = append(cover, nodesOf(union)), cliques[reached:]
	}
	cover.Sort()
	return cover
}

func TestCommunitiesAreThoseOfTheDefinition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, k := testkit.Graph(t, 12), rapid.IntRange(2, 4).Draw(t, "k")
		if got, want := finish(start(g, k, never)), byDefinition(g, k); !reflect.DeepEqual(got, want) {
			t.Errorf("the communities are %v, want %v", got, want)
		}
	})
}

const networkXScript = `
import sys, time, networkx
g = networkx.parse_edgelist(sys.stdin, nodetype=int)
began = time.process_time()
communities = list(networkx.community.k_clique_communities(g, int(sys.argv[1])))
print(time.process_time() - began)
for members in communities: print(*members)
`

func networkX(tb testing.TB, g *graph.Graph, k int) (cover graph.Cover, seconds float64) {
	tb.Helper()
	var edges bytes.Buffer
	for e := range g.EachEdge {
		fmt.Fprintln(&edges, e.From, e.To)
	}
	program := testkit.Python(tb, "networkx", networkXScript, strconv.Itoa(k))
	program.Stdin = &edges
	output, err := program.Output()
	if err != nil {
		tb.Fatal(err)
	}
	clock, communities, _ := strings.Cut(string(output), "\n")
	seconds, _ = strconv.ParseFloat(clock, 64)
	return testkit.Cover(tb, communities), seconds
}

func TestEqualsNetworkX(t *testing.T) {
	if testing.Short() {
		t.Skip("takes seconds")
	}
	for network, k := range map[string]int{"gavin": 4, "email": 3} {
		g := testkit.Network(t, network)
		want, _ := networkX(t, g, k)
		if got := finish(start(g, k, never)); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %d communities, which are not NetworkX's %d", network, len(got), len(want))
		}
	}
}

// manyCliques has 3^parts maximal cliques, the most that its nodes can have (Moon and Moser).
func manyCliques(tb testing.TB, parts int) *graph.Graph {
	var edges strings.Builder
	for a := range 3 * parts {
		for b := range a / 3 * 3 {
			fmt.Fprintf(&edges, "%d %d;", a, b)
		}
	}
	return testkit.Parse(tb, edges.String())
}

func TestTooManyCliquesAreRefused(t *testing.T) {
	s := start(manyCliques(t, 30), 4, never)
	s.limit = 3000
	if finish(s); s.Err() == nil || !strings.Contains(s.Err().Error(), "raise k") {
		t.Errorf("the error is %v", s.Err())
	}
}

func TestAStepStopsAmongTheCliquesOfOneNode(t *testing.T) {
	asked := 0
	s := start(manyCliques(t, 30), 4, func() bool {
		asked++
		return asked > 3
	})
	if s.Step(); s.Err() != nil || s.communities.cliques() > 1000 {
		t.Errorf("it went on to %d cliques, and the error %v", s.communities.cliques(), s.Err())
	}
}

// BenchmarkBesideNetworkX reports processor times, without that of reading the edges.
func BenchmarkBesideNetworkX(b *testing.B) {
	for _, network := range []string{"gavin", "email", "power", "jazz", "pgp", "as-22july06"} {
		b.Run(network, func(b *testing.B) {
			g := testkit.Network(b, network)
			theirs, seconds := networkX(b, g, 4)
			var ours graph.Cover
			testkit.ReportProcessorTime(b, func() { ours = finish(start(g, 4, never)) })
			b.ReportMetric(seconds, "their-cpu-s")
			if !reflect.DeepEqual(ours, theirs) {
				b.Error("the communities are not NetworkX's")
			}
		})
	}
}
