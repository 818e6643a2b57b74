package main

import (
	"fmt"

	"larkspur/internal/published"
)

const milder = "Our clean-up moves a node alone, and the share of nodes that it visits is not published."

func jia(p *page) {
	p.paper(published.Jia, "Community Detection in Social and Biological Networks Using Differential Evolution")
	p.say("Their GACD is our `real-ga`, not the GACD of Shi et al.")
	p.say("### Figure 2: planted groups")
	p.say("FVIC with expected degrees. ± is the 95%% interval of the mean, and the number of graphs is in brackets.")
	p.accuracy("fvic", expected, "decd", "real-ga", "girvan-newman")
	p.claims()
	p.leads("DECD beats Girvan–Newman beyond z_out = 6", expected, []float64{7, 8}, milder, "decd", "girvan-newman")
	p.leads("DECD beats the real-valued GA beyond z_out = 7", expected, []float64{8, 9}, milder, "decd", "real-ga")
	jiaNetworks(p)
	jiaComplexes(p)
}

func jiaNetworks(p *page) {
	p.say("### Table 1: karate and football")
	p.say("We read their accuracy as purity, since it is 1 for a partition of karate with more communities than factions. " +
		"They stop Girvan–Newman at the known number of groups; ours keeps its best level up to there.")
	p.figures("Network", "Method", "Figure")
	for _, theirs := range []struct {
		network, method                                       string
		communities, modularity, best, accuracy, bestAccuracy float64
	}{
		{"karate", "decd", 3.467, 0, .416, .972, 1},
		{"karate", "real-ga", 2.9, 0, .402, .959, .971},
		{"karate", "girvan-newman:generations=1", 2, .360, 0, .971, 0},
		{"football", "decd", 11.233, 0, .605, .930, .939},
		{"football", "real-ga", 8.767, 0, .605, .913, .930},
		{"football", "girvan-newman:generations=11", 12, .455, 0, .904, 0},
	} {
		runs, why := 1, either("Ours keeps its best level, and 0.455 is far below the 0.5996 that Jin et al. report for this method.")
		if figure, found := published.Find(theirs.method, theirs.network); found {
			theirs.modularity, runs, why = figure.Modularity, 30, either(milder)
		}
		whyAccuracy := reasons{why.higher, "The partition of highest Q has 10 communities for 12 conferences. Their accuracy may count otherwise."}
		r := p.compare(theirs.method, theirs.network, runs)
		add := func(label, column string, figure float64, t tolerance, why reasons) {
			if figure > 0 {
				p.figure(r, column, figure, t, why, theirs.network, code(theirs.method), label)
			}
		}
		add("communities", "communities", theirs.communities, ofCount, why)
		add("mean Q", "modularity", theirs.modularity, ofModularity, why)
		add("best Q", "modularity_best", theirs.best, ofModularity, why)
		add("mean accuracy", "purity", theirs.accuracy, ofShare, whyAccuracy)
		add("best accuracy", "purity_best", theirs.bestAccuracy, ofShare, whyAccuracy)
	}
}

func jiaComplexes(p *page) {
	affinities := []float64{0.2, 0.5}
	complexes := func(method, reference string) []row {
		return p.rows("complexes", method, "gavin", p.runs(2, 30), map[string]any{"reference": reference}, affinities...)
	}
	p.say("### Table 2: Gavin's yeast network against CYC2008")
	p.say("Our Gavin network has 6,531 edges and theirs 6,535. They do not say which complexes they kept. We keep communities and " +
		"complexes of 2 proteins or more, in two ways: *trimmed* first cuts each complex down to the proteins of the network, and " +
		"*whole* keeps it as listed. The verdicts are for trimmed. GECSS, MCODE, MCL and CMCD, which they quote, are not in Larkspur.")
	p.table("Reference", "Complexes", "ω", "Method", "Runs", "Q", "Predicted", "Precision", "Recall", "F")
	for _, reference := range []string{"trimmed", "whole"} {
		for i, affinity := range affinities {
			for _, method := range []string{"decd", "real-ga", "memetic"} {
				r := complexes(method, reference)[i]
				p.row(reference, r["complexes"], affinity, code(method), r["runs"], spread(r, "modularity", "%.4f"), spread(r, "predicted", "%.1f"),
					spread(r, "precision", "%.4f"), spread(r, "recall", "%.4f"), spread(r, "f", "%.4f"))
			}
		}
	}
	p.say("Modularity prefers communities that are much larger than complexes, so a higher Q need not give a higher F. " +
		"A higher resolution makes them smaller. For `memetic` on the trimmed reference:")
	p.table("Resolution", "Runs", "Predicted", "F at ω = 0.2", "F at ω = 0.5")
	for _, resolution := range []int{4, 16} {
		rows := p.rows("complexes", "memetic", "gavin", p.runs(2, 30), map[string]any{"resolution": resolution}, affinities...)
		p.row(resolution, rows[0]["runs"], spread(rows[0], "predicted", "%.1f"), spread(rows[0], "f", "%.4f"), spread(rows[1], "f", "%.4f"))
	}
	p.say("Theirs beside ours:")
	why := either("Their reference set is not given, and our clean-up is the milder one.")
	p.figures("Method", "ω", "Figure")
	for _, theirs := range []struct {
		method    string
		predicted float64
		scores    [2][3]float64
	}{
		{"decd", 115, [2][3]float64{{.6696, .4976, .5709}, {.4696, .2390, .3168}}},
		{"real-ga", 106, [2][3]float64{{.6132, .4902, .5488}, {.4340, .2220, .2937}}},
	} {
		rows := complexes(theirs.method, "trimmed")
		p.figure(rows[0], "predicted", theirs.predicted, ofCount, either(milder), code(theirs.method), "", "predicted")
		for i, affinity := range affinities {
			for k, column := range []string{"precision", "recall", "f"} {
				p.figure(rows[i], column, theirs.scores[i][k], ofShare, why, code(theirs.method), affinity, []string{"precision", "recall", "F"}[k])
			}
		}
	}
}

func tasgin(p *page) {
	p.paper("Tasgin and Bingol", "Community Detection in Complex Networks using Genetic Algorithm")
	p.say("The paper has no table, so these are the figures of its section IV. We read its accuracy as purity. Its football network " +
		"keeps 93 of the 115 teams, and its Enron network has 344,264 edges to our 183,831; we have neither.")
	const allTeams = "They first removed the teams that play mostly outside their conference."
	p.figures("Network", "Method", "Figure")
	p.figure(p.usual("tga", "karate"), "purity", .985, ofShare, either(tuned), "karate", code("tga"), "accuracy, given as 97% to 100%")
	p.figure(p.usual("tga", "football"), "purity", .93, ofShare, either(allTeams), "football", code("tga"), "accuracy")
	p.figure(p.usual("greedy", "football"), "purity", .78, ofShare, either(allTeams), "football", code("greedy"), "accuracy")
	tga, greedy := p.compare("tga:population=100", "enron", 1), p.compare("greedy", "enron", 1)
	p.claims()
	p.claim("On Enron, TGA is 40 to 50 times as fast as greedy merging", 40*tga["cpu"] <= greedy["cpu"],
		fmt.Sprintf("one run each: `tga` with 100 individuals %.1f s for Q = %.4f, `greedy` %.1f s for Q = %.4f",
			tga["cpu"], tga["modularity"], greedy["cpu"], greedy["modularity"]),
		"Their greedy merging took 23 hours, so their program for it was probably slow.")
}
