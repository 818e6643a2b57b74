package experiment

import "strings"

// Preset is a ready-made experiment in two sizes.
type Preset struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	// Source names the paper and its table or figure, where there is one.
	Source string `json:"source,omitempty"`
	// Question is what the experiment answers, for someone who has not read the paper.
	Question string `json:"question"`
	// Claim says what the paper found, or what to look for.
	Claim string `json:"claim"`
	// Quick takes seconds. Paper is the paper's size, and may take hours.
	Quick Spec `json:"quick"`
	Paper Spec `json:"paper"`
}

func spec(kind string, runs int, methods, networks string, values ...float64) Spec {
	return Spec{
		Kind: kind, Methods: strings.Fields(methods), Networks: strings.Fields(networks),
		Values: values, Options: map[string]any{"runs": runs},
	}
}

// shiMethods gives GACD and TGA the settings that Shi et al. chose for a network.
func shiMethods(network, population, generations string) string {
	options := ":population=" + population + ",generations=" + generations + ",network=" + network
	return " gacd" + options + " tga" + options
}

// Presets returns the papers' experiments and a few more, grouped by kind.
func Presets() []Preset {
	const (
		small      = "karate dolphins polbooks football"
		baselines  = " greedy girvan-newman"
		rivals     = " clique-percolation mcl mcode memetic:objective=flow memetic:objective=auto"
		objectives = "memetic memetic:objective=auto memetic:objective=flow memetic:objective=cpm"
		chang      = "gals-async tga greedy louvain label-propagation"
		shi        = "gacd tga:population=100,generations=100"
		converged  = "gacd:population=200,converge=true,generations=100000 tga:population=200,patience=50,generations=100000"
	)
	shiSmall := shiMethods("karate", "50", "20") + shiMethods("football", "50", "70") + shiMethods("celegansneural", "50", "100")
	return []Preset{{
		Name: "overview", Title: "Methods side by side",
		Question: "Which method finds the best partition, how surely, and how fast?",
		Claim:    "On small networks most methods come close to the best partition. They differ in how surely, and how fast.",
		Quick:    spec("compare", 3, "memetic gals gacd tga leiden greedy", small),
		Paper: spec("compare", 30, "memetic gals gals-async gacd tga decd real-ga leiden louvain label-propagation greedy",
			small+" lesmis celegansneural netscience power"),
	}, {
		Name: "jin-networks", Title: "GALS on real networks", Source: "Jin et al., table II",
		Question: "Does GALS find better partitions than the classic methods?",
		Claim:    "GALS finds a higher modularity than Girvan–Newman and greedy merging on every network.",
		Quick:    spec("compare", 6, "gals"+baselines, small),
		Paper: spec("compare", 50, "gals greedy girvan-newman:network=karate girvan-newman:network=dolphins "+
			"girvan-newman:network=polbooks girvan-newman:network=football girvan-newman:network=jazz", small+" jazz word"),
	}, {
		Name: "chang-networks", Title: "Asynchronous GALS on real networks", Source: "Chang, table 2",
		Question: "Does GALS keep up with Louvain as networks grow?",
		Claim:    "Asynchronous GALS beats TGA, greedy merging and label propagation, and comes close to Louvain on large networks.",
		Quick:    spec("compare", 3, chang, small),
		Paper:    spec("compare", 50, chang, small+" jazz email as-22july06"),
	}, {
		Name: "shi-networks", Title: "GACD on real networks", Source: "Shi et al., table 1 and figure 4",
		Question: "Does GACD beat the earlier genetic algorithm, TGA?",
		Claim:    "GACD has the highest modularity on most networks, and TGA the lowest.",
		Quick:    spec("compare", 8, shiSmall+" greedy", "karate football celegansneural"),
		Paper: spec("compare", 30, shiSmall+" gacd:population=500,generations=2000,network=as-22july06 greedy "+
			"girvan-newman:network=karate girvan-newman:network=football girvan-newman:network=celegansneural",
			"karate football celegansneural as-22july06"),
	}, {
		Name: "jia-networks", Title: "DECD on karate and football", Source: "Jia et al., table 1",
		Question: "Does differential evolution beat a genetic algorithm?",
		Claim:    "DECD beats a real-valued GA and Girvan–Newman, with an accuracy (here: purity) of 0.972 on karate and 0.930 on football.",
		Quick:    spec("compare", 3, "decd real-ga girvan-newman", "karate football"),
		Paper:    spec("compare", 30, "decd real-ga girvan-newman", "karate football"),
	}, {
		Name: "tasgin-networks", Title: "TGA against known groups", Source: "Tasgin and Bingol, section IV",
		Question: "Does TGA find the groups that are known to be there?",
		Claim:    "TGA places 97% to 100% of karate and 93% of a 93-team football network correctly, and scales to the Enron e-mails.",
		Quick:    spec("compare", 15, "tga greedy", "karate football"),
		Paper:    spec("compare", 30, "tga greedy", "karate football enron"),
	}, {
		Name: "objectives", Title: "Objectives side by side",
		Question: "Which objective comes closest to the known groups?",
		Claim:    "One search under four objectives. The highest modularity need not be the known grouping: compare AMI in the table.",
		Quick:    spec("compare", 2, objectives, small),
		Paper:    spec("compare", 10, objectives, small+" polblogs ring lfr"),
	}, {
		Name: "jin-accuracy", Title: "GALS on planted groups", Source: "Jin et al., figure 4a",
		Question: "How blurred can groups be before GALS and its rivals lose them?",
		Claim:    "At z_out = 8, where half of a node's edges leave its group, GALS still places 99.22% of the nodes correctly.",
		Quick:    spec("accuracy", 3, "gals memetic greedy"+rivals, "planted:degrees=exact", 4, 6, 7, 8),
		Paper:    spec("accuracy", 50, "gals memetic"+baselines+rivals, "planted:degrees=exact", steps(0, 10, 1)...),
	}, {
		Name: "shi-accuracy", Title: "GACD on planted groups", Source: "Shi et al., figure 3",
		Question: "Does GACD find blurred groups better than the classic methods?",
		Claim:    "GACD places the most nodes correctly, above all from z_out = 6 on, and TGA the fewest.",
		Quick:    spec("accuracy", 8, shi+" greedy", "planted", steps(0, 10, 2)...),
		Paper:    spec("accuracy", 100, shi+baselines, "planted", steps(0, 10, 1)...),
	}, {
		Name: "jia-accuracy", Title: "DECD on planted groups", Source: "Jia et al., figure 2",
		Question: "Does DECD find blurred groups that its rivals lose?",
		Claim:    "DECD places more nodes correctly than Girvan–Newman beyond z_out = 6, and than the real-valued GA beyond 7.",
		Quick:    spec("accuracy", 2, "decd:generations=80 real-ga:generations=80 girvan-newman", "planted", 7, 8),
		Paper:    spec("accuracy", 30, "decd real-ga girvan-newman", "planted", steps(0, 10, 1)...),
	}, {
		Name: "lfr-accuracy", Title: "Groups of uneven size (LFR)",
		Question: "Which method copes with groups and degrees of uneven size?",
		Claim:    "Uneven degrees and groups are harder than the papers' four equal ones. See at which mixing each method gives way.",
		Quick: spec("accuracy", 6, "gals:generations=50 leiden greedy label-propagation",
			"lfr:nodes=300,degree=12,max-degree=30,min-size=15,max-size=50", .2, .4, .5, .6, .7),
		Paper: spec("accuracy", 20, "memetic gals leiden greedy label-propagation", "lfr", .1, .2, .3, .4, .5, .6, .7, .8),
	}, {
		Name: "jin-scaling", Title: "GALS as the network grows", Source: "Jin et al., figure 4b",
		Question: "Does twice the network take GALS twice the time?",
		Claim:    "With groups of a constant size, the time of GALS grows in proportion to the network.",
		Quick:    spec("scaling", 2, "gals:generations=50 leiden", "planted:size=100,zout=5,degrees=exact", 2, 4, 8, 16),
		Paper:    spec("scaling", 5, "gals memetic leiden", "planted:size=100,zout=5,degrees=exact", steps(10, 100, 10)...),
	}, {
		Name: "shi-scaling", Title: "GACD on rings of cliques", Source: "Shi et al., figure 5",
		Question: "Does GACD still find every clique in a large ring?",
		Claim:    "Run to convergence, GACD finds almost every clique, in a time per generation that grows linearly. TGA breaks the cliques up.",
		Quick:    spec("scaling", 2, converged+" memetic", "ring:size=20", 10, 20, 30, 50),
		Paper:    spec("scaling", 30, converged+" memetic", "ring:size=20", steps(50, 250, 20)...),
	}, {
		Name: "consensus", Title: "How far to trust a partition",
		Question: "Which nodes are sure of their community, and is it more than chance?",
		Claim:    "Runs agree on real communities and differ on imagined ones. Put in your own network to see which nodes are sure.",
		Quick:    spec("stability", 30, "leiden", "dolphins"),
		Paper:    spec("stability", 100, "leiden", "power"),
	}, {
		Name: "shi-stability", Title: "The stability of GACD", Source: "Shi et al., figure 6",
		Question: "Do runs of GACD agree with each other?",
		Claim:    "On a network with communities nearly every pair is always or never together. On a random graph the matrix is an even grey.",
		Quick:    spec("stability", 30, "gacd", "football"),
		Paper:    spec("stability", 50, "gacd:population=500,generations=500", "email"),
	}, {
		Name: "resolution-limit", Title: "The resolution limit",
		Question: "Why does modularity merge small groups, and what mends it?",
		Claim:    "In a ring of 30 cliques of 5 nodes, modularity is highest with the cliques in pairs. A resolution above 15/11 finds all 30.",
		Quick:    spec("resolution", 2, "memetic gals:generations=50", "ring", .125, .25, .5, 1, 1.25, 1.5, 2, 4, 8),
		Paper:    spec("resolution", 30, "memetic gals leiden", "ring", .0625, .125, .25, .5, .75, 1, 1.25, 1.5, 2, 4, 8, 16, 32, 64),
	}, {
		Name: "jia-complexes", Title: "Protein complexes in yeast", Source: "Jia et al., table 2",
		Question: "Which method best finds the known protein complexes?",
		Claim: "On Gavin's yeast network against the CYC2008 complexes, DECD has F = 0.5709 at ω = 0.2 and 0.3168 at 0.5. " +
			"The paper's size needs both files; the quick one tries the scores on football's conferences.",
		Quick: spec("complexes", 4, "decd real-ga memetic"+rivals, "football", .2, .5, .8),
		Paper: spec("complexes", 10, "decd real-ga memetic"+rivals, "gavin", .2, .5),
	}}
}
