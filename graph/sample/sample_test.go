package sample_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/graph/sample"
	"larkspur/internal/testkit"
)

func read(t *testing.T, name string) *format.Network {
	t.Helper()
	data, small := sample.Data(name)
	if !small {
		data, _ = sample.LargeData(name)
	}
	network, err := format.Read(data, "", format.Choices{})
	if err != nil {
		t.Fatal(err)
	}
	return network
}

func TestEachSampleIsAsDescribed(t *testing.T) {
	groups := map[string]int{"karate": 2, "football": 12, "polbooks": 3, "polblogs": 2, "correlations": 4}
	for _, s := range sample.All() {
		t.Run(s.Name, func(t *testing.T) {
			network := read(t, s.Name)
			if _, small := sample.Data(s.Name); small == s.Large {
				t.Errorf("Large is %v, but Data says otherwise", s.Large)
			}
			if info := network.Info; info.Nodes != s.Nodes || info.Edges != s.Edges {
				t.Errorf("%d nodes and %d edges, want %d and %d", info.Nodes, info.Edges, s.Nodes, s.Edges)
			}
			var values []string
			for _, attribute := range network.Attributes {
				if attribute.Name == s.Groups {
					values = slices.Compact(slices.Sorted(slices.Values(attribute.Values)))
				}
			}
			if len(values) != groups[s.Name] || slices.Contains(values, "") {
				t.Errorf("groups %q, want %d", values, groups[s.Name])
			}
		})
	}
}

func TestASampleOfEachKind(t *testing.T) {
	neurons, women, shares := read(t, "celegans-directed").Graph, read(t, "southern-women").Graph, read(t, "correlations").Graph
	if !neurons.Directed() || !reflect.DeepEqual(neurons.Undirected(), read(t, "celegansneural").Graph) {
		t.Error("the directed neurons are not the others with their direction")
	}
	for node, name := range women.Names() {
		if isEvent := !strings.Contains(name, " "); isEvent != (women.Modes()[node] == 1) {
			t.Errorf("%s is of mode %d", name, women.Modes()[node])
		}
	}
	if !shares.Kind().Correlations || shares.Negative() == 0 || slices.Max(shares.Loops()) != 0 {
		t.Errorf("the correlations are of the kind %+v, with %d negative edges", shares.Kind(), shares.Negative())
	}
}

func TestKaratesFactions(t *testing.T) {
	network := read(t, "karate")
	factions := make(graph.Partition, 34)
	for node, faction := range network.Attributes[0].Values {
		if faction == "Officers" {
			factions[node] = 1
		}
	}
	if q := network.Graph.Modularity(factions, 1); math.Abs(q-0.3715) > 0.00005 {
		t.Errorf("the factions have Q = %v, want 0.3715", q)
	}
}

func TestSamplesAreTheBenchmarkNetworks(t *testing.T) {
	if !reflect.DeepEqual(read(t, "karate").Graph, testkit.Reference(t, "karate")) {
		t.Error("karate differs from the benchmark file")
	}
	// The others name their nodes differently.
	for _, name := range []string{"dolphins", "football", "polbooks", "lesmis", "power", "as-22july06"} {
		got, want := read(t, name).Graph.Degrees(), testkit.Reference(t, name).Degrees()
		if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
			t.Errorf("%s has other degrees than the benchmark file", name)
		}
	}
}

func ExampleData() {
	data, _ := sample.Data("lesmis")
	network, err := format.Read(data, "", format.Choices{})
	if err != nil {
		panic(err)
	}
	fmt.Println(network.Info.Nodes, network.Info.Edges, network.Info.Weight)
	// Output: 77 254 820
}
