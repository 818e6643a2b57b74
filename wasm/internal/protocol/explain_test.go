package protocol

import (
	"math"
	"slices"
	"strings"
	"testing"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func TestEditedGenomesAreDecodedOrRefused(t *testing.T) {
	s := &Session{graph: testkit.Parse(t, "a b; a c; b c; b d; d e")}
	reply, err := s.Call("decode", Request{Body: []byte(`{"resolution": 2}`), Arrays: Arrays{"genome": []int32{1, 2, 0, 4, 3}}})
	if err != nil {
		t.Fatal(err)
	}
	// 4 of 5 edges are inside, and the degree sums are 7 and 3 of 10.
	q := reply.Body.(map[string]any)["modularity"].(float64)
	if p := reply.Arrays["membership"].(graph.Partition); !slices.Equal(p, graph.Partition{0, 0, 0, 1, 1}) || math.Abs(q-(0.8-2*0.58)) > 1e-12 {
		t.Errorf("decoded to %v with Q = %v", p, q)
	}
	for _, genome := range [][]int32{nil, {4, 2, 0, 4, 3}, {1, 2, 0, 4, 99}} {
		_, err := s.Call("decode", Request{Body: []byte(`{}`), Arrays: Arrays{"genome": genome}})
		if err == nil || !strings.Contains(err.Error(), "neighbours") {
			t.Errorf("%v gave %v", genome, err)
		}
	}
}

func TestIndividualsAreFoundByRank(t *testing.T) {
	s := &Session{graph: testkit.Parse(t, "a b; a c; b c; b d; d e")}
	if _, err := s.Call("start", Request{Body: []byte(`{"settings": {"method": "gals"}}`)}); err != nil {
		t.Fatal(err)
	}
	reply, err := s.Call("individual", Request{Body: []byte(`{"rank": 79}`)})
	if err != nil || reply.Body.(map[string]any)["modularity"] != s.run.Qualities()[79] {
		t.Errorf("the last individual is %v, %v", reply.Body, err)
	}
	if _, err := s.Call("individual", Request{Body: []byte(`{"rank": 80}`)}); err == nil || !strings.Contains(err.Error(), "rank 80") {
		t.Errorf("a rank past the last gave %v", err)
	}
}
