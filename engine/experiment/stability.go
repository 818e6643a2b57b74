package experiment

import (
	"cmp"
	"fmt"
	"slices"

	"larkspur/graph"
	"larkspur/graph/measure"
)

// Stability is what many runs on one network agree on.
type Stability struct {
	// Verdict compares Q with that of the random graphs, in plain words. Where the
	// runs are tested against chance, it and Structured are that test's.
	Verdict string `json:"verdict"`
	// Structured says that mean Q is above that of every random graph.
	Structured bool `json:"structured"`
	// PerEdge says that only the pairs with an edge were counted.
	PerEdge bool `json:"perEdge"`
	// Modularity and Communities are those of the consensus.
	Modularity  float64  `json:"modularity"`
	Communities int      `json:"communities"`
	Names       []string `json:"names"`
	// Membership is the consensus partition, numbered from 0, largest first.
	Membership graph.Partition `json:"membership"`
	// Confidence is the share of runs that put a node with a fellow member of
	// its community, on average.
	Confidence []float64 `json:"confidence"`
	// Matrices are those of the network and of a random graph with its degrees.
	Matrices []Matrix `json:"matrices"`
}

// planStability has three cells: the network, one random graph searched as
// often, and many random graphs searched once.
func (e *Experiment) planStability(own map[string]Network) error {
	return e.eachNetwork(own, func(like cell, n Network) error {
		random := rewired(n.Graph)
		twin, err := random(e.seed(0))
		if err != nil {
			return err
		}
		for _, original := range e.addCells(like) {
			one, many := *original, *original
			one.network, one.source, one.graph = "one random graph", fixed(twin), twin.Graph
			many.network, many.source, many.graph, many.runs = "random graphs", random, nil, e.options.Int("graphs")
			for _, c := range []*cell{original, &one} {
				c.together = measure.NewCoAssignment(c.graph, c.graph.Nodes() <= measure.MostNodesPerPair)
			}
			// Under another objective, Q on the random graphs is at another scale, and no measure of chance.
			original.method.settings.Chance = original.method.settings.Chance || len(e.scoredBy()) > 0
			e.cells = append(e.cells, &one, &many)
		}
		return nil
	})
}

// Graph returns the first network of an experiment whose runs share their
// networks, such as the one whose nodes Stability lists. Otherwise it is nil.
func (e *Experiment) Graph() *graph.Graph { return e.cells[0].graph }

// stability also adds each matrix's agreement to the derived figures.
func (e *Experiment) stability(derived map[*cell]map[string]any) *Stability {
	original := e.cells[0]
	if original.done() == 0 {
		return nil
	}
	s := &Stability{Names: slices.Clone(original.graph.Names()), PerEdge: original.graph.Nodes() > measure.MostNodesPerPair}
	for _, c := range e.cells[:2] {
		if c.done() == 0 {
			continue
		}
		consensus := c.together.Consensus()
		confidence := c.together.Confidence(consensus)
		if c == original {
			s.Membership, s.Confidence, s.Communities = consensus, confidence, consensus.Communities()
			s.Modularity = c.graph.Modularity(consensus, c.method.settings.Resolution)
		}
		s.Matrices = append(s.Matrices, c.matrix(byCommunity(consensus, confidence), s.PerEdge))
		if agreement, defined := c.agreement(s.PerEdge); defined {
			derived[c]["agreement"] = agreement
		}
	}
	s.Verdict, s.Structured = verdict(original.modularity(), e.cells[2].modularity())
	if tested := original.chance; tested != nil {
		s.Verdict, s.Structured = tested.Verdict, tested.Significant != nil && *tested.Significant
	}
	return s
}

// byCommunity orders the nodes by community, and within one the surest first.
func byCommunity(p graph.Partition, confidence []float64) []int32 {
	order := graph.Singletons(len(p))
	slices.SortStableFunc(order, func(a, b int32) int {
		return cmp.Or(cmp.Compare(p[a], p[b]), cmp.Compare(confidence[b], confidence[a]))
	})
	return order
}

func verdict(network, random statistic) (sentence string, structured bool) {
	if random.count == 0 {
		return "No random graph has been searched yet, so Q has nothing to be judged by.", false
	}
	comparison := fmt.Sprintf("random graphs with the same degrees: %.4f here, against a mean of %.4f and at most %.4f on %d of them.",
		network.mean, random.mean, random.best, random.count)
	if network.mean > random.best+1e-9 {
		return "Q is higher than on " + comparison + " The network has more community structure than its degrees explain.", true
	}
	return "Q is no higher than on " + comparison + " These communities may be nothing but chance.", false
}
