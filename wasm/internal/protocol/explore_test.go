package protocol

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"larkspur/graph/format"
	"larkspur/internal/testkit"
)

// explored has a triangle, a path of four and a lone node.
const explored = "a b; b c 2; c a; c d; d e; e f; f g; h"

var exploredMembership = Arrays{"membership": []int32{1, 1, 1, 0, 0, 0, 0, 3}}

// exploreAs does an operation on a graph and decodes the reply's body.
func exploreAs[T any](t *testing.T, edges, operation, body string, arrays Arrays) (decoded T, _ Arrays) {
	t.Helper()
	reply, err := (&Session{graph: testkit.Parse(t, edges)}).Call(operation, Request{Body: []byte(body), Arrays: arrays})
	if err != nil {
		t.Fatal(err)
	}
	data, err := json.Marshal(reply.Body)
	if err != nil || json.Unmarshal(data, &decoded) != nil {
		t.Fatalf("the reply is %s, %v", data, err)
	}
	return decoded, reply.Arrays
}

func TestCommunitiesComeSortedAndInPages(t *testing.T) {
	for request, want := range map[string][]int32{
		`"sort":"size"`:                         {0, 1},
		`"sort":"size","ascending":true`:        {3, 1},
		`"sort":"density"`:                      {1, 0},
		`"sort":"conductance","ascending":true`: {3, 0},
		`"sort":"size","page":9`:                {3},
		`"sort":"size","around":3`:              {3},
		`"sort":"size","page":1,"around":0`:     {0, 1},
	} {
		page, _ := exploreAs[struct {
			Total int
			Rows  []communityRow
		}](t, explored, "communities", `{"pageSize":2,`+request+`}`, exploredMembership)
		var got []int32
		for _, row := range page.Rows {
			got = append(got, row.Number)
		}
		if page.Total != 3 || !slices.Equal(got, want) {
			t.Errorf("%s lists %v of %d, want %v of 3", request, got, page.Total, want)
		}
	}
}

type madeBody struct {
	Names      []string
	Info       format.Info
	Attributes []format.Attribute
}

func TestAPartKeepsTheEdgesInside(t *testing.T) {
	part, _ := exploreAs[madeBody](t, explored, "part", `{"community":1}`, exploredMembership)
	if !slices.Equal(part.Names, []string{"a", "b", "c"}) || part.Info.Edges != 3 || part.Info.Weight != 4 {
		t.Errorf("got %+v", part)
	}
	_, err := (&Session{graph: testkit.Parse(t, explored)}).Call("part", Request{Body: []byte(`{"community":3}`), Arrays: exploredMembership})
	if err == nil || !strings.Contains(err.Error(), "no edges inside") {
		t.Errorf("a lone node gives %v", err)
	}
}

func TestTheNearestNamesAreFoundFirst(t *testing.T) {
	// In order: Chloé, Zoe, Zoella, Zoë, lazoe, zoe.
	found, arrays := exploreAs[struct{ Total int }](t, "Chloé Zoe; Zoella Zoë; lazoe zoe", "findNodes", `{"text":"zoe","most":4}`, nil)
	if nodes := arrays["nodes"].([]int32); found.Total != 5 || !slices.Equal(nodes, []int32{5, 1, 3, 2}) {
		t.Errorf("found %v of %d", nodes, found.Total)
	}
}

func TestKnownGroupsNameTheMisplaced(t *testing.T) {
	groups, arrays := exploreAs[struct{ Names, Notes []string }](t, explored, "knownGroups",
		`{"groups":[["a","x"],["b","x"],["c","x"],["d","x"],["e","y"],["f","y"]]}`, exploredMembership)
	if misplaced := arrays["misplaced"].([]int32); !slices.Equal(misplaced, []int32{3}) ||
		!slices.Equal(groups.Names, []string{"x", "y"}) || len(groups.Notes) != 1 {
		t.Errorf("got %+v, misplaced %v", groups, misplaced)
	}
}

func TestAGeneratedNetworkCarriesItsGroups(t *testing.T) {
	ring, _ := exploreAs[madeBody](t, explored, "makeNetwork", `{"model":"ring","options":{"cliques":"3","size":2}}`, nil)
	if want := []string{"1", "1", "2", "2", "3", "3"}; ring.Info.Edges != 6 || !slices.Equal(ring.Attributes[0].Values, want) {
		t.Errorf("got %+v", ring)
	}
	if random, _ := exploreAs[madeBody](t, explored, "makeNetwork", `{"model":"random","seed":"7"}`, nil); len(random.Attributes) > 0 {
		t.Errorf("a random graph has the groups %v", random.Attributes)
	}
}
