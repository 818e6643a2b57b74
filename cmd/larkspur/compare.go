package main

import (
	"fmt"
	"maps"
	"slices"

	"github.com/spf13/pflag"

	"larkspur/graph"
	"larkspur/graph/measure"
)

var compareCommand = command{
	name: "compare", arguments: "A B",
	summary: "Score partition B against partition A, and list the nodes that moved, as JSON. " +
		"Each is a result, a saved run, or a file with a node and its community on each line.",
	define: func(*pflag.FlagSet) action { return compare },
}

// comparison is what compare prints.
type comparison struct {
	// Nodes counts those that both files have. The rest goes by these alone.
	Nodes       int                `json:"nodes"`
	Communities [2]int             `json:"communities"`
	Scores      map[string]float64 `json:"scores"`
	Moved       []move             `json:"moved"`
	OnlyA       []string           `json:"onlyA"`
	OnlyB       []string           `json:"onlyB"`
}

// move is a node whose two communities are not partners in the best one-to-one matching.
type move struct {
	Node string `json:"node"`
	From string `json:"from"`
	To   string `json:"to"`
}

func compare(c *console, args []string) error {
	if len(args) != 2 {
		return wrongCallf("name two files, not %d", len(args))
	}
	a, err := readPartition(c, args[0])
	if err != nil {
		return err
	}
	b, err := readPartition(c, args[1])
	if err != nil {
		return err
	}
	compared, err := comparePartitions(a, b)
	if err != nil {
		return err
	}
	if len(compared.OnlyA)+len(compared.OnlyB) > 0 {
		c.notes(fmt.Sprintf("The scores leave out the nodes that only one file has: %d of A and %d of B.",
			len(compared.OnlyA), len(compared.OnlyB)))
	}
	return c.writeJSON(compared)
}

// readPartition returns each node's community, both by name.
func readPartition(c *console, path string) (map[string]string, error) {
	pairs, err := groupsInFile(c, path)
	if err != nil {
		return nil, err
	}
	communities := map[string]string{}
	for _, pair := range pairs {
		node, community := pair[0], pair[1]
		if first, seen := communities[node]; seen && first != community {
			return nil, inFile(path, fmt.Errorf("node %q is in both %q and %q, and a partition has each node once; "+
				"detect --truth scores groups that overlap", node, first, community))
		}
		communities[node] = community
	}
	maps.DeleteFunc(communities, func(_, community string) bool { return community == "" })
	if len(communities) == 0 {
		return nil, inFile(path, fmt.Errorf("none of its %d nodes has a community", len(pairs)))
	}
	return communities, nil
}

func comparePartitions(a, b map[string]string) (comparison, error) {
	shared, onlyA := sortOut(a, b)
	_, onlyB := sortOut(b, a)
	if len(shared) == 0 {
		return comparison{}, fmt.Errorf("the two files have no node in common: A has names such as %q, and B such as %q", onlyA[0], onlyB[0])
	}
	nodes, err := graph.New(shared, nil, graph.MergeRepeats)
	if err != nil {
		return comparison{}, err
	}
	before, err := groupsAmong(nodes, a)
	if err != nil {
		return comparison{}, err
	}
	after, err := groupsAmong(nodes, b)
	if err != nil {
		return comparison{}, err
	}
	compared := comparison{
		Nodes: len(shared), Communities: [2]int{len(before.Names()), len(after.Names())},
		Scores: before.Scores(after.Partition()), Moved: []move{}, OnlyA: onlyA, OnlyB: onlyB,
	}
	for _, node := range before.Misplaced(after.Partition()) {
		name := nodes.Names()[node]
		compared.Moved = append(compared.Moved, move{name, a[name], b[name]})
	}
	return compared, nil
}

// sortOut returns the nodes of one partition that another has, and those that it lacks.
func sortOut(one, other map[string]string) (shared, only []string) {
	only = []string{}
	for _, node := range slices.Sorted(maps.Keys(one)) {
		if _, has := other[node]; has {
			shared = append(shared, node)
		} else {
			only = append(only, node)
		}
	}
	return shared, only
}

func groupsAmong(nodes *graph.Graph, communities map[string]string) (*measure.Groups, error) {
	pairs := make([][2]string, nodes.Nodes())
	for node, name := range nodes.Names() {
		pairs[node] = [2]string{name, communities[name]}
	}
	return measure.NewGroups(nodes, pairs)
}
