package engine_test

import (
	"context"
	"testing"

	"larkspur/engine"
)

func TestARunIsTestedOnlyOnRequestAndBeyondItsLimits(t *testing.T) {
	g, s := plantedGraph(t, 3, 12, 6, 1), settingsFor("gals", 1)
	s.Generations = new(0)
	if verdict := mustDetect(t, g, s).Chance; verdict != nil {
		t.Errorf("nobody asked for %+v", verdict)
	}
	s.Chance, s.Time = true, 1e-9
	if verdict := mustDetect(t, g, s).Chance; verdict == nil || !*verdict.Significant {
		t.Errorf("got %+v", verdict)
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if result, err := engine.Detect(stopped, g, s); err != nil || result.Chance != nil || result.Membership == nil {
		t.Errorf("a stopped run has the verdict %+v and the error %v", result.Chance, err)
	}
}
