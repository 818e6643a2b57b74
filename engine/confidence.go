package engine

import (
	"context"
	"math/rand/v2"
	"slices"

	"larkspur/graph"
	"larkspur/graph/measure"
	"larkspur/internal/option"
)

// ConfidenceOption describes the number of further runs that give confidence.
func ConfidenceOption() Option {
	return option.Int("confidence", "Runs for confidence", 10, 1, 1000,
		"Search this many times more, to give each node a confidence and a second-best community.")
}

// Repeats makes a search again and again, to tell how sure each node's place
// in its result is.
type Repeats struct {
	graph    *graph.Graph
	settings Settings
	together *measure.CoAssignment
	runs     int
}

// NewRepeats prepares runs with these settings, and the seeds after theirs.
func NewRepeats(g *graph.Graph, s Settings) *Repeats {
	return &Repeats{graph: g, settings: s, together: measure.NewCoAssignment(g, g.Nodes() <= measure.MostNodesPerPair)}
}

// Runs returns the number of whole runs so far.
func (r *Repeats) Runs() int { return r.runs }

// Step makes one more run. If ctx ends first, it drops that run and returns the
// error. A Deterministic method would only agree with itself, so each of its
// runs lacks another tenth of the edges.
func (r *Repeats) Step(ctx context.Context) error {
	const seeds = 1 << 53
	g, s := r.graph, r.settings
	s.Seed = (s.Seed + uint64(r.runs) + 1) % seeds
	method, err := findMethod(s.Method)
	if err == nil && method.Deterministic {
		g, err = withoutATenth(g, s.Seed)
	}
	if err != nil {
		return err
	}
	run, err := Start(g, s)
	if err != nil {
		return err
	}
	if err := run.finish(ctx); err != nil {
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	best, _ := run.Best()
	r.together.Add(best)
	r.runs++
	return nil
}

func withoutATenth(g *graph.Graph, seed uint64) (*graph.Graph, error) {
	edges := slices.Collect(g.EachEdge)
	rand.New(rand.NewPCG(seed, 0)).Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	return graph.NewOfKind(g.Names(), edges[len(edges)/10:], graph.MergeRepeats, g.Kind())
}

// Judge sets the Confidence and Second of a result on this graph, from the
// runs so far. It reads only the result's Membership and Cover.
func (r *Repeats) Judge(result *Result) {
	p := result.Membership
	// number gives each community of p as the result counts it.
	number := graph.Singletons(len(p))
	if result.Cover != nil {
		for node, communities := range result.Cover.ByNode(len(p)) {
			number[p[node]] = -1
			if len(communities) > 0 {
				number[p[node]] = communities[0]
			}
		}
	}
	result.Confidence = r.together.Confidence(p)
	result.Second = r.together.SecondBest(p, func(community int32) bool { return number[community] >= 0 })
	for node, community := range result.Second {
		if community >= 0 {
			result.Second[node] = number[community]
		}
	}
}
