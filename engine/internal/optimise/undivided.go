package optimise

import (
	"math"

	"larkspur/engine/internal/objective"
)

// Undivided returns the partition in which each component is one community, and
// its value. Under the map equation that can be best although every merge on the
// way there loses, so that no local search finds it. Where gains add up pair by
// pair it cannot, and the value is −∞.
func (o *Optimiser) Undivided(net *objective.Network) ([]int32, float64) {
	if net.Pairwise() {
		return nil, math.Inf(-1)
	}
	components := make([]int32, net.Nodes())
	o.overlay.cut(net, nil, components, o.number[:0])
	return components, net.Value(components)
}
