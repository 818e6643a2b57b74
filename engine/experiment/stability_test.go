package experiment

import (
	"slices"
	"strings"
	"testing"
)

func TestCliquesAreStable(t *testing.T) {
	r := finished(t, spec("stability", 6, "leiden", "ring:cliques=4,size=6"), nil)
	s := r.Stability
	if !s.Structured || s.PerEdge || s.Communities != 4 || slices.Min(s.Confidence) != 1 || r.Jobs != 6+6+19 {
		t.Fatalf("%+v", s)
	}
	for row, cells := range s.Matrices[0].Percent {
		for column, percent := range cells {
			if want := map[bool]int8{true: 100}[row/6 == column/6]; percent != want {
				t.Fatalf("cell %d, %d is %d, want %d", row, column, percent, want)
			}
		}
	}
	if own, random := r.Rows[0]["agreement"].(float64), r.Rows[1]["agreement"].(float64); own != 1 || random > 0.95 {
		t.Errorf("agreement is %v, and %v on the random graph", own, random)
	}
}

func TestRandomGraphIsCalledOne(t *testing.T) {
	for _, network := range []string{"random:nodes=200,degree=8", "random:nodes=6,degree=5"} {
		s := finished(t, spec("stability", 6, "leiden", network), nil).Stability
		if s.Structured || !strings.HasPrefix(s.Verdict, "Q is no higher than on random graphs") {
			t.Errorf("%s: %s", network, s.Verdict)
		}
	}
}

func TestLargeGraphIsCountedPerEdge(t *testing.T) {
	s := finished(t, with(spec("stability", 2, "louvain", "ring:cliques=101,size=20"), "graphs", 1), nil).Stability
	first := s.Matrices[0].Percent[0]
	if !s.PerEdge || s.Communities != 101 || len(first) != largestMatrix || first[0] != 100 || first[100] != -1 {
		t.Errorf("per edge: %v, %d communities, first row %v", s.PerEdge, s.Communities, first)
	}
}

func TestOtherObjectivesAreJudgedByTheTestAgainstChance(t *testing.T) {
	for method, network := range map[string]string{"leiden:objective=cpm,density=2": "football", "leiden:chance=true": "random:nodes=200"} {
		r := finished(t, with(spec("stability", 2, method, network), "graphs", 1), nil)
		structured := network == "football"
		if s := r.Stability; s.Structured != structured || !strings.Contains(s.Verdict, "shuffled copies") || (r.Rows[0]["significant"] == 1.0) != structured {
			t.Errorf("%s: %s The row is %v", network, s.Verdict, r.Rows[0])
		}
	}
}
