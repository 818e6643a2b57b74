package engine

import (
	"context"
	"strings"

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

// TestChance returns the verdict on a graph, if the settings ask for one by
// Chance or by the objective "auto". Their limits do not bound the test. If ctx
// ends first, the verdict is nil.
func TestChance(ctx context.Context, g *graph.Graph, s Settings) (*Chance, error) {
	if !s.Chance && strings.TrimSpace(s.Objective) != search.Auto {
		return nil, nil
	}
	test := chance.New(g)
	for !test.Done() {
		select {
		case <-ctx.Done():
			return nil, nil
		default:
		}
		if err := test.Step(); err != nil {
			return nil, err
		}
	}
	return new(test.Verdict()), nil
}
