package main

import (
	"fmt"

	"larkspur/internal/published"
)

func jin(p *page) {
	p.paper(published.Jin, "Genetic Algorithm with Local Search for Community Mining in Complex Networks")
	p.say("### Table II: mean modularity")
	p.say("± is the standard deviation. Their dolphins have 160 edges and the public ones 159. Our word network has 31,793 edges " +
		"and theirs 31,784. Their arXiv network was not found. They call greedy merging FN.")
	p.meanModularity(published.Jin, jinReasons)
	jinAccuracy(p)
	jinScaling(p)
}

func jinReasons(f published.Figure) reasons {
	switch f.Method {
	case "greedy":
		return reasons{higher: "Their FN figures are below those that others report for it, Chang among them."}
	case "girvan-newman":
		return either("Their dolphin network is not the public one.")
	}
	return reasons{lower: largeNetworks}
}

const largeNetworks = "Local search moves single nodes and never joins communities, and 80 individuals soon become alike."

func jinAccuracy(p *page) {
	p.say("### Figure 4a: 99.22%% correct at z_out = 8")
	p.say("Four groups of 32 nodes of degree 16, a new graph for each run. The paper's text describes exact degrees, and the " +
		"benchmark that it cites has expected ones. It counts a divided group as wrong, as FVIC does; purity forgives that. " +
		"± is the 95%% interval of the mean.")
	p.figures("Method", "Degrees", "Score")
	why := map[string]string{
		exact:    "GALS stops below the modularity of the planted groups, so its search falls short.",
		expected: "Chance leaves many nodes with more neighbours in another group than in their own, so the best Q is not at the planted groups.",
	}
	degrees := map[string]string{exact: "exact", expected: "expected"}
	for _, generator := range []string{exact, expected} {
		r := p.planted("gals", generator, 8)
		p.figure(r, "fvic", .9922, ofShare, either(why[generator]), code("gals"), degrees[generator], "FVIC")
		p.figure(r, "purity", .9922, ofShare, either(why[generator]), code("gals"), degrees[generator], "purity")
	}
	p.say("The same graphs, with the modularity that was found and that which was planted:")
	p.table("Method", "Degrees", "Runs", "FVIC", "Purity", "Q found", "Q of the planted groups")
	for _, generator := range []string{exact, expected} {
		for _, method := range []string{"gals", "memetic"} {
			r := p.planted(method, generator, 8)
			p.row(code(method), degrees[generator], r["runs"], spread(r, "fvic", "%.4f"), spread(r, "purity", "%.4f"),
				spread(r, "modularity", "%.4f"), spread(r, "planted", "%.4f"))
		}
	}
	p.say("FVIC with exact degrees; the number of graphs is in brackets. CPM and FEC, which the figure also shows, are not in Larkspur.")
	p.accuracy("fvic", exact, "gals", "girvan-newman", "greedy", "memetic")
	p.claims()
	const claim = "GALS is more accurate than Girvan–Newman and greedy merging"
	p.leads(claim, exact, []float64{6, 7}, "", "gals", "girvan-newman", "greedy")
	p.leads(claim+" at z_out = 8 too", exact, []float64{8}, why[exact], "gals", "girvan-newman", "greedy")
}

func jinScaling(p *page) {
	p.say("### Figure 4b: time against size")
	p.say("Groups of 100 nodes of degree 16, with z_out = 5. Times include making the graph.")
	p.table("Groups", "Edges", "CPU seconds", "Communities", "FVIC")
	var rows []row
	for _, groups := range []float64{5, 10, 20, 40, 80} {
		r := p.rows("scaling", "gals", exact+",size=100,zout=5", p.runs(1, 5), nil, groups)[0]
		p.row(groups, r["edges"], fmt.Sprintf("%.2f", r["cpu"]), spread(r, "communities", "%.1f"), spread(r, "fvic", "%.3f"))
		rows = append(rows, r)
	}
	p.figures("Figure")
	p.figure(growth(rows, func(r row) float64 { return r["cpu"] }), "exponent", 1, ofExponent,
		reasons{higher: "Larger populations outgrow the processor's caches."}, "Exponent of time against edges")
}

func chang(p *page) {
	p.paper(published.Chang, "Complex Network Community Mining based on Genetic Algorithm")
	p.say("### Table 2: mean modularity")
	p.say("± is the standard deviation. Chang calls greedy merging FN and Louvain FUA. FEC is not in Larkspur.")
	p.meanModularity(published.Chang, changReasons)
	p.say("### Figure 4: karate")
	r := p.usual("gals-async", "karate")
	p.figures("Figure")
	p.figure(r, "communities", 4, ofCount, reasons{}, "Communities")
	p.figure(r, "purity", 1, ofShare, reasons{}, "Purity: the communities divide the two factions and mix none")
}

func changReasons(f published.Figure) reasons {
	switch f.Method {
	case "gals-async":
		return reasons{lower: largeNetworks}
	case "tga":
		return either(tuned)
	case "greedy":
		return either("Greedy merging depends on how ties are broken.")
	case "louvain":
		return either("Louvain depends on the order of the nodes; ours is random, and theirs is not given.")
	}
	return either("Its runs vary widely, and Chang gives neither the order of updates nor how ties are broken.")
}

const tuned = "Most of TGA's parameters are not published; ours are tuned."
