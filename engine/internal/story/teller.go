package story

import (
	"slices"
	"strconv"
	"strings"

	"larkspur/engine/internal/objective"
	"larkspur/engine/internal/search"
	"larkspur/engine/lar"
	"larkspur/graph"
)

// Teller pictures and names the parts of one graph.
type Teller struct {
	graph  *graph.Graph
	scorer *graph.Scorer
	figure figure
	net    *objective.Network // nil where the score is the modularity
}

// New returns a Teller for a run.
func New(p search.Problem) Teller {
	t := Teller{graph: p.Graph, scorer: graph.NewScorer(p.Graph, p.Resolution), figure: modularity}
	if figure, other := otherFigures[p.Objective]; other {
		t.figure, t.net = figure, objective.Of(p)
	}
	return t
}

// Pane pictures a partition.
func (t Teller) Pane(title string, p graph.Partition, marked ...int32) search.Pane {
	pane := search.Pane{Title: title, Modularity: t.scorer.Modularity(p), Partition: p.Canonical(), Marked: marked}
	if pane.Score = pane.Modularity; t.net != nil {
		pane.Score = t.net.Score(t.net.Value(p))
	}
	return pane
}

// GenomePane pictures a LAR genome and its communities.
func (t Teller) GenomePane(title string, genome lar.Genome, marked ...int32) search.Pane {
	pane := t.Pane(title, genome.Decode(), marked...)
	pane.Genome = slices.Clone(genome)
	return pane
}

// Name returns a node's name, cut short where it would swamp a caption.
func (t Teller) Name(node int32) string {
	const longest = 40
	name := t.graph.Names()[node]
	if letters := []rune(name); len(letters) > longest {
		return string(letters[:longest-1]) + "…"
	}
	return name
}

// Nodes names the first few nodes: "node 1", or "nodes 1, 2, 3, 4, 5 and 7 more".
func (t Teller) Nodes(nodes []int32) string {
	const most = 6
	var names []string
	for _, node := range nodes[:min(len(nodes), most)] {
		names = append(names, t.Name(node))
	}
	if len(nodes) > most {
		names[most-1] = strconv.Itoa(len(nodes)-most+1) + " more"
	}
	switch last := len(names) - 1; last {
	case -1:
		return "no node"
	case 0:
		return "node " + names[0]
	default:
		return "nodes " + strings.Join(names[:last], ", ") + " and " + names[last]
	}
}

// Differences returns the nodes whose genes differ in two genomes.
func Differences(a, b []int32) []int32 {
	var nodes []int32
	for node := range a {
		if a[node] != b[node] {
			nodes = append(nodes, int32(node))
		}
	}
	return nodes
}

// Members returns the nodes of the community that node is in.
func Members(p graph.Partition, node int32) []int32 {
	var members []int32
	for i, community := range p {
		if community == p[node] {
			members = append(members, int32(i))
		}
	}
	return members
}

// Copied returns the Origin of a child that has the given nodes' genes from the
// first parent and the rest from the second.
func Copied(n int, nodes []int32) []int32 {
	origin := slices.Repeat([]int32{1}, n)
	for _, node := range nodes {
		origin[node] = 0
	}
	return origin
}
