package engine

import (
	"context"

	"larkspur/engine/internal/chance"
	"larkspur/engine/internal/search"
	"larkspur/graph"
)

// Chance is the verdict of the test against chance.
type Chance = chance.Verdict

// ChanceTest tells whether a graph has more community structure than shuffled
// copies of it. Its caller steps it, a copy at a time. The graph alone fixes the verdict.
type ChanceTest = chance.Test

// NewChanceTest returns a test that has not begun.
func NewChanceTest(g *graph.Graph) *ChanceTest { return chance.New(g) }

// TestChance adds the verdict to the run's Result, if the settings ask for it by
// Chance or by the objective "auto". If ctx ends first, there is none. The
// run's limits do not bound the test.
func (r *Run) TestChance(ctx context.Context) error {
	if r.chance != nil || !r.settings.Chance && r.objective.Name != search.Auto {
		return nil
	}
	test := chance.New(r.graph)
	for !test.Done() {
		if ctx.Err() != nil {
			return nil
		}
		if err := test.Step(); err != nil {
			return err
		}
	}
	r.chance = new(test.Verdict())
	return nil
}
