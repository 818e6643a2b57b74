package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

func shi(p *page) {
	p.paper("Shi et al.", "A Genetic Algorithm for Detecting Communities in Large-Scale Complex Networks")
	p.say("They call TGA GATB, and greedy merging GN Fast.")
	shiAccuracy(p)
	shiNetworks(p)
	shiScaling(p)
	shiStability(p)
}

func shiAccuracy(p *page) {
	const tga = "tga:population=100,generations=100"
	p.say("### Figure 3: planted groups")
	p.say("FVIC with expected degrees. ± is the 95%% interval of the mean, and the number of graphs is in brackets.")
	p.accuracy("fvic", expected, "gacd", tga, "girvan-newman", "greedy", "gals", "memetic")
	p.say("Modularity in the same runs:")
	p.accuracy("modularity", expected, "gacd", tga, "girvan-newman", "greedy", "gals", "memetic")
	p.claims()
	p.leads("GACD has the highest FVIC, above all beyond z_out = 6", expected, []float64{7, 8},
		"The paper does not say how many genes mutate, and 100 generations leave GACD short of convergence.",
		"gacd", tga, "girvan-newman", "greedy")
	for _, rival := range []string{"gacd", "girvan-newman", "greedy"} {
		p.leads("TGA does worse than "+code(rival), expected, []float64{4, 6, 7, 8}, tuned, rival, tga)
	}
}

// shiProblem is a network with the paper's settings for it, and the numbers of
// communities of GACD, TGA, greedy merging and Girvan–Newman; 0 stands for none.
type shiProblem struct {
	network                       string
	population, generations, runs int
	communities                   [4]float64
	caveat                        string
}

func shiNetworks(p *page) {
	p.say("### Table 1 and figure 4: real networks")
	p.say("The table gives numbers of communities, and the figure Q only as a chart. Their times, from a Pentium, are not compared. " +
		"We do not have their Enron, Tomcat and Internet networks.")
	problems := []shiProblem{
		{"karate", 50, 20, 30, [4]float64{4, 5, 3, 5}, ""},
		{"football", 50, 70, 30, [4]float64{11, 10, 7, 10}, ""},
		{"celegansneural", 50, 100, 30, [4]float64{6, 79, 4, 33}, "Theirs has 1,179 edges; the public network has 2,148, with weights."},
		{"as-22july06", 500, 2000, 30, [4]float64{193, 0, 39, 0}, ""},
	}
	if !p.full {
		large := &problems[3]
		large.population, large.generations, large.runs = 50, 500, 1
		large.caveat = "Not a fair test: the paper has 500 individuals and 2,000 generations, 40 times the work. `-full` has them too."
	}
	var winners []string
	p.figures("Network", "Method", "Our Q")
	for _, problem := range problems {
		winners = append(winners, problem.write(p))
	}
	p.claims()
	wins := len(slices.DeleteFunc(slices.Clone(winners), func(winner string) bool { return winner != code("gacd") }))
	p.claim("GACD has the highest Q on most networks", 2*wins > len(winners), "highest, in the order above: "+strings.Join(winners, ", "),
		"With so few generations GACD is far from convergence.")
}

// write returns the method with the highest Q.
func (s shiProblem) write(p *page) (winner string) {
	settings := fmt.Sprintf(":population=%d,generations=%d", s.population, s.generations)
	why := []string{"The paper does not say how many genes mutate.", tuned, "Greedy merging depends on how ties are broken.", ""}
	highest := math.Inf(-1)
	for i, method := range []string{"gacd" + settings, "tga" + settings, "greedy", "girvan-newman"} {
		if s.communities[i] == 0 {
			continue
		}
		runs, label, reason := 1, code(method), why[i]
		if i < 2 {
			runs, label = s.runs, fmt.Sprintf("%s, %d × %d", label, s.population, s.generations)
		}
		if s.caveat != "" && (i < 2 || s.network == "celegansneural") {
			reason = s.caveat
		}
		r := p.compare(method, s.network, runs)
		p.figure(r, "communities", s.communities[i], ofCount, either(reason), s.network, label, spread(r, "modularity", "%.4f"))
		if r["modularity"] > highest {
			highest, winner = r["modularity"], code(method)
		}
	}
	return winner
}

func shiScaling(p *page) {
	const (
		gacd = "gacd:population=200,converge=true,generations=100000"
		tga  = "tga:population=200,patience=50,generations=100000"
	)
	p.say("### Figure 5: rings of cliques of 20 nodes")
	p.say("GACD stops when its best and worst individuals are equal. Our TGA mutates for ever, so it stops after 50 generations without progress.")
	p.table("Method", "Cliques", "Runs", "Communities", "Q", "Generations", "CPU seconds")
	rows := map[string][]row{}
	for _, method := range []string{gacd, tga, "memetic"} {
		for _, cliques := range []float64{50, 110, 170, 250} {
			r := p.rows("scaling", method, "ring:size=20", p.runs(3, 30), nil, cliques)[0]
			p.row(code(method), cliques, r["runs"], spread(r, "communities", "%.1f"), spread(r, "modularity", "%.4f"),
				spread(r, "generations", "%.0f"), fmt.Sprintf("%.2f", r["cpu"]))
			rows[method] = append(rows[method], r)
		}
	}
	pace := func(r row) float64 { return r["cpu"] / r["generations"] }
	p.figures("Figure")
	p.figure(rows[gacd][3], "communities", 250, ofCount, either("The population can become uniform before every clique is whole."), "Communities of GACD on 250 cliques")
	p.figure(growth(rows[gacd], pace), "exponent", 1, ofExponent, reasons{}, "Exponent of GACD's time per generation against edges")
	p.claims()
	exponent, communities := growth(rows[tga], pace)["exponent"], rows[tga][3]["communities"]
	p.claim("TGA's time per generation grows much faster than linearly", exponent > 1+ofExponent.absolute,
		fmt.Sprintf("exponent %.2f", exponent), "Our TGA scores an individual in one pass over the edges.")
	p.claim("TGA finds far too many communities in large rings", communities > 250*(1+ofCount.relative),
		fmt.Sprintf("%.0f for 250 cliques", communities), tuned)
}

func shiStability(p *page) {
	const blackOrWhite, grey = 0.8, 0.5
	p.say("### Figure 6: stability on email")
	p.say("Agreement is the chance that a pair of nodes which one run puts together is together in another. A matrix that is black "+
		"or white has 1. We take %g or more for “about black or white”, and under %g for “grey”. The paper gives no settings here; "+
		"we use those of its Tomcat network, which is of similar size: 500 individuals and 500 generations.", blackOrWhite, grey)
	p.table("Method", "Runs", "Q on email", "Agreement on email", "Q on a random graph with its degrees", "Agreement there")
	var gacd []row
	for i, method := range []string{"gacd:population=500,generations=500", "memetic"} {
		rows := p.rows("stability", method, "email", p.runs(3, 50), map[string]any{"graphs": 1})
		p.row(code(method), rows[0]["runs"], spread(rows[0], "modularity", "%.4f"), spread(rows[0], "agreement", "%.3f"),
			spread(rows[1], "modularity", "%.4f"), spread(rows[1], "agreement", "%.3f"))
		if i == 0 {
			gacd = rows
		}
	}
	p.claims()
	p.claim("GACD gives about the same partition of email in every run", gacd[0]["agreement"] >= blackOrWhite,
		"agreement "+spread(gacd[0], "agreement", "%.3f"), "GACD stops well below the best Q, where very many partitions are equally good.")
	p.claim("On a random graph its matrix is grey", gacd[1]["agreement"] < grey, "agreement "+spread(gacd[1], "agreement", "%.3f"), "")
}
