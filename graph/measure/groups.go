// Package measure compares partitions with known groups and with each other,
// and describes their communities. Its figures are the same, bit for bit, on
// every processor and however the communities are numbered.
package measure

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"larkspur/graph"
)

// Groups are the known groups of a graph's nodes. They may overlap, and need
// not cover the graph.
type Groups struct {
	names   []string
	members [][]int32 // of each group, ascending
	listed  []int     // each group's size, members outside the graph included
	absent  []int     // the sizes of the groups with no member in the graph
	of      []int32   // each node's first group, or -1
	shared  int       // nodes that are in more than one group
	notes   []string
}

// NewGroups reads pairs of a node's name and a group's name. A pair with an
// empty group is skipped. Groups are numbered from 0, largest first.
func NewGroups(g *graph.Graph, pairs [][2]string) (*Groups, error) {
	var found []*namedGroup
	byName, seen, strangers := map[string]*namedGroup{}, map[[2]string]bool{}, []string{}
	for _, pair := range pairs {
		if pair[1] == "" || seen[pair] {
			continue
		}
		seen[pair] = true
		group := byName[pair[1]]
		if group == nil {
			group = &namedGroup{name: pair[1]}
			byName[pair[1]], found = group, append(found, group)
		}
		group.listed++
		if node, has := g.Index(pair[0]); has {
			group.members = append(group.members, node)
		} else {
			strangers = append(strangers, pair[0])
		}
	}
	if len(found) == 0 {
		return nil, errors.New("the known groups are empty; give a node and its group on each line")
	}
	groups := collect(g.Nodes(), found)
	if len(groups.names) == 0 {
		return nil, fmt.Errorf("no node of the known groups is in the network: they have names such as %q%s",
			strangers[0], exampleName(g))
	}
	slices.Sort(strangers)
	groups.takeNotes(g, slices.Compact(strangers))
	return groups, nil
}

// GroupsOf takes the communities of a partition as known groups, named from 1.
func GroupsOf(p graph.Partition) *Groups {
	var found []*namedGroup
	for community, members := range membersOf(p) {
		if len(members) > 0 {
			found = append(found, &namedGroup{strconv.Itoa(community + 1), members, len(members)})
		}
	}
	return collect(len(p), found)
}

// Names returns each group's name.
func (k *Groups) Names() []string { return slices.Clone(k.names) }

// Notes returns sentences on the nodes that either side lacks, and on overlaps.
func (k *Groups) Notes() []string { return append([]string{}, k.notes...) }

// Overlapping reports whether some node is in more than one group.
func (k *Groups) Overlapping() bool { return k.shared > 0 }

// Partition returns each node's group, as an index into Names; the largest one
// where it has several. The nodes with no group share the number len(Names()).
func (k *Groups) Partition() graph.Partition {
	p := slices.Clone(k.of)
	for node, group := range p {
		if group < 0 {
			p[node] = int32(len(k.names))
		}
	}
	return p
}

type namedGroup struct {
	name    string
	members []int32
	listed  int
}

// collect orders the groups so that nothing depends on the order of the pairs.
func collect(nodes int, found []*namedGroup) *Groups {
	for _, group := range found {
		slices.Sort(group.members)
	}
	slices.SortFunc(found, compareGroups)
	k := &Groups{of: slices.Repeat([]int32{-1}, nodes)}
	memberships := make([]int32, nodes)
	for number, group := range found {
		if len(group.members) == 0 {
			k.absent = append(k.absent, group.listed)
			continue
		}
		k.names, k.members = append(k.names, group.name), append(k.members, group.members)
		k.listed = append(k.listed, group.listed)
		for _, node := range group.members {
			switch memberships[node]++; memberships[node] {
			case 1:
				k.of[node] = int32(number)
			case 2:
				k.shared++
			}
		}
	}
	return k
}

func compareGroups(a, b *namedGroup) int {
	return cmp.Or(len(b.members)-len(a.members), slices.Compare(a.members, b.members), cmp.Compare(a.name, b.name))
}

func (k *Groups) takeNotes(g *graph.Graph, strangers []string) {
	ungrouped := 0
	for _, group := range k.of {
		if group < 0 {
			ungrouped++
		}
	}
	if ungrouped > 0 {
		effect := "left out of the scores"
		if k.Overlapping() {
			effect = "counted in the size of a community only"
		}
		k.notes = append(k.notes, fmt.Sprintf("%s in no known group (such as %q) and %s.",
			nodesAre(ungrouped, "of the network"), g.Names()[slices.Index(k.of, -1)], effect))
	}
	if len(strangers) > 0 {
		k.notes = append(k.notes, fmt.Sprintf("%s not in the network (such as %q) and left out of the scores.",
			nodesAre(len(strangers), "of the known groups"), strangers[0]))
	}
	if k.Overlapping() {
		k.notes = append(k.notes, fmt.Sprintf("%s in several groups, so the scores are overlapping NMI and complex matching, "+
			"in which communities and groups of %d nodes or more match at an affinity over %g.",
			nodesAre(k.shared, "of the network"), usualRule.Smallest, usualRule.Affinity))
	}
}

func nodesAre(count int, whose string) string {
	if count == 1 {
		return "1 node " + whose + " is"
	}
	return fmt.Sprintf("%d nodes %s are", count, whose)
}

func exampleName(g *graph.Graph) string {
	if g.Nodes() == 0 {
		return ""
	}
	return fmt.Sprintf(", and the network such as %q", g.Names()[0])
}

// membersOf lists the nodes of each community, ascending, up to the highest
// number in use.
func membersOf(p graph.Partition) [][]int32 {
	if len(p) == 0 {
		return nil
	}
	sizes := make([]int32, slices.Max(p)+1)
	for _, community := range p {
		sizes[community]++
	}
	members, room := make([][]int32, len(sizes)), make([]int32, len(p))
	for community, size := range sizes {
		members[community], room = room[:0:size], room[size:]
	}
	for node, community := range p {
		members[community] = append(members[community], int32(node))
	}
	return members
}
