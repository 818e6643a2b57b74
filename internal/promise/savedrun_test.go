package promise

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"reflect"
	"slices"
	"testing"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/graph/format"
)

// Users keep such files for years. Never change one of them; add another for a new version.
func TestASavedRunOfVersion1Opens(t *testing.T) {
	network := openSaved(t, "testdata/run-v1.larkspur.json")
	g, run := network.Graph, network.Run
	var settings engine.Settings
	var result engine.Result
	if err := errors.Join(json.Unmarshal(run.Settings, &settings), json.Unmarshal(run.Result, &result), settings.Check()); err != nil {
		t.Fatal(err)
	}
	checkParts(t, map[string][2]any{
		"names":      {g.Names(), []string{"007", "=1+1", "Zoë", "__proto__", "e", "f", "lone"}},
		"degrees":    {g.Degrees(), []float64{3.5, 3.5, 3, 3, 2, 4, 0}},
		"attributes": {network.Attributes, []format.Attribute{{Name: "side", Values: []string{"left", "left", "right", "right", "right", "right", ""}}}},
		"positions":  {network.Positions, []float32{0, 0, 1, 0, 1, 1, 3, 1, 4, 1, 4, 2, 6, 6}},
		"settings": {settings, engine.Settings{
			Method: "gals", Seed: 7, Options: map[string]any{"population": 20.0}, Resolution: 1.5, Generations: new(10),
		}},
		"membership":      {result.Membership, graph.Partition{0, 0, 0, 1, 1, 1, 2}},
		"modularity":      {float32(result.Modularity), float32(g.Modularity(result.Membership, 1.5))},
		"community names": {run.CommunityNames, []string{"Left <b>", "", "Alone"}},
		"groups": {run.Groups, [][2]string{
			{"007", "left"}, {"=1+1", "left"}, {"Zoë", "right"}, {"__proto__", "right"}, {"e", "right"}, {"f", "right"},
		}},
	})
}

func TestASavedRunOfVersion2Opens(t *testing.T) {
	network := openSaved(t, "testdata/run-v2.larkspur.json")
	g := network.Graph
	var result engine.Result
	if err := json.Unmarshal(network.Run.Result, &result); err != nil {
		t.Fatal(err)
	}
	checkParts(t, map[string][2]any{
		"names":      {g.Names(), []string{"ann", "bob", "cat", "tea", "wine"}},
		"kind":       {g.Kind(), graph.Kind{Directed: true, Modes: []uint8{0, 0, 0, 1, 1}}},
		"edges":      {fmt.Sprint(slices.Collect(g.EachEdge)), "[{0 3 2} {1 3 1} {1 4 -1} {2 4 2} {3 1 3}]"},
		"attributes": {network.EdgeAttributes, []format.Attribute{{Name: "since", Values: []string{"1999", "", "2004", "", ""}}}},
		"modularity": {float32(result.Modularity), float32(g.Modularity(result.Membership, 1))},
	})
}

func openSaved(t *testing.T, path string) *format.Network {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	network, err := format.Read(data, "", format.Choices{})
	if err != nil || network.Run == nil {
		t.Fatalf("read as %+v, %v", network, err)
	}
	return network
}

// checkParts takes what was read and what is wanted, by the part's name.
func checkParts(t *testing.T, parts map[string][2]any) {
	t.Helper()
	for part, pair := range parts {
		if !reflect.DeepEqual(pair[0], pair[1]) {
			t.Errorf("%s: %v, want %v", part, pair[0], pair[1])
		}
	}
}
