package engine

import (
	"cmp"
	"maps"
	"slices"

	"larkspur/graph"
)

// labelling is pairs of node and label, looked up in a graph.
type labelling struct {
	labels []string // in order of their first nodes, so that the pairs' order is of no account
	of     []int32  // by node: a place in labels, or −1
	// strangers are not in the graph. Those in twice have several labels, and keep the first.
	strangers, twice []string
}

// label skips a pair whose label is empty.
func label(g *graph.Graph, pairs [][2]string) (l labelling) {
	given := make([]string, g.Nodes())
	for _, pair := range pairs {
		switch node, has := g.Index(pair[0]); {
		case pair[1] == "":
		case !has:
			l.strangers = append(l.strangers, pair[0])
		case given[node] == "":
			given[node] = pair[1]
		case given[node] != pair[1]:
			l.twice = append(l.twice, pair[0])
		}
	}
	slices.Sort(l.twice)
	l.twice = slices.Compact(l.twice)
	places := map[string]int32{"": -1}
	for _, name := range given {
		if _, known := places[name]; !known {
			places[name], l.labels = int32(len(l.labels)), append(l.labels, name)
		}
		l.of = append(l.of, places[name])
	}
	return l
}

// handOn gives each label that is not in heirs yet to one community that has
// none: the pairs that share most nodes are matched first.
func (l labelling) handOn(p graph.Partition, heirs []string) {
	type match struct{ community, label int32 }
	shared, taken := map[match]int{}, map[string]bool{}
	for node, label := range l.of {
		if label >= 0 {
			shared[match{p[node], label}]++
		}
	}
	for _, name := range heirs {
		taken[name] = true
	}
	for _, m := range slices.SortedFunc(maps.Keys(shared), func(a, b match) int {
		return cmp.Or(shared[b]-shared[a], int(a.community-b.community), int(a.label-b.label))
	}) {
		if name := l.labels[m.label]; heirs[m.community] == "" && !taken[name] {
			heirs[m.community], taken[name] = name, true
		}
	}
}
