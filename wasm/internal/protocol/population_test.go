package protocol

import (
	"slices"
	"testing"

	"larkspur/internal/testkit"
)

func TestAFramePicturesIndividualsFromTheBestToTheWorst(t *testing.T) {
	s := Session{graph: testkit.Network(t, "karate")}
	reply := mustCall(t, &s, "start", `{"settings": {"method": "gals"}}`, nil)
	first := reply.Body.(*batch).Frames[0]
	if !slices.Equal(first.Pictured, []int{0, 19, 39, 59, 79}) {
		t.Fatalf("the ranks are %v", first.Pictured)
	}
	for i, rank := range first.Pictured {
		q := s.graph.Modularity(reply.Arrays["population.0"].([]int32)[34*i:][:34], 1)
		if miss := q - first.Qualities[rank]; miss*miss > 1e-20 {
			t.Errorf("picture %d has Q = %g, and its rank %g", i, q, first.Qualities[rank])
		}
	}
	if alone := mustCall(t, &s, "start", `{"settings": {"method": "louvain"}}`, nil); alone.Arrays["population.0"] != nil {
		t.Error("a method without a population has pictures")
	}
}
