package main

import (
	"fmt"

	"larkspur/internal/published"
)

// Jia et al.'s table 2 gives the number of complexes that each method predicts,
// and F at ω = 0.2 and 0.5. A 0 stands for no figure.
var jiaComplexes = map[string]struct {
	predicted float64
	f         [2]float64
}{
	"decd": {115, [2]float64{.5709, .3168}}, "real-ga": {106, [2]float64{.5488, .2937}},
	"mcode": {39, [2]float64{.3104}}, "mcl": {200, [2]float64{.2918}},
}

func (all studies) jia() paper {
	accuracy, networks := all.named("jia-accuracy"), all.named("jia-networks")
	var reachesF, leadsInF []comparison
	for _, reference := range []string{"trimmed", "whole"} {
		st := all.complexes(reference)
		decd, where := st.on("decd", "gavin"), "F on the "+reference+" reference"
		reachesF = append(reachesF, reaches(where, decd.sample("f", 0), jiaComplexes["decd"].f[0], ofShare))
		var parts []comparison
		for _, rival := range []string{"mcode", "real-ga", "mcl"} {
			parts = append(parts, leads(where, "f", decd, st.on(rival, "gavin")))
		}
		leadsInF = append(leadsInF, weakest(parts...))
	}
	purity := func(network string, theirs float64) comparison {
		return reaches("purity on "+network, networks.on("decd", network).sample("purity", 0), theirs, ofShare)
	}
	asWritten := func(method string) string {
		return all.named("clean-up").on(method, "football").sample("modularity", 0).estimate().format(3)
	}
	return paper{
		authors: published.Jia, title: "Community Detection in Social and Biological Networks Using Differential Evolution",
		method: "decd", accuracy: accuracy.name,
		about: fmt.Sprintf("**These verdicts are for a milder clean-up than the paper's**: ours moves a node without its neighbours. "+
			"Their rival “GACD” is our `real-ga`. With the clean-up as written, and the best settings that we found for it, "+
			"Q on football is %s for `decd` (theirs: 0.596) and %s for `real-ga` (0.587). "+
			"We read their accuracy as purity. They do not say which [complexes](#protein-complexes) they kept, "+
			"so a claim about those is decided only where two readings agree.", asWritten("decd"), asWritten("real-ga")),
		claims: []claim{
			every("Beyond z_out = 6 it is more accurate than Girvan–Newman", accuracy.leadsAt([]float64{7, 8}, "decd", "girvan-newman")...),
			every("Beyond z_out = 7 it is more accurate than a real-valued GA", accuracy.leadsAt([]float64{8, 9}, "decd", "real-ga")...),
			every("It reaches the modularity and accuracy of table 1",
				append(networks.reachesPublished("decd"), purity("karate", .972), purity("football", .930))...),
			every("Its modularity is above that of those two", networks.leadsEverywhere("decd", "girvan-newman", "real-ga")...),
			eitherWay("It matches yeast's complexes with F = 0.57", reachesF...),
			eitherWay("Its F is above that of MCODE, MCL and the real-valued GA", leadsInF...),
		},
	}
}

func (all studies) complexes(reference string) *study {
	if reference == "whole" {
		return all.named("jia-complexes-whole")
	}
	return all.named("jia-complexes")
}
