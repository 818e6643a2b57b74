package cores

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/internal/testkit"
)

func TestCoresAreThoseOfTheDefinition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		offsets, targets, _ := testkit.Graph(t, 20).Rows()
		whole, sub := Rows{offsets, targets}, Rows{}
		nodes := rapid.SliceOfDistinct(rapid.Int32Range(0, int32(whole.Nodes()-1)), rapid.ID).Draw(t, "nodes")
		NewAmong(whole).Induce(nodes, &sub)
		var p Peeling
		p.Peel(sub)
		core := slices.Clone(nodes)
		for k := int32(0); len(core) > 0; k++ {
			for before := []int32(nil); len(before) != len(core); {
				before = slices.Clone(core)
				core = slices.DeleteFunc(core, func(node int32) bool {
					inside := slices.DeleteFunc(slices.Clone(whole.Of(node)), func(n int32) bool { return !slices.Contains(before, n) })
					return len(inside) < int(k)
				})
			}
			for i, node := range nodes {
				if slices.Contains(core, node) != (p.Core[i] >= k) {
					t.Fatalf("node %d has the core number %d, but the %d-core is %v", node, p.Core[i], k, core)
				}
			}
		}
	})
}
