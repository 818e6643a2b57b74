package main

import "fmt"

func (all studies) tasgin() paper {
	const timesAsFast = 40
	networks := all.named("tasgin-networks")
	karate := networks.on("tga", "karate").sample("purity", 0).estimate()
	football := networks.on("tga", "football").sample("purity", 0).estimate()
	tga := networks.on("tga", "enron").sample("seconds", 0).estimate()
	greedy := networks.on("greedy", "enron").sample("seconds", 0).estimate()
	return paper{
		authors: "Tasgin and Bingol", title: "Community Detection in Complex Networks using Genetic Algorithm", method: "tga",
		about: fmt.Sprintf("Most of its parameters are not published; ours are tuned on karate and football. We read its accuracy as purity. "+
			"Its 93%% on football cannot be tested, since we lack its 93 teams; on all 115 ours is %s. "+
			"Our Enron network has about half of their edges.", football.format(2)),
		claims: []claim{
			every("It places 97% to 100% of the karate club", karate.says(karate.atLeast(0.97), "purity is %s", karate.format(3))),
			every("On Enron it is 40 times as fast as greedy merging", tga.says(tga.within(0, greedy.mean/timesAsFast),
				"%s s, where one run of our `greedy` takes %.1f s", tga.format(0), greedy.mean)),
		},
	}
}
