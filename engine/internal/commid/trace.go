package commid

import (
	"math/rand/v2"
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/engine/internal/story"
)

// Pane pictures an identifier genome.
func (o *Operators) Pane(t story.Teller, title string, genes []int32, marked ...int32) search.Pane {
	pane := t.Pane(title, o.Communities(genes), marked...)
	pane.Identifiers = slices.Clone(genes)
	return pane
}

// Number returns an identifier as the papers count them, from 1.
func Number(identifier int32) int { return int(identifier) + 1 }

// Cleaning is the record of one clean-up.
type Cleaning struct {
	Before, After []int32
	misplaced     int
	// The example is the first node that left its community, or else the last misplaced one.
	node, community int32
	variance        float64
	left            bool
}

// Changed reports whether the clean-up moved a node.
func (c Cleaning) Changed() bool { return !slices.Equal(c.Before, c.After) }

// RecordCleanUp does what CleanUp does, and keeps a record.
func (o *Operators) RecordCleanUp(genes []int32, rng *rand.Rand) Cleaning {
	c := Cleaning{Before: slices.Clone(genes)}
	o.watch = func(node, community int32, variance float64) {
		c.misplaced++
		if !c.left {
			c.node, c.community, c.variance, c.left = node, community, variance, genes[node] != community
		}
	}
	o.CleanUp(genes, rng)
	o.watch, c.After = nil, slices.Clone(genes)
	return c
}

// TellCleanUp returns the phase of a clean-up of the subject, such as "child".
func (o *Operators) TellCleanUp(t story.Teller, subject string, c Cleaning) search.Phase {
	moved := story.Differences(c.Before, c.After)
	before, after := o.Pane(t, "Before", c.Before, moved...), o.Pane(t, "After", c.After, moved...)
	caption := "The clean-up looks at {looked|random node|random nodes} of the " + subject + ". A node is misplaced when " +
		"more than {threshold} of its edges leave its community, and {misplaced|is|are}. "
	if c.misplaced > 0 {
		caption += "Node {node} has {variance} outside. Community {community} is the commonest among its neighbours, so it " +
			story.If(c.left, "goes there", "stays there") + story.If(o.neighbourhood, " and takes all its neighbours along. ", ". ")
	}
	caption += "In all, {moved|node changes|nodes change} community, and " + story.Change(before.Modularity, after.Modularity) + "."
	return story.Phase("clean-up", "Clean-up of the "+subject, caption, story.Facts{
		"looked": o.cleaned, "threshold": story.Percent(o.threshold), "misplaced": c.misplaced,
		"node": t.Name(c.node), "variance": story.Percent(c.variance), "community": Number(c.community),
		"moved": len(moved), "before": before.Modularity, "after": after.Modularity,
	}, before, after)
}
