package scales

import (
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph/measure"
	"larkspur/internal/testkit"
)

func TestAFrontHoldsTheBestOfAllThatItWasOffered(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 12)
		if g.Edges() == 0 {
			return
		}
		meter := NewMeter(g)
		offered := []*Point{meter.Measure(testkit.Partition(t, g.Nodes()))}
		front := NewFront(offered[0], 100)
		front.Admit(offered[0], 0.1)
		front.Admit(offered[0], 10)
		for i := range 10 {
			offered = append(offered, meter.Measure(testkit.Partition(t, g.Nodes())))
			front.Admit(offered[i+1], 1)
		}
		resolution, chosen := rapid.Float64Range(0.1, 10).Draw(t, "resolution"), front.Chosen()
		for _, p := range offered {
			if p.Modularity(resolution) > front.At(resolution).Modularity(resolution)+1e-9 {
				t.Errorf("%v is better than the front", p.Partition)
			}
			if p.cohesive && p.Saving > max(chosen.Saving, 0) || !front.Saves() && p.Modularity(1) > chosen.Modularity(1)+1e-9 {
				t.Errorf("%v is better than the chosen %v", p.Partition, chosen.Partition)
			}
		}
		listed := front.Scales()
		for i, fine := range listed {
			for _, coarse := range listed[:i] {
				if coarse.Communities >= fine.Communities || measure.AMI(coarse.Partition, fine.Partition) > sameScale {
					t.Errorf("%v and %v are both listed", coarse.Partition, fine.Partition)
				}
			}
		}
	})
}
