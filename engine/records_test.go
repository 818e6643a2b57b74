package engine_test

import (
	"testing"

	"larkspur/engine"
	"larkspur/internal/testkit"
)

func TestDefaultsReachTheRecordsOfSmallNetworks(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes seconds")
	}
	for _, name := range []string{"karate", "dolphins", "polbooks", "football", "lesmis", "adjnoun", "jazz"} {
		t.Run(name, func(t *testing.T) {
			g, record, settings := testkit.Network(t, name), testkit.Record(t, name), engine.Defaults()
			for settings.Seed = 1; settings.Seed <= 10; settings.Seed++ {
				result, err := engine.Detect(t.Context(), g, settings)
				if err != nil {
					t.Fatal(err)
				}
				if result.Modularity < record-5e-7 {
					t.Errorf("%s, seed %d: Q = %.6f, and the record is %.6f", name, settings.Seed, result.Modularity, record)
				}
			}
		})
	}
}
