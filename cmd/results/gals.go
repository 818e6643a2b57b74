package main

import (
	"fmt"

	"larkspur/internal/published"
)

func (all studies) jin() paper {
	networks, accuracy, scaling := all.named("jin-networks"), all.named("jin-accuracy"), all.named("jin-scaling")
	return paper{
		authors: published.Jin, title: "Genetic Algorithm with Local Search for Community Mining in Complex Networks",
		method: "gals", accuracy: accuracy.name,
		about: "Their dolphins have one edge more than ours, and their word network nine fewer. We lack their arXiv network, and their rival FEC.",
		claims: []claim{
			every("It reaches the modularity of table II", networks.reachesPublished("gals")...),
			every("Its modularity is above that of Girvan–Newman and greedy merging", networks.leadsEverywhere("gals", "girvan-newman", "greedy")...),
			every("It is more accurate than those two and clique percolation as the groups blur",
				accuracy.leadsAt([]float64{7, 8}, "gals", "girvan-newman", "clique-percolation", "greedy")...),
			every("It places 99.22% of the nodes at z_out = 8",
				reaches("accuracy with exact degrees", accuracy.at("gals", 8).sample("fvic", 0), .9922, ofShare),
				reaches("with expected ones it", all.named("expected-degrees").at("gals", 8).sample("fvic", 0), .9922, ofShare),
			).because(searchFallsShort(accuracy)),
			every("Its time grows in proportion to the network", linear(scaling.pooled("gals", "edges"), scaling.pooled("gals", "seconds"))),
		},
	}
}

func searchFallsShort(accuracy *study) comparison {
	gals, memetic := accuracy.at("gals", 8), accuracy.at("memetic", 8).sample("fvic", 0).estimate()
	gap := gals.sample("planted", 0).less(gals.sample("modularity", 0))
	return gap.says(min(gap.positive(), memetic.atLeast(1-ofShare)),
		"At z_out = 8 with exact degrees it is the search that falls short, not modularity: `gals` ends %s below the Q of the planted groups, "+
			"and on the same graphs `memetic` places %s of the nodes.", gap.format(3), memetic.format(3))
}

func (all studies) chang() paper {
	networks := all.named("chang-networks")
	karate := networks.on("gals-async", "karate")
	communities := karate.sample("communities", 0).estimate()
	return paper{
		authors: published.Chang, title: "Complex Network Community Mining based on Genetic Algorithm", method: "gals-async",
		about: "Its local search does not see its own moves until the pass has ended.",
		claims: []claim{
			every("It reaches the modularity of table 2", networks.reachesPublished("gals-async")...),
			every("Its modularity is above that of TGA, label propagation and greedy merging",
				networks.leadsEverywhere("gals-async", "tga", "label-propagation", "greedy")...),
			every("It divides each faction of the karate club in two",
				communities.says(communities.within(3.5, 4.5), "%s communities", communities.format(1)),
				reaches("purity", karate.sample("purity", 0), 1, ofShare)),
		},
	}
}

// reachesPublished tests a method's mean Q on each network for which its paper has one.
func (st *study) reachesPublished(method string) (parts []comparison) {
	for _, s := range st.of(method) {
		if figure, found := published.Find(method, s.network); found {
			parts = append(parts, reaches("Q on "+s.network, s.sample("modularity", 0), figure.Modularity, ofModularity))
		}
	}
	return parts
}

// leadsEverywhere sets a method's Q beside each rival's, on each network that the rival runs on.
func (st *study) leadsEverywhere(method string, rivals ...string) (parts []comparison) {
	for _, rival := range rivals {
		for _, s := range st.of(rival) {
			parts = append(parts, leads("Q on "+s.network, "modularity", st.on(method, s.network), s))
		}
	}
	return parts
}

// leadsAt sets a method's accuracy beside each rival's, at each z_out.
func (st *study) leadsAt(zouts []float64, method string, rivals ...string) (parts []comparison) {
	for _, zout := range zouts {
		for _, rival := range rivals {
			parts = append(parts, leads(fmt.Sprint("accuracy at z_out = ", zout), "fvic", st.at(method, zout), st.at(rival, zout)))
		}
	}
	return parts
}
