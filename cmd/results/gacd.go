package main

import (
	"slices"

	"larkspur/graph"
)

func (all studies) shi() paper {
	const cliques, theirNetworks = 250, 7
	accuracy, networks, scaling := all.named("shi-accuracy"), all.named("shi-networks"), all.named("shi-scaling")
	var highest []comparison
	for _, own := range networks.of("gacd") {
		var parts []comparison
		for _, rival := range networks.series {
			if rival.network == own.network && rival != own {
				parts = append(parts, leads("Q on "+own.network, "modularity", own, rival))
			}
		}
		highest = append(highest, weakest(parts...))
	}
	longer := all.named("long-gacd").at("gacd", 7).sample("fvic", 0).less(accuracy.at("gacd", 7).sample("fvic", 0))
	found := scaling.at("gacd", cliques).sample("communities", 0).estimate()
	patient := all.named("patient-gacd").at("gacd", cliques).sample("communities", 0).estimate()
	nearlyAll := func(e estimate) verdict { return e.within(0.95*cliques, 1.05*cliques) }
	return paper{
		authors: "Shi et al.", title: "A Genetic Algorithm for Detecting Communities in Large-Scale Complex Networks",
		method: "gacd", accuracy: accuracy.name,
		about: "They do not say how many genes mutate. We have four of their seven networks, and our C. elegans has 2,148 edges to their 1,179.",
		claims: []claim{
			every("Beyond z_out = 6 it is more accurate than TGA, Girvan–Newman and greedy merging",
				accuracy.leadsAt([]float64{7, 8}, "gacd", "tga", "girvan-newman", "greedy")...,
			).because(longer.says(longer.positive(),
				"The paper's 100 generations are too few for `gacd`: 1,000 raise its accuracy at z_out = 7 by %s.", longer.format(2))),
			most("It has the highest modularity on most of seven networks", theirNetworks, highest...),
			every("A generation's time grows in proportion to the network", linear(scaling.pooled("gacd", "edges"), scaling.pooled("gacd", "pace"))),
			every("It finds almost the right number of cliques in a ring (we allow 5%)",
				found.says(nearlyAll(found), "%s communities for %d cliques", found.format(0), cliques),
			).because(patient.says(nearlyAll(patient), "On the ring it stops too soon, when its best and worst individuals are equal. "+
				"Stopped after 50 generations without progress, it finds %s communities.", patient.format(0))),
			stable(all.named("shi-stability")),
		},
	}
}

func stable(st *study) claim {
	const blackOrWhite, grey = 0.8, 0.5
	email, random := st.on("gacd", "email").agreement(), st.on("gacd", "one random graph").agreement()
	return every("Its runs agree on email (we ask for 0.8), and not on a random graph",
		email.says(email.atLeast(blackOrWhite), "agreement on email is %s", email.format(2)),
		random.says(random.within(0, grey), "on the random graph it is %s", random.format(2)))
}

// agreement is the chance that a pair of nodes which one run puts together is
// together in another. Each run counts in one pair of runs, so that these are independent.
func (s *series) agreement() estimate {
	pairs := sample{from: []*series{s}}
	for runs := range slices.Chunk(s.outcomes, 2) {
		if len(runs) == 2 {
			a, b := runs[0].Partition, runs[1].Partition
			pairs.values = append(pairs.values, 2*pairsTogether(a, b)/(pairsTogether(a, a)+pairsTogether(b, b)))
		}
	}
	return pairs.estimate()
}

// pairsTogether counts the pairs of nodes that share a community in both partitions.
func pairsTogether(a, b graph.Partition) (pairs float64) {
	before := map[[2]int32]float64{}
	for node := range a {
		both := [2]int32{a[node], b[node]}
		pairs += before[both]
		before[both]++
	}
	return pairs
}
