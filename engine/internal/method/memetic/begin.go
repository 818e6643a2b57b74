package memetic

import (
	"larkspur/engine/internal/constraint"
	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/optimise"
	"larkspur/engine/internal/search"
)

// begin returns the network that is searched, a breeder for it, and the first individual.
func begin(p search.Problem) (core optimise.Core, b *breeder, first *individual) {
	net, optimiser := objective.Of(p), optimise.New(p.Graph.Nodes(), p.Rand.Uint64())
	var rules *constraint.Rules
	var start []int32
	switch {
	case p.Steering.Constrained():
		var fused []int32
		rules, fused, _ = constraint.Compile(p.Graph, p.Steering) // the engine has refused what cannot be met
		core = optimiser.Fuse(net, fused)
	case p.Steering.Start != nil:
		core = optimise.Whole(net) // a start may have a leaf apart from its neighbour
	default:
		core, start = optimiser.Arrange(optimiser.Fold(net))
	}
	b = newBreeder(core.Network, rules, optimiser)
	if p.Steering.Start != nil {
		start = core.Project(p.Steering.Start)
	}
	if start == nil {
		return core, b, b.leiden(b.net)
	}
	if constrained, is := b.optimiser.(*constraint.Optimiser); is {
		constrained.Meet(b.net, start)
	}
	return core, b, &individual{partition: start, value: b.net.Value(start)}
}

// bestKnown returns the first individual, or the undivided network if that is
// better. That one stays out of the population, which could breed nothing from it.
func (b *breeder) bestKnown(first *individual, steering search.Steering) *individual {
	if steering.Constrained() || steering.Start != nil {
		return first
	}
	partition, value := b.base.Undivided(b.net)
	if value <= first.value {
		return first
	}
	undivided := &individual{partition: partition, value: value}
	undivided.markCut(b.net)
	return undivided
}
